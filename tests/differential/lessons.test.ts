import { expect } from 'vitest';
import { BUILT_IN_LESSONS, readCourse } from '../../main/services/lessons/read-course';
import { testNeeding } from '../support/tools';
import { rustcSays } from './rustc';

testNeeding('rustc')(
  'rustc rejects the code of a lesson exactly where the lesson says so',
  () => {
    const wrong = readCourse([BUILT_IN_LESSONS]).lessons.flatMap(({ lesson, blocks }) =>
      lesson.steps.flatMap(({ title, source: { texts, file, edition, rules } }, index) => {
        const { code, verdict = [] } = blocks[index]!.value;
        if (!code || rules !== 'stable' || Object.keys(texts).length > 1) return [];
        const errors = rustcSays(texts[file]!, edition).filter(({ level }) => level === 'error');
        const isClaimed = verdict.some((each) => /^(E\d+|error)$/.test(each));
        return isClaimed === errors.length > 0 ? [] : `${lesson.id}/${title}: ${errors[0]?.text ?? 'it compiles'}`;
      }),
    );
    expect(wrong).toEqual([]);
  },
  300_000,
);
