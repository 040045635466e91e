/** Makes statements of the scattered lines that a message quotes, and finds the sites among them. */
import type { Arm, Expr, Pattern, Statement } from '../rust/syntax/ast';
import { parseFile } from '../rust/syntax/parse';

const INDENT = '    ';
const CLOSER: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const LITERAL_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'|\/\/.*/g;

export interface Joining {
  /** What is matched where the message shows arms without their `match`. */
  readonly subject: string;
  /** Whether a `match` that the message does not show to its end gets a last arm for all else. */
  readonly catchAll: boolean;
}

interface Open {
  readonly indent: number;
  readonly closer: string;
  readonly isMatch: boolean;
  /** What must follow the line's last closer. */
  readonly ending: string;
}

/** What a line opens is closed where the indentation says that it ends. */
export function joinLines(lines: readonly string[], { subject, catchAll }: Joining): string[] {
  const joined: string[] = [];
  const open: Open[] = [];
  const write = (text: string): void =>
    void joined.push(INDENT.repeat(new Set(open.map(({ indent }) => indent)).size) + text);
  const closeFrom = (indent: number): void => {
    for (let last = open.at(-1); last && last.indent >= indent; last = open.at(-1)) {
      if (last.isMatch && catchAll) write('_ => todo!(), // assumed');
      open.pop();
      write(last.closer + (open.at(-1)?.indent === last.indent ? '' : last.ending));
    }
  };
  for (const line of lines) {
    const text = line.trim();
    const bare = text.replace(LITERAL_OR_COMMENT, '').trim();
    const indent = line.search(/\S/);
    if (/^[)\]},;]*$/.test(bare)) continue;
    closeFrom(indent);
    const isArm = /^(?:(?!\bmatch\b).)*=>/.test(bare);
    if (isArm && !open.at(-1)?.isMatch) {
      write(`match ${subject} {`);
      open.push({ indent: indent - 1, closer: '}', isMatch: true, ending: '' });
    } else if (!isArm && open.at(-1)?.isMatch) {
      write('_ => { // assumed');
      open.push({ indent: indent - 1, closer: '}', isMatch: false, ending: '' });
    }
    const opened: string[] = [];
    for (const character of bare) {
      if (Object.hasOwn(CLOSER, character)) opened.push(CLOSER[character] ?? '');
      else if (character === opened.at(-1)) opened.pop();
    }
    write(
      opened.length > 0 || /[;,]$/.test(bare) || text !== text.replace(/\/\/.*/, '')
        ? text
        : text + (isArm ? ',' : /^(?!let ).*\}$/.test(bare) ? '' : ';'),
    );
    const ending = isArm ? ',' : /^let /.test(bare) || opened[0] !== '}' ? ';' : '';
    const opensMatch = /\bmatch\b[^{]*\{$/.test(bare);
    opened.forEach((closer, index) =>
      open.push({ indent, closer, isMatch: opensMatch && index === opened.length - 1, ending }),
    );
  }
  closeFrom(-Infinity);
  return joined;
}

export interface QuotedSite {
  readonly patterns: readonly Pattern[];
  readonly arms: readonly Arm[];
  readonly scrutinee: Expr;
  /** The patterns take the scrutinee's elements. */
  readonly isLoop: boolean;
}

export interface QuotedCode {
  readonly sites: readonly QuotedSite[];
  /** Those that bind a lone name. */
  readonly plainLets: readonly (Statement & { readonly kind: 'let' })[];
}

/** Spans are offsets in `code`. */
export function sitesIn(code: string): QuotedCode {
  const sites: QuotedSite[] = [];
  const plainLets: QuotedCode['plainLets'][number][] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const node = value as Expr | Statement;
    const site = (pattern: Pattern, scrutinee: Expr, isLoop = false): void =>
      void sites.push({ patterns: [pattern], arms: [], scrutinee, isLoop });
    if (node.kind === 'match') {
      const { arms, scrutinee } = node;
      sites.push({ patterns: arms.map(({ pattern }) => pattern), arms, scrutinee, isLoop: false });
    } else if (node.kind === 'for') site(node.pattern, node.iterable, true);
    else if (node.kind === 'let' && 'scrutinee' in node) site(node.pattern, node.scrutinee);
    else if (node.kind === 'let' && node.init) {
      const { pattern } = node;
      const isPlain = pattern.kind === 'ident' && !pattern.sub && !node.otherwise && !/^[A-Z]/.test(pattern.ident.name);
      if (isPlain) plainLets.push(node);
      else site(pattern, node.init);
    }
    for (const [key, part] of Object.entries(value)) if (key !== 'span' && key !== 'call') visit(part);
  };
  const { items, looseStatements } = parseFile('quoted', code, 2024);
  visit([items, looseStatements]);
  return { sites, plainLets };
}
