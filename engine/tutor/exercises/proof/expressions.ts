/** Each kind of expression, to the rule that proves it. Whatever has no rule is doubted. */
import { outermostCall } from '../../../base/span';
import type * as ast from '../../../rust/syntax/ast';
import { NEVER, type Ty } from '../../../rust/types/ty';
import { proveConstruction, proveList } from './constructors';
import { proveBlock, proveFor, proveIf, proveMatch } from './control';
import { Exit } from './data';
import { Doubt } from './doubt';
import { proveMethod } from './methods';
import { proveAssignment, proveBinary, proveCast, proveLiteral, proveUnary } from './operators';
import { anyPlace, namedPlace, plainPath } from './places';
import { plain, type ExprOf, type Proof, type Proven } from './proof';
import { proveFormatting } from './text';

export function proveExpr(proof: Proof, expr: ast.Expr, hint: Ty | undefined): Proven {
  const place = namedPlace(proof, expr);
  if (place) return proof.take(place);
  const rule = RULES[expr.kind] as Rule<typeof expr.kind> | undefined;
  if (!rule) throw proof.beyond(expr.span);
  return rule(proof, expr, hint);
}

type Rule<Kind extends ast.Expr['kind']> = (proof: Proof, expr: ExprOf<Kind>, hint: Ty | undefined) => Proven;

const RULES: { readonly [Kind in ast.Expr['kind']]?: Rule<Kind> } = {
  literal: proveLiteral,
  path: proveConstruction,
  call: proveConstruction,
  struct: proveConstruction,
  tuple: proveList,
  array: proveList,
  method: proveMethod,
  unary: proveUnary,
  binary: proveBinary,
  cast: proveCast,
  assign: proveAssignment,
  if: proveIf,
  match: proveMatch,
  for: proveFor,
  paren: (proof, { operand }, hint) => proof.value(operand, hint),
  elided(_proof, { span }) {
    throw new Doubt('`...` only stands for code that is still to be written', span, true);
  },
  borrow(proof, { operand, mutable, raw, span }, hint) {
    if (raw) throw proof.beyond(span);
    const target = hint?.kind === 'ref' && (proof.isExample || hint.target.kind === 'int') ? hint.target : undefined;
    return proof.borrow(anyPlace(proof, operand, target), mutable);
  },
  block(proof, { flavor, label, block, span }, hint) {
    if (label || (flavor !== 'plain' && flavor !== 'unsafe')) throw proof.beyond(span);
    const { isUnsafe } = proof;
    proof.isUnsafe ||= flavor === 'unsafe';
    const value = proveBlock(proof, block, hint);
    proof.isUnsafe = isUnsafe;
    return value;
  },
  return(proof, { value, span }) {
    const result = proof.valueAs(value ?? { kind: 'tuple', elements: [], span }, proof.output.ty);
    proof.leaveWith(result, span);
    return plain(NEVER, (call) => {
      throw new Exit(result.run(call));
    });
  },
  macro(proof, { call, span }) {
    const name = plainPath(call.path);
    if (span.expansion || proof.source.includes(`macro_rules! ${name}`)) throw proof.beyond(span);
    if (name !== 'matches') return proveFormatting(proof, call);
    const found = proof.sites.find(({ site }) => site.span.expansion && outermostCall(site.span).lo === span.lo)?.site
      .syntax;
    if (!found || !('armsSpan' in found)) throw proof.beyond(span);
    return proveMatch(proof, found, undefined);
  },
};
