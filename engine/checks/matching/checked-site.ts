import type { Finding } from '../../base/finding';
import type { Rules } from '../../base/rules';
import type { Span } from '../../base/span';
import type { Site } from '../../rust/patterns/site';
import type { RustMatch, RustVerdict } from './rust-match';

/** `assumed`: the type was worked out from the patterns, so the verdict is never an error. */
export type SiteStatus = 'checked' | 'assumed' | 'unchecked';

/** What the usefulness algorithm made of a site under one set of rules. */
export interface Judgement {
  readonly status: SiteStatus;
  /** Why it is not `checked`. */
  readonly reason?: string | undefined;
  /** Absent where the site is `unchecked`: something in it is unknown or in error, or it passed a limit. */
  readonly run?: { readonly match: RustMatch; readonly verdict: RustVerdict } | undefined;
  readonly findings: readonly Finding[];
}

/** All that is known of one site. Every view is made from this. */
export interface CheckedSite extends Judgement {
  readonly id: string;
  readonly site: Site;
  /** With the crate's features applied. */
  readonly rules: Rules;
  /** Those of the judgement and the pattern's own errors, at their lint levels, in source order. */
  readonly findings: readonly Finding[];
  /** The source of a span, on one line. */
  readonly textOf: (span: Span) => string;
}
