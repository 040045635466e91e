/** The names that a skim cannot pass by, found in a crate's text. To find too many costs only time. */
import type { Crate } from '../resolve/definitions';
import type { Program } from '../resolve/program';

/** A union's fields, a `static mut` and an extern `static` may need `unsafe`. */
const UNION = /union\s+\$?\w+\s*(?:<[^{;]*|where[^{;]*)?\{([^}]*)/g;
const STATIC = /static(?<!'static)\s+(?:mut\s+(\$?\w+)|(\$?\w+)\s*:(?:[^=;[]|\[[^\]=]*\])*;)/g;
/**
 * A variable may be a mistake for a variant in lowercase. A comment line is matched whole and captures nothing: to look
 * back for one from each `enum` is quadratic on a long line.
 */
const ENUM = /^[ \t]*\/\/.*|\benum\s+\$?\w+\s*(?:<[^{;]*)?\{((?:[^{}]|\{[^{}]*\})*)/gm;
const FIELDS = /\([^()\n]*\)/g;
const LOWERCASE_VARIANT = /(?:^|[,\]])\s*([a-z_]\w*)\s*(?=[,=]|\/[/*]|$)/gm;

const known = new WeakMap<Crate, ReadonlySet<string> | undefined>();

/** Undefined where a macro's arguments supply such names, so that any name may be one. */
export function riskyNamesIn(program: Program, crate: Crate): ReadonlySet<string> | undefined {
  if (!known.has(crate)) known.set(crate, search(program.files(crate).map((file) => program.text(file) ?? '')));
  return known.get(crate);
}

function search(texts: readonly string[]): ReadonlySet<string> | undefined {
  const captured = (pattern: RegExp, within: readonly string[] = texts): string[] =>
    within.flatMap((text) => [...text.matchAll(pattern)].map((found) => found[1] ?? found[2] ?? ''));
  const having = (word: string): string[] => texts.filter((text) => text.includes(word));
  const unions = captured(UNION, having('union'));
  const statics = captured(STATIC, having('static'));
  const enums = captured(ENUM, having('enum')).filter((body) => body !== '');
  const allowsLowercase = (): boolean => texts.some((text) => text.includes('non_camel_case_types'));
  const isFromMacro = (text: string): boolean => text.includes('$');
  if (unions.some(isFromMacro) || statics.some(isFromMacro)) return undefined;
  if (enums.some(isFromMacro) && allowsLowercase()) return undefined;
  const renamed = statics.length > 0 ? captured(new RegExp(`\\b(?:${statics.join('|')})\\s+as\\s+(\\w+)`, 'g')) : [];
  return new Set([
    ...captured(/(\w+)\s*:/g, unions),
    ...statics,
    ...renamed,
    ...captured(
      LOWERCASE_VARIANT,
      enums.map((body) => body.replace(FIELDS, '()')),
    ),
  ]);
}
