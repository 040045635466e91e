/** Problems on ordinary matches. Each starts from a match that is just right, and then has one thing done to it. */
import { runOf, siteOf } from '../exercises/grader';
import { branchesBelow, firstVisit } from '../exercises/survivors';
import type { Dice } from '../dice';
import { crateOf, matchOn, settingOfCode, type Draft } from './draft';
import type { Difficulty } from './problem';
import type { ProblemTypes } from './problem-types';
import type { Shape } from './shapes';

export type MatchKind = 'predict' | 'unreachable-arm' | 'missing-value' | 'witness' | 'exhaustive' | 'survivors';

/** `loose` arms come from other divisions of the type, so they overlap the rest and their order matters. */
export const SIZES = {
  easy: { loose: 0, least: 3, most: 4 },
  medium: { loose: 2, least: 4, most: 5 },
  hard: { loose: 4, least: 5, most: 7 },
} satisfies Record<Difficulty, object>;

export const GUARD = ' if ready';

export function codeOf({ type, items }: Shape, arms: readonly string[]): string {
  const ready = arms.some((arm) => arm.endsWith(GUARD)) ? ', ready: bool' : '';
  return crateOf(items, `fn rank(value: ${type}${ready}) -> u8`, matchOn('value', arms));
}

/** Arms that cover the type, each of which can run. */
export function soundArms(shape: Shape, dice: Dice, loose: number): string[] {
  const arms = [...dice.several(loose, loose, () => dice.pick(shape.cases(dice))), ...shape.cases(dice)];
  const { redundancies } = runOf(siteOf(settingOfCode(codeOf(shape, arms)))).verdict;
  return arms.filter((_, index) => !redundancies.some(({ arm, wholeArm }) => wholeArm && arm === index));
}

const inserted = (arms: readonly string[], at: number, arm: string): string[] => [
  ...arms.slice(0, at),
  arm,
  ...arms.slice(at),
];

/** Undefined where the dice gave a match of the wrong size. */
export function matchDraft(
  dice: Dice,
  difficulty: Difficulty,
  types: ProblemTypes,
  kind: MatchKind,
  guards = false,
): Draft | undefined {
  const shape = dice.pick(types[difficulty])(dice);
  const { loose, least, most } = SIZES[difficulty];
  const sound = soundArms(shape, dice, loose);
  if (sound.length < least || sound.length > most) return undefined;
  // A guarded arm hides nothing, so one may stand first in any match.
  const arms =
    guards && (difficulty !== 'easy' || dice.chance(0.5)) ? [dice.pick(shape.cases(dice)) + GUARD, ...sound] : sound;
  const victim = dice.pick(sound);
  const withGap = arms.flatMap((arm) => (arm !== victim ? arm : guards ? arm + GUARD : []));
  const extra = dice.pick(shape.cases(dice)) + (guards ? GUARD : '');
  // Beyond easy, an arm that merely repeats another is no puzzle.
  const isCopy = difficulty !== 'easy' && arms.includes(extra);
  const withExtra = inserted(arms, dice.between(1, arms.length), extra);

  switch (kind) {
    case 'predict':
      return { code: codeOf(shape, dice.pick([arms, withGap, isCopy ? arms : withExtra])), exercise: { kind } };
    case 'unreachable-arm':
      return isCopy ? undefined : { code: codeOf(shape, withExtra), exercise: { kind } };
    case 'missing-value':
    case 'witness':
      return { code: codeOf(shape, withGap), exercise: { kind } };
    case 'exhaustive':
      return { code: codeOf(shape, withGap), exercise: { kind }, answer: codeOf(shape, [...withGap, victim]) };
    case 'survivors':
      return survivorsDraft(codeOf(shape, withGap), dice, difficulty === 'hard' ? 3 : 2);
  }
}

/** A branch that keeps some rows of its matrix and drops others. */
function survivorsDraft(code: string, dice: Dice, depth: number): Draft | undefined {
  const { root } = firstVisit(settingOfCode(code));
  const telling = branchesBelow(root, depth).filter((branch) => {
    const visit = root.find(branch.replace(/^branch/, ''));
    const [kept = 0, all = 0] = [visit?.arrival, visit?.parent?.trace].map((trace) => trace?.matrix.rows.length);
    return all > 2 && kept > 0 && kept < all;
  });
  return telling.length > 0 ? { code, exercise: { kind: 'survivors', branch: dice.pick(telling) } } : undefined;
}

/** A `let`, `let else` or `if let`, whose pattern may or may not be able to fail. */
export function letDraft(
  dice: Dice,
  difficulty: Difficulty,
  types: ProblemTypes,
  kind: 'predict' | 'missing-value',
): Draft | undefined {
  const shape = dice.pick(types[difficulty === 'hard' ? 'medium' : 'easy'])(dice);
  const cases = shape.cases(dice);
  const lost = dice.pick(cases);
  const taken = dice.chance(0.5) ? cases : difficulty === 'easy' ? [lost] : cases.filter((each) => each !== lost);
  if (taken.length > (difficulty === 'easy' ? 2 : 4) || (difficulty !== 'easy' && taken.length < 2)) return undefined;
  const bound = (start: string, end: string): string[] =>
    taken.length === 1
      ? [`${start} ${taken[0]} = value${end}`]
      : [`${start} (`, ...taken.map((each, at) => `    ${at > 0 ? '| ' : ''}${each}`), `) = value${end}`];
  const plain = [...bound('let', ';'), '1'];
  const forms = [plain, [...bound('let', ' else {'), '    return 0;', '};', '1']];
  // Only `let` needs its alternatives in brackets.
  if (taken.length < 3) forms.push([`if let ${taken.join(' | ')} = value {`, '    return 1;', '}', '0']);
  const body = kind === 'predict' ? dice.pick(forms) : plain;
  return { code: crateOf(shape.items, `fn rank(value: ${shape.type}) -> u8`, body), exercise: { kind } };
}
