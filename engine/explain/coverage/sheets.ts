/** Works out the map, and each way of drawing it that suits the match. */
import { witnessesOf } from '../../checks/matching/rust-match';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Value } from '../../rust/types/constants/value';
import type { Ty } from '../../rust/types/ty';
import type { Deconstructed } from '../../usefulness/constructors';
import { allValues } from '../../values/cases';
import type { Subject } from '../subject';
import type { ViewOptions } from '../view';
import { bandsOf } from './bands';
import { regionsOf, tilesOf, type Bands, type CoverageData, type Tile } from './data';
import type { Joining } from './outline';
import { Piece } from './pieces';
import { tablesOf } from './tables';
import { Tiler } from './tiles';

/** A small map is also cut where only arms that come too late would cut it. That matters most where one never runs. */
const MOST_FINE = { usually: 9, withUnreachable: 20 };
const MOST_PIECES = 1200;
/** A map that has more than `MOST_PIECES` is opened only this far, and then along the ways to what matters. */
const FIRST_PIECES = 40;
/** Up to this many regions of one place keep a tile each, though some fare alike. Fewer do where places nest. */
const MOST_APART = { flat: 60, nested: 16 };
/** With more regions than this, the verdict may have no room for all that the guards tell apart. */
const MOST_WITH_GUARDS = 20;
/** How many parts a click on a fold opens. */
const PAGE = 10;

export interface CoverageMap {
  readonly sheets: CoverageData['sheets'];
  readonly unguarded: CoverageData['unguarded'];
  /** Those of the last sheet, which the narration speaks of. */
  readonly tiles: readonly Tile[];
  /** Some regions were not worked out. */
  readonly partial: boolean;
  /** Only the region that the user went into is drawn. */
  readonly narrowed: boolean;
}

/** `told` are the arms that have a step. */
export function mapOf(
  subject: Subject,
  options: ViewOptions,
  told: ReadonlySet<number>,
  tried: Value | undefined,
): CoverageMap {
  const { match, verdict } = subject;
  let whole = Piece.of(match, allValues(match));
  const isWhole = within(whole, options.subtree).openUpTo(MOST_PIECES);
  if (!isWhole) whole = Piece.of(match, allValues(match));
  const root = within(whole, options.subtree);
  const narrowed = root !== whole;
  if (!isWhole) {
    root.openUpTo(FIRST_PIECES);
    const idle = subject.unreachableArms().flatMap((arm) => (told.has(arm) ? (match.arms[arm] ?? []) : []));
    for (const value of [...witnessesOf(verdict), ...idle.map(({ pattern }) => sketchOf(pattern, match.type))])
      whole.holding(value);
    for (const arm of told) root.openShareOf(arm);
    for (const [, id, first] of (options.expanded ?? []).flatMap((each) => [/^(\S+) from (\d+)$/.exec(each) ?? []])) {
      for (let offset = 0; offset < PAGE; offset++) within(whole, id).part(Number(first) + offset);
    }
  }

  const tiler = new Tiler(subject, told);
  const bands = (top: Piece, joining: Joining, by = tiler): Bands =>
    bandsOf(by, top, { joining, options, tried: tried && (narrowed ? whole : top).holding(tried) });
  const joined = bands(root, 'all');
  const count = regionsOf(joined).length;
  const fine = Piece.of(match, allValues(match), true);
  const isSmall =
    !narrowed && fine.openUpTo(MOST_FINE[verdict.redundancies.length > 0 ? 'withUnreachable' : 'usually']);
  const isFlat = [...root.opened.values()].every(({ opened }) => opened.size === 0);
  const keepsApart = isSmall || root.leaves().length <= MOST_APART[isFlat ? 'flat' : 'nested'];
  const tables = narrowed ? [] : tablesOf(tiler, count, tried);
  const apart = keepsApart ? bands(isSmall ? fine : root, 'none') : undefined;
  const last = apart?.spelt ? apart : joined;
  const [first = last, ...others] = [...tables, ...(apart && apart !== last ? [apart] : []), last];
  const sureOnly = (): CoverageData['sheets'] => {
    const by = new Tiler(subject, new Set(), false);
    const plain = bands(root, 'all', by);
    const [best = plain, ...rest] = [...tablesOf(by, count, tried), plain];
    return [best, ...rest];
  };
  const isBusy = isWhole && !narrowed && count > MOST_WITH_GUARDS && match.arms.some(({ guarded }) => guarded);
  return {
    sheets: [first, ...others],
    unguarded: isBusy ? sureOnly() : undefined,
    tiles: tilesOf(last),
    partial: narrowed || !isWhole,
    narrowed,
  };
}

/** The piece with this id, or the nearest that there is. */
function within(whole: Piece, id: string | undefined): Piece {
  return (id?.split('.').slice(1) ?? []).reduce((piece, position) => piece.part(Number(position)) ?? piece, whole);
}

/** Some of the values that a pattern matches: those of its first alternatives. */
function sketchOf({ ctor, fields, source }: Deconstructed<Pattern>, outer: Ty): Value {
  const type = source?.ty ?? outer;
  if (ctor.kind === 'or' && fields[0]) return sketchOf(fields[0].pattern, type);
  const parts: Value[] = [];
  for (const { index, pattern } of fields) parts[index] = sketchOf(pattern, type);
  return { type, ctor, fields: parts };
}
