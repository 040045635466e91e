/** Either side of a macro's rule, with its `$` forms picked out. */
import { joinSpans, type Span } from '../../base/span';
import { isKeyword } from '../syntax/keywords';
import { isToken, type Delimiter, type Fragment, type Token, type TokenTree } from '../syntax/tokens';

export type Template = Readonly<
  | { kind: 'tree'; tree: Token | Fragment }
  | { kind: 'group'; delimiter: Delimiter; parts: readonly Template[]; span: Span }
  /** `$name`, or in a matcher `$name:specifier`. */
  | { kind: 'variable'; dollar: Token; name: Token; specifier: string | undefined; span: Span }
  | { kind: 'repetition'; parts: readonly Template[]; separator: Token | undefined; operator: string }
  | { kind: 'crate'; span: Span }
  /** `${name(parts)}`. */
  | { kind: 'function'; name: string; parts: readonly Template[]; span: Span }
>;

export class MalformedMacro extends Error {}

interface Side {
  readonly isMatcher: boolean;
  readonly localInnerMacros: boolean;
}

export function parseTemplate(trees: readonly TokenTree[], side: Side): Template[] {
  const parts: Template[] = [];
  for (let at = 0, tree = trees[0]; tree; tree = trees[++at]) {
    const next = trees[at + 1];
    if (tree.kind === 'group') {
      parts.push({ kind: 'group', delimiter: tree.delimiter, parts: parseTemplate(tree.trees, side), span: tree.span });
    } else if (tree.kind === 'punct' && tree.text === '$' && next) {
      const [part, length] = parseDollar(tree, next, trees.slice(at + 2, at + 4), side);
      parts.push(part);
      at += length - 1;
    } else if (side.isMatcher && isDocComment(tree, next)) at++;
    else {
      if (side.localInnerMacros && callsByBareName(trees, at)) {
        const { span } = tree;
        parts.push({ kind: 'crate', span }, { kind: 'tree', tree: { kind: 'punct', text: '::', span } });
      }
      parts.push({ kind: 'tree', tree });
    }
  }
  return parts;
}

/** A doc comment's `#` and brackets all have the comment's span. */
function isDocComment(tree: TokenTree, next: TokenTree | undefined): boolean {
  return isToken(tree, '#') && next?.kind === 'group' && next.span.lo === tree.span.lo;
}

function callsByBareName(trees: readonly TokenTree[], at: number): boolean {
  const name = trees[at];
  if (name?.kind !== 'ident' || isKeyword(name.text, 2015) || isToken(trees[at - 1], '::')) return false;
  return isToken(trees[at + 1], '!') && trees[at + 2]?.kind === 'group';
}

/** Gives the form that a `$` starts, and how many trees it takes. */
function parseDollar(dollar: Token, next: TokenTree, after: readonly TokenTree[], side: Side): [Template, number] {
  const span = joinSpans(dollar.span, next.span);
  const [first, second] = after;
  if (isToken(next, 'crate')) return [{ kind: 'crate', span }, 2];
  if (isToken(next, '$')) return [{ kind: 'tree', tree: dollar }, 2];
  if (next.kind === 'ident' || next.kind === 'raw-ident') {
    if (!side.isMatcher) return [{ kind: 'variable', dollar, name: next, specifier: undefined, span }, 2];
    if (!isToken(first, ':') || second?.kind !== 'ident') throw new MalformedMacro('missing fragment specifier');
    return [{ kind: 'variable', dollar, name: next, specifier: second.text, span }, 4];
  }
  if (next.kind === 'group' && next.delimiter === '(') {
    const parts = parseTemplate(next.trees, side);
    if (isOperator(first)) return [{ kind: 'repetition', parts, separator: undefined, operator: first.text }, 3];
    if (!first || first.kind === 'group' || first.kind === 'fragment' || !isOperator(second)) {
      throw new MalformedMacro('expected one of: `*`, `+`, or `?`');
    }
    return [{ kind: 'repetition', parts, separator: first, operator: second.text }, 4];
  }
  const [name, args] = next.kind === 'group' && next.delimiter === '{' ? next.trees : [];
  if (name?.kind !== 'ident' || args?.kind !== 'group') return [{ kind: 'tree', tree: dollar }, 1];
  return [{ kind: 'function', name: name.text, parts: parseTemplate(args.trees, side), span }, 2];
}

function isOperator(tree: TokenTree | undefined): tree is Token & { text: '*' | '+' | '?' } {
  return isToken(tree, '*') || isToken(tree, '+') || isToken(tree, '?');
}

const variableLists = new WeakMap<readonly Template[], readonly string[]>();

/** The names of the variables in `parts`, at any depth. */
export function variablesIn(parts: readonly Template[]): readonly string[] {
  let names = variableLists.get(parts);
  if (!names) {
    names = parts.flatMap((part) => {
      if (part.kind === 'variable') return [part.name.text];
      return 'parts' in part ? variablesIn(part.parts) : [];
    });
    variableLists.set(parts, names);
  }
  return names;
}
