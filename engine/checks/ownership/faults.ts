import type { Span } from '../../base/span';
import type { Access, Guard, Loan } from './graph';
import type { Step, Variable } from './paths';

/** An access that the borrow checker refuses. */
export type Fault = { readonly access: Access } & Readonly<
  /** `move` took the value, or a part of it. `looped` where it did so in an earlier round of a loop. */
  | { kind: 'moved'; move: Access; looped: boolean }
  /** `holder` is used at `later`, so its loan still stands. `span` is where rustc reports it. */
  | { kind: 'borrowed'; holder: Variable; loan: Loan; later: Span; span: Span }
  /** The variable lacks `mut`. rustc gathers all its mutable borrows into one error. */
  | { kind: 'not-mut'; others: readonly Access[] }
  | { kind: 'behind-shared' }
  | { kind: 'moved-through'; reference: Step }
  | { kind: 'moved-in-guard' }
  | { kind: 'changed-in-guard'; guard: Guard }
>;
