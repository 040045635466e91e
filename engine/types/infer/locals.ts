import type { Binding } from '../../patterns/context';
import type { Program } from '../../resolve/program';
import type * as ast from '../../syntax/ast';

/** The local variables in scope. A name that a macro's body wrote is apart from the same name written elsewhere. */
export class Locals {
  private readonly byName = new Map<string, Binding[]>();
  private readonly order: Binding[][] = [];

  constructor(private readonly program: Program) {}

  declare(binding: Binding): void {
    let namesakes = this.byName.get(binding.name.name);
    if (!namesakes) this.byName.set(binding.name.name, (namesakes = []));
    namesakes.push(binding);
    this.order.push(namesakes);
  }

  /** Runs `visit`, then forgets the variables that it declared. */
  within<Result>(visit: () => Result): Result {
    const count = this.order.length;
    const result = visit();
    while (this.order.length > count) this.order.pop()?.pop();
    return result;
  }

  find({ name, span }: ast.Ident): Binding | undefined {
    const namesakes = this.byName.get(name);
    if (!namesakes) return undefined;
    let found = namesakes.findLast((local) => local.name.span.expansion === span.expansion);
    // A macro that is defined within a function also sees the variables that stand before its definition.
    for (let mark = span.expansion; !found && mark; mark = mark.definedIn) {
      const macro = this.program.expansionOf(mark)?.macro;
      if (!macro?.scope.parent) return undefined;
      const { definedIn } = mark;
      found = namesakes.findLast(({ name: local }) => local.span.expansion === definedIn && local.span.lo < span.lo);
    }
    return found;
  }
}
