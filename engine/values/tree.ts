/**
 * Compiles a match to a decision tree, a node at a time. The next test is always the leftmost one that the first arm
 * still in the running asks for, so no place is tested twice on one path.
 */
import type { RustMatch } from '../checks/matching/rust-match';
import { walkPattern, type Pattern } from '../rust/patterns/pattern';
import type { Site } from '../rust/patterns/site';
import { overlap } from '../rust/types/constants/overlap';
import type { Value } from '../rust/types/constants/value';
import type { Constructor } from '../usefulness/constructors';
import { toArray } from '../usefulness/list';
import { headOf } from '../usefulness/matrix';
import type { Constructors, Written } from '../usefulness/split';
import { emptyCasesOf } from '../usefulness/step';
import {
  firstAsked,
  forkAt,
  liveRows,
  vacancyOf,
  withRows,
  type Case,
  type CaseRow,
  type Fork,
  type Place,
} from './cases';
import { knownPartAt, Untold } from './mismatch';
import { atScrutinee, waysToBind, type Bound } from './pattern-places';

export type Decision = Readonly<
  /** `pointers` are followed on the way to the place. */
  | {
      kind: 'test';
      place: Place;
      pointers: readonly Place[];
      rows: readonly CaseRow[];
      edges: readonly Edge[];
      values: Case;
    }
  /** With `otherwise`, the arm has a guard, and that is where a false one leads. */
  | { kind: 'arm'; row: CaseRow; bound: readonly Bound[]; otherwise?: Case | undefined }
  /** No arm is left. It is `impossible` where only a value of an empty type could get here. */
  | { kind: 'none'; impossible: boolean; values: Case }
>;

export interface Edge {
  readonly ctors: readonly Constructor[];
  /** It takes all that the edges before it do not. Its `ctors` are then listed only if they are few. */
  readonly isRest: boolean;
  /** All that the rest stands for. */
  readonly others?: Constructors | undefined;
  follow(): Case;
}

const MOST_NAMED_IN_REST = 2;

export function decide(site: Site, match: RustMatch, start: Case): Decision {
  const pointers: Place[] = [];
  for (let values = start; ;) {
    values = withRows(values, liveRows(values));
    const { rows } = values.matrix;
    const [row] = rows;
    if (!row) return { kind: 'none', impossible: vacancyOf(match, values)?.needsArm === false, values };
    const position = firstAsked([row]);
    if (position === undefined) {
      const otherwise = row.guarded ? withRows(values, rows.slice(1)) : undefined;
      return { kind: 'arm', row, bound: boundBy(site, row), otherwise };
    }
    const fork = forkAt(match, values, position);
    if ('matrix' in fork) {
      values = fork;
      continue;
    }
    const edges = edgesOf(match, fork);
    const [only] = edges;
    if (!only || edges.length > 1) return { kind: 'test', place: fork.place, pointers, rows: fork.rows, edges, values };
    if (only.ctors.some(({ kind }) => kind === 'ref' || kind === 'deref')) pointers.push(fork.place);
    values = only.follow();
  }
}

function edgesOf(match: RustMatch, fork: Fork): Edge[] {
  const { written, missing, missingEmpty } = fork.split;
  // The alternatives of one or-pattern share an edge, where they have no fields to tell them apart.
  const numbers = new Map<unknown, number>();
  const numberOf = (thing: unknown): number => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
  const originOf = (row: CaseRow | undefined): unknown =>
    row && row.choices.head === headOf(row) ? (row.choices.tail ?? row) : row;
  const groups = new Map<unknown, Written[]>();
  for (const branch of written) {
    const { ctor, rows } = branch;
    const hasFields =
      ctor.kind === 'slice' || (ctor.kind === 'variant' && match.types.fieldsOf(fork.place.type, ctor).length > 0);
    const key = hasFields ? branch : rows.map((row) => numberOf(originOf(fork.rows[row]))).join();
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(branch);
  }
  const edges = [...groups.values()].flatMap((group): Edge[] => {
    const [first] = group;
    return first ? [{ ctors: group.map(({ ctor }) => ctor), isRest: false, follow: () => fork.enter(first) }] : [];
  });

  const isRequired = emptyCasesOf(match, fork.place) === 'required';
  const rest = missing.count > 0 || !isRequired ? missing : missingEmpty;
  if (rest.count === 0) return edges;
  const ctors = rest.count <= MOST_NAMED_IN_REST ? rest.first(rest.count) : [];
  const [alone] = rest.count === 1 ? ctors : [];
  return [
    ...edges,
    { ctors, isRest: true, others: rest, follow: () => fork.enter({ ctor: alone ?? { kind: 'missing' }, rows: [] }) },
  ];
}

/** The names that an arm binds, with the alternatives that this row stands for. */
function boundBy(site: Site, row: CaseRow): Bound[] {
  const chosen = new Set(toArray(row.choices).map(({ source }) => source));
  const pattern = site.arms[row.arm]?.pattern;
  const isChosen = (alternative: { pattern: Pattern }): boolean => {
    let found = false;
    walkPattern(alternative.pattern, (part) => (found ||= chosen.has(part)));
    return found;
  };
  return (pattern && waysToBind(atScrutinee(pattern), isChosen).next().value) ?? [];
}

/** The position of the edge that a value takes. Throws `Untold`. */
export function edgeTaken({ place, edges }: Decision & { kind: 'test' }, value: Value): number {
  const { ctor } = knownPartAt(value, place);
  const taken = edges.findIndex((edge) => edge.isRest || edge.ctors.some((each) => overlap(each, ctor)));
  if (taken < 0) throw new Untold(place);
  return taken;
}
