import type { Edition } from '../../engine/base';
import type { Place } from './places';

/** What to do with pasted text that is a compiler's output and no more. */
export type PastedOutput = Readonly<
  /** The first message about a pattern concerns code that is open. */
  | { kind: 'place'; file: string; place: Place }
  | { kind: 'rebuilt'; text: string; edition: Edition }
  | { kind: 'unrelated'; reason: string }
>;

/** The tab of code that was rebuilt from a message. */
export const REBUILT_FILE = 'rebuilt.rs';
