/** Answers that are nearly right, made by changing a few tokens of a right one, before the grader and before rustc. */
import { expect } from 'vitest';
import { graderFor, type Exercise, type Setting } from '../../engine/tutor';
import { Dice } from '../../engine/tutor/dice';
import { settingOfCode } from '../../engine/tutor/practice/draft';
import { generateProblem } from '../../engine/tutor/practice/generate';
import { PRACTICE_TOPICS } from '../../engine/tutor/practice/problem';
import { BUILT_IN_LESSONS, readCourse } from '../../main/services/lessons/read-course';
import { settingOf } from '../../main/services/lessons/setting';
import { isEdited } from '../../renderer/contract/course';
import { testNeeding } from '../support/tools';
import { compiling, rejected } from './many-crates';

const EACH = Number(process.env.MATCHSCOPE_MUTANTS ?? 30);
const TOKEN = /"[^"]*"|'.'|\w+!?|=>|::|\.\.=?|[=<>!+]=|&&|\|\||\S/g;
const WORDS =
  '& &mut * ref mut ! - ; , _ .. return unsafe move 0 1 255 256 300 -1 1u8 1.0 true None () {} ... "text"'.split(' ');
const FORMS = [
  ...[
    '&X',
    '&mut X',
    '*X',
    'Some(X)',
    '(X, X)',
    '{ X }',
    '{ X; }',
    'X + 1',
    'X / 0',
    'X - X',
    '255 + 1',
    'X == X',
    'X as u8',
  ],
  ...[
    'X.len()',
    'X.into()',
    'X.is_ascii_digit()',
    'X.clone()',
    'X.take()',
    'X.as_ref()',
    'X.as_mut()',
    'X.as_str()',
    'X.to_string()',
    'X.0',
    'todo!()',
    'ref mut X',
  ],
  ...[
    'match X {}',
    'match *X {}',
    'format!("{X}")',
    'format!("{}", X)',
    'panic!(X)',
    'if true { X } else { X }',
    '{ let y = X; y }',
  ],
  ...['{ let y = X; &y }', '{ let y = &X; X }', '{ return X; }', '{ X = X; X }'],
  ...['-X', '-1 * X', 'X == "a"', 'X > &9', '{ let y = 0; y + X }', '{ let mut y = 255; y += X; y }', 'Some(X, X)'],
];
const STATEMENTS = [
  'let y = X;',
  'X;',
  'let y = 300; X = y;',
  'let y = &mut X;',
  'X = None;',
  'X += 1;',
  '*X = 0;',
  'X.take();',
  'X = 255;',
  'println!("{X}");',
];

interface Subject {
  readonly exercise: Exercise;
  readonly setting: Setting;
  readonly answer: string;
  readonly edition: number;
}

function subjects(): Subject[] {
  const steps = readCourse([BUILT_IN_LESSONS]).lessons.flatMap(({ lesson }) => lesson.steps);
  const lessons = steps.flatMap(({ exercise, answer = '', source, site }) => {
    // rustc has no switch for a proposed rule, and gets one crate.
    const isJudged = source.rules !== 'auto-never' && Object.keys(source.texts).length === 1;
    return exercise && isEdited(exercise) && isJudged
      ? { exercise, answer, setting: settingOf({ source, site }), edition: source.edition }
      : [];
  });
  const problems = PRACTICE_TOPICS.flatMap((topic) =>
    [1, 2, 3].map((seed) => generateProblem({ topic, difficulty: 'medium', seed, series: 2 })),
  );
  const practice = problems.flatMap(({ exercise, answer, code }) =>
    isEdited(exercise) ? { exercise, answer, setting: settingOfCode(code), edition: 2021 } : [],
  );
  return [...lessons, ...practice];
}

function mutated(text: string, dice: Dice): string {
  const start = text.indexOf('{', text.lastIndexOf('fn '));
  const all = [...text.matchAll(TOKEN)];
  const names = all
    .filter(({ index }) => index > text.lastIndexOf('fn '))
    .flatMap(([word]) => (/^[a-z]\w*$/.test(word) ? word : []));
  const tokens = all.filter(({ index }) => index >= start);
  const values = tokens.filter(([word], at) => /^["'\w]/.test(word) && /^[,;).}{]$/.test(tokens[at + 1]?.[0] ?? ''));
  const put = ({ index, 0: old }: RegExpExecArray, made: (old: string) => string) =>
    `${text.slice(0, index)} ${made(old)} ${text.slice(index + old.length)}`;
  const way = dice.between(0, 9);
  if (way < 1) return put(dice.pick(tokens), () => '');
  if (way < 2) return put(dice.pick(tokens), (old) => `${dice.pick(WORDS)} ${old}`);
  if (way < 4)
    return put(
      dice.pick(tokens.filter(([word]) => '{;'.includes(word))),
      (old) => `${old} ${dice.pick(STATEMENTS).replace('X', dice.pick(names))}`,
    );
  const value = dice.pick(values.length > 0 ? values : tokens);
  if (way < 6) return put(value, () => dice.pick([...names, ...WORDS]));
  return put(value, (old) => dice.pick(FORMS).replaceAll('X', dice.chance(0.6) ? old : dice.pick(names)));
}

testNeeding('rustc')(
  'rustc compiles every answer that is said to compile, and none that is said not to',
  () => {
    const dice = new Dice(19);
    const graded = subjects().flatMap(({ exercise, setting, answer, edition }) => {
      const { grade } = graderFor(exercise, setting);
      const mutants = dice.several(EACH, EACH, () => mutated(dice.chance(0.2) ? mutated(answer, dice) : answer, dice));
      return [...new Set([answer, ...mutants])].map((text) => ({ text, edition, grade: grade(text) }));
    });
    // A wrong result is only reported of code that was proved, so that is a claim too.
    const proved = graded.filter(
      ({ grade }) => grade.result === 'right' || /^(For `|That compiles|The task is|Say it all)/.test(grade.text),
    );
    const refuted = graded.filter(({ grade }) => grade.text.startsWith('That does not compile'));
    for (const edition of [2021, 2024]) {
      const textsOf = (some: typeof graded) => some.flatMap((each) => (each.edition === edition ? each.text : []));
      expect.soft([...rejected(textsOf(proved), edition)]).toEqual([]);
      expect.soft(compiling(textsOf(refuted), edition)).toEqual([]);
    }
    if (process.env.MATCHSCOPE_MUTANTS)
      console.log({ answers: graded.length, proved: proved.length, refuted: refuted.length });
    expect(graded.length).toBeGreaterThan(1500);
    expect(Math.min(proved.length, refuted.length)).toBeGreaterThan(100);
  },
  600_000,
);
