/** Folds the decision tree into a graph, in which equal subtrees are one node. */
import { toArray } from '../../usefulness/list';
import { vacancyOf, type Place } from '../../values/cases';
import type { Content } from './data';
import { branchCount, edgesOf, isHole, type Point, type Points } from './points';

export interface Shared {
  /** `folded` where the budget ran out. */
  readonly content: Exclude<Content, { kind: 'same' }>;
  /** By the position of each branch. */
  readonly next: readonly Shared[];
  /** The arms that some path from here ends at, in order. */
  readonly arms: readonly number[];
  readonly holdsHole: boolean;
  /** The most tests and guards on a path from here. */
  readonly depth: number;
  /** No part of it is `folded`. */
  readonly complete: boolean;
}

/** In cells of the matrices that are looked at. */
const BUDGET = 600_000;
const COST_OF_A_POINT = 40;
const DEEPEST = 200;

const UNEXPLORED: Shared = {
  content: { kind: 'folded', label: 'more tests than can be drawn' },
  next: [],
  arms: [],
  holdsHole: false,
  depth: 0,
  complete: false,
};

/** The points that `isNeeded` names are worked out whatever the budget. */
export function shareSubtrees(points: Points, top: Point, isNeeded: (id: string) => boolean): Shared {
  const numbers = new Map<unknown, number>();
  const numberOf = (thing: unknown): number => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
  const byFate = new Map<string, Shared>();
  const byMatrix = new Map<string, Shared>();
  let left = BUDGET;

  const { subject } = points;
  const placeKeys = new Map<Place, number>();
  /** The fields of `Ok` and of `Err` are both called `x.0`, but are not one place. */
  const placeKey = (place: Place): number => {
    const known = placeKeys.get(place);
    if (known !== undefined) return known;
    const { origin, valid } = place;
    const within = origin && [placeKey(origin.column), origin.ctor.kind === 'variant' && origin.ctor.index];
    const key = numberOf(JSON.stringify([subject.place(place), valid, within]));
    placeKeys.set(place, key);
    return key;
  };

  /** Rows that ask the same of the same places have equal subtrees, which saves working the second one out. */
  const matrixKey = ({ decision }: Point): string | undefined => {
    const values = decision.kind === 'arm' ? decision.otherwise : decision.kind === 'test' && decision.values;
    if (!values) return undefined;
    const places = toArray(values.matrix.columns);
    const rows = [...(decision.kind === 'arm' ? [decision.row] : []), ...values.matrix.rows].map((row) => {
      left -= places.length;
      const asked = toArray(row.cells).flatMap((cell, at) =>
        cell.ctor.kind === 'wildcard' || !places[at] ? [] : [numberOf(cell), placeKey(places[at])],
      );
      return [asked, toArray(row.choices).map(numberOf)];
    });
    const pointers = decision.kind === 'test' && decision.pointers.map(placeKey);
    return JSON.stringify([rows, pointers, vacancyOf(subject.match, values)?.needsArm]);
  };

  const nodeAt = (point: Point): Shared => {
    const { id, content, level, decision } = point;
    const count = branchCount(point);
    const key = matrixKey(point);
    const known = key !== undefined && byMatrix.get(key);
    if (known) return known;
    const next = Array.from({ length: count }, (_, position) => {
      left -= COST_OF_A_POINT;
      const isAffordable = left > 0 && level < DEEPEST;
      return isAffordable || isNeeded(`${id}.${position}`) ? nodeAt(points.below(point, position)) : UNEXPLORED;
    });
    const complete = next.every((each) => each.complete);
    const fate = JSON.stringify([
      content.kind === 'none' ? content.fate : content,
      edgesOf(point).map(({ ctors, isRest }) => [isRest, ctors.map((ctor) => Object.values(ctor).map(String))]),
      decision.kind === 'test' && placeKey(decision.place),
      decision.kind === 'arm' &&
        'bindings' in content &&
        content.bindings.length > 0 &&
        decision.bound.map(({ binding }) => numberOf(binding)),
      next.map(numberOf),
      !complete && id,
    ]);
    const node = byFate.get(fate) ?? nodeOf(content, next);
    byFate.set(fate, node);
    if (key !== undefined && complete) byMatrix.set(key, node);
    return node;
  };
  return nodeAt(top);
}

function nodeOf(content: Shared['content'], next: readonly Shared[]): Shared {
  const arms = content.kind === 'arm' ? [content.arm] : [...new Set(next.flatMap((each) => each.arms))];
  const isTest = content.kind === 'test' || content.kind === 'guard';
  return {
    content,
    next,
    arms: arms.sort((a, b) => a - b),
    holdsHole: isHole(content) || next.some((each) => each.holdsHole),
    depth: next.reduce((most, each) => Math.max(most, each.depth), 0) + Number(isTest),
    complete: next.every((each) => each.complete),
  };
}

/** The positions of a node's branches, with those of one fate together. */
export function branchesByFate({ next }: Shared, keptApart: (position: number) => boolean = () => false): number[][] {
  const groups = new Map<unknown, number[]>();
  next.forEach((node, position) => {
    const key = keptApart(position) ? position : node;
    if (!groups.get(key)?.push(position)) groups.set(key, [position]);
  });
  return [...groups.values()];
}
