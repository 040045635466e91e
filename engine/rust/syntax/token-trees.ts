import type { Edition } from '../../base/edition';
import { LIMITS } from '../../base/limits';
import type { Span } from '../../base/span';
import type { SyntaxProblem } from './ast';
import { balanceDelimiters } from './balance-delimiters';
import { INNER_DOC, Lexer, OUTER_DOC } from './lexer';
import { isHiddenLineMark, maskMarkdown } from './paste';
import { limitProblem } from './problems';
import { endOfTable } from './tables';
import { CLOSERS, isToken, type Delimiter, type Group, type Token, type TokenTree } from './tokens';

export interface LexedText {
  readonly trees: readonly TokenTree[];
  readonly problems: readonly SyntaxProblem[];
  /** Whether the end of a group, a string or a comment was guessed. What the parser then finds amiss is an echo. */
  readonly repaired: boolean;
}

/** Reads text as token trees, whatever is wrong with it. Sound text takes one pass. */
export function lex(file: string, text: string, edition: Edition): LexedText {
  if (text.length > LIMITS['file size'].most) {
    return { trees: [], problems: [limitProblem('file size', { file, lo: 0, hi: 0 })], repaired: true };
  }
  const lexer = new Lexer(file, text, edition);
  const trees = nest(lexer, text, lexer.problems);
  if (trees && !lexer.sawFence && lexer.runawayString === undefined) {
    return { trees, problems: lexer.problems, repaired: lexer.sawUnterminated };
  }
  drain(lexer);
  const unfenced = lexer.sawFence ? maskMarkdown(text) : text;
  return unfenced === text ? repair(file, text, edition, lexer.runawayString) : lex(file, unfenced, edition);
}

/** Reads one stretch of a text that is known to be sound. */
export function lexStretch(span: Span, text: string, edition: Edition): TokenTree[] {
  return nest(Lexer.within(span, text, edition), text, []) ?? [];
}

/** Reads one stretch of a text, unless anything is amiss in it. */
export function lexIfSound(span: Span, text: string, edition: Edition): TokenTree[] | undefined {
  if (text.length > LIMITS['file size'].most) return undefined;
  const lexer = Lexer.within(span, text, edition);
  const trees = nest(lexer, text, lexer.problems);
  const isAmiss = lexer.problems.length > 0 || lexer.sawUnterminated || lexer.runawayString !== undefined;
  return isAmiss ? undefined : trees;
}

function repair(file: string, text: string, edition: Edition, runawayString: number | undefined): LexedText {
  const lexer = new Lexer(file, text, edition, runawayString);
  const balanced = balanceDelimiters(drain(lexer), text);
  const problems = lexer.sawUnterminated ? lexer.problems : [...lexer.problems, ...balanced.problems];
  let index = 0;
  return {
    trees: nest({ next: () => balanced.tokens[index++] }, text, problems) ?? [],
    problems,
    repaired: true,
  };
}

function drain(lexer: Lexer): Token[] {
  const tokens: Token[] = [];
  for (let token = lexer.next(tokens); token; token = lexer.next(tokens)) tokens.push(token);
  return tokens;
}

const NO_TREES: readonly TokenTree[] = [];

interface OpenGroup {
  readonly delimiter: Delimiter;
  readonly lo: number;
  /** Where the group's trees start among the pending ones. */
  readonly start: number;
  readonly inMacroCall: boolean;
  /** In a macro's call or definition, or in an attribute, any tokens are valid Rust. */
  readonly takesAnyTokens: boolean;
  readonly parent: OpenGroup | undefined;
}

/** Gathers tokens into groups. Gives nothing if the delimiters do not pair up. */
function nest(tokens: Pick<Lexer, 'next'>, source: string, problems: SyntaxProblem[]): TokenTree[] | undefined {
  const pending: TokenTree[] = [];
  let open: OpenGroup | undefined;
  let depth = 0;
  let isDocExample = false;
  for (let token = tokens.next(pending); token; token = tokens.next(pending)) {
    const { text, span } = token;
    if (token.kind !== 'punct') pending.push(token);
    else if (text === '(' || text === '[' || text === '{') {
      const end = text === '[' ? endOfTable(source, span.hi) : undefined;
      if (end !== undefined && tokens instanceof Lexer) {
        pending.push(table({ file: span.file, lo: span.lo, hi: end }, source));
        tokens.skipTo(end);
        continue;
      }
      const start = pending.length;
      const inMacroCall = open?.inMacroCall === true || (start > 0 && isToken(pending[start - 1], '!'));
      const takesAnyTokens = inMacroCall || open?.takesAnyTokens === true || opensTokens(pending);
      open = { delimiter: text, lo: span.lo, start, inMacroCall, takesAnyTokens, parent: open };
      depth++;
    } else if (text === ')' || text === ']' || text === '}') {
      if (!open || CLOSERS[open.delimiter] !== text) return undefined;
      const whole = { file: span.file, lo: open.lo, hi: span.hi };
      const trees = pending.length === open.start ? NO_TREES : pending.splice(open.start);
      if (--depth === LIMITS.nesting.most) {
        problems.push(limitProblem('nesting', whole));
        pending.push({ kind: 'punct', text: '...', span: whole });
      } else pending.push({ kind: 'group', delimiter: open.delimiter, trees, span: whole });
      open = open.parent;
    } else if (text === '#' && (isDocExample || !open?.takesAnyTokens) && isHiddenLineMark(source, span.lo)) {
      isDocExample = true;
    } else if (text !== OUTER_DOC && text !== INNER_DOC) pending.push(token);
    else if (open?.inMacroCall) pending.push(...docAttribute(token, source));
  }
  return open ? undefined : pending;
}

/** Whether the group after these trees is an attribute, or part of a macro's definition. */
function opensTokens(before: readonly TokenTree[]): boolean {
  const third = before.at(-3);
  return (
    isToken(before.at(-1), '#') ||
    isToken(before.at(-2), 'macro') ||
    isToken(third, 'macro') ||
    isToken(third, 'macro_rules')
  );
}

function table(span: Span, source: string): Group {
  let trees: TokenTree[] | undefined;
  return {
    kind: 'group',
    delimiter: '[',
    deferred: true,
    get trees() {
      // Literals read alike in every edition.
      return (trees ??= lexStretch({ file: span.file, lo: span.lo + 1, hi: span.hi - 1 }, source, 2021));
    },
    span,
  };
}

/** A macro sees a doc comment as `#[doc = "..."]`. */
function docAttribute({ text, span }: Token, source: string): TokenTree[] {
  const punct = (mark: string): Token => ({ kind: 'punct', text: mark, span });
  const comment = source.slice(span.lo + text.length, span.hi).replace(/\*\/$|\r$/, '');
  const value: Token = { kind: 'literal', text: `"${comment.replace(/["\\]/g, '\\$&')}"`, span };
  const trees: Token[] = [{ kind: 'ident', text: 'doc', span }, punct('='), value];
  return [punct('#'), ...(text === INNER_DOC ? [punct('!')] : []), { kind: 'group', delimiter: '[', trees, span }];
}
