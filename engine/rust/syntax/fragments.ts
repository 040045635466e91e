/** Parses token trees that are not a file: a macro's output, or its arguments. */
import type { Edition } from '../../base/edition';
import type { Span } from '../../base/span';
import type { Expr, Item, Pattern, Statement, SyntaxProblem, Type } from './ast';
import { parseExpression } from './grammar/expressions';
import { parseItems } from './grammar/items';
import { parsePattern } from './grammar/patterns';
import { parseStatements } from './grammar/statements';
import { parseType } from './grammar/types';
import { Parser } from './parser';
import type { TokenTree } from './tokens';

export interface Nodes {
  expr: Expr;
  pattern: Pattern;
  type: Type;
  statements: readonly Statement[];
  items: readonly Item[];
  'associated-items': readonly Item[];
  /** Expressions parted by commas. */
  arguments: readonly Expr[];
}

export type NodeKind = keyof Nodes;

/** Where there are problems, the node is, or holds, one of kind `error`. */
export interface Parsed<Node> {
  readonly node: Node;
  readonly problems: readonly SyntaxProblem[];
}

interface Reader<Node> {
  readonly read: (parser: Parser) => Node;
  readonly broken: (span: Span) => Node;
}

const error = (span: Span): { kind: 'error'; span: Span } => ({ kind: 'error', span });

const READERS: { readonly [Kind in NodeKind]: Reader<Nodes[Kind]> } = {
  expr: {
    read: (p) => {
      const expr = parseExpression(p);
      // A macro that is called as an expression may end in a semicolon, which counts for nothing.
      p.eat(';');
      return expr;
    },
    broken: error,
  },
  pattern: { read: (p) => parsePattern(p), broken: error },
  type: { read: (p) => parseType(p), broken: error },
  statements: { read: (p) => parseStatements(p), broken: () => [] },
  items: { read: (p) => parseItems(p, 'module'), broken: () => [] },
  'associated-items': { read: (p) => parseItems(p, 'trait'), broken: () => [] },
  arguments: { read: (p) => p.commaSeparated(parseExpression), broken: (span) => [error(span)] },
};

/** `span` stands for the whole, where the trees are too few to point at. */
export function parseTrees<Kind extends NodeKind>(
  kind: Kind,
  trees: readonly TokenTree[],
  span: Span,
  edition: Edition,
): Parsed<Nodes[Kind]> {
  const p = new Parser(trees, span, edition);
  const reader: Reader<Nodes[Kind]> = READERS[kind];
  try {
    const node = reader.read(p);
    if (!p.atEnd()) p.fail(`unexpected ${p.found} after the ${kind === 'expr' ? 'expression' : kind}`);
    return { node, problems: p.problems };
  } catch (thrown) {
    p.recover(thrown);
    return { node: reader.broken(span), problems: p.problems };
  }
}
