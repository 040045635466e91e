/** Gathers many missing shapes into a few that a person can take in. */
import type { Work } from '../../usefulness/work';
import type { Cell, Part } from './parts';
import { ANY, fieldsAt, holds, isAny, joinShapes, rewritten, shareOf, sizeOf, touches, type Shape } from './shapes';

export const MOST_GROUPS = 5;
/** Up to so many exact shapes say more than one rough shape around them. */
const FEW = 3;
/** Two shapes are of one kind where at least this much of their join is missing. */
const MOSTLY = 0.6;

interface Gathered {
  readonly shape: Shape;
  /** The share of all values that were gathered into it. */
  readonly share: number;
}

/** At most `MOST_GROUPS` shapes that together hold all of `shapes`. `taken` are the patterns of the arms without a guard. */
export function gatherShapes(root: Part, shapes: readonly Shape[], taken: readonly Cell[], work: Work): Shape[] {
  const isExact = (shape: Shape): boolean => {
    work.spendOnMatrix(taken.length + sizeOf(shape));
    return !taken.some((cell) => touches(root, shape, cell, false));
  };
  const join = (a: Gathered, b: Gathered): Gathered => {
    work.spendOnMatrix(sizeOf(a.shape) + sizeOf(b.shape));
    return { shape: joinShapes(root, a.shape, b.shape), share: a.share + b.share };
  };

  // First without loss: each shape grows as far as it stays missing, and joins another where the two make one.
  let groups: Gathered[] = [];
  for (const shape of shapes) {
    let group: Gathered = { shape, share: shareOf(root, shape) };
    if (!groups.some((other) => holds(other.shape, shape))) {
      group = { ...group, shape: rewritten(root, shape, (_, here, put) => (isExact(put(ANY)) ? ANY : here)) };
    }
    groups = groups.filter((other) => {
      const both = join(other, group);
      if (!holds(other.shape, both.shape) && !isExact(both.shape)) return true;
      group = both;
      return false;
    });
    groups.push(group);
  }
  if (groups.length <= FEW) return trimmed(root, groups, work);

  const density = ({ shape, share }: Gathered): number => (isAny(shape) ? -1 : share / shareOf(root, shape) || 0);
  const all = groups.reduce(join);
  if (density(all) >= MOSTLY) return [all.shape];
  const pairsWith = (a: Gathered, others: readonly Gathered[]): { pair: Gathered[]; both: Gathered; fit: number }[] =>
    others.map((b) => {
      const both = join(a, b);
      return { pair: [a, b], both, fit: density(both) };
    });
  let pairs = groups.flatMap((group, index) => pairsWith(group, groups.slice(0, index)));
  while (pairs.length > 0) {
    const { pair, both, fit } = pairs.reduce((best, each) => (each.fit > best.fit ? each : best));
    if (groups.length <= MOST_GROUPS && fit < MOSTLY) break;
    const within = groups.filter((group) => !pair.includes(group) && holds(both.shape, group.shape));
    const gone = new Set([...pair, ...within]);
    const merged = within.reduce(join, both);
    groups = groups.filter((group) => !gone.has(group));
    pairs = [...pairs.filter((each) => !each.pair.some((group) => gone.has(group))), ...pairsWith(merged, groups)];
    groups.push(merged);
  }
  return trimmed(root, groups, work);
}

/** A variant that one group holds need not be listed in another. */
function trimmed(root: Part, groups: readonly Gathered[], work: Work): Shape[] {
  const shapes = groups.map((group) => group.shape);
  for (const [at, shape] of shapes.entries()) {
    const others = shapes.filter((other, index) => index !== at && !isAny(other));
    if (others.length === 0) continue;
    shapes[at] = rewritten(root, shape, (part, here, put) => {
      if (here.size < 2 || part.cases[0]?.ctor.kind !== 'variant') return here;
      work.spendOnMatrix(here.size * sizeOf(shape));
      const own = [...here].filter((each) => !others.some((other) => holds(other, put(new Map([each])))));
      return own.length > 0 ? new Map(own) : here;
    });
  }
  return shapes;
}

/** One case of a shape that chooses in one place only, as `Some(A | B)` does. */
export interface Choice {
  readonly shape: Shape;
  /** Nothing is said of its fields, and a pattern can name it. */
  readonly plain: boolean;
}

/** The variants that a shape lists side by side, or else the shape alone. */
export function choicesIn(part: Part, shape: Shape): Choice[] {
  const cases = [...(shape ?? part.cases.map((_, index): [number, Shape[]] => [index, []]))];
  const [only] = cases;
  if (only && cases.length === 1) {
    const [index, fields] = only;
    const at = fields.findIndex((field) => !isAny(field));
    const field = fieldsAt(part, index)[at];
    if (field && fields.findLastIndex((each) => !isAny(each)) === at) {
      const inner = choicesIn(field, fields[at]);
      return inner.map((each) => ({ ...each, shape: new Map([[index, fields.with(at, each.shape)]]) }));
    }
  }
  const kindAt = (index: number): string => part.cases[index]?.ctor.kind ?? '';
  if (!cases.some(([index]) => ['variant', 'bool'].includes(kindAt(index)))) return [{ shape, plain: false }];
  return cases
    .sort(([a], [b]) => a - b)
    .map(([index, fields]) => ({
      shape: new Map([[index, fields]]),
      plain: fields.every(isAny) && ['variant', 'bool'].includes(kindAt(index)),
    }));
}
