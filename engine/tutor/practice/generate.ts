/** Endless problems. The dice draft them, and the engine keeps the first that is fair: one fault, and a right answer. */
import type { Finding } from '../../base/finding';
import type { Exercise } from '../exercises/exercise';
import { Unsuitable } from '../exercises/grader';
import { graderFor } from '../exercises/graders';
import { Dice } from './dice';
import { settingOfCode, type Draft } from './draft';
import type { Problem, Ticket } from './problem';
import { RECIPES, type Recipe } from './recipes';
import { closerHint, QUESTIONS } from './wording';

const MOST_DRAFTS = 2000;
/** What fits the editor beside a lesson. */
const MOST_COLUMNS = 72;

export function generateProblem({ topic, difficulty, seed }: Ticket): Problem {
  const dice = new Dice(hashOf(`${topic} ${difficulty} ${seed}`));
  const recipe = RECIPES[topic];
  // The kind is chosen first, or those that are easiest to draft would crowd out the rest.
  const drafter = dice.pick(recipe.drafters);
  for (let drafts = 0; drafts < MOST_DRAFTS; drafts++) {
    try {
      const draft = drafter(dice, difficulty);
      const problem = draft && problemOf(draft, recipe);
      if (problem) return problem;
    } catch (error) {
      if (!(error instanceof Unsuitable)) throw error;
    }
  }
  throw new Error(`Problem ${seed} could not be made. Go on to the next.`);
}

/** Seeds that differ by little would roll much the same first dice. */
function hashOf(text: string): number {
  return [...text].reduce((hash, letter) => Math.imul(hash ^ (hash >>> 15) ^ letter.charCodeAt(0), 0x2c1b3c6d), 1);
}

function problemOf({ code, exercise, answer: given }: Draft, { shows, diagram, rule }: Recipe): Problem | undefined {
  if (shows?.test(code) === false || code.split('\n').some((line) => line.length > MOST_COLUMNS)) return undefined;
  const setting = settingOfCode(code);
  const findings = setting.analysis.findings();
  if (findings.length > 1 || !findings.every((finding) => suits(exercise, finding))) return undefined;
  const { solution, grade } = graderFor(exercise, setting);
  const answer = given ?? solution;
  if (answer === undefined || grade(answer).result !== 'right') return undefined;

  const common = { code, exercise, answer, ...QUESTIONS[exercise.kind], diagram };
  if (exercise.kind !== 'predict') return { ...common, hints: [rule, closerHint(exercise, setting)], solution: rule };
  return { ...common, hints: [], solution: `${grade(answer).text} ${rule}` };
}

function suits({ kind }: Exercise, { subject, topic }: Finding): boolean {
  const isUnreachable = subject?.kind === 'unreachable' && subject.wholeArm;
  if (kind === 'predict') return isUnreachable || subject?.kind === 'missing' || topic === 'irrefutable';
  return kind === 'unreachable-arm' ? isUnreachable : subject?.kind === 'missing';
}
