/** Compares two versions of a file, but for the arms of one match. */
import type { Span } from '../../base/span';
import { lex } from '../../rust/syntax/token-trees';
import { CLOSERS, isToken, type TokenTree } from '../../rust/syntax/tokens';

interface Version {
  readonly text: string;
  readonly arms: Span;
}

/** Whether the rest of the file is the same, token for token. Imports and constants may be added, to spell the arms with. */
export function keepsSurroundings(before: Version, after: Version): boolean {
  const [old, now] = [surroundingsOf(before), surroundingsOf(after)];
  return old.rest === now.rest && old.declarations.every((each) => now.declarations.includes(each));
}

export function attributeCount({ text, arms }: Version): number {
  return tokensOf(text.slice(arms.lo, arms.hi)).filter((token) => token === '#').length;
}

export function tokensOf(text: string): string[] {
  return flatten(treesOf(text));
}

function treesOf(text: string): readonly TokenTree[] {
  return lex('', text, 2021).trees;
}

function flatten(trees: readonly TokenTree[]): string[] {
  return trees.flatMap((tree) => spell(tree, flatten));
}

function spell(tree: TokenTree, inner: (trees: readonly TokenTree[]) => string[]): string[] {
  if (!('trees' in tree)) return [tree.text];
  return tree.kind === 'group' ? [tree.delimiter, ...inner(tree.trees), CLOSERS[tree.delimiter]] : inner(tree.trees);
}

function surroundingsOf({ text, arms }: Version): { rest: string; declarations: string[] } {
  const declarations: string[] = [];
  const without = (trees: readonly TokenTree[]): string[] => {
    const kept: string[] = [];
    for (let at = 0, tree = trees[0]; tree; tree = trees[++at]) {
      const declares = isToken(tree, 'use') || (isToken(tree, 'const') && isToken(trees[at + 2], ':'));
      const end = declares ? trees.findIndex((each, index) => index > at && isToken(each, ';')) : -1;
      if (end >= 0) {
        declarations.push(flatten(trees.slice(at, end)).join(' '));
        at = end;
      } else {
        kept.push(...spell(tree, without));
      }
    }
    return kept;
  };
  return { rest: without(treesOf(`${text.slice(0, arms.lo)}{}${text.slice(arms.hi)}`)).join(' '), declarations };
}
