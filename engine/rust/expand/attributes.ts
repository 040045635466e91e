/** Questions about attributes. They see `cfg_attr` only once `Cfg.applied` has expanded it. */
import type { Attribute } from '../syntax/ast';
import { readLiteral } from '../syntax/literals';
import { isToken, type TokenTree } from '../syntax/tokens';

export function hasAttribute(attributes: readonly Attribute[], path: string): boolean {
  return attributes.some((attribute) => attribute.path === path);
}

/** The names listed by every `#[path(a, b::c, d = "…", e(…))]`: here `a`, `b::c`, `d` and `e`. */
export function attributeWords(attributes: readonly Attribute[], path: string): string[] {
  return attributes.flatMap((attribute) =>
    attribute.path === path ? listedBy(attribute).map(leadingPath).filter(Boolean) : [],
  );
}

/** The string of the first `#[path = "…"]`. */
export function attributeValue(attributes: readonly Attribute[], path: string): string | undefined {
  const found = attributes.find((attribute) => attribute.path === path && isToken(attribute.args[0], '='));
  return stringOf(found?.args[1]);
}

/** The entries between an attribute's parentheses. */
export function listedBy({ args: [list] }: Attribute): TokenTree[][] {
  return list?.kind === 'group' ? splitAtCommas(list.trees) : [];
}

/** Parts trees at their commas, and opens up whatever a macro captured. */
export function splitAtCommas(trees: readonly TokenTree[]): TokenTree[][] {
  const entries: TokenTree[][] = [[]];
  for (const tree of trees) {
    if (isToken(tree, ',')) entries.push([]);
    else for (const part of opened(tree)) entries.at(-1)?.push(part);
  }
  return entries.filter((entry) => entry.length > 0);
}

function opened(tree: TokenTree): readonly TokenTree[] {
  return tree.kind === 'fragment' ? tree.trees.flatMap(opened) : [tree];
}

export function stringOf(tree: TokenTree | undefined): string | undefined {
  const token = tree && opened(tree)[0];
  const literal = token?.kind === 'literal' ? readLiteral(token) : undefined;
  return literal && 'kind' in literal && literal.kind === 'str' ? literal.value : undefined;
}

function leadingPath(entry: readonly TokenTree[]): string {
  let path = '';
  for (const tree of entry) {
    if (tree.kind === 'ident' || tree.kind === 'raw-ident') path += tree.text;
    else if (!isToken(tree, '::')) break;
    else if (path) path += '::';
  }
  return path;
}
