/** Endless problems. The dice draft them, and the engine keeps the first that is fair: one fault, and a right answer. */
import type { Finding } from '../../base/finding';
import type { Exercise } from '../exercises/exercise';
import { Unsuitable } from '../exercises/grader';
import { graderFor } from '../exercises/graders';
import { Dice } from '../dice';
import { settingOfCode, type Draft } from './draft';
import type { Problem, Ticket } from './problem';
import { RECIPES, SECOND_SERIES, type Recipe } from './recipes';
import { closerHint, questionOf, RULES_OF_KINDS } from './wording';

const MOST_DRAFTS = 2000;
/** What fits the editor beside a lesson. */
const MOST_COLUMNS = 72;

export function generateProblem({ topic, difficulty, seed, series }: Ticket): Problem {
  const dice = new Dice(hashOf(`${topic} ${difficulty} ${seed}${series ? ` ${series}` : ''}`));
  const recipe = RECIPES[topic];
  // The kind is chosen first, or those that are easiest to draft would crowd out the rest.
  const drafter = dice.pick([...recipe.drafters, ...(series ? SECOND_SERIES[topic] : [])]);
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

function problemOf({ code, exercise, answer: given }: Draft, recipe: Recipe): Problem | undefined {
  const { shows } = recipe;
  if (shows?.test(code) === false || code.split('\n').some((line) => line.length > MOST_COLUMNS)) return undefined;
  const setting = settingOfCode(code);
  const findings = setting.analysis.findings();
  if ((findings.length > 1 && exercise.kind !== 'order') || !findings.every((finding) => suits(exercise, finding)))
    return undefined;
  const { solution, grade } = graderFor(exercise, setting);
  const answer = given ?? solution;
  if (answer === undefined || grade(answer).result !== 'right') return undefined;

  const { diagram, rule } = {
    ...recipe,
    ...RULES_OF_KINDS[exercise.kind],
    ...(losesTrustAtReference(code, exercise) && RECIPES['reference-to-empty']),
  };
  const common = { code, exercise, answer, ...questionOf(exercise, setting), diagram };
  if (exercise.kind !== 'predict') return { ...common, hints: [rule, closerHint(exercise, setting)], solution: rule };
  return { ...common, hints: [], solution: `${grade(answer).text} ${rule}` };
}

/** On the way to a union's field, a reference may come first. */
function losesTrustAtReference(code: string, { kind }: Exercise): boolean {
  return kind === 'trust' && code.includes('slot: &Slot');
}

function suits({ kind }: Exercise, { subject, topic }: Finding): boolean {
  const isUnreachable = subject?.kind === 'unreachable' && subject.wholeArm;
  if (kind === 'predict') return isUnreachable || subject?.kind === 'missing' || topic === 'irrefutable';
  if (kind === 'mend') return topic === 'ownership';
  if (['pattern', 'which-arm', 'rewrite', 'bytes'].includes(kind)) return false;
  if (kind === 'order') return subject?.kind === 'unreachable';
  return kind === 'unreachable-arm' ? isUnreachable : subject?.kind === 'missing';
}
