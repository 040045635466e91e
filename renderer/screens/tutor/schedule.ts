/** Which problem comes next. A topic that was missed comes back until it has been got right twice. */
import type { PracticeTopic, Ticket } from '../../../engine/tutor';
import type { Lesson } from '../../contract/course';
import { NO_TALLY, type Progress, type Tally, type Work } from '../../contract/progress';
import { LEVELS, TOPIC_NAMES, TOPICS, topicsOf } from './topics';

const OWED_AFTER_MISS = 2;

const isClean = ({ outcome, misses }: Work): boolean => outcome === 'solved' && misses === 0;

export function tallyAfter({ tried, clean, owed }: Tally, work: Work): Tally {
  if (!isClean(work)) return { tried: tried + 1, clean, owed: OWED_AFTER_MISS };
  return { tried: tried + 1, clean: clean + 1, owed: Math.max(0, owed - 1) };
}

/** The topic comes back from the first wrong answer on, even if the exercise is then skipped. */
export function tallyAfterMiss(tally: Tally): Tally {
  return { ...tally, owed: OWED_AFTER_MISS };
}

/** A lesson's exercise counts for no score, but one that was missed brings its topics back. */
export function talliesAfterLesson(
  { tallies }: Progress,
  lesson: Pick<Lesson, 'topics' | 'chapter'>,
  work: Work,
): Progress['tallies'] {
  const missed = isClean(work) ? [] : topicsOf(lesson);
  return Object.fromEntries(missed.map((topic) => [topic, tallyAfterMiss(tallies[topic] ?? NO_TALLY)]));
}

export function topicsOwed({ tallies }: Progress): PracticeTopic[] {
  return TOPIC_NAMES.filter((topic) => (tallies[topic]?.owed ?? 0) > 0);
}

/** In mixed practice every other problem is on a missed topic, while there is one. */
export function ticketFor(progress: Progress, seed: number): Ticket {
  const { choice, difficulty, current } = progress.practice;
  if (choice !== 'mixed') return { topic: choice, difficulty, seed };
  const levels = LEVELS.map(({ name }) => name);
  const owed = topicsOwed(progress);
  const fresh = TOPIC_NAMES.filter(
    (topic) => levels.indexOf(TOPICS[topic].from) <= levels.indexOf(difficulty) && !owed.includes(topic),
  );
  const wasOwed = current !== undefined && owed.includes(current.ticket.topic);
  const pool = (owed.length > 0 && !wasOwed) || fresh.length === 0 ? owed : fresh;
  // Halved, since the missed topics get only every other seed.
  const turn = owed.length > 0 ? Math.floor(seed / 2) : seed;
  return { topic: pool[turn % pool.length] ?? 'missing-case', difficulty, seed };
}
