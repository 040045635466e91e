/** E0382: a use that some path reaches from a move, with no assignment between them. */
import type { TypeEnvironment } from '../../rust/types/environment';
import type { Fault } from './faults';
import { accessAt, search, type Access, type Node } from './graph';
import { holds, isReference, overlap, type Path } from './paths';

/** A move out of anything else is an error of its own, and leaves the value in place. */
function canMove(environment: TypeEnvironment, { steps }: Path): boolean {
  return steps.every(
    (step) =>
      step.kind === 'box' ||
      (step.kind === 'field' &&
        step.of.kind !== 'slice' &&
        (step.of.kind !== 'adt' ||
          step.of.def.crate.isStd ||
          environment.implementsStd(step.of, 'ops::Drop') !== true)),
  );
}

/** Whether an access fails if `moved` has been moved out. */
function needs({ kind, path }: Access, moved: Path): boolean {
  if (kind === 'mention') return false;
  // A field cannot be given to a value that is gone, but what is gone can be replaced.
  if (kind === 'assign') return holds(moved, path) && moved.steps.length < path.steps.length;
  return overlap(moved, path);
}

/** `own` are the nodes that access one variable, in order. */
export function usesAfterMoves(environment: TypeEnvironment, own: readonly Node[]): Fault[] {
  const reaching = new Map<Node, Node[]>();
  for (const start of own) {
    const move = accessAt(start);
    if (move?.kind !== 'move' || !canMove(environment, move.path)) continue;
    search(start.next, 'next', (node) => {
      const { event } = node;
      if (event.kind === 'declare') return event.variable !== move.path.variable;
      const access = accessAt(node);
      if (access?.path.variable !== move.path.variable) return true;
      if (needs(access, move.path)) reaching.set(node, [...(reaching.get(node) ?? []), start]);
      // From a second move of the same value on, rustc blames that one.
      return !((access.kind === 'assign' || access.kind === 'move') && holds(access.path, move.path));
    });
  }

  // rustc gives one error for each set of moves. A later use replaces an earlier one, unless it is of as much or more.
  const reported = new Map<string, Fault>();
  for (const node of own) {
    const access = accessAt(node);
    const moves = blamedMoves(node, reaching.get(node) ?? []);
    const cause = moves.find((each) => accessAt(each)?.by?.variable.ofPattern) ?? moves[0];
    const move = cause && accessAt(cause);
    if (!access || !move) continue;
    const key = moves.map(({ index }) => index).join();
    const earlier = reported.get(key);
    if (!earlier || !holds(access.path, earlier.access.path))
      reported.set(key, { kind: 'moved', access, move, looped: cause.index >= node.index });
  }
  return [...reported.values()];
}

/** Of the moves that reach a use, those of one place; and those of an earlier round of a loop only for want of others. */
function blamedMoves(use: Node, moves: readonly Node[]): Node[] {
  const pathOf = (node: Node | undefined): Path | undefined => node && accessAt(node)?.path;
  const used = pathOf(use);
  const whole = moves.filter((move) => {
    const path = pathOf(move);
    return path && used && holds(path, used);
  });
  const part = pathOf(moves.at(-1));
  const same =
    whole.length > 0
      ? whole
      : moves.filter((move) => {
          const path = pathOf(move);
          return path && part && holds(path, part);
        });
  const earlier = same.filter(({ index }) => index < use.index);
  return earlier.length > 0 ? earlier : same;
}

/** E0507: a move out of what a reference leads to, or of an arm's own variable in its guard. */
export function forbiddenMove(access: Access): Fault | undefined {
  const { kind, path, guard, by } = access;
  // A pattern's own moves through a reference are judged with the pattern.
  if (kind !== 'move' || by) return undefined;
  const reference = path.steps.findLast(isReference);
  const isOwn = path.steps[0] && isReference(path.steps[0]) && path.steps.every((step) => step.kind !== 'index');
  if (reference) return !isOwn ? undefined : { kind: 'moved-through', access, reference };
  return guard?.variables.includes(path.variable) ? { kind: 'moved-in-guard', access } : undefined;
}
