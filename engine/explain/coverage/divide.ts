/** How one region of the map is divided into the next smaller ones. */
import type { RustMatch } from '../../checks/matching/rust-match';
import { overlap } from '../../rust/types/constants/overlap';
import type { Value } from '../../rust/types/constants/value';
import type { Ty } from '../../rust/types/ty';
import { isEmptySet, type Constructor } from '../../usefulness/constructors';
import type { Constructors, Written } from '../../usefulness/split';
import { firstAsked, forkAt, liveRows, onlyBranch, vacancyOf, type Case, type Fork } from '../../values/cases';
import { partAt } from '../../values/parts';
import { byteStringsOf, type ByteString } from './byte-strings';

/** More variants than this, which no arm names, share one region. */
const MOST_UNNAMED = 8;

export interface Part extends Written {
  /** For `missing`: the constructors that it stands for. */
  readonly others?: Constructors | undefined;
  readonly empty?: boolean | undefined;
  /** The part is a whole byte string, or all others of its length, whatever `ctor` says. */
  readonly bytes?: ByteString | undefined;
}

export interface Division {
  /** The region itself, with the structs, tuples and references on the way opened. */
  readonly whole: Case;
  /** Absent where all of its values fare alike. */
  readonly fork?: Omit<Fork, 'split'> | undefined;
  readonly parts: readonly Part[];
}

/** With `fine`, the region is also divided where only arms that come too late would tell its values apart. */
export function divide(match: RustMatch, region: Case, fine: boolean): Division {
  for (let whole = region; ;) {
    const position = firstAsked(fine ? whole.matrix.rows : liveRows(whole));
    if (position === undefined && !isWorthListing(match, whole)) return { whole, parts: [] };
    if (vacancyOf(match, whole)?.needsArm === false && whole.facts) return { whole, parts: [] };
    const strings = byteStringsOf(whole);
    if (strings?.[0]) {
      const parts = strings.map((bytes): Part => ({ ctor: { kind: 'opaque' }, rows: [], bytes }));
      const enter = (part: Part): Case => part.bytes?.values ?? whole;
      return { whole, parts, fork: { place: strings[0].place, rows: [], enter } };
    }
    const fork = forkAt(match, whole, position ?? 0);
    if ('matrix' in fork) whole = fork;
    else {
      const parts = partsOf(fork);
      const only = onlyBranch(fork) ?? (parts.length === 1 && !parts[0]?.others ? parts[0] : undefined);
      if (!only) return { whole, fork, parts };
      whole = fork.enter(only);
    }
  }
}

/** A matched enum or `bool` shows its cases even where no arm names one. */
function isWorthListing(match: RustMatch, { matrix, facts }: Case): boolean {
  for (let fact = facts; fact; fact = fact.tail) if (fact.head.ctor.kind !== 'ref') return false;
  let type: Ty = matrix.columns?.head.type ?? match.type;
  while (type.kind === 'ref') type = type.target;
  const set = match.types.constructorsOf(type);
  return set.kind === 'bool' || (set.kind === 'variants' && set.variants.length > 1 && !isEmptySet(set));
}

/** In the type's own order: variants as declared, numbers and lengths ascending, and "all others" last. */
function partsOf({ split: { written, missing, missingEmpty } }: Fork): Part[] {
  const unnamed = (ctors: Constructors, empty: boolean): Part[] => {
    const all = ctors.first(ctors.count);
    const variants = all.filter(({ kind }) => kind === 'variant');
    const each = (ctor: Constructor): Part => ({ ctor, rows: [], empty });
    if (variants.length <= MOST_UNNAMED) return all.map(each);
    const others: Constructors = { count: variants.length, first: (most) => variants.slice(0, most) };
    return [{ ...each({ kind: 'missing' }), others }, ...all.filter(({ kind }) => kind !== 'variant').map(each)];
  };
  const parts: Part[] = [...written, ...unnamed(missing, false), ...unnamed(missingEmpty, true)];
  return parts.sort((a, b) => (rankOf(a.ctor) < rankOf(b.ctor) ? -1 : rankOf(a.ctor) > rankOf(b.ctor) ? 1 : 0));
}

function rankOf(ctor: Constructor): number | bigint {
  switch (ctor.kind) {
    case 'variant':
      return ctor.index;
    case 'bool':
      return ctor.value ? 0 : 1;
    case 'range':
      return ctor.lo;
    case 'slice':
      return ctor.prefix + ctor.suffix;
    case 'unlisted':
      return Infinity;
    case 'missing':
    case 'hidden':
      return Number.MAX_VALUE;
    default:
      return 0;
  }
}

/** The position of the part that a value lies in. For a sketch that leaves this open: of one that no arm names. */
export function partHolding({ fork, parts }: Division, value: Value): number {
  if (parts[0]?.bytes) return parts.findIndex(({ bytes }) => bytes?.holds(value));
  const ctor = fork && partAt(value, fork.place)?.ctor;
  const named = ctor ? parts.findIndex((part) => overlap(part.ctor, ctor)) : -1;
  if (named >= 0) return named;
  const lumped = ctor?.kind === 'variant' ? parts.findIndex((part) => isAmong(ctor, part.others)) : -1;
  if (lumped >= 0) return lumped;
  const isOther = (part: Part): boolean =>
    ctor?.kind === 'variant' ? part.ctor.kind === 'hidden' : part.rows.length === 0 && !part.empty;
  return Math.max(parts.findIndex(isOther), 0);
}

function isAmong(ctor: Constructor, others: Constructors | undefined): boolean {
  return others?.first(others.count).some((other) => overlap(other, ctor)) ?? false;
}
