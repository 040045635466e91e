/** Tests one pattern against bytes: each read in turn, and how else the test could end if they came in another order. */
import { deconstruct } from '../../checks/matching/deconstruct';
import { readOf, takesAny, touches, type Read } from '../../checks/places/reads';
import type { Pattern, PatternOf } from '../../rust/patterns/pattern';
import { overlap } from '../../rust/types/constants/overlap';
import { fieldLayouts, POINTER_SIZE, UnknownLayout } from '../layout/layout';
import { lengthAsked, partsOf, type Bound, type Placed } from '../pattern-places';
import { valueAt } from './decode';
import { utf8Of } from './encode';
import { bytesIn, stretchOf, within, type Spot, type Stretch } from './memory';
import { arrayLayout, Flaw, type Inspector, type PointerFault } from './validity';

export type Ending = 'passes' | 'fails' | 'undefined';

export interface ByteRead extends Placed {
  readonly read: Read;
  readonly spot: Spot;
  readonly stretch: Stretch;
  readonly ending: Ending;
  /** Why it is undefined behaviour. */
  readonly flaw?: Flaw | undefined;
}

export interface Test {
  /** Left to right, up to the one that settles it. */
  readonly reads: readonly ByteRead[];
  readonly ending: Ending;
  /** In any order. */
  readonly possible: ReadonlySet<Ending>;
  /** What is bound once it has passed. */
  readonly bound: readonly (Bound & { readonly spot: Spot })[];
}

/** The alternative to take at each or-pattern. Where there is none, they are tried in turn. */
export type Choices = ReadonlyMap<Pattern, Pattern>;

const PASSES: Test = { reads: [], ending: 'passes', possible: new Set(['passes']), bound: [] };

export class PatternReader {
  /** `fault` is that of the raw pointer through which the matched place is reached. */
  constructor(
    private readonly inspector: Inspector,
    private readonly fault?: PointerFault,
  ) {}

  /** Throws `UnknownLayout`. */
  test(placed: Placed, spot: Spot, choices: Choices): Test {
    const { pattern, place } = placed;
    const inner = (spotOf: (index: number) => Spot): Test[] =>
      partsOf(placed).map((part, index) => this.test(part, spotOf(index), choices));
    switch (pattern.kind) {
      case 'wild':
        return PASSES;
      case 'never':
        return this.read(placed, 'never', spot, () => this.inspector.flawIn(spot) ?? new Flaw('empty', spot));
      case 'binding':
        return all([...inner(() => spot), { ...PASSES, bound: [{ binding: pattern, place, spot }] }]);
      case 'or': {
        const chosen = choices.get(pattern);
        const alternatives = chosen ? [chosen] : pattern.alternatives;
        return any(alternatives.map((each) => this.test({ pattern: each, place }, spot, choices)));
      }
      case 'variant':
      case 'tuple': {
        const fields = fieldLayouts(spot.layout, pattern.kind === 'variant' ? pattern.variant.index : 0);
        const fieldAt = (index: number): Spot => within(spot, fields[pattern.fields[index]?.index ?? 0] ?? unknown());
        const told = pattern.kind === 'variant' && readOf(pattern) ? this.discriminant(placed, pattern, spot) : PASSES;
        return afterwards(told, () => all(inner(fieldAt)));
      }
      case 'ref':
      case 'deref':
        return this.through(placed, pattern.inner, spot, (target) => all(inner(() => target)));
      case 'slice':
        return this.elements(placed, pattern, spot, inner);
      case 'bool':
      case 'range':
      case 'float':
        return takesAny(pattern) ? PASSES : this.read(placed, 'value', spot, () => this.compare(pattern, spot));
      case 'str':
        return this.read(placed, 'value', spot, () => this.compareText(pattern.value, spot));
      case 'opaque':
      case 'unknown':
      case 'error':
        throw new UnknownLayout('a pattern compares with a constant whose bytes are not known');
    }
  }

  /** Copying or moving a value demands that all of it is valid. Borrowing it demands only that its type has values. */
  bind({ binding, place, spot }: Test['bound'][number]): Test {
    const placed = { pattern: binding, place };
    if (binding.mode === 'move') return this.read(placed, 'value', spot, () => this.inspector.flawIn(spot) ?? true);
    const isEmpty = spot.layout.empty && binding.ty.kind !== 'slice';
    return this.read(placed, 'borrow', spot, () => !isEmpty || new Flaw('empty-target', spot));
  }

  private read(placed: Placed, read: Read, spot: Spot, judge: () => boolean | Flaw, stretch = stretchOf(spot)): Test {
    const result = this.faultOn(read, spot, stretch) ?? judge();
    const ending = result instanceof Flaw ? 'undefined' : result ? 'passes' : 'fails';
    const flaw = result instanceof Flaw ? result : undefined;
    return {
      ...PASSES,
      reads: [{ ...placed, read, spot, stretch, ending, flaw }],
      ending,
      possible: new Set([ending]),
    };
  }

  /** An access of no bytes needs no memory, but must be aligned. */
  private faultOn(read: Read, spot: Spot, { size }: Stretch): Flaw | undefined {
    const { fault } = this;
    if (!fault || spot.block !== 0) return undefined;
    const misaligned = read === 'borrow' ? spot.layout.align > 1 : read !== 'discriminant' || size > 0;
    const outside = size > 0 || spot.offset > 0 || (read === 'borrow' && fault === 'null');
    return (fault === 'misaligned' ? misaligned : outside)
      ? new Flaw(fault, spot, { block: -1, offset: 0, size: 0 })
      : undefined;
  }

  private discriminant(placed: Placed, { variant }: PatternOf<'variant'>, spot: Spot): Test {
    const { shape } = spot.layout;
    const judge = (): boolean | Flaw => {
      const found = this.inspector.variantAt(spot);
      return found instanceof Flaw ? found : found.variant.index === variant.index;
    };
    const tag = (shape.kind === 'enum' && shape.tag) || { offset: 0, size: 0 };
    return this.read(placed, 'discriminant', spot, judge, stretchOf(spot, tag));
  }

  /** A pointer is read only on the way to some read behind it. */
  private through(placed: Placed, behind: Pattern, spot: Spot, go: (target: Spot) => Test): Test {
    if (!touches(behind)) return PASSES;
    if (spot.layout.shape.kind !== 'pointer') throw new UnknownLayout('a pattern calls `deref`, which is not run here');
    const target = this.inspector.follow(spot);
    const followed = this.read(placed, 'pointer', spot, () => (target instanceof Flaw ? target : true));
    if (target instanceof Flaw || followed.ending !== 'passes') return followed;
    const test = afterwards(followed, () => go(target));
    const length = stretchOf(spot, { offset: POINTER_SIZE, size: POINTER_SIZE });
    const isOwnLength = (each: ByteRead): boolean => each.read === 'length' && each.spot === target;
    return { ...test, reads: test.reads.map((each) => (isOwnLength(each) ? { ...each, stretch: length } : each)) };
  }

  private elements(
    placed: Placed,
    pattern: PatternOf<'slice'>,
    spot: Spot,
    inner: (at: (index: number) => Spot) => Test[],
  ): Test {
    const { shape } = spot.layout;
    const { element, length } = shape.kind === 'array' ? shape : unknown();
    const [first, last, { rest }] = [pattern.prefix.length, pattern.suffix.length, pattern];
    const isLongEnough = overlap(lengthAsked(pattern), { kind: 'slice', prefix: length, suffix: 0, open: false });
    const at = (index: number): number => (index < first ? index : length - first - last + index) * element.size;
    return afterwards(readOf(pattern) ? this.read(placed, 'length', spot, () => isLongEnough) : PASSES, () => {
      const tests = inner((index) => within(spot, { offset: at(index), layout: element }));
      if (rest?.kind !== 'binding') return all(tests);
      const layout = arrayLayout(rest.ty, element, length - first - last);
      const middle = within(spot, { offset: first * element.size, layout });
      return all([
        ...tests,
        { ...PASSES, bound: [{ binding: rest, place: placed.place, without: { first, last }, spot: middle }] },
      ]);
    });
  }

  private compare(pattern: Pattern, spot: Spot): boolean | Flaw {
    return this.inspector.flawIn(spot) ?? overlap(deconstruct(pattern).ctor, valueAt(this.inspector, spot).ctor);
  }

  private compareText(text: string, spot: Spot): boolean | Flaw {
    const wanted = utf8Of(text);
    if (wanted.length !== spot.layout.size) return false;
    const found = bytesIn(this.inspector.memory, stretchOf(spot));
    return this.inspector.flawIn(spot) ?? wanted.every((byte, at) => byte === found[at]);
  }
}

function unknown(): never {
  throw new UnknownLayout('a pattern looks into fields that are private to the standard library');
}

function ended(tests: readonly Test[], goesOn: Ending, possible: ReadonlySet<Ending>): Test {
  const stop = tests.findIndex(({ ending }) => ending !== goesOn);
  const done = stop < 0 ? tests : tests.slice(0, stop + 1);
  const bound = done.flatMap((each) => (each.ending === 'passes' ? each.bound : []));
  return { reads: done.flatMap(({ reads }) => reads), ending: tests[stop]?.ending ?? goesOn, possible, bound };
}

/** Fields may be tested in any order, so whichever would stop the test may be the one that does. */
function all(tests: readonly Test[]): Test {
  const possible = new Set(tests.flatMap((each) => [...each.possible]));
  if (tests.every((each) => each.possible.has('passes'))) possible.add('passes');
  else possible.delete('passes');
  return ended(tests, 'passes', possible);
}

/** Alternatives are tried from the left. But a test whose every answer leads to the same arm may be left out. */
function any(tests: readonly Test[]): Test {
  const possible = new Set<Ending>(['fails']);
  for (const each of tests) if (possible.delete('fails')) for (const ending of each.possible) possible.add(ending);
  const asked = tests.flatMap(({ reads }) => reads.filter(({ flaw }) => flaw).map(({ pattern }) => pattern));
  const asksBoth = new Set(asked.flatMap((each) => (each.kind === 'bool' ? each.value : []))).size > 1;
  if (asksBoth || tests.some((each) => each.possible.has('passes'))) possible.add('passes');
  return ended(tests, 'fails', possible);
}

/** What lies in a variant, or behind a pointer, can be tested only afterwards. */
export function afterwards(first: Test, next: () => Test): Test {
  return first.ending === 'passes' ? all([first, next()]) : first;
}
