/**
 * Sums up what a match lacks in a few patterns. rustc lists some of the missing values, one by one:
 * `(Add, Lit(Float(_)), Lit(_))` and 22 more. The groups hold all of them: `(_, Lit(_), Lit(_))`.
 *
 * parts.ts splits the value, missing-shapes.ts finds every hole, and gather-shapes.ts joins the holes.
 */
import { limitBehind } from '../../base/limits';
import { INTEGERS } from '../../rust/types/integers';
import { Work } from '../../usefulness/work';
import { choicesIn, gatherShapes, MOST_GROUPS, type Choice } from './gather-shapes';
import { missingShapes } from './missing-shapes';
import { partsOf, type Part } from './parts';
import type { RustMatch, RustWitness } from './rust-match';
import { alternativesFor, firstOf, patternOf, someWithin } from './shape-pattern';
import { ANY, holds, isAny, joinShapes, meet, rewritten, touches, type Rewrite, type Shape } from './shapes';

export interface MissingGroup {
  /** The fields of an `or` constructor in it are alternatives. */
  readonly pattern: RustWitness;
  /** Every value of the pattern is missing. Otherwise it may also span values that an arm takes. */
  readonly exact: boolean;
  /** Missing values within it, with no alternatives. Absent where the match was too large to find one. */
  readonly example: RustWitness | undefined;
  /** The arms, guarded or not, that may match a value of the pattern. It takes no value from any other. */
  readonly overlaps: readonly number[];
}

/** In cells of work, for each stage. A few more are allowed for each arm. */
const BUDGET = 40_000;
/** A longer list of alternatives is written `_` where it names most of its type. */
const MOST_ALTERNATIVES = 4;

const known = new WeakMap<RustMatch, readonly MissingGroup[]>();

/**
 * At most five groups that together hold every missing value. A value that only guarded arms match is missing.
 * Past its budget it gives one rough group, which still holds them all.
 */
export function missingGroups(match: RustMatch): readonly MissingGroup[] {
  let groups = known.get(match);
  if (!groups) known.set(match, (groups = withinLimits(() => findGroups(match)) ?? [everything(match)]));
  return groups;
}

export function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    limitBehind(error);
    return undefined;
  }
}

function everything({ type, arms }: RustMatch): MissingGroup {
  const pattern: RustWitness = { ctor: { kind: 'wildcard' }, type, fields: [] };
  return { pattern, exact: arms.every((arm) => arm.guarded), example: undefined, overlaps: [...arms.keys()] };
}

function findGroups(match: RustMatch): MissingGroup[] {
  const { types, arms } = match;
  const budget = BUDGET + 8 * arms.length;
  const root = partsOf(match, new Work(4 * budget));
  if (!root.inhabited) return [];
  const { shapes, exact } = missingShapes(match, root, budget);
  if (shapes.length === 0) return [];
  const taken = arms.filter((arm) => !arm.guarded).map((arm) => arm.pattern);
  const gathered = exact ? withinLimits(() => gatherShapes(root, shapes, taken, new Work(10 * budget))) : undefined;
  const joined = gathered ?? [unionOf(root, shapes)];
  // Where the walk was cut short, a variant on its own might hold nothing that is missing.
  const parted = exact ? apart(root, joined) : joined;
  const written = parted.map((shape) => writable(match, root, shape));
  const within = exact ? shapes.flatMap((each) => choicesIn(root, each).map((choice) => choice.shape)) : [];

  return needed(written, shapes).map((shape, _, all) => {
    // An enum that no arm takes any of is still listed, since `_` would say less.
    const listed =
      isAny(shape) && taken.length === 0 && all.length === 1 && choicesIn(root, ANY).every((each) => each.plain);
    const pattern = patternOf(types, root, listed ? new Map(root.cases.map((_, index) => [index, []])) : shape);
    if (someWithin(pattern, isBeyondTheEnds)) return { ...everything(match), pattern, example: firstOf(pattern) };
    const overlaps = [...arms.keys()].filter((arm) => arms[arm] && touches(root, shape, arms[arm].pattern, true));
    const own = within.filter((each) => holds(shape, each));
    const [example] = [...own.filter((each) => !all.some((other) => other !== shape && holds(other, each))), ...own];
    const isExact = overlaps.every((arm) => arms[arm]?.guarded);
    const shown = own.length > 0 ? patternOf(types, root, example) : isExact ? pattern : undefined;
    return { pattern, exact: isExact, example: shown && firstOf(shown), overlaps };
  });
}

/** Each variant gets a group of its own while there is room. Failing that, those that are wholly missing share one. */
function apart(root: Part, shapes: readonly Shape[]): Shape[] {
  let room = MOST_GROUPS - shapes.length;
  return shapes.flatMap((shape) => {
    const choices = choicesIn(root, shape);
    const together = (some: readonly Choice[]): Shape[] =>
      some.length > 0
        ? [
            unionOf(
              root,
              some.map((each) => each.shape),
            ),
          ]
        : [];
    const [plain, others] = [choices.filter((each) => each.plain), choices.filter((each) => !each.plain)];
    const ways = [
      () => choices.map((each) => each.shape),
      () => [...together(plain), ...others.map((each) => each.shape)],
      () => [...together(plain), ...together(others)],
    ];
    const chosen = ways.map((way) => way()).find((each) => each.length - 1 <= room) ?? [shape];
    room -= chosen.length - 1;
    return chosen;
  });
}

/** By halves, since each join copies its cases. */
function unionOf(root: Part, shapes: readonly Shape[]): Shape {
  if (shapes.length < 2) return shapes[0];
  const half = shapes.length >> 1;
  return joinShapes(root, unionOf(root, shapes.slice(0, half)), unionOf(root, shapes.slice(half)));
}

/** Widens a shape where no pattern can name it, or where only a long one can. */
function writable({ types }: RustMatch, root: Part, shape: Shape): Shape {
  const nameable: Rewrite = (part, here) => {
    const kinds = [...here.keys()].map((index) => part.cases[index]?.ctor.kind);
    if (kinds.some((kind) => kind === 'unlisted' || kind === 'hidden' || kind === 'opaque')) return ANY;
    // A union's pattern names just one field.
    const fields = kinds[0] === 'union' ? here.get(0) : undefined;
    return fields ? new Map([[0, fields.slice(0, fields.findIndex((field) => !isAny(field)) + 1)]]) : here;
  };
  const short: Rewrite = (part, here, put) => {
    const isMost = 2 * here.size > part.cases.length;
    return isMost && !isAny(put(ANY)) && alternativesFor(types, part, here).length > MOST_ALTERNATIVES ? ANY : here;
  };
  return rewritten(root, rewritten(root, shape, nameable), short);
}

/** Without those whose missing values the others hold. What spans another comes after it. */
function needed(groups: readonly Shape[], missing: readonly Shape[]): Shape[] {
  const kept = [...groups];
  for (let at = kept.length - 1; at >= 0; at--) {
    const group = kept[at];
    // A bare `_` holds every other group, and says less than they do.
    const others = kept.filter((other, index) => index !== at && (isAny(group) || !isAny(other)));
    const isHeld = (shape: Shape): boolean => others.some((other) => holds(other, shape));
    if (isHeld(group) || missing.every((shape) => !meet(group, shape) || isHeld(shape))) kept.splice(at, 1);
  }
  return [...kept.filter((shape) => !isAny(shape)), ...kept.filter(isAny)];
}

/** What lies past the ends of `usize` is written from the nearest end, which an arm may take. */
function isBeyondTheEnds({ ctor, type }: RustWitness): boolean {
  if (ctor.kind !== 'range' || type.kind !== 'int') return false;
  return ctor.lo > INTEGERS[type.name].max || ctor.hi <= INTEGERS[type.name].min;
}
