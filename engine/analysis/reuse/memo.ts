/** What one analysis of a file leaves for the next. It is plain data, so that it keeps no program alive. */
import type { Span } from '../../base/span';
import type { Gapped } from '../../rust/syntax/gaps';
import type { SiteSummary } from '../report';

export interface FileMemo extends Gapped {
  /** The project, as JSON. */
  readonly project: string;
  /** Every file that the results rest on, those that were sought in vain included. */
  readonly reads: ReadonlyMap<string, string | undefined>;
  /** The file's outermost bodies, in order. */
  readonly bodies: readonly BodyMemo[];
}

export interface BodyMemo {
  /** Of the item, or of the macro call that wrote it. */
  readonly span: Span;
  /** From brace to brace, where no other body's results rest on what stands inside. */
  readonly sealed: Span | undefined;
  /** Absent where the body has findings or changes its crate, so that it must always be checked. */
  readonly sites: readonly SiteSummary[] | undefined;
}
