/** Divides a type's constructors into groups that the patterns of one column cannot tell apart. */
import type { Constructor, ConstructorOf, ConstructorSet } from './constructors';
import { splitRanges } from './split-ranges';
import { splitSlices } from './split-slices';

export interface Split {
  /** The groups that some pattern names, in rustc's order. */
  readonly written: readonly Written[];
  readonly missing: Constructors;
  /** Also missing, but without a valid value. */
  readonly missingEmpty: Constructors;
  /** One of `missing` is `unlisted`, so only a wildcard can complete the column. */
  readonly endless: boolean;
}

export interface Written {
  readonly ctor: Constructor;
  /** The rows that name it, in ascending order. Rows with a wildcard are not among them. */
  readonly rows: readonly number[];
}

/** A list that is spelt out only on request: a column that names 1 of 10,000 variants must not cost 10,000. */
export interface Constructors {
  readonly count: number;
  first(most: number): readonly Constructor[];
}

export function listed(ctors: readonly Constructor[]): Constructors {
  return { count: ctors.length, first: (most) => ctors.slice(0, most) };
}

const NOTHING = listed([]);
const UNLISTED = listed([{ kind: 'unlisted' }]);

/** `heads` holds each row's first constructor. None is `or`. */
export function splitColumn(set: ConstructorSet, heads: readonly Constructor[]): Split {
  // A deref pattern looks through the pointer, whatever the pointer itself is made of.
  if (set.kind !== 'bool' && heads.some(isDeref)) return splitAlone({ kind: 'deref' }, heads, false);
  switch (set.kind) {
    case 'single':
    case 'ref':
    case 'union':
      return splitAlone({ kind: set.kind }, heads, set.empty);
    case 'bool':
      return splitBools(heads);
    case 'none':
      return splitAlone({ kind: 'never' }, heads, true);
    case 'variants':
      return splitVariants(set, heads);
    case 'integers':
      return fromGroups(splitRanges(set.intervals, heads), () => false);
    case 'slices':
      return fromGroups(
        splitSlices(set.arrayLength, heads),
        (ctor) => set.emptyElements && ctor.kind === 'slice' && ctor.prefix + ctor.suffix > 0,
      );
    case 'unlistable':
      return { written: groupConstants(heads), missing: UNLISTED, missingEmpty: NOTHING, endless: true };
  }
}

function isDeref(ctor: Constructor): boolean {
  return ctor.kind === 'deref';
}

const TRUE: Constructor = { kind: 'bool', value: true };
const FALSE: Constructor = { kind: 'bool', value: false };

function splitBools(heads: readonly Constructor[]): Split {
  const trueRows: number[] = [];
  const falseRows: number[] = [];
  for (let row = 0; row < heads.length; row++) {
    const head = heads[row];
    if (head?.kind === 'bool') (head.value ? trueRows : falseRows).push(row);
  }
  const whenTrue = { ctor: TRUE, rows: trueRows };
  const whenFalse = { ctor: FALSE, rows: falseRows };
  return fromGroups([whenTrue, whenFalse], () => false);
}

function fromGroups(groups: readonly Written[], isEmpty: (ctor: Constructor) => boolean): Split {
  const written: Written[] = [];
  const missing: Constructor[] = [];
  const missingEmpty: Constructor[] = [];
  for (const group of groups) {
    if (group.rows.length > 0) written.push(group);
    else (isEmpty(group.ctor) ? missingEmpty : missing).push(group.ctor);
  }
  return { written, missing: listedIfAny(missing), missingEmpty: listedIfAny(missingEmpty), endless: false };
}

function listedIfAny(ctors: readonly Constructor[]): Constructors {
  return ctors.length === 0 ? NOTHING : listed(ctors);
}

/** For a type with one constructor. */
function splitAlone(ctor: Constructor, heads: readonly Constructor[], empty: boolean): Split {
  const rows: number[] = [];
  for (let row = 0; row < heads.length; row++) if (heads[row]?.kind === ctor.kind) rows.push(row);
  const group = { ctor, rows };
  return fromGroups([group], () => empty);
}

function keyOf(ctor: Constructor): unknown {
  switch (ctor.kind) {
    case 'variant':
      return ctor.index;
    case 'bool':
    case 'str':
      return ctor.value;
    case 'float':
      return `${ctor.lo} ${ctor.hi} ${ctor.inclusive}`;
    case 'opaque':
      return ctor;
    default:
      return ctor.kind;
  }
}

/** One pass puts each row with the others that name the same constructor. */
function bucketRows(heads: readonly Constructor[]): Map<unknown, { ctor: Constructor; rows: number[] }> {
  const buckets = new Map<unknown, { ctor: Constructor; rows: number[] }>();
  heads.forEach((ctor, row) => {
    if (ctor.kind === 'wildcard') return;
    const key = keyOf(ctor);
    const bucket = buckets.get(key);
    if (bucket) bucket.rows.push(row);
    else {
      const rows = [row];
      buckets.set(key, { ctor, rows });
    }
  });
  return buckets;
}

function splitVariants(set: ConstructorSet & { kind: 'variants' }, heads: readonly Constructor[]): Split {
  const buckets = bucketRows(heads);
  const indexOf = ({ ctor }: Written): number => (ctor.kind === 'variant' ? ctor.index : -1);
  const written = [...buckets.values()].sort((a, b) => indexOf(a) - indexOf(b));
  const unwritten = { ...set.counts };
  for (const group of written) unwritten[set.variants[indexOf(group)] ?? 'visible']--;

  const unwrittenOf = (status: 'visible' | 'empty', unnamed: readonly Constructor[]): Constructors => ({
    count: unwritten[status] + unnamed.length,
    first(most) {
      const found: Constructor[] = [];
      for (let index = 0; found.length < Math.min(most, unwritten[status]); index++) {
        if (set.variants[index] === status && !buckets.has(index)) found.push({ kind: 'variant', index });
      }
      return [...found, ...unnamed].slice(0, most);
    },
  });
  const unnamed: Constructor[] = [];
  if (unwritten.hidden > 0) unnamed.push({ kind: 'hidden' });
  if (set.nonExhaustive) unnamed.push({ kind: 'unlisted' });
  return {
    written,
    missing: unwrittenOf('visible', unnamed),
    missingEmpty: unwrittenOf('empty', []),
    endless: set.nonExhaustive,
  };
}

/** Float ranges are not cut into pieces as integer ranges are: one hides another only by holding all of it. */
function groupConstants(heads: readonly Constructor[]): Written[] {
  const groups = [...bucketRows(heads).values()];
  const ranges = groups.filter(({ ctor }) => ctor.kind === 'float' && ctor.lo !== ctor.hi);
  if (ranges.length === 0) return groups;
  return groups.map(({ ctor, rows }) => {
    const wider = ranges.filter(
      (range) => range.ctor !== ctor && range.ctor.kind === 'float' && ctor.kind === 'float' && holds(range.ctor, ctor),
    );
    return { ctor, rows: [...rows, ...wider.flatMap((range) => range.rows)].sort((a, b) => a - b) };
  });
}

function holds(outer: ConstructorOf<'float'>, inner: ConstructorOf<'float'>): boolean {
  return (
    outer.lo <= inner.lo && (inner.hi < outer.hi || (inner.hi === outer.hi && inner.inclusive === outer.inclusive))
  );
}
