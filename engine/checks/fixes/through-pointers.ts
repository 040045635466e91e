/** A pattern does not follow the pointer in a `String`, a `Vec` or a `Box`. These make the matched expression follow it. */
import { fix, insertAfter, insertBefore } from '../../base/edits';
import type { Fix } from '../../base/finding';
import { contains, type Span } from '../../base/span';
import { code } from '../../base/wording';
import { behindReferences } from '../../rust/patterns/guard-edits';
import { matchedExpression, type Site } from '../../rust/patterns/site';
import type { TypedPattern } from '../../rust/patterns/typed-pattern';
import type * as ast from '../../rust/syntax/ast';
import { isStdType, type Ty } from '../../rust/types/ty';
import type { CheckedSite } from '../matching/checked-site';

const TAKES_A_METHOD = new Set<ast.Expr['kind']>([
  'path',
  'call',
  'method',
  'field',
  'index',
  'paren',
  'try',
  'await',
  'macro',
]);
const LONGEST_SHOWN = 24;

interface Matched {
  readonly expr: ast.Expr;
  readonly ty: Ty;
}

/** Of `match (a, b)`, only the element that the pattern at `fault` faces. */
function narrowed(matched: Matched, pattern: TypedPattern, fault: Span): Matched {
  const { expr, ty } = matched;
  if (pattern.kind === 'or') {
    const alternative = pattern.alternatives.find(({ span }) => contains(span, fault));
    return alternative ? narrowed(matched, alternative, fault) : matched;
  }
  if (expr.kind !== 'tuple' || ty.kind !== 'tuple' || pattern.kind !== 'tuple') return matched;
  const field = pattern.fields.find((each) => contains(each.pattern.span, fault));
  const [element, elementTy] = field ? [expr.elements[field.index], ty.elements[field.index]] : [];
  return field && element && elementTy ? narrowed({ expr: element, ty: elementTy }, field.pattern, fault) : matched;
}

export function isPointer({ environment }: Site, ty: Ty): boolean {
  return ty.kind === 'adt' && environment.implementsStd(ty, 'ops::Deref') === true;
}

/** Other expressions to match on, of which the caller keeps the first that works. */
export function rewrittenScrutinees(checked: CheckedSite, pattern: TypedPattern, fault: Span): Fix[] {
  const { site, textOf } = checked;
  const whole = matchedExpression(site.syntax);
  if (!whole) return [];
  const { expr, ty } = narrowed({ expr: whole, ty: site.ty }, pattern, fault);
  const { core, depth } = behindReferences(ty);
  // `&name` becomes `name.as_str()`, not `(&name).as_str()`.
  const operand = expr.kind === 'borrow' && !expr.raw ? expr.operand : expr;
  const written = textOf(operand.span);
  const rewriting = (before: string, after: string, otherwise: string): Fix[] => {
    const isTight = TAKES_A_METHOD.has(operand.kind) || (after === '' && operand.kind === 'unary');
    const [open, close] = isTight ? [before, after] : [`${before}(`, `)${after}`];
    const shown = written.length <= LONGEST_SHOWN ? code(open + written + close) : otherwise;
    const start = { ...insertBefore(expr.span, open), span: { ...expr.span, hi: operand.span.lo } };
    const edits = [start, insertAfter(operand.span, close)].filter(({ span, text }) => text || span.lo < span.hi);
    return fix(`Match on ${shown}`, ...edits);
  };
  const calling = (call: string): Fix[] => rewriting('', `.${call}`, code(`.${call}`));

  const isMutable = ty.kind === 'ref' && ty.mutable;
  if (isStdType(core, 'String')) return calling('as_str()');
  if (isStdType(core, 'Vec') || core.kind === 'array') return calling(isMutable ? 'as_mut_slice()' : 'as_slice()');
  if (isStdType(core, 'Option') || isStdType(core, 'Result')) {
    const content = behindReferences(core.args[0] ?? core);
    if (!isPointer(site, content.core)) return [];
    if (content.depth === 0) return [...(isMutable ? calling('as_deref_mut()') : []), ...calling('as_deref()')];
    if (isStdType(content.core, 'String')) return calling('map(|text| text.as_str())');
    return calling(`map(|inner| &${'*'.repeat(content.depth + 1)}inner)`);
  }
  if (!isPointer(site, core)) return [];
  // Whoever matches on a reference expects variables that borrow, and on an owned pointer variables that hold values.
  const borrows = depth > 0 ? [...(isMutable ? ['&mut '] : []), '&'] : isStdType(core, 'Box') ? ['', '&'] : ['&', ''];
  const references = depth - Number(operand !== expr);
  const dereferences = [1, 2].flatMap((pointers) =>
    [...borrows, '&mut '].flatMap((borrow) =>
      rewriting(borrow + '*'.repeat(references + pointers), '', 'what it points to'),
    ),
  );
  const [target] = core.kind === 'adt' ? core.args : [];
  return target && isStdType(target, 'String') ? calling('as_str()') : dereferences;
}
