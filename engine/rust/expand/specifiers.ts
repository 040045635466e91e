/** The kinds of fragment that a macro can capture. */
import type { Edition } from '../../base/edition';
import { parseMeta } from '../syntax/grammar/attributes';
import { parseVisibility } from '../syntax/grammar/data-types';
import { parseExpression } from '../syntax/grammar/expressions';
import { parseItem } from '../syntax/grammar/items';
import { parseLiteralOrNegated, startsExpression, startsLiteral } from '../syntax/grammar/operands';
import { parsePath } from '../syntax/grammar/paths';
import { parseAlternative, parsePattern, startsPattern } from '../syntax/grammar/patterns';
import { parseStatement, startsBlock } from '../syntax/grammar/statements';
import { parseType, startsType } from '../syntax/grammar/types';
import type { Parser } from '../syntax/parser';
import type { Fragment, TokenTree } from '../syntax/tokens';

export interface Specifier {
  /** A `name` or a `tree` is one tree, pasted as it is. The others are wrapped. */
  readonly captures: Fragment['fragment'] | 'name' | 'tree';
  /** Decided on one token, as rustc does: a rule that cannot start here is passed over. */
  readonly mayStart: (parser: Parser) => boolean;
  readonly read: (parser: Parser) => unknown;
}

const always = (): boolean => true;
const skip = (p: Parser): unknown => p.bump();
const atWord = (p: Parser): boolean => p.atKind('ident') || p.atKind('raw-ident');
const startsPathLike = (p: Parser): boolean =>
  atWord(p) || p.at('::') || ['path', 'ty', 'meta'].includes(p.fragment() ?? '');

function isLiteral(trees: readonly TokenTree[]): boolean {
  const last = trees.at(-1);
  const [first] = trees;
  if (trees.length > (first?.kind === 'punct' && first.text === '-' ? 2 : 1)) return false;
  if (last?.kind === 'fragment') return isLiteral(last.trees);
  return last?.kind === 'literal' || (last?.kind === 'ident' && (last.text === 'true' || last.text === 'false'));
}

function readItem(p: Parser): void {
  const known = p.problems.length;
  if (parseItem(p, 'trait').kind === 'error' && p.problems.length > known) p.expected('item');
}

export function specifierOf(name: string, edition: Edition): Specifier | undefined {
  switch (name) {
    case 'tt':
      return { captures: 'tree', mayStart: always, read: skip };
    case 'ident':
      return { captures: 'name', mayStart: (p) => atWord(p) && !p.at('_'), read: skip };
    case 'lifetime':
      return { captures: 'name', mayStart: (p) => p.atKind('lifetime'), read: skip };
    case 'literal': {
      const mayStart = (p: Parser): boolean => startsLiteral(p) || (p.tree?.kind === 'fragment' && isLiteral([p.tree]));
      return { captures: 'literal', mayStart, read: parseLiteralOrNegated };
    }
    case 'expr':
    case 'expr_2021': {
      const refused = name === 'expr' && edition >= 2024 ? ['let'] : ['let', 'const', '_'];
      const mayStart = (p: Parser): boolean => (startsExpression(p) || p.at('...')) && !refused.includes(p.text);
      return { captures: 'expr', mayStart, read: parseExpression };
    }
    case 'pat':
    case 'pat_param':
      return name === 'pat' && edition >= 2021
        ? { captures: 'pat', mayStart: (p) => startsPattern(p) || p.at('|'), read: parsePattern }
        : { captures: 'pat', mayStart: startsPattern, read: parseAlternative };
    case 'ty':
      return { captures: 'ty', mayStart: startsType, read: parseType };
    case 'path':
      return { captures: 'path', mayStart: startsPathLike, read: (p) => parsePath(p, 'type') };
    case 'meta':
      return { captures: 'meta', mayStart: startsPathLike, read: parseMeta };
    case 'block':
      return { captures: 'block', mayStart: startsBlock, read: skip };
    case 'stmt':
      return { captures: 'stmt', mayStart: always, read: (p) => p.eat(';') || parseStatement(p) };
    case 'item':
      return { captures: 'item', mayStart: always, read: readItem };
    case 'vis': {
      const mayStart = (p: Parser): boolean => p.at(',') || atWord(p) || p.atKind('fragment') || startsType(p);
      return { captures: 'vis', mayStart, read: parseVisibility };
    }
    default:
      return undefined;
  }
}
