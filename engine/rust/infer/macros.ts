import { narrowSpan } from '../../base/span';
import type * as ast from '../syntax/ast';
import { parseTrees } from '../syntax/fragments';
import { expressionsWithin } from '../syntax/salvage';
import type { Token, TokenTree } from '../syntax/tokens';
import { pathText } from '../types/lower';
import { BOOL, refTo, STR, U8, unknown, USIZE, type Ty } from '../types/ty';
import { check, checkCoerced } from './expressions';
import type { Inference } from './inference';
import { checkPlace } from './places';
import { demand } from './skim';

export function checkMacro(cx: Inference, call: ast.MacroCall, expected: Ty | undefined): Ty {
  const result = cx.program.expand(cx.scope, call, 'expr');
  switch (result.kind) {
    case 'expanded':
      cx.facts?.macros.set(call, result);
      return check(cx, result.node, expected);
    case 'builtin':
      return checkBuiltin(cx, result.name, call);
    case 'unknown':
      cx.unreadable ||= result.malformed === true;
      return checkUnknown(cx, call, result.reason);
  }
}

/** The arguments of a call, where they are expressions between commas. */
function argumentsOf(cx: Inference, { body }: ast.MacroCall): readonly ast.Expr[] {
  const { node, problems } = parseTrees('arguments', body.trees, body.span, cx.scope.crate.edition);
  return problems.length === 0 ? node : [];
}

function checkBuiltin(cx: Inference, name: string, call: ast.MacroCall): Ty {
  if (!name.startsWith('addr_of')) cx.facts?.macros.set(call, { kind: 'constant' });
  switch (name) {
    case 'format_args':
      checkFormatArguments(cx, call);
      return cx.declarations.stdType('fmt::Arguments');
    case 'concat':
    case 'env':
    case 'file':
    case 'include_str':
    case 'module_path':
    case 'stringify':
      return refTo(STR);
    case 'option_env':
      return cx.declarations.stdType('option::Option', refTo(STR));
    case 'include_bytes':
      return refTo({ kind: 'array', element: U8, length: unknown('the length of an included file is not known') });
    case 'line':
    case 'column':
      return { kind: 'int', name: 'u32' };
    case 'cfg':
      return BOOL;
    case 'offset_of':
      return USIZE;
    case 'addr_of':
    case 'addr_of_mut': {
      const [operand] = argumentsOf(cx, call);
      if (!operand) break;
      return {
        kind: 'pointer',
        mutable: name === 'addr_of_mut',
        target: demand(cx, () => checkPlace(cx, operand, 'address')).ty,
      };
    }
  }
  return unknown(`the result of \`${name}!\` is not known`);
}

function checkFormatArguments(cx: Inference, call: ast.MacroCall): void {
  const tokens = tokensIn(call.body.trees);
  const [template] = tokens;
  const text = template?.kind === 'literal' ? template.text : '';
  // A width or a precision is a `usize`.
  const counts = [...text.matchAll(/\{[^{}]*\}/g)].flatMap(([spec]) => spec.match(/\w+(?=\$)|\.\*/g) ?? []);
  for (const name of counts) {
    const local = template && cx.locals.find({ name, span: template.span });
    if (local) cx.table.abandon(local.ty, 'a number is used as a width in a format string');
  }
  const written = tokens.length === 1 ? [] : argumentsOf(cx, call).slice(1);
  const operands = written.map((argument) => (argument.kind === 'assign' ? argument.right : argument));
  for (const operand of operands) {
    const ty = check(cx, operand);
    if (counts.length > 0) cx.table.abandon(ty, 'a number may be used as a width in a format string');
  }
  const given = written.map((each) => each.kind === 'assign' && each.left.kind === 'path' && pathText(each.left.path));
  const isRead = tokens.length <= 2 || written.length > 0;
  const captured = template && isRead && cx.patternNames.size > 0 ? namesIn(template, given) : [];
  for (const name of captured) check(cx, name);
  cx.facts?.macros.set(call, { kind: 'format', operands: [...operands, ...captured] });
}

/** The variables that a format string names, as in `"{count}"`, but for those that are given as arguments. */
function namesIn({ kind, text, span }: Token, given: readonly unknown[]): ast.Expr[] {
  if (kind !== 'literal' || span.hi - span.lo !== text.length) return [];
  return [...text.matchAll(/\{\{|\\u\{|\{([a-z_]\w*)(?=[:}])/g)].flatMap(({ 1: name, index }): ast.Expr[] => {
    if (name === undefined || given.includes(name)) return [];
    const at = narrowSpan(span, span.lo + index + 1, span.lo + index + 1 + name.length);
    return [{ kind: 'path', path: { global: false, segments: [{ name, span: at }], span: at }, span: at }];
  });
}

function tokensIn(trees: readonly TokenTree[]): Token[] {
  return trees.flatMap((tree) => ('trees' in tree ? tokensIn(tree.trees) : tree));
}

/** An unknown macro may do anything with the variables that it is given, and may leave a loop. */
function checkUnknown(cx: Inference, call: ast.MacroCall, reason: string): Ty {
  const ty = unknown(reason);
  cx.seesEveryName = false;
  for (const { kind, text: name, span } of tokensIn(call.body.trees)) {
    const local = kind === 'ident' || kind === 'raw-ident' ? cx.locals.find({ name, span }) : undefined;
    if (local) cx.table.abandon(local.ty, reason);
  }
  for (const target of cx.frame.breakTargets) target.values.add(ty);

  const { speculation } = cx;
  cx.speculation ??= reason;
  cx.withFrame(ty, () => {
    const listed = argumentsOf(cx, call);
    const found = listed.length > 0 ? listed : expressionsWithin(call.body, cx.scope.crate.edition);
    for (const argument of found) checkCoerced(cx, argument, ty);
  });
  cx.speculation = speculation;
  return ty;
}

/**
 * An unknown macro that stands as a statement may declare anew any name that it is given, as `pin_mut!(future)` does.
 * One that takes a format string is trusted not to, and so is a name whose field or method is used.
 */
export function shadowLocalsNamedIn(cx: Inference, call: ast.MacroCall, ty: Ty): void {
  const tokens = tokensIn(call.body.trees);
  const formats = tokens.some(({ kind, text }) => kind === 'literal' && text.endsWith('"'));
  if (formats && !tokens.some(({ text }) => text === 'let') && !/let|bind/.test(pathText(call.path))) return;
  tokens.forEach(({ kind, text: name, span }, index) => {
    const isUsed = tokens[index + 1]?.text === '.' || tokens[index - 1]?.text === '.' || name === 'self';
    if (kind === 'ident' && !isUsed && cx.locals.find({ name, span })) {
      cx.locals.declare({ name: { name, span }, ty, mutable: true });
    }
  });
}
