/** Ways to take hold of a matched value differently: by reference, by `take`, by a clone. */
import { fix, insertAfter, insertBefore } from '../../base/edits';
import type { Edit, Fix } from '../../base/finding';
import { code } from '../../base/wording';
import { excerpt } from '../../rust/patterns/findings/wording';
import { walkPattern, type PatternOf } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type * as ast from '../../rust/syntax/ast';
import { isStdType } from '../../rust/types/ty';
import type { Ownership } from '../ownership/check-ownership';

/** Fixes to the same end, the smallest first. The first that works is the one offered. */
export type Attempts = readonly Fix[];

const LONGEST_SCRUTINEE = 24;

export function matchedExpr({ syntax }: Pick<Site, 'syntax'>): ast.Expr | undefined {
  if ('scrutinee' in syntax) return syntax.scrutinee;
  if ('condition' in syntax) return matchedExpr({ syntax: syntax.condition });
  return 'iterable' in syntax ? syntax.iterable : 'init' in syntax ? syntax.init : undefined;
}

export function bindingsOf({ arms }: Site): PatternOf<'binding'>[] {
  const found: PatternOf<'binding'>[] = [];
  for (const { pattern } of arms) walkPattern(pattern, (part) => part.kind === 'binding' && found.push(part));
  return found;
}

/** Puts `text` in place of whatever stands before a variable's name. */
export function withModifier({ span, nameSpan }: PatternOf<'binding'>, text: string): Edit {
  return { span: { ...span, hi: nameSpan.lo }, text };
}

/** Calls a method on an expression, from which a leading `&` or `*` is dropped: the call looks through it anyway. */
export function calling(site: Site, expr: ast.Expr, method: string): { text: string; edits: Edit[] } {
  const inner = expr.kind === 'borrow' || expr.kind === 'unary' ? expr.operand : expr;
  const dropped = inner === expr ? [] : [{ span: { ...expr.span, hi: inner.span.lo }, text: '' }];
  const text = `${excerpt(site, inner.span, LONGEST_SCRUTINEE)}.${method}()`;
  return { text, edits: [...dropped, insertAfter(inner.span, `.${method}()`)] };
}

export class ScrutineeEdits {
  constructor(
    private readonly site: Site,
    private readonly expr: ast.Expr,
    private readonly ownership: Ownership,
  ) {}

  borrow(): Attempts {
    return fix(`Match on ${code(`&${this.text(this.expr)}`)}`, insertBefore(this.expr.span, '&'));
  }

  borrowMutably(): Attempts {
    const { expr, site } = this;
    const inner = expr.kind === 'borrow' ? expr.operand : expr;
    // `mut` before a name would make it move again.
    const plain = bindingsOf(site).flatMap((binding) => (binding.mutable ? withModifier(binding, '') : []));
    const borrow = { span: { ...expr.span, hi: inner.span.lo }, text: '&mut ' };
    return this.orDeclaredMut(`Match on ${code(`&mut ${this.text(inner)}`)}`, [borrow, ...plain]);
  }

  unborrow(): Attempts {
    const { expr } = this;
    if (expr.kind !== 'borrow') return [];
    const title = `Match on ${code(this.text(expr.operand))} itself`;
    return fix(title, { span: { ...expr.span, hi: expr.operand.span.lo }, text: '' });
  }

  /** `as_deref` where there is a `String`, a `Vec` or a `Box` to look into, and else `as_ref`. */
  view(): Attempts {
    const { ty } = this.site;
    if (!isStdType(ty, 'Option') && !isStdType(ty, 'Result')) return [];
    const [inner = ty] = ty.args;
    const derefs = ['String', 'Vec', 'Box'].some((name) => isStdType(inner, name));
    return [...(derefs ? this.call('as_deref') : []), ...this.call('as_ref')];
  }

  take(): Attempts {
    if (!isStdType(this.site.ty, 'Option')) return [];
    const { text, edits } = calling(this.site, this.expr, 'take');
    return this.orDeclaredMut(`Match on ${code(text)}, which leaves \`None\``, edits);
  }

  call(method: string): Attempts {
    const { text, edits } = calling(this.site, this.expr, method);
    return fix(`Match on ${code(text)}`, ...edits);
  }

  /** `as_mut` for `as_ref`, `get_mut` for `get`, and so on. */
  mutableTwin(): Attempts {
    if (this.expr.kind !== 'method') return [];
    const { name, span } = this.expr.method;
    const text = name === 'as_ref' ? 'as_mut' : `${name}_mut`;
    return this.orDeclaredMut(`Call ${code(text)} instead`, [{ span, text }]);
  }

  /** The edits alone, and then with `mut` on the variable that the value belongs to. */
  orDeclaredMut(title: string, edits: readonly Edit[]): Attempts {
    const owner = this.ownership.variableUnder(this.expr);
    const canDeclare = owner && !owner.binding.mutable && owner.binding.mode === 'move';
    const declared = canDeclare
      ? fix(
          `${title}, and declare ${code(`mut ${owner.name}`)}`,
          ...edits,
          insertBefore(owner.binding.nameSpan, 'mut '),
        )
      : [];
    return [...fix(title, ...edits), ...declared];
  }

  private text({ span }: ast.Expr): string {
    return excerpt(this.site, span, LONGEST_SCRUTINEE);
  }
}
