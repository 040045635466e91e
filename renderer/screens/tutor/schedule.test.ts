import { expect, test } from 'vitest';
import type { PracticeTopic } from '../../../engine/tutor/practice/problem';
import { NO_PROGRESS, NO_TALLY, NO_WORK, withChange, type Progress, type Work } from '../../contract/progress';
import { talliesAfterLesson, tallyAfter, ticketFor, topicsOwed } from './schedule';

const CLEAN: Work = { ...NO_WORK, outcome: 'solved' };
const SECOND_TRY: Work = { ...CLEAN, misses: 1 };

/** The topics of some problems in a row, for a learner who gets those on `weak` wrong at first. */
function practise(start: Progress, count: number, weak: readonly PracticeTopic[] = []): PracticeTopic[] {
  let progress = start;
  return Array.from({ length: count }, (_, seed) => {
    const ticket = ticketFor(progress, seed);
    const work = weak.includes(ticket.topic) ? SECOND_TRY : CLEAN;
    const tallies = { [ticket.topic]: tallyAfter(progress.tallies[ticket.topic] ?? NO_TALLY, work) };
    progress = withChange(progress, { tallies, practice: { ...progress.practice, current: { ticket, work } } });
    return ticket.topic;
  });
}

test('mixed practice goes round the topics that suit the difficulty', () => {
  const hard: Progress = { ...NO_PROGRESS, practice: { choice: 'mixed', difficulty: 'hard' } };
  expect(new Set(practise(NO_PROGRESS, 30)).size).toBe(7);
  expect(new Set(practise(hard, 13)).size).toBe(13);
});

test('a topic that was missed is every other problem, until it has been right twice', () => {
  const missed = withChange(NO_PROGRESS, { tallies: { unions: tallyAfter(NO_TALLY, SECOND_TRY) } });
  expect(practise(missed, 12).flatMap((topic, at) => (topic === 'unions' ? at : []))).toEqual([0, 2]);
  expect(practise(missed, 12, ['unions']).filter((topic) => topic === 'unions')).toHaveLength(6);
});

test('a chosen topic is the only one', () => {
  const progress: Progress = { ...NO_PROGRESS, practice: { choice: 'slices', difficulty: 'easy' } };
  expect(new Set(practise(progress, 5))).toEqual(new Set(['slices']));
});

test("an exercise missed in a lesson brings back the lesson's topics", () => {
  const owedAfter = (work: Work) =>
    topicsOwed({
      ...NO_PROGRESS,
      tallies: talliesAfterLesson(NO_PROGRESS, { chapter: 'patterns', topics: ['guards', 'shape'] }, work),
    });
  expect([CLEAN, SECOND_TRY, { ...NO_WORK, outcome: 'shown' } as const].map(owedAfter)).toEqual([
    [],
    ['guards'],
    ['guards'],
  ]);
});
