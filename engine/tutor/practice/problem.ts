/** Practice problems as plain data. */
import type { Prose, Topic } from '../../base/finding';
import type { DiagramName } from '../../explain/views';
import type { Exercise } from '../exercises/exercise';

/** All but `algorithm` are also topics of findings, and so have a lesson. */
export const PRACTICE_TOPICS = [
  'missing-case',
  'unreachable',
  'refutable',
  'ranges',
  'slices',
  'or-patterns',
  'guards',
  'binding-modes',
  'algorithm',
  'empty-types',
  'reference-to-empty',
  'raw-pointers',
  'unions',
] as const satisfies readonly (Topic | 'algorithm')[];

export type PracticeTopic = (typeof PRACTICE_TOPICS)[number];

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;

export type Difficulty = (typeof DIFFICULTIES)[number];

/** The same ticket always gives the same problem. */
export interface Ticket {
  readonly topic: PracticeTopic;
  readonly difficulty: Difficulty;
  readonly seed: number;
  /** The second series has more kinds of exercise. Without it, a ticket is of the first. */
  readonly series?: 2 | undefined;
}

export interface Problem {
  /** A whole library crate, in edition 2021, with one site. */
  readonly code: string;
  readonly exercise: Exercise;
  readonly title: Prose;
  readonly question: Prose;
  readonly hints: readonly Prose[];
  /** One right answer, and why it is right. */
  readonly answer: string;
  readonly solution: Prose;
  /** The picture that explains the answer. */
  readonly diagram: DiagramName;
}
