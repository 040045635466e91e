/** Compares two versions of a file, but for one pair of braces. */
import type { Span } from '../../base/span';
import { lex } from '../../rust/syntax/token-trees';
import { CLOSERS, isToken, type TokenTree } from '../../rust/syntax/tokens';
import type { Grade } from './exercise';
import { unreadable, wrong } from './grader';

interface Version {
  readonly text: string;
  /** The braces between which the learner may write. */
  readonly open: Span;
}

/** The one import that can be added without a clash of names, whatever else the file holds. */
const GLOB_IMPORT = /^use (\w+) :: \*$/;

/** What is amiss, unless the rest of the file is the same, token for token. An enum's variants may be imported. */
export function changedSurroundings(before: Version, after: Version, part: string): Grade | undefined {
  const [old, now] = [surroundingsOf(before), surroundingsOf(after)];
  if (old.rest !== now.rest || !old.imports.every((each) => now.imports.includes(each)))
    return wrong(`Something outside ${part} has changed. Leave the rest of the file as it was.`);
  const isSafe = (added: string): boolean => old.enums.includes(GLOB_IMPORT.exec(added)?.[1] ?? '');
  const [others, earlier] = [now, old].map(({ imports }) => imports.filter((each) => !isSafe(each)).length);
  return others === earlier
    ? undefined
    : unreadable('Matchscope cannot judge that import. Write the paths out, or import every variant with `::*`.');
}

export function attributeCount({ text, open }: Version): number {
  return tokensOf(text.slice(open.lo, open.hi)).filter((token) => token === '#').length;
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

/** Only an import that stands between two items of the file is set apart. */
function surroundingsOf({ text, open }: Version): { rest: string; imports: string[]; enums: string[] } {
  const trees = treesOf(`${text.slice(0, open.lo)}{}${text.slice(open.hi)}`);
  const [imports, kept]: [string[], string[]] = [[], []];
  const lastInner = trees.findLastIndex((tree, at) => isToken(tree, '#') && isToken(trees[at + 1], '!'));
  for (let at = 0, tree = trees[0]; tree; tree = trees[++at]) {
    const startsItem =
      at > lastInner &&
      (kept.length === 0 || /^[;}]$/.test(kept.at(-1) ?? '') || (lastInner >= 0 && at === lastInner + 3));
    const end =
      startsItem && isToken(tree, 'use') ? trees.findIndex((each, index) => index > at && isToken(each, ';')) : -1;
    if (end < 0) kept.push(...spell(tree, flatten));
    else imports.push(flatten(trees.slice(at, end)).join(' '));
    at = Math.max(at, end);
  }
  const enums = trees.flatMap((tree, at) => (isToken(trees[at - 1], 'enum') ? flatten([tree]) : []));
  return { rest: kept.join(' '), imports, enums };
}
