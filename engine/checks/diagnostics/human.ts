/** A finding as text, laid out as rustc lays out its own. */
import { eastAsianWidth } from 'get-east-asian-width';
import type { Finding } from '../../base/finding';
import type { LineIndex } from '../../base/lines';
import { outermostCall, type Span } from '../../base/span';
import { inFigures, joined, shortened } from '../../base/wording';

export type Tone = Finding['level'] | 'margin' | 'strong';
export type Paint = (tone: Tone, text: string) => string;
export const plain: Paint = (_tone, text) => text;

export interface ShownFile {
  /** The path as the user would write it. */
  readonly name: string;
  readonly lines: LineIndex;
  /** Where an offset in the text lies in the file on disk, whose line ends and encoding may differ. */
  byteOffsetOf(offset: number): number;
}

/** Undefined for a file that the user cannot open, such as one of std's declarations. */
export type ShowFile = (file: string) => ShownFile | undefined;

interface Mark {
  readonly span: Span;
  readonly label: string;
  readonly tone: Tone;
}

/** A mark's stretch of one line, in code points from 0. `to` may lie past the end. */
interface Underline extends Mark {
  readonly from: number;
  readonly to: number;
}

/** Of a longer line, only the part around the first mark is shown. */
const WIDEST_LINE = 140;

export function renderFinding(finding: Finding, show: ShowFile, paint: Paint = plain): string {
  const { level, code, lint, headline, span } = finding;
  const marks = marksOf(finding);
  const excerpts = [...new Set(marks.map((mark) => mark.span.file))].flatMap((name) => {
    const file = show(name);
    const own = marks.filter((mark) => mark.span.file === name);
    return file && own[0] ? [{ file, start: own[0].span.lo, rows: underlinesByLine(own, file.lines) }] : [];
  });
  const lastLine = Math.max(1, ...excerpts.flatMap(({ rows }) => [...rows.keys()]));
  const blank = ' '.repeat(String(lastLine).length);
  const margin = (line?: number): string => paint('margin', `${String(line ?? '').padStart(blank.length)} |`);

  const shownCode = code && (!lint || /^E\d+$/.test(code)) ? `[${code}]` : '';
  const out = [paint(level, level + shownCode) + paint('strong', `: ${printable(headline)}`)];
  for (const { file, start, rows } of excerpts) {
    const { line, column } = file.lines.positionOf(start);
    const arrow = file === show(span.file) ? '-->' : ':::';
    out.push(`${blank}${paint('margin', arrow)} ${printable(file.name)}:${line}:${column}`, margin());
    let previous: number | undefined;
    for (const [number, underlines] of [...rows].sort(([a], [b]) => a - b)) {
      if (previous !== undefined && number > previous + 1) out.push(paint('margin', '...'));
      const [text, ...below] = drawLine(file.lines, number, underlines, paint);
      out.push(`${margin(number)} ${text}`.trimEnd(), ...below.map((row) => `${margin()} ${row}`));
      previous = number;
    }
    out.push(margin());
  }
  for (const { level, message } of footnotesOf(finding)) {
    out.push(`${blank} ${paint('margin', '=')} ${paint('strong', level)}: ${printable(message)}`);
  }
  return `${out.join('\n')}\n\n`;
}

/** What is said below the source: the missing values summed up, our explanation, the lint's name, and the fixes. */
export function footnotesOf(finding: Finding): { level: 'note' | 'help'; message: string }[] {
  const { explanation, lint, code, fixes = [], groups = [] } = finding;
  const patterns = groups.map(({ pattern }) => `\`${shortened(pattern, WIDEST_LINE)}\``);
  const notes = [
    groups.length > 0 ? `what is missing, in short: ${joined(patterns)}` : '',
    explanation,
    lint && code && !/^E\d+$/.test(code) ? `this is the \`${code}\` lint` : '',
  ];
  return [
    ...notes.filter(Boolean).map((message) => ({ level: 'note' as const, message })),
    ...fixes.map((fix) => ({ level: 'help' as const, message: fix.title })),
  ];
}

/** The line that ends a check, where there is anything to count. */
export function summaryOf(findings: readonly Finding[]): { level: 'error' | 'warning'; message: string } | undefined {
  const errors = findings.filter((finding) => finding.level === 'error').length;
  const warnings = findings.filter((finding) => finding.level === 'warning').length;
  const emitted = `${inFigures(warnings, 'warning')} emitted`;
  if (errors === 0) return warnings > 0 ? { level: 'warning', message: emitted } : undefined;
  const aborting = `aborting due to ${inFigures(errors, 'previous error')}`;
  return { level: 'error', message: warnings > 0 ? `${aborting}; ${emitted}` : aborting };
}

/** Control characters in the user's text would drive the terminal, so their pictures stand in for them. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

function marksOf({ span, label = '', level, related = [] }: Finding): Mark[] {
  const call = span.expansion ? [{ span: outermostCall(span), label: 'in this macro invocation' }] : [];
  return [{ span, label, tone: level }, ...[...related, ...call].map((mark) => ({ ...mark, tone: 'margin' as const }))];
}

/** A mark over several lines is underlined on its first and its last, where its label stands. */
function underlinesByLine(marks: readonly Mark[], lines: LineIndex): Map<number, Underline[]> {
  const rows = new Map<number, Underline[]>();
  const add = (line: number, underline: Underline): unknown => rows.set(line, [...(rows.get(line) ?? []), underline]);
  for (const mark of marks) {
    const start = lines.positionOf(mark.span.lo);
    const end = lines.positionOf(mark.span.hi);
    if (start.line === end.line) {
      add(start.line, { ...mark, from: start.column - 1, to: end.column - 1 });
    } else {
      const indent = Math.max(0, lines.lineText(end.line).search(/\S/));
      add(start.line, { ...mark, label: '', from: start.column - 1, to: Infinity });
      add(end.line, { ...mark, from: Math.min(indent, end.column - 1), to: end.column - 1 });
    }
  }
  return rows;
}

/** The line itself, then a row for each underline. */
function drawLine(lines: LineIndex, line: number, underlines: readonly Underline[], paint: Paint): string[] {
  const length = lines.lengthOf(line);
  const focus = underlines[0]?.from ?? 0;
  const first = length > WIDEST_LINE && focus > WIDEST_LINE / 2 ? focus - WIDEST_LINE / 4 : 0;
  const last = Math.min(length, first + WIDEST_LINE);
  const characters = [...printable(lines.columns(line, first, last))];
  const lead = first > 0 ? '...' : '';
  const widthTo = (column: number): number =>
    characters.slice(0, Math.max(0, column - first)).reduce((sum, c) => sum + widthOf(c), 0);
  const shown = characters.join('').replaceAll('\t', '    ');
  const rows = underlines
    .filter(({ from, to }) => to >= first && from <= last)
    .map(({ from, to, label, tone }) => {
      const stroke = (tone === 'margin' ? '-' : '^').repeat(Math.max(1, widthTo(to) - widthTo(from)));
      return ' '.repeat(lead.length + widthTo(from)) + paint(tone, `${stroke} ${printable(label)}`.trimEnd());
    });
  return [lead + shown + (last < length ? '...' : ''), ...rows];
}

function widthOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return character === '\t' ? 4 : 1;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(code);
}
