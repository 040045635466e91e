import type { Prose } from '../../../base/finding';
import type { Span } from '../../../base/span';

/** Why some code is not known to compile. Only where it is `certain` is rustc known to reject it. */
export class Doubt extends Error {
  constructor(
    readonly reason: Prose,
    readonly span: Span,
    readonly certain = false,
  ) {
    super(reason);
  }
}
