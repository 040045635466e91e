import type { Edition } from '../../base/edition';
import type { Span } from '../../base/span';
import type { Expr, Item, ParsedFile, Pattern, Statement, SyntaxProblem, Type } from './ast';
import { maskCompilerOutput } from './compiler-output';
import { parseTrees, type NodeKind, type Nodes, type Parsed } from './fragments';
import { NO_ATTRIBUTES, parseInnerAttributes } from './grammar/attributes';
import { INHERITED } from './grammar/data-types';
import { parseItem, parseItems, startsItem, type Container } from './grammar/items';
import { startsMacroCall } from './grammar/paths';
import { parseStatementOrRecover } from './grammar/statements';
import { Parser } from './parser';
import { lex, lexStretch, type LexedText } from './token-trees';

/** std's macros that make no items. One of them outside a function marks a snippet. */
const EXPRESSION_MACROS =
  /^(?:e?print(?:ln)?|write(?:ln)?|(?:debug_)?assert(?:_eq|_ne|_matches)?|matches|format|vec|dbg|panic|todo|unreachable|unimplemented)$/;

/** Reads a file, or a snippet whose statements stand in no function. No text makes it throw. */
export function parseFile(file: string, text: string, edition: Edition): ParsedFile {
  const written = parseAsWritten(file, text, edition);
  // The compiler's output is looked for only in text that is not Rust as it stands, and passed over only if that does no harm.
  const masked = written.problems.length > 0 ? maskCompilerOutput(text) : text;
  const without = masked === text ? written : parseAsWritten(file, masked, edition);
  return without.problems.length <= written.problems.length ? without : written;
}

export function parseAsWritten(file: string, text: string, edition: Edition): ParsedFile {
  const lexed = lex(file, text, edition);
  const p = new Parser(lexed.trees, { file, lo: 0, hi: text.length }, edition);
  const attributes = parseInnerAttributes(p);
  const items: Item[] = [];
  const looseStatements: Statement[] = [];
  const isSnippet = (): boolean => looseStatements.length > 0;
  while (!p.atEnd()) {
    if (p.eat('...')) continue;
    if (p.at(';')) {
      const span = p.bump();
      if (!isSnippet()) p.report('expected item, found `;`', span, { replacement: '' });
    } else if (atItem(p, isSnippet())) items.push(parseItem(p, 'module'));
    else {
      const statement = parseStatementOrRecover(p);
      const isBroken = statement.kind === 'expr' && statement.expr.kind === 'error';
      if (isBroken) items.push(unknownItem(statement));
      else if (statement.kind === 'item') items.push(statement.item);
      else looseStatements.push(statement);
    }
  }
  if (lexed.problems.some(({ limit }) => limit === 'file size')) items.push(unknownItem({ span: p.here }));
  return { attributes, items, looseStatements, problems: allProblems(lexed, p.problems) };
}

/** Reads the items in one stretch of a text that is known to be sound. `unread` follows it, and reads as `{}`. */
export function parseStretch(span: Span, text: string, container: Container, unread?: Span): Item[] {
  const trees = lexStretch(span, text, 2024);
  if (unread) trees.push({ kind: 'group', delimiter: '{', trees: [], span: unread });
  return parseItems(new Parser(trees, span, 2024), container);
}

function unknownItem({ span }: Pick<Item, 'span'>): Item {
  return { kind: 'error', attributes: NO_ATTRIBUTES, visibility: INHERITED, span };
}

/** Looks past any attributes to tell an item from a statement. */
function atItem(p: Parser, isSnippet: boolean): boolean {
  const first = p.index;
  while (p.at('#') && p.peekText(1) === '[') p.seek(p.index + 2);
  const isItem = startsMacroCall(p)
    ? !isSnippet && !EXPRESSION_MACROS.test(p.text)
    : p.atEnd() ||
      startsItem(p) ||
      (p.at('default') && p.isKeyword(1)) ||
      (p.at('const') && p.peekText(1) === '{' && !isSnippet);
  p.seek(first);
  return isItem;
}

function allProblems(lexed: LexedText, parsing: readonly SyntaxProblem[]): readonly SyntaxProblem[] {
  if (lexed.repaired || lexed.problems.some(({ limit }) => limit)) return lexed.problems;
  return [...lexed.problems, ...parsing];
}

function parseText<Kind extends NodeKind>(
  kind: Kind,
  file: string,
  text: string,
  edition: Edition,
): Parsed<Nodes[Kind]> {
  const lexed = lex(file, text, edition);
  const { node, problems } = parseTrees(kind, lexed.trees, { file, lo: 0, hi: text.length }, edition);
  return { node, problems: allProblems(lexed, problems) };
}

export function parseExpr(file: string, text: string, edition: Edition): Parsed<Expr> {
  return parseText('expr', file, text, edition);
}

export function parsePattern(file: string, text: string, edition: Edition): Parsed<Pattern> {
  return parseText('pattern', file, text, edition);
}

export function parseType(file: string, text: string, edition: Edition): Parsed<Type> {
  return parseText('type', file, text, edition);
}
