/** What rustc would read besides the texts that it is given. The tokens are searched, so that macros' bodies count. */
import { posix, win32 } from 'node:path';
import { lex, type TokenTree } from '../../../engine/rust';
import type { Source } from '../../../renderer/contract/source';

const INCLUDES = ['include', 'include_str', 'include_bytes'];
const VARIABLES = ['env', 'option_env'];
/** The keys whose value is a file, within an attribute. */
const PATH_KEYS = ['path', 'natvis_file', 'gdb_script_file'];

/** Each in words for the user. It errs on the side of naming too much. */
export function outsideReads({ texts, edition }: Source): string[] {
  const found = Object.entries(texts).flatMap(([file, text]) => {
    const reads: string[] = [];
    const search = (trees: readonly TokenTree[], within: 'code' | 'attribute'): void => {
      for (const [at, tree] of trees.entries()) {
        const [before, next, after] = [textOf(trees[at - 1]), textOf(trees[at + 1]), trees[at + 2]];
        if ('trees' in tree) {
          const isAttribute = before === '#' || (before === '!' && textOf(trees[at - 2]) === '#');
          search(tree.trees, isAttribute ? 'attribute' : within);
          continue;
        }
        const isMacro = INCLUDES.includes(tree.text) || VARIABLES.includes(tree.text);
        const isCall = isMacro && next === '!' && after !== undefined && 'trees' in after;
        const isKey = within === 'attribute' && PATH_KEYS.includes(tree.text) && next === '=';
        if (!isCall && !isKey && !(INCLUDES.includes(tree.text) && next === 'as')) continue;
        const name = isCall || isKey ? plainStringOf(isCall ? after.trees[0] : after) : undefined;
        const written = text.slice(tree.span.lo, (after ?? tree).span.hi).slice(0, 200);
        if (name === undefined) reads.push(`whatever ${written} leads to, in ${file}`);
        else if (VARIABLES.includes(tree.text)) reads.push(variableNamed(name));
        else if (leadsOut(name, file, texts)) reads.push(name);
      }
    };
    search(lex(file, text, edition).trees, 'code');
    return reads;
  });
  return [...new Set(found)];
}

export function variableNamed(name: string): string {
  return `the environment variable ${name}`;
}

function textOf(tree: TokenTree | undefined): string | undefined {
  return tree && 'text' in tree ? tree.text : undefined;
}

/** A string with an escape in it is shown as it was written. */
function plainStringOf(tree: TokenTree | undefined): string | undefined {
  return /^"([^"\\]*)"$/.exec(textOf(tree) ?? '')?.[1];
}

/** A name that only goes down stays within the copy that rustc is given. */
function leadsOut(name: string, from: string, texts: Source['texts']): boolean {
  if (win32.isAbsolute(name) || /^\w:/.test(name)) return true;
  return name.split('/').includes('..') && !Object.hasOwn(texts, posix.join(posix.dirname(from), name));
}
