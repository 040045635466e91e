/**
 * Pairs up delimiters that do not pair up as written. The count of each kind says how many are missing or astray, and
 * indentation says where, so that the fault stays inside the item that has it.
 */
import { narrowSpan, type Span } from '../../base/span';
import type { SyntaxProblem } from './ast';
import { CLOSERS, type Delimiter, type Token } from './tokens';

const OPENERS: Readonly<Record<string, Delimiter>> = { ')': '(', ']': '[', '}': '{' };

interface Opener {
  readonly delimiter: Delimiter;
  readonly span: Span;
  /** The indentation of the statement that the delimiter belongs to. */
  readonly indent: number;
}

export function balanceDelimiters(
  tokens: readonly Token[],
  text: string,
): { tokens: Token[]; problems: SyntaxProblem[] } {
  const balancer = new Balancer(tokens, text);
  for (const token of tokens) balancer.take(token);
  balancer.finish();
  return { tokens: balancer.output, problems: balancer.problems };
}

function opens({ kind, text }: Token): Delimiter | undefined {
  return kind === 'punct' && (text === '(' || text === '[' || text === '{') ? text : undefined;
}

function closes({ kind, text }: Token): Delimiter | undefined {
  return kind === 'punct' ? OPENERS[text] : undefined;
}

class Balancer {
  readonly output: Token[] = [];
  readonly problems: SyntaxProblem[] = [];
  private readonly stack: Opener[] = [];
  /** For each kind, how many more open than close, among the faults not yet placed. */
  private readonly surplus = { '(': 0, '[': 0, '{': 0 };
  private lineIndent = 0;
  private statementIndent = Infinity;
  private end = 0;

  constructor(
    tokens: readonly Token[],
    private readonly text: string,
  ) {
    for (const token of tokens) {
      const delimiter = opens(token) ?? closes(token);
      if (delimiter) this.surplus[delimiter] += opens(token) ? 1 : -1;
    }
  }

  take(token: Token): void {
    const gap = this.text.slice(this.end, token.span.lo);
    const startsLine = gap.includes('\n') || this.output.length === 0;
    if (startsLine) {
      this.lineIndent = gap.length - gap.lastIndexOf('\n') - 1;
      this.closeOutdented(token);
    }
    this.statementIndent = Math.min(this.statementIndent, this.lineIndent);
    const opened = opens(token);
    const closed = closes(token);
    if (closed) this.close(token, closed, startsLine);
    else this.output.push(token);
    if (opened) this.stack.push({ delimiter: opened, span: token.span, indent: this.statementIndent });
    if (opened || token.text === ';' || token.text === ',' || token.text === '}') this.statementIndent = Infinity;
    this.end = token.span.hi;
  }

  finish(): void {
    while (this.stack.length > 0) this.closeUnclosed();
  }

  /** A line that is indented no further than the one that opened a group is not inside that group. */
  private closeOutdented(token: Token): void {
    for (let top = this.stack.at(-1); top && this.surplus[top.delimiter] > 0; top = this.stack.at(-1)) {
      const mayAlign = closes(token) === top.delimiter;
      if (this.lineIndent > top.indent || (mayAlign && this.lineIndent === top.indent)) return;
      this.closeUnclosed();
    }
  }

  private close(token: Token, delimiter: Delimiter, startsLine: boolean): void {
    const message = (what: string): string => `${what} closing delimiter: \`${token.text}\``;
    for (let top = this.stack.at(-1); top; top = this.stack.at(-1)) {
      const hasSpare = this.surplus[delimiter] < 0;
      if (top.delimiter === delimiter) {
        if (hasSpare && startsLine && this.lineIndent > top.indent) break;
        this.stack.pop();
        this.output.push(token);
        this.statementIndent = top.indent;
        return;
      }
      if (hasSpare && this.surplus[top.delimiter] <= 0) break;
      const related = { span: token.span, label: 'this does not close it' };
      this.problems.push({ message: message('mismatched'), span: top.span, related });
      this.insertCloser(top);
      if (!hasSpare) continue;
      this.surplus[delimiter]++;
      return;
    }
    this.surplus[delimiter]++;
    this.problems.push({ message: message('unexpected'), span: token.span });
  }

  private closeUnclosed(): void {
    const top = this.stack.at(-1);
    if (!top) return;
    if (!this.problems.some(({ message }) => message === UNCLOSED)) {
      const end = this.text.replace(/\r?\n$/, '').length;
      const related = { span: top.span, label: 'this is never closed' };
      this.problems.push({ message: UNCLOSED, span: narrowSpan(top.span, end, this.text.length), related });
    }
    this.insertCloser(top);
  }

  private insertCloser({ delimiter, span }: Opener): void {
    this.stack.pop();
    this.surplus[delimiter]--;
    this.statementIndent = Infinity;
    this.output.push({ kind: 'punct', text: CLOSERS[delimiter], span: narrowSpan(span, this.end, this.end) });
  }
}

const UNCLOSED = 'this file contains an unclosed delimiter';
