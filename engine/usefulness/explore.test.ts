/** The algorithm on toy types, against a model that simply tries every value. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { variantSet, type Constructor, type Deconstructed, type TypeSystem } from './constructors';
import { Exploration } from './explore';
import { initialMatrix, type Match } from './matrix';
import { traceMatch, type TraceNode } from './trace';
import { checkMatch } from './verdict';
import type { WitnessPattern } from './witness';

type Toy = { kind: 'bool' } | { kind: 'digit' } | { kind: 'slice' } | { kind: 'enum'; variants: Toy[][] };
type Value = { ctor: Constructor; fields: Value[] };
type Cell = Deconstructed<undefined>;

const BOOL: Toy = { kind: 'bool' };
const DIGITS = 5n;
/** Patterns name at most two elements at each end, so no longer slice is told apart from these. */
const LONGEST_SLICE = 5;

const TOYS: TypeSystem<Toy> = {
  constructorsOf(type) {
    if (type.kind === 'enum')
      return variantSet(
        type.variants.map(() => 'visible'),
        false,
      );
    if (type.kind === 'digit') return { kind: 'integers', intervals: [{ lo: 0n, hi: DIGITS }] };
    return type.kind === 'bool' ? { kind: 'bool' } : { kind: 'slices', emptyElements: false };
  },
  fieldsOf: (type, ctor) => fieldTypes(type, ctor).map((each) => ({ type: each })),
};

function fieldTypes(type: Toy, ctor: Constructor): Toy[] {
  if (type.kind === 'enum' && ctor.kind === 'variant') return type.variants[ctor.index]!;
  return ctor.kind === 'slice' ? Array(ctor.prefix + ctor.suffix).fill(BOOL) : [];
}

function valuesOf(type: Toy): Value[] {
  const upTo = (count: number, make: (index: number) => Constructor) =>
    Array.from({ length: count }, (_, i) => make(i));
  const ctors = {
    bool: () => upTo(2, (index) => ({ kind: 'bool', value: index === 0 })),
    digit: () => upTo(Number(DIGITS), (index) => ({ kind: 'range', lo: BigInt(index), hi: BigInt(index + 1) })),
    slice: () => upTo(LONGEST_SLICE + 1, (prefix) => ({ kind: 'slice', prefix, suffix: 0, open: false })),
    enum: () => upTo(type.kind === 'enum' ? type.variants.length : 0, (index) => ({ kind: 'variant', index })),
  }[type.kind]();
  return ctors.flatMap((ctor) =>
    fieldTypes(type, ctor)
      .reduce<Value[][]>((rows, field) => rows.flatMap((row) => valuesOf(field).map((each) => [...row, each])), [[]])
      .map((fields) => ({ ctor, fields })),
  );
}

function matches({ ctor, fields }: Cell, value: Value): boolean {
  if (ctor.kind === 'wildcard') return true;
  if (ctor.kind === 'or') return fields.some(({ pattern }) => matches(pattern, value));
  if (ctor.kind === 'range' && value.ctor.kind === 'range') return ctor.lo <= value.ctor.lo && value.ctor.hi <= ctor.hi;
  if (ctor.kind !== 'slice') {
    const same = JSON.stringify(ctor) === JSON.stringify(value.ctor);
    return same && fields.every(({ index, pattern }) => matches(pattern, value.fields[index]!));
  }
  const spare = value.fields.length - ctor.prefix - ctor.suffix;
  if (spare < 0 || (spare > 0 && !ctor.open)) return false;
  return fields.every(({ index, pattern }) =>
    matches(pattern, value.fields[index < ctor.prefix ? index : index + spare]!),
  );
}

const cell = (ctor: Constructor, fields: readonly Cell[] = []): Cell => ({
  ctor,
  fields: fields.map((pattern, index) => ({ index, pattern })),
});
const asCell = ({ ctor, fields }: WitnessPattern<Toy>): Cell => cell(ctor, fields.map(asCell));

function patternsOf(type: Toy, ors = 1): fc.Arbitrary<Cell> {
  const upTo = (max: number) => fc.integer({ min: 0, max });
  const ctors: fc.Arbitrary<Constructor> =
    type.kind === 'bool'
      ? fc.boolean().map((value) => ({ kind: 'bool', value }))
      : type.kind === 'digit'
        ? fc
            .tuple(upTo(4), upTo(4))
            .map((ends) => ({ kind: 'range', lo: BigInt(Math.min(...ends)), hi: BigInt(Math.max(...ends) + 1) }))
        : type.kind === 'slice'
          ? fc
              .tuple(upTo(2), upTo(2), fc.boolean())
              .map(([prefix, suffix, open]) => ({ kind: 'slice', prefix, suffix: open ? suffix : 0, open }))
          : upTo(type.variants.length - 1).map((index) => ({ kind: 'variant', index }));
  const constructed = ctors.chain((ctor) =>
    fc.tuple(...fieldTypes(type, ctor).map((field) => patternsOf(field, ors))).map((fields) => cell(ctor, fields)),
  );
  const wildcard = fc.constant(null).map(() => cell({ kind: 'wildcard' }));
  const or = () =>
    fc.array(patternsOf(type, 0), { minLength: 2, maxLength: 3 }).map((each) => cell({ kind: 'or' }, each));
  return fc.oneof(wildcard, constructed, constructed, constructed, ...(ors > 0 ? [or()] : []));
}

const enumOf = (field: fc.Arbitrary<Toy>, maxLength: number) =>
  fc
    .array(fc.array(field, { maxLength }), { minLength: 1, maxLength: 3 })
    .map((variants): Toy => ({ kind: 'enum', variants }));
const scalars = fc.constantFrom<Toy>(BOOL, { kind: 'digit' });
const matchesOnToys = enumOf(fc.oneof(scalars, enumOf(scalars, 1), fc.constant<Toy>({ kind: 'slice' })), 2).chain(
  (type) =>
    fc
      .array(fc.record({ pattern: patternsOf(type), guarded: fc.integer({ min: 0, max: 7 }).map((n) => n === 0) }), {
        maxLength: 7,
      })
      .map((arms): Match<Toy, undefined> => {
        const rules = {
          omitEmptyArms: 'in-valid-places',
          lintEmptyArms: 'at-scrutinee',
          trustReferences: false,
        } as const;
        return { types: TOYS, type, valid: true, arms, rules };
      }),
);

function forAllMatches(check: (match: Match<Toy, undefined>, values: Value[]) => void) {
  fc.assert(
    fc.property(matchesOnToys, (match) => check(match, valuesOf(match.type))),
    { seed: 1, numRuns: 400 },
  );
}

const taker = (arms: Match<Toy, undefined>['arms'], value: Value) =>
  arms.findIndex((arm) => !arm.guarded && matches(arm.pattern, value));

test('there is a witness exactly where a value is missing, and a witness holds only missing values', () => {
  forAllMatches((match, values) => {
    const { count, first } = checkMatch(match, { wanted: Infinity }).witnesses;
    expect(first.length).toBe(count);
    expect(count > 0).toBe(values.some((value) => taker(match.arms, value) < 0));
    for (const { stack } of first) {
      const held = values.filter((value) => matches(asCell(stack!.head), value));
      expect(held.length > 0 && held.every((value) => taker(match.arms, value) < 0)).toBe(true);
    }
  });
});

test('the full set of witnesses holds each missing value exactly once', () => {
  forAllMatches((match, values) => {
    const all = checkMatch(match, { allWitnesses: true, wanted: Infinity }).witnesses.first.map(({ stack }) =>
      asCell(stack!.head),
    );
    const holders = values.map((value) => all.filter((witness) => matches(witness, value)).length);
    expect(holders).toEqual(values.map((value) => (taker(match.arms, value) < 0 ? 1 : 0)));
  });
});

test('an arm is unreachable exactly where earlier arms take all its values, and the arms named are enough', () => {
  forAllMatches((match, values) => {
    const isCovered = (arm: number, by: Match<Toy, undefined>['arms']) =>
      values.every((value) => !matches(match.arms[arm]!.pattern, value) || taker(by, value) >= 0);
    const expected = match.arms.flatMap((_, arm) => (isCovered(arm, match.arms.slice(0, arm)) ? [arm] : []));
    // A large match keeps what pruning found.
    const quick = new Exploration(match, { prune: true });
    quick.explore(initialMatrix(match), 0);
    for (const redundancies of [checkMatch(match).redundancies, quick.reachability.redundancies()]) {
      const found = redundancies.filter((each) => each.wholeArm);
      expect(found.map((each) => each.arm)).toEqual(expected);
      for (const { arm, coveredBy } of found) {
        const named = coveredBy.map((each) => match.arms[each.arm]!);
        expect(isCovered(arm, named)).toBe(true);
      }
    }
  });
});

test('pruning changes neither the witnesses nor the arms that are named', () => {
  forAllMatches((match) => {
    const plain = new Exploration(match);
    const expected = plain.explore(initialMatrix(match), Infinity);
    const { witnesses, redundancies } = checkMatch(match, { wanted: Infinity });
    expect([witnesses, redundancies]).toEqual([expected, plain.reachability.redundancies()]);
  });
});

test('the worked example lacks `Some(false)`, and its first arm hides its third', () => {
  const [none, some] = [0, 1].map((index): Constructor => ({ kind: 'variant', index }));
  const someOf = (value: boolean) => cell(some!, [cell({ kind: 'bool', value })]);
  const { witnesses, redundancies } = checkMatch<Toy, undefined>({
    types: TOYS,
    type: { kind: 'enum', variants: [[], [BOOL]] },
    valid: true,
    arms: [someOf(true), cell(none!), someOf(true)].map((pattern) => ({ pattern, guarded: false })),
    rules: { omitEmptyArms: 'in-valid-places', lintEmptyArms: 'at-scrutinee', trustReferences: false },
  });
  expect(witnesses.first.map(({ stack }) => asCell(stack!.head))).toEqual([someOf(false)]);
  expect(redundancies).toMatchObject([{ arm: 2, coveredBy: [{ arm: 0 }] }]);
});

test('the trace leads from the root to the empty matrix behind each witness', () => {
  forAllMatches((match) => {
    const { first } = checkMatch(match).witnesses;
    const root = traceMatch(match);
    for (const witness of first) {
      let node: TraceNode<Toy, undefined> = root;
      for (let from = witness.from; from; from = from.witness.from) node = node.children()[from.branch]!;
      expect(node.step).toEqual({ kind: 'leaf', winner: undefined });
    }
  });
});
