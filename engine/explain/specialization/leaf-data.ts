import type { Ty } from '../../rust/types/ty';
import type { SplitStep } from '../../usefulness/step';
import { armsOf, type Subject } from '../subject';
import type { Gap, Leaf } from './data';
import type { Visit } from './visit';

/** A list of arms on a leaf stops here. The narration counts them all. */
const MOST_ARMS = 6;
const MOST_WITNESSES = 3;

/** The arms of a matrix without columns, in the order that they are tried. */
export function contestOf({ trace }: Visit): { guarded: number[]; winner: number | undefined; beaten: number[] } {
  const { rows } = trace.matrix;
  const winner = trace.step.kind === 'leaf' ? trace.step.winner : undefined;
  const position = winner ? rows.indexOf(winner) : rows.length;
  return {
    guarded: trace.step.kind === 'leaf' ? armsOf(rows.slice(0, position)) : [],
    winner: winner?.arm,
    beaten: armsOf(rows.slice(position + 1)).filter((arm) => arm !== winner?.arm),
  };
}

/** The nearest split above whose `missing` branch makes the way here irrelevant. */
function prunedBy(visit: Visit): SplitStep<Ty> | undefined {
  return visit.stepsBack().find(({ step, ctor }) => ctor.kind !== 'missing' && !step.writtenAreRelevant)?.step;
}

/** What becomes of the values that reach a node. Undefined where it has columns still to split. */
export function leafData(subject: Subject, visit: Visit): Exclude<Leaf, Gap> | undefined {
  const { step, matrix } = visit.trace;
  if (step.kind === 'split' || step.kind === 'alternatives') return undefined;
  const contest = contestOf(visit);
  const { winner } = contest;
  const [guarded, beaten] = [contest.guarded.slice(0, MOST_ARMS), contest.beaten.slice(0, MOST_ARMS)];
  const bare = step.kind === 'leaf' || matrix.rows.length === 0;
  if (visit.impossible && bare) return { kind: 'no-value', written: winner ?? guarded[0] };
  if (winner !== undefined) return { kind: 'taken', guarded, winner, beaten };
  if (!matrix.wantsWitnesses) {
    const column = prunedBy(visit)?.column;
    return { kind: 'skipped', guarded, place: column ? subject.place(column) : subject.scrutinee, bare };
  }
  const { pattern: witness, count } = visit.values();
  const others = Array.from(
    { length: Math.min(count, MOST_WITNESSES) - 1 },
    (_, index) => visit.values(index + 1).pattern,
  );
  const found = { witness, others, count };
  return subject.mayFail ? { kind: 'fails', ...found } : { kind: 'uncovered', guarded, ...found };
}
