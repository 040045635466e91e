import type { Expansion, Span } from '../../base/span';
import type { Binding } from '../patterns/context';
import type { Program } from '../resolve/program';
import type * as ast from '../syntax/ast';
import type { Ty } from '../types/ty';

interface Local {
  readonly name: ast.Ident;
  /** How many variables were in scope when it was declared. */
  readonly position: number;
  binding: Binding | (() => Binding);
}

/** The local variables in scope. A name that a macro's body wrote is apart from the same name written elsewhere. */
export class Locals {
  private readonly byName = new Map<string, Local[]>();
  private readonly order: Local[][] = [];
  /** While the type of an earlier variable is being worked out: the positions that it could not see. */
  private hidden = { from: 0, to: 0, depth: 0 };

  constructor(private readonly program: Program) {}

  declare(binding: Binding): void {
    this.add(binding.name, binding);
  }

  /** `infer` runs on first use. It is told how many variables are waiting on it. */
  declareLazily(name: ast.Ident, mutable: boolean, infer: (depth: number) => Ty): void {
    const from = this.order.length;
    this.add(name, () => {
      const { hidden } = this;
      this.hidden = { from, to: this.order.length, depth: hidden.depth + 1 };
      const ty = infer(hidden.depth);
      this.hidden = hidden;
      return { name, mutable, ty };
    });
  }

  /** Runs `visit`, then forgets the variables that it declared. */
  within<Result>(visit: () => Result): Result {
    const count = this.order.length;
    const result = visit();
    while (this.order.length > count) this.order.pop()?.pop();
    return result;
  }

  find(name: ast.Ident): Binding | undefined {
    const local = this.lookUp(name);
    if (typeof local?.binding === 'function') local.binding = local.binding();
    return local?.binding as Binding | undefined;
  }

  /** The declaring name of the variable that a name reaches. It infers nothing. */
  declarationOf(name: ast.Ident): Span | undefined {
    return this.lookUp(name)?.name.span;
  }

  private add(name: ast.Ident, binding: Local['binding']): void {
    let namesakes = this.byName.get(name.name);
    if (!namesakes) this.byName.set(name.name, (namesakes = []));
    namesakes.push({ name, binding, position: this.order.length });
    this.order.push(namesakes);
  }

  private lookUp({ name, span }: ast.Ident): Local | undefined {
    const namesakes = this.byName.get(name);
    if (!namesakes) return undefined;
    const { from, to } = this.hidden;
    const isMarked = (local: Local, mark: Expansion | undefined): boolean =>
      local.name.span.expansion === mark && (local.position < from || local.position >= to);
    let found = namesakes.findLast((local) => isMarked(local, span.expansion));
    // A macro that is defined within a function also sees the variables that stand before its definition.
    for (let mark = span.expansion; !found && mark; mark = mark.definedIn) {
      if (!this.program.expansionOf(mark)?.macro.scope.parent) return undefined;
      const { definedIn } = mark;
      found = namesakes.findLast((local) => isMarked(local, definedIn) && local.name.span.lo < span.lo);
    }
    return found;
  }
}
