/** Code with patterns that is no function or constant of this build: tests, and the discriminants of an enum. */
import { hasAttribute } from '../expand/attributes';
import type * as ast from '../syntax/ast';
import { supplementaryMark } from '../syntax/salvage';
import { headerOf, type Placement } from './define-items';
import type { BodyDef, VariantDef } from './definitions';
import type { LexicalScope } from './tables';

function placementOf(scope: LexicalScope, { attributes, span }: Pick<ast.Item, 'attributes' | 'span'>): Placement {
  return {
    scope,
    attributes: [...attributes, supplementaryMark(span)],
    visibility: scope.module,
    procedural: undefined,
  };
}

/** The body of a `#[test]` function that nothing else configures out. It declares no name. */
export function testBody(item: ast.Item, scope: LexicalScope): BodyDef | undefined {
  const others = item.attributes.filter(({ path }) => path !== 'test');
  if (item.kind !== 'fn' || others.length === item.attributes.length || !scope.crate.cfg.isEnabled(others))
    return undefined;
  return { ...headerOf(item, placementOf(scope, item)), kind: 'fn' };
}

/** Whether a body is a test, or stands in one, in a build that has no tests. */
export function isUnbuiltTest({
  attributes,
  enclosingAttributes,
  crate,
}: Pick<BodyDef, 'attributes' | 'enclosingAttributes' | 'crate'>): boolean {
  return [attributes, ...enclosingAttributes()].some((each) => hasAttribute(each, 'test')) && !crate.cfg.has('test');
}

/** A constant for each discriminant that is more than arithmetic. */
export function discriminantBodies(variants: readonly VariantDef[], scope: LexicalScope): BodyDef[] {
  return variants.flatMap(({ discriminant: value, name, span }) => {
    if (!value || isArithmetic(value)) return [];
    const item = {
      kind: 'const',
      name: { name, span },
      mutable: false,
      value,
      attributes: [],
      visibility: { kind: 'inherited' },
      span: value.span,
    } as const;
    return [{ ...headerOf(item, placementOf(scope, item)), kind: 'const' }];
  });
}

function isArithmetic(expr: ast.Expr): boolean {
  if (expr.kind === 'binary') return isArithmetic(expr.left) && isArithmetic(expr.right);
  return 'operand' in expr ? isArithmetic(expr.operand) : expr.kind === 'literal' || expr.kind === 'path';
}
