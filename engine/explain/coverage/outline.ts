/** The opened pieces as a tree, in which the branches that fare alike are one. */

import { keyOfPlace, type Condition } from './conditions';
import type { Part } from './divide';
import type { Piece } from './pieces';

/** More variants than this that fare alike are hard to take in by name. */
export const MOST_NAMED = 12;

export type Outline = Readonly<
  /** `key` is equal for two outlines just where they ask the same and end alike. */
  | { kind: 'leaf'; key: string; pieces: readonly Piece[] }
  /** The parts of a piece, from `first` up to but not including `end`, that were not opened. */
  | { kind: 'unopened'; key: string; piece: Piece; first: number; end: number }
  | { kind: 'fork'; key: string; branches: readonly Branch[] }
>;

export interface Branch {
  /** Absent before a run of parts that were not opened. */
  readonly condition?: Condition | undefined;
  readonly outline: Outline;
}

/** Where an outline ends, with the way there. */
export interface Ending {
  readonly conditions: readonly Condition[];
  readonly outline: Exclude<Outline, { kind: 'fork' }>;
}

/** The parts of a fork that fare alike. */
interface Group {
  parts: Part[];
  outlines: Outline[];
}

/** Which parts are joined where they fare alike. */
export type Joining = 'none' | 'numbers' | 'all';

export function outlineOf(root: Piece, joining: Joining, fateKey: (piece: Piece) => string): Outline {
  const keys = new Map<string, string>();
  const short = (key: string): string => keys.get(key) ?? keys.set(key, String(keys.size)).get(key) ?? key;
  const joins = ({ ctor }: Part): boolean => joining === 'all' || (joining === 'numbers' && ctor.kind === 'range');

  const build = (piece: Piece): Outline => {
    const { fork, parts } = piece.division;
    if (!fork) return { kind: 'leaf', key: short(`= ${fateKey(piece)}`), pieces: [piece] };
    const unopened = (first: number, end: number): Outline => ({
      kind: 'unopened',
      key: `${piece.id}.${first}+`,
      piece,
      first,
      end,
    });
    if (piece.opened.size === 0) return unopened(0, parts.length);

    const groups = new Map<string, Group>();
    const asked: string[] = [];
    let next = 0;
    for (const position of [...piece.opened.keys(), parts.length].sort((a, b) => a - b)) {
      if (position > next) groups.set(`from ${next}`, { parts: [], outlines: [unopened(next, position)] });
      next = position + 1;
      const [part, inner] = [parts[position], piece.opened.get(position)];
      if (!part || !inner) continue;
      const outline = build(inner);
      const name = joins(part) ? outline.key : `at ${position}`;
      const group = groups.get(name) ?? { parts: [], outlines: [] };
      groups.set(name, group);
      group.parts.push(part);
      group.outlines.push(outline);
      asked.push(`${keyOfPart(part)}>${outline.key}`);
    }
    const isWhole = piece.opened.size === parts.length;
    const all = [...groups.values()];
    const rest = isWhole ? restAmong(all) : undefined;
    const branchOf = (group: Group): Branch => {
      const besides = group === rest ? all.flatMap((each) => (each === group ? [] : each.parts)) : undefined;
      const condition = group.parts.length > 0 ? { place: fork.place, parts: group.parts, besides } : undefined;
      return { condition, outline: group.outlines.reduce(together) };
    };
    const isLast = (group: Group): number => Number(group === rest && group.parts.length > 1);
    const branches = [...all].sort((a, b) => isLast(a) - isLast(b)).map(branchOf);
    // Where all parts fare alike, the place was not worth asking about.
    if (branches[0] && branches.length === 1 && parts.length > 1) return branches[0].outline;
    return { kind: 'fork', key: isWhole ? short(`${keyOfPlace(fork.place)} ${asked.join()}`) : piece.id, branches };
  };
  return build(root);
}

/** The group that is best called "all the rest": that which no arm names or, where all are named, the largest. */
function restAmong(groups: readonly Group[]): Group | undefined {
  const isUnnamed = (part: Part): boolean => (part.bytes ? !part.bytes.text : part.rows.length === 0 && !part.empty);
  const unnamed = groups.filter(({ parts }) => parts.some(isUnnamed));
  if (unnamed.length > 0) return unnamed.length === 1 ? unnamed[0] : undefined;
  const [most, next] = [...groups].sort((a, b) => b.parts.length - a.parts.length);
  const least = most?.parts[0]?.ctor.kind === 'variant' ? MOST_NAMED : 1;
  const isScattered = most && most.parts.length > Math.max(least, next?.parts.length ?? 0);
  return isScattered ? most : undefined;
}

function keyOfPart({ ctor, others, bytes }: Part): string {
  const figures = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' || typeof value === 'number' ? String(value) : value;
  // Opaque constants look alike, and so do lumps of variants, but their neighbours and fates tell them apart.
  return bytes ? `bytes ${bytes.text ?? ''}` : JSON.stringify([ctor, others?.count], figures);
}

/** Two outlines with one key, as one. */
function together(one: Outline, other: Outline): Outline {
  if (one.kind === 'leaf' && other.kind === 'leaf') return { ...one, pieces: [...one.pieces, ...other.pieces] };
  if (one.kind !== 'fork' || other.kind !== 'fork') return one;
  const branches = one.branches.map(({ condition, outline }, index) => ({
    condition,
    outline: together(outline, other.branches[index]?.outline ?? outline),
  }));
  return { ...one, branches };
}

export function endingsOf(outline: Outline, conditions: readonly Condition[] = []): Ending[] {
  if (outline.kind !== 'fork') return [{ conditions, outline }];
  return outline.branches.flatMap((branch) =>
    endingsOf(branch.outline, branch.condition ? [...conditions, branch.condition] : conditions),
  );
}
