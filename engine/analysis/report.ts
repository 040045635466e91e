/** The results of an analysis as plain data, for the window, the command line and other programs. */
import type { Finding } from '../base/finding';
import type { Span } from '../base/span';
import type { SiteStatus } from '../checks/matching/checked-site';
import type { SiteKind } from '../rust/patterns/site';

export interface SiteSummary {
  /** Unique in the analysis. It stays the same while edits leave the file's earlier sites in place. */
  readonly id: string;
  readonly kind: SiteKind;
  readonly span: Span;
  /** Where `span` starts, counted from 1. */
  readonly line: number;
  readonly column: number;
  /** Such as `match self.peek()` or `let Some(n)`. */
  readonly title: string;
  /** The function that it stands in. */
  readonly owner: string;
  readonly type: string;
  readonly status: SiteStatus;
  /** Why it is not `checked`. */
  readonly reason?: string | undefined;
  /** A lone name or `_` with nothing to explain, as in `let x = 1`. Lists may leave these out. */
  readonly trivial: boolean;
  /** Another crate's macro wrote every pattern of it, as `assert_eq!` does. Lists leave these out unless asked. */
  readonly fromLibrary: boolean;
  /** The span of each arm's pattern. */
  readonly arms: readonly Span[];
  readonly findings: readonly Finding[];
}

export interface FileReport {
  readonly file: string;
  readonly sites: readonly SiteSummary[];
  /** All of the file's findings in source order: those of its sites, and others such as syntax errors. */
  readonly findings: readonly Finding[];
  /** Set where the file is code that was rebuilt from a compiler's message. */
  readonly isRebuilt?: boolean | undefined;
}

/** What is worked out only when the user opens a site. */
export interface SiteDetail extends SiteSummary {
  /** The scrutinee, where there is one: where a `TypeHint` goes. */
  readonly scrutinee?: Span | undefined;
  /** What to say where no finding does, such as "Every value is handled". It `warns` of what rustc accepts. */
  readonly verdict?: { readonly title: string; readonly explanation: string; readonly warns?: true } | undefined;
  /** Where a macro wrote the site: the call, and all that it expanded to. */
  readonly expansion?: { readonly macroName: string; readonly callSite: Span; readonly text: string } | undefined;
}

export interface BindingInfo {
  readonly name: string;
  readonly span: Span;
  readonly type: string;
  readonly action: 'moves' | 'copies' | 'borrows' | 'borrows mutably' | 'moves or copies';
}
