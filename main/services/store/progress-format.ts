import * as v from 'valibot';
import { DIFFICULTIES, PRACTICE_TOPICS, type Ticket } from '../../../engine/tutor';
import { OUTCOMES, type Progress, type ProgressChange } from '../../../renderer/contract/progress';
import { INDEX, PATH } from '../base/schemas';
import type { Format } from './format';

const TOPIC = v.picklist(PRACTICE_TOPICS);
const DIFFICULTY = v.picklist(DIFFICULTIES);

export const TICKET: v.GenericSchema<unknown, Ticket> = v.object({
  topic: TOPIC,
  difficulty: DIFFICULTY,
  seed: INDEX,
  series: v.optional(v.literal(2)),
});

const WORK = v.object({
  texts: v.record(PATH, v.string()),
  answer: v.string(),
  hints: INDEX,
  misses: INDEX,
  outcome: v.optional(v.picklist(OUTCOMES)),
  best: v.optional(v.picklist(OUTCOMES)),
});

const FIELDS = {
  page: v.picklist(['map', 'lesson', 'glossary']),
  bookmark: v.optional(v.object({ lesson: v.string(), step: v.string() })),
  steps: v.record(v.string(), WORK),
  practice: v.object({
    choice: v.picklist([...PRACTICE_TOPICS, 'mixed']),
    difficulty: DIFFICULTY,
    current: v.optional(v.object({ ticket: TICKET, work: WORK })),
  }),
  tallies: v.record(TOPIC, v.object({ tried: INDEX, clean: INDEX, owed: INDEX })),
} satisfies Record<keyof Progress, unknown>;

export const PROGRESS_CHANGE: v.GenericSchema<unknown, ProgressChange> = v.object({
  page: v.exactOptional(FIELDS.page),
  bookmark: FIELDS.bookmark,
  steps: v.exactOptional(FIELDS.steps),
  seen: v.exactOptional(v.array(v.string())),
  practice: v.exactOptional(FIELDS.practice),
  tallies: v.exactOptional(FIELDS.tallies),
  talliesBefore: v.exactOptional(FIELDS.tallies),
});

/** An exported file has this format too, so a copy of the store's own file can be imported. */
export const PROGRESS_FORMAT: Format<Progress> = { name: 'progress', version: 1, schema: v.object(FIELDS) };
