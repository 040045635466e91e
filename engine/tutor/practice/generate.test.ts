import { expect, test } from 'vitest';
import { graderFor } from '../exercises/graders';
import { settingOfCode } from './draft';
import { generateProblem } from './generate';
import { DIFFICULTIES, PRACTICE_TOPICS } from './problem';

const SEEDS = [0, 1, 2, 3, 4, 9_999_999];

test.each(PRACTICE_TOPICS)('problems on %s differ by seed, and are neither solved nor unsolvable', (topic) => {
  const problems = DIFFICULTIES.flatMap((difficulty) =>
    SEEDS.flatMap((seed) =>
      [undefined, 2 as const].map((series) => generateProblem({ topic, difficulty, seed, series })),
    ),
  );
  for (const { code, exercise, answer, hints } of problems) {
    const { task, grade } = graderFor(exercise, settingOfCode(code));
    expect(grade(answer), code).toMatchObject({ result: 'right' });
    expect(grade(task.form === 'edit' ? code : '').result, code).not.toBe('right');
    expect(hints).toHaveLength(exercise.kind === 'predict' ? 0 : 2);
  }
  expect(new Set(problems.map(({ code }) => code)).size).toBeGreaterThan(problems.length * 0.7);
});

test('a ticket always gives the same problem', () => {
  const ticket = { topic: 'slices', difficulty: 'hard', seed: 7 } as const;
  expect(generateProblem(ticket)).toEqual(generateProblem(ticket));
});

test('a harder match has more arms', () => {
  const arms = DIFFICULTIES.map(
    (difficulty) =>
      SEEDS.flatMap((seed) => generateProblem({ topic: 'missing-case', difficulty, seed }).code.match(/=>/g)).length,
  );
  expect(arms[0]).toBeLessThan(arms[1]!);
  expect(arms[1]).toBeLessThan(arms[2]!);
});
