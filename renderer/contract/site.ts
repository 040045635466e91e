/** The host of the static site, which has no machine behind it, and the links that lead into the site. */
import type { Ticket } from '../../engine/tutor';
import type { CallName, Host } from './host';
import type { Study } from './source';

export type Link = Readonly<
  /** `step` is a step's title, or its number from 1. */
  | { kind: 'lesson'; lesson: string; step?: string | undefined }
  | { kind: 'problem'; ticket: Ticket }
  | { kind: 'snippet'; study: Study }
>;

export interface Site {
  /** It leaves the window's own calls to the page. */
  readonly host: Host;
  /** The calls that it cannot answer. The page hides whatever would make one. */
  readonly unavailable: readonly CallName[];
  /** The page is in a frame and was opened by a link, so it shows one diagram and keeps nothing. */
  readonly isEmbedded: boolean;
  /** A fragment has no `#`. Each of these fails with an Error whose message is fit to show. */
  readLink(fragment: string): Promise<Link>;
  writeLink(link: Link): Promise<string>;
}
