/**
 * Most code has no bearing on any pattern. Where only findings are wanted, a body is skimmed: scrutinees are typed,
 * and a variable's type is worked out only when one of them uses it. That holds up while each such type is settled
 * on the spot. Where one is not, code that was skipped may decide it, and the body must be inferred in full.
 */
import type { Scope } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { unknown, type Ty } from '../types/ty';
import { check } from './expressions';
import type { Inference } from './inference';
import { looksLikeVariable, riskyNamesAt } from './risky-names';

export const SKIPPED = unknown('no pattern depends on this type');

/** Variables that each wait on the one before would otherwise exhaust the call stack. */
const MOST_NESTED_DEMANDS = 24;

export class NeedsFullInference extends Error {}
const NEEDS_FULL_INFERENCE = new NeedsFullInference();

function giveUp(): never {
  throw NEEDS_FULL_INFERENCE;
}

/** Ends a skim. What becomes of a pattern's variables, and what its guards do, can turn on any type in the body. */
export function needWholeBody(cx: Inference): void {
  if (cx.riskyNames && cx.speculation === undefined) giveUp();
}

/** Runs `infer` in earnest, even in the middle of a skim. */
export function demand<Result extends { readonly ty: Ty }>(cx: Inference, infer: () => Result): Result {
  if (!cx.skimming) return infer();
  cx.skimming = false;
  const result = infer();
  cx.skimming = true;
  return cx.table.hasVariables(cx.solver.known(result.ty)) ? giveUp() : result;
}

/** A block's own items may add risky names. Values of its types can leave it, so the whole body is then inferred. */
export function noteBlockItems({ program, riskyNames }: Inference, block: Scope): void {
  if (riskyNames && riskyNamesAt(program, block).size > riskyNames.size) giveUp();
}

/** Whether a pattern is `_` or a plain variable, about which there is nothing to say whatever its type. */
export function isPlain(cx: Inference, pattern: ast.Pattern): boolean {
  if (pattern.kind !== 'ident') return pattern.kind === 'wild';
  const { ident, byRef, sub, span } = pattern;
  if (byRef || sub) return false;
  if (ident.name === 'self') return true;
  if (!looksLikeVariable(ident.name) || cx.riskyNames?.has(ident.name)) return false;
  const segments = [ident];
  const resolution = cx.program.resolve(cx.scope, { global: false, segments, span }, 'value');
  return resolution.kind !== 'found' || resolution.def.kind === 'fn' || resolution.def.kind === 'module';
}

/** Whether matching against an expression could move out of something, or need `unsafe`. */
export function mayBeGuarded(expr: ast.Expr): boolean {
  if (expr.kind === 'paren') return mayBeGuarded(expr.operand);
  if (expr.kind === 'path') return !looksLikeVariable(expr.path.segments.at(-1)?.name ?? '');
  return expr.kind === 'field' || expr.kind === 'index' || (expr.kind === 'unary' && expr.operator === '*');
}

/** Declares the variable of a plain pattern. `infer` runs if it is ever used, and sees what is in scope now. */
export function declareLazily(cx: Inference, pattern: ast.Pattern, infer: () => Ty): void {
  if (pattern.kind !== 'ident') return;
  const { scope } = cx;
  cx.locals.declareLazily(pattern.ident, pattern.mutable, (depth) => {
    if (depth > MOST_NESTED_DEMANDS) giveUp();
    const { scope: outer, skimming, diverges, tainted } = cx;
    // Whatever is worth recording in there was recorded when it was skimmed.
    const records = [cx.sites, cx.findings, cx.unsafeUses, cx.innerBodies, cx.blames];
    const lengths = records.map(({ length }) => length);
    cx.scope = scope;
    cx.skimming = true;
    const { ty } = demand(cx, () => ({ ty: infer() }));
    Object.assign(cx, { scope: outer, skimming, diverges, tainted });
    records.forEach((record, index) => {
      if (record.length !== lengths[index]) record.splice(lengths[index] ?? 0);
    });
    return ty;
  });
}

/** Looks for sites within an expression without typing it. False for the kinds that inference must still visit. */
export function skim(cx: Inference, expr: ast.Expr): boolean {
  switch (expr.kind) {
    case 'path':
      if (cx.riskyNames?.has(expr.path.segments.at(-1)?.name ?? '')) giveUp();
      return true;
    case 'method':
    case 'call':
      skimOperand(cx, expr.kind === 'call' ? expr.callee : expr.receiver);
      for (const arg of expr.args) skimOperand(cx, arg);
      return true;
    case 'closure':
      cx.withFrame(SKIPPED, () => {
        if (!arePlain(cx, expr.params)) giveUp();
        for (const { pattern, type } of expr.params) declareLazily(cx, pattern, type ? () => cx.lower(type) : giveUp);
        check(cx, expr.body);
      });
      return true;
    case 'unary':
      // It may be a raw pointer.
      if (expr.operator !== '*' || cx.inUnsafe) break;
      demand(cx, () => ({ ty: check(cx, expr) }));
      return true;
    case 'field':
      if (cx.riskyNames?.has(expr.name.name)) giveUp();
      break;
    case 'literal':
      return true;
    case 'borrow':
      if (expr.raw) giveUp();
      break;
    case 'assign':
      if (expr.left.kind === 'path' ? mayBeGuarded(expr.left) : !mayBeGuarded(expr.left)) giveUp();
      break;
  }
  const operands = operandsOf(expr);
  if (operands) for (const operand of operands) skimOperand(cx, operand);
  return operands !== undefined;
}

function skimOperand(cx: Inference, operand: ast.Expr): void {
  const { attributes } = operand;
  if (attributes ? cx.scope.crate.cfg.isEnabled(attributes) : !isInert(cx, operand)) check(cx, operand);
}

/** Whether a skim can find nothing in an expression. */
export function isInert(cx: Inference, expr: ast.Expr): boolean {
  const { kind } = expr;
  if (kind === 'block') return expr.block.statements.length === 0;
  return kind === 'literal' || (kind === 'path' && !cx.riskyNames?.size);
}

export function arePlain(cx: Inference, params: readonly ast.Param[]): boolean {
  const names: string[] = [];
  for (const { pattern, attributes } of params) {
    if (attributes.length > 0 || !isPlain(cx, pattern)) return false;
    if (pattern.kind === 'ident') names.push(pattern.ident.name);
  }
  return names.length < 2 || new Set(names).size === names.length;
}

/** The parts of an expression that has no patterns or scopes of its own. */
function operandsOf(expr: ast.Expr): readonly ast.Expr[] | undefined {
  switch (expr.kind) {
    case 'field':
      return [expr.base];
    case 'index':
      return [expr.base, expr.index];
    case 'unary':
    case 'borrow':
    case 'cast':
    case 'try':
    case 'await':
      return [expr.operand];
    case 'binary':
    case 'assign':
      return [expr.left, expr.right];
    case 'tuple':
      return expr.elements;
    case 'array':
      return expr.table ? [] : expr.elements;
    case 'repeat':
      return [expr.element];
    case 'range':
      return [expr.start, expr.end].filter((end) => end !== undefined);
    case 'struct': {
      const values = expr.fields.map(({ value, attributes }) =>
        attributes.length > 0 ? { ...value, attributes } : value,
      );
      return expr.base ? [...values, expr.base] : values;
    }
    default:
      return undefined;
  }
}
