import { expect } from 'vitest';
import { BUILT_IN_LESSONS, readCourse } from '../../main/services/lessons/read-course';
import { testNeeding } from '../support/tools';
import { compiling, rejected } from './many-crates';

testNeeding('rustc')('rustc rejects the code of a lesson exactly where the lesson says so', () => {
  const claims = readCourse([BUILT_IN_LESSONS]).lessons.flatMap(({ lesson, blocks }) =>
    lesson.steps.flatMap(({ source: { texts, file, edition, rules } }, index) => {
      const { code, verdict = [] } = blocks[index]!.value;
      const text = texts[file]!;
      // Features, other crates and other rules would reach beyond one module.
      if (!code || rules !== 'stable' || Object.keys(texts).length > 1 || /#!\[|crate::/.test(text)) return [];
      return { text, edition, fails: verdict.some((each) => /^(E\d+|error)$/.test(each)) };
    }),
  );
  for (const edition of [2021, 2024]) {
    const textsOf = (fails: boolean) =>
      claims.flatMap((each) => (each.edition === edition && each.fails === fails ? each.text : []));
    expect([...rejected(textsOf(false), edition)]).toEqual([]);
    expect(compiling(textsOf(true), edition)).toEqual([]);
  }
  expect(claims.length).toBeGreaterThan(200);
});
