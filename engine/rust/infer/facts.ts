import type { Place } from '../patterns/place';
import type { ConstDef, FnDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import type { Ty } from '../types/ty';

/** How a method call takes hold of its receiver. */
export interface Receiver {
  readonly method: FnDef | ConstDef;
  /** The pointers that it looks through, outermost first. */
  readonly through: readonly Ty[];
  /** Absent where the receiver is passed by value. */
  readonly borrow?: 'shared' | 'mutable' | undefined;
}

export type MacroMeaning = Readonly<
  | { kind: 'expanded'; node: ast.Expr }
  /** `format_args!` borrows each of these, the names within its string included. */
  | { kind: 'format'; operands: readonly ast.Expr[] }
  | { kind: 'constant' }
>;

/** What inference settled about each expression, for the checks that follow. Whatever is absent is unknown. */
export class Facts {
  readonly types = new Map<ast.Expr, Ty>();
  readonly places = new Map<ast.Expr, Place>();
  /** What the context asked for, where it was known to be a reference. A `&mut` is then borrowed again, not moved. */
  readonly wanted = new Map<ast.Expr, Ty>();
  readonly receivers = new Map<ast.Expr, Receiver>();
  readonly macros = new Map<ast.MacroCall, MacroMeaning>();
  readonly statements = new Map<ast.Block, readonly ast.Statement[]>();
}
