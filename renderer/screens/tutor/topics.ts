import type { Difficulty, PracticeTopic } from '../../../engine/tutor';
import type { Lesson } from '../../contract/course';
import type { Tally } from '../../contract/progress';

interface About {
  readonly title: string;
  /** A little Rust that shows what the topic is. */
  readonly sample: string;
  /** The least difficulty at which mixed practice sets it. */
  readonly from: Difficulty;
}

export const TOPICS: Readonly<Record<PracticeTopic, About>> = {
  'missing-case': { title: 'Missing cases', sample: '(Some(true), _)', from: 'easy' },
  unreachable: { title: 'Unreachable arms', sample: '_ => 1, None => 2', from: 'easy' },
  refutable: { title: 'Patterns that can fail', sample: 'let Some(n) = found;', from: 'easy' },
  ranges: { title: 'Ranges', sample: '0..=9 | 11..', from: 'easy' },
  slices: { title: 'Slices', sample: '[first, .., last]', from: 'easy' },
  'or-patterns': { title: 'Or-patterns', sample: 'Red | Amber', from: 'easy' },
  guards: { title: 'Guards', sample: 'Some(_) if ready', from: 'easy' },
  'binding-modes': { title: 'Binding modes', sample: '&Some(ref name)', from: 'medium' },
  algorithm: { title: 'The algorithm by hand', sample: 'rows, branches, witnesses', from: 'medium' },
  'empty-types': { title: 'Empty types', sample: 'Result<u8, Void>', from: 'medium' },
  'reference-to-empty': { title: 'References to empty types', sample: '&Void', from: 'hard' },
  'raw-pointers': { title: 'Raw pointers', sample: 'match *ptr {}', from: 'hard' },
  unions: { title: 'Unions', sample: 'match slot.full {}', from: 'hard' },
};

export const TOPIC_NAMES = Object.keys(TOPICS) as readonly PracticeTopic[];

export const LEVELS: readonly { name: Difficulty; title: string }[] = [
  { name: 'easy', title: 'Easy' },
  { name: 'medium', title: 'Medium' },
  { name: 'hard', title: 'Hard' },
];

/** The topics that a lesson teaches. */
export function topicsOf({ topics, chapter }: Pick<Lesson, 'topics' | 'chapter'>): PracticeTopic[] {
  const own = TOPIC_NAMES.filter((name) => name !== 'algorithm' && topics.includes(name));
  return own.length === 0 && chapter === 'algorithm' ? ['algorithm'] : own;
}

export function scoreOf(tally: Tally | undefined): string {
  return tally?.tried ? `${tally.clean} of ${tally.tried} right first time` : 'Not tried yet';
}
