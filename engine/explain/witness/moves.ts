/** The way back up from an empty matrix, one specialization undone at a time. */
import type { RustWitness } from '../../checks/matching/rust-match';
import type { Ty } from '../../rust/types/ty';
import type { SplitStep } from '../../usefulness/step';
import type { Witness } from '../../usefulness/witness';
import { routeOfWitness } from '../specialization/routes';
import type { Trace } from '../subject';
import type { Frame } from './data';

export interface Undoing {
  readonly step: SplitStep<Ty>;
  /** The matrix that the walk comes back to, and the witness as it stands there. */
  readonly trace: Trace;
  readonly witness: Witness<Ty>;
  /** What is then on top of the stack. */
  readonly made: RustWitness;
}

/** What one frame shows: one undoing, or a run of them that is not worth a frame each. */
export interface Move {
  readonly kind: Exclude<Frame['kind'], 'leaf'>;
  readonly last: Undoing;
  readonly all: readonly Undoing[];
}

const MOST_MOVES = 11;

export function movesOf(root: Trace, finished: Witness<Ty>): { leaf: Trace; moves: Move[] } {
  const route = routeOfWitness(root, finished);
  const undoings: Undoing[] = [];
  let witness = finished;
  for (const { trace } of route) {
    const made = witness.stack?.head;
    // Expanding an or-pattern took nothing apart, so there is nothing to put back.
    if (trace.step.kind === 'split' && made) undoings.push({ step: trace.step, trace, witness, made });
    witness = witness.from?.witness ?? witness;
  }

  const moves: Move[] = [];
  for (const undoing of undoings.reverse()) {
    const kind = kindOf(undoing);
    const joins = kind === 'anything' && moves.at(-1)?.kind === 'anything';
    moves.push({ kind, last: undoing, all: [...(joins ? (moves.pop()?.all ?? []) : []), undoing] });
  }
  const middle = moves.length > MOST_MOVES ? moves.slice(5, -5) : [];
  const last = middle.at(-1)?.last;
  if (last) moves.splice(5, middle.length, { kind: 'several', last, all: middle.flatMap((move) => move.all) });

  const end = route.at(-1);
  return { leaf: end?.trace.children()[end.branch] ?? root, moves };
}

function kindOf({ step, witness, made }: Undoing): Move['kind'] {
  if (made.ctor.kind === 'wildcard' || made.ctor.kind === 'private') return 'anything';
  return step.branches[witness.from?.branch ?? 0]?.ctor.kind === 'missing' ? 'missing' : 'wrap';
}
