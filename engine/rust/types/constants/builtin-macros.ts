/** The compiler's own macros that stand for a literal, and so may stand in a pattern or a constant. */
import type { Scope } from '../../resolve/definitions';
import type { Program } from '../../resolve/program';
import type * as ast from '../../syntax/ast';
import { parseTrees } from '../../syntax/fragments';
import type { TokenTree } from '../../syntax/tokens';

/** Undefined for any other macro, and wherever the exact text would be a guess. */
export function builtinLiteral(
  program: Program,
  scope: Scope,
  name: string,
  { body }: ast.MacroCall,
): ast.Literal | undefined {
  if (name === 'cfg') return { kind: 'bool', value: scope.crate.cfg.holds(body.trees) };
  let value: string | undefined;
  if (name === 'stringify') value = loneToken(body.trees);
  if (name === 'concat') {
    const { node, problems } = parseTrees('arguments', body.trees, body.span, scope.crate.edition);
    const parts = node.map((part) => textOfArgument(program, scope, part));
    if (problems.length === 0 && !parts.includes(undefined)) value = parts.join('');
  }
  return value === undefined ? undefined : { kind: 'str', value };
}

/** How rustc spaces several tokens is not specified. */
function loneToken([only, ...others]: readonly TokenTree[]): string | undefined {
  if (!only || others.length > 0 || only.kind === 'group') return undefined;
  if (only.kind === 'fragment') return loneToken(only.trees);
  return only.kind === 'raw-ident' ? `r#${only.text}` : only.text;
}

function textOfArgument(program: Program, scope: Scope, expr: ast.Expr): string | undefined {
  let literal = expr.kind === 'literal' ? expr.literal : undefined;
  if (expr.kind === 'macro') {
    const expanded = program.expand(scope, expr.call, 'expr');
    if (expanded.kind === 'expanded') return textOfArgument(program, scope, expanded.node);
    if (expanded.kind === 'builtin') literal = builtinLiteral(program, scope, expanded.name, expr.call);
  }
  if (literal?.kind === 'char') return String.fromCodePoint(literal.value);
  return literal?.kind === 'str' || literal?.kind === 'int' || literal?.kind === 'bool'
    ? String(literal.value)
    : undefined;
}
