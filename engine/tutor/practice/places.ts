/** Problems on empty types: whether a case may be left out depends on its type, and on how its place is reached. */
import { PLAIN, printWitness } from '../../checks/matching/print-pattern';
import { witnessesOf } from '../../checks/matching/rust-match';
import { runOf, siteOf } from '../exercises/grader';
import type { Dice } from '../dice';
import { crateOf, matchOn, settingOfCode, type Draft } from './draft';
import type { Difficulty } from './problem';

export type Reach = 'value' | 'reference' | 'pointer' | 'union';

/** Put in the place of `T`, an empty type leaves the first kind empty, and the second only looking so. */
const EMPTY_WRAPPERS = ['(u8, T)', '(T, bool)', '[T; 1]', '[T; 3]', 'Result<T, Void>'];
const DECOYS = ['Option<T>', '[T; 0]', 'Result<T, ()>', '*const T'];
const LAYERS = { easy: 1, medium: 2, hard: 3 } satisfies Record<Difficulty, number>;

/** Where the way to the place is the puzzle, the type is simpler, and nearly always empty. */
function payloadOf(dice: Dice, difficulty: Difficulty, reach: Reach): string {
  const most = LAYERS[difficulty] - (reach === 'value' ? 0 : 1);
  const wrappers = dice.several(Math.max(0, most - 1), most, () => dice.pick(EMPTY_WRAPPERS));
  if (reach === 'value' && dice.chance(0.4)) wrappers.splice(dice.between(0, most - 1), 1, dice.pick(DECOYS));
  if (reach === 'reference' && dice.chance(0.15)) wrappers.splice(0, 1, "&'static T");
  return wrappers.reduce((inner, wrapper) => wrapper.replace('T', inner), 'Void');
}

/** A matched type, and arms for all of it but the cases that hold a payload. */
interface Subject {
  readonly type: string;
  readonly items: readonly string[];
  readonly arms: readonly string[];
}

/** A function's parameter, and the way from it to the matched place. */
interface Route {
  readonly parameter: string;
  readonly scrutinee: string;
  readonly items?: readonly string[];
}

function subjectOf(dice: Dice, first: string, second: string, derive: string): Subject {
  const reply = `${derive}pub enum Reply {\n    Done(u8),\n    Retry(${first}),\n    Fail(${second}),\n}`;
  return dice.pick([
    { type: `Result<u8, ${first}>`, items: [], arms: ['Ok(_)'] },
    { type: `Option<${first}>`, items: [], arms: ['None'] },
    { type: 'Reply', items: [reply], arms: ['Reply::Done(_)', ...(dice.chance(0.5) ? ['Reply::Retry(_)'] : [])] },
  ]);
}

/** Each list also has routes that only pass by its kind of pointer, so that the topic does not give the answer away. */
function routesTo(type: string, reach: Reach): Route[] {
  const holder = (field: string): string[] => [
    `pub struct Job {\n    pub name: &'static str,\n    pub last: ${field},\n}`,
  ];
  const slot = [`pub union Slot {\n    pub empty: (),\n    pub full: ${type},\n}`];
  switch (reach) {
    case 'value':
      return [{ parameter: `value: ${type}`, scrutinee: 'value' }];
    case 'reference':
      return [
        { parameter: `value: &${type}`, scrutinee: 'value' },
        { parameter: `value: &mut ${type}`, scrutinee: '*value' },
        { parameter: 'job: &Job', scrutinee: 'job.last', items: holder(type) },
        { parameter: 'job: Job', scrutinee: 'job.last', items: holder(type) },
        { parameter: `pair: (&u8, ${type})`, scrutinee: 'pair.1' },
        { parameter: `pair: (u8, &${type})`, scrutinee: '*pair.1' },
      ];
    case 'pointer':
      return [
        { parameter: `ptr: *const ${type}`, scrutinee: '*ptr' },
        { parameter: `ptr: *const ${type}`, scrutinee: 'ptr.read()' },
        { parameter: `ptr: *mut ${type}`, scrutinee: '{ *ptr }' },
        { parameter: 'job: *const Job', scrutinee: '(*job).last', items: holder(type) },
        { parameter: 'job: Job', scrutinee: '*job.last', items: holder(`*const ${type}`) },
      ];
    case 'union':
      return [
        { parameter: 'slot: Slot', scrutinee: 'slot.full', items: slot },
        { parameter: 'slot: Slot', scrutinee: '{ slot.full }', items: slot },
        { parameter: 'slot: &Slot', scrutinee: 'slot.full', items: slot },
        { parameter: 'job: Job', scrutinee: 'job.last.full', items: [...slot, ...holder('Slot')] },
      ];
  }
}

export function placeDraft(
  dice: Dice,
  difficulty: Difficulty,
  reach: Reach,
  kind: 'predict' | 'missing-value' | 'trust' | 'exhaustive',
): Draft {
  const isUnsafe = reach === 'pointer' || reach === 'union';
  // A union's field has to be `Copy`, and so has what is read out through a pointer.
  const derive = isUnsafe ? '#[derive(Clone, Copy)]\n' : '';
  const subject = subjectOf(dice, payloadOf(dice, difficulty, reach), payloadOf(dice, difficulty, reach), derive);
  const routes = routesTo(subject.type, reach);
  const { parameter, scrutinee, items = [] } = dice.pick(difficulty === 'easy' ? routes.slice(0, 4) : routes);
  const signature = `${isUnsafe ? 'unsafe ' : ''}fn rank(${parameter}) -> u8`;
  const codeWith = (arms: readonly string[]): string =>
    crateOf([`${derive}pub enum Void {}`, ...subject.items, ...items], signature, matchOn(scrutinee, arms));
  const code = codeWith(subject.arms);
  if (kind !== 'exhaustive') return { code, exercise: { kind } };
  const missing = witnessesOf(runOf(siteOf(settingOfCode(code))).verdict).map(
    (each) => /\w+(?=\()/.exec(printWitness(each, PLAIN))?.[0],
  );
  const added = [...new Set(missing)].map((name) => `${subject.type === 'Reply' ? 'Reply::' : ''}${name}(_)`);
  return { code, exercise: { kind }, answer: codeWith([...subject.arms, ...added]) };
}
