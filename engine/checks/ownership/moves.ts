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

/** A move that reaches a use. `looped` where it does so only by going round a loop. */
interface Reaching {
  readonly index: number;
  readonly move: Access;
  readonly looped: boolean;
}

function usesReached(start: Node, move: Access, once: boolean): Node[] {
  const uses: Node[] = [];
  const visit = (node: Node): boolean => {
    const { event } = node;
    if (event.kind === 'declare') return event.variable !== move.path.variable;
    const access = accessAt(node);
    if (access?.path.variable !== move.path.variable) return true;
    if (needs(access, move.path)) uses.push(node);
    // From a second move of the same value on, rustc blames that one.
    return !((access.kind === 'assign' || access.kind === 'move') && holds(access.path, move.path));
  };
  search(start, visit, once);
  return uses;
}

/** `own` are the nodes that access one variable. */
export function usesAfterMoves(environment: TypeEnvironment, own: readonly Node[]): Fault[] {
  const reaching = new Map<Node, Reaching[]>();
  for (const start of own) {
    const move = accessAt(start);
    if (move?.kind !== 'move' || !canMove(environment, move.path)) continue;
    const uses = usesReached(start, move, false);
    const direct = new Set(uses.length > 0 ? usesReached(start, move, true) : []);
    for (const use of uses)
      reaching.set(use, [...(reaching.get(use) ?? []), { index: start.index, move, looped: !direct.has(use) }]);
  }

  // rustc gives one error for each set of moves. A later use replaces an earlier one, unless it is of as much or more.
  const reported = new Map<string, Fault>();
  for (const [node, candidates] of [...reaching].sort(([a], [b]) => a.rank - b.rank)) {
    const access = accessAt(node);
    const moves = access ? blamedMoves(access, candidates, own) : [];
    const cause = moves.find(({ move }) => move.by?.variable.ofPattern) ?? moves[0];
    if (!access || !cause) continue;
    const key = moves.map(({ index }) => index).join();
    const earlier = reported.get(key);
    if (!earlier || !holds(access.path, earlier.access.path))
      reported.set(key, { kind: 'moved', access, move: cause.move, looped: cause.looped });
  }
  return [...reported.values()];
}

/** Of the moves that reach a use, those of one place; and those of an earlier round of a loop only for want of others. */
function blamedMoves(use: Access, moves: readonly Reaching[], own: readonly Node[]): readonly Reaching[] {
  const movesOf = (path: Path): Reaching[] => moves.filter(({ move }) => holds(move.path, path));
  // Among several missing parts, rustc picks the outermost, and then the one that it came upon last.
  const debut = ({ move }: Reaching): number =>
    own.findIndex((node) => {
      const access = accessAt(node);
      return (access?.kind === 'move' || access?.kind === 'assign') && holds(move.path, access.path);
    });
  const whole = movesOf(use.path);
  const [part] = moves.toSorted((a, b) => a.move.path.steps.length - b.move.path.steps.length || debut(b) - debut(a));
  const same = whole.length > 0 || !part ? whole : movesOf(part.move.path);
  const direct = same.filter(({ looped }) => !looped);
  return direct.length > 0 ? direct : same;
}

/** E0507: a move out of what a reference leads to, or of an arm's own variable in its guard. */
export function forbiddenMove(access: Access): Fault | undefined {
  const { kind, path, guard, by } = access;
  // A pattern's own moves through a reference are judged with the pattern.
  if (kind !== 'move' || by) return undefined;
  const reference = path.steps.findLast(isReference);
  const [first] = path.steps;
  // A reference further in is no doing of the pattern's.
  const isOwn = first && isReference(first) && path.steps.every((step) => step.kind !== 'index');
  if (reference) return !isOwn ? undefined : { kind: 'moved-through', access, reference };
  return guard?.variables.includes(path.variable) ? { kind: 'moved-in-guard', access } : undefined;
}
