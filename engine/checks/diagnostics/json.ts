/** A finding in rustc's documented JSON format, which editors and other tools already read. */
import type { Finding, Fix } from '../../base/finding';
import type { Span } from '../../base/span';
import { originOf, RUST_SOURCE } from '../../rust/stdlib/macro-origins';
import { footnotesOf, renderFinding, type ShowFile } from './human';

export interface JsonDiagnostic {
  readonly $message_type?: 'diagnostic';
  readonly message: string;
  readonly code: { readonly code: string; readonly explanation: null } | null;
  readonly level: Finding['level'] | 'help';
  readonly spans: readonly JsonSpan[];
  readonly children: readonly JsonDiagnostic[];
  readonly rendered: string | null;
}

export interface JsonSpan {
  readonly file_name: string;
  readonly byte_start: number;
  readonly byte_end: number;
  readonly line_start: number;
  readonly line_end: number;
  readonly column_start: number;
  readonly column_end: number;
  readonly is_primary: boolean;
  readonly text: readonly { readonly text: string; readonly highlight_start: number; readonly highlight_end: number }[];
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  readonly suggestion_applicability: 'HasPlaceholders' | 'MaybeIncorrect' | null;
  readonly expansion: {
    readonly span: JsonSpan;
    readonly macro_decl_name: string;
    readonly def_site_span: null;
  } | null;
}

/** Of a longer line, `text` holds only the span. Otherwise each of a thousand findings there would repeat it all. */
const LONGEST_LINE = 10_000;

export function findingToJson(finding: Finding, show: ShowFile): JsonDiagnostic {
  const { headline, code, level, span, label, related = [], fixes = [] } = finding;
  const notes = footnotesOf(finding).filter((footnote) => footnote.level === 'note');
  return {
    $message_type: 'diagnostic',
    message: headline,
    code: code ? { code, explanation: null } : null,
    level,
    spans: [
      ...spanToJson(span, show, { is_primary: true, label: label ?? null, ...inStd(span, show) }),
      ...related.flatMap((each) => spanToJson(each.span, show, { label: each.label })),
    ],
    children: [...notes.map((note) => child('note', note.message, [])), ...fixes.map((fix) => fixToJson(fix, show))],
    rendered: renderFinding(finding, show),
  };
}

/** A message with no place in the source, such as the count at the end. */
export function messageToJson(level: Finding['level'], message: string): JsonDiagnostic {
  return { $message_type: 'diagnostic', ...child(level, message, []), rendered: `${level}: ${message}\n\n` };
}

function child(level: JsonDiagnostic['level'], message: string, spans: readonly JsonSpan[]): JsonDiagnostic {
  return { message, code: null, level, spans, children: [], rendered: null };
}

function fixToJson({ title, edits }: Fix, show: ShowFile): JsonDiagnostic {
  const suggestion_applicability = edits.some(({ text }) => text.includes('todo!()'))
    ? 'HasPlaceholders'
    : 'MaybeIncorrect';
  const spans = edits.flatMap(({ span, text }) =>
    spanToJson(span, show, { is_primary: true, suggested_replacement: text, suggestion_applicability }),
  );
  return child('help', title, spans);
}

/** What differs for a scrutinee that is a call of one of std's macros. */
function inStd({ standsFor: expansion }: Span, show: ShowFile): Partial<JsonSpan> | undefined {
  const origin = expansion && originOf(expansion);
  const [call] = origin ? spanToJson(expansion.callSite, show, {}) : [];
  if (!origin || !call) return undefined;
  const [line_start, column_start, byte_start] = origin.start;
  const [line_end, column_end, byte_end] = origin.end;
  return {
    file_name: `${RUST_SOURCE}/${origin.file}`,
    byte_start,
    byte_end,
    line_start,
    line_end,
    column_start,
    column_end,
    text: [],
    expansion: { span: call, macro_decl_name: `${expansion.macroName}!`, def_site_span: null },
  };
}

/** A span in a file that cannot be shown is given as the macro call that led there, or not at all. */
function spanToJson(span: Span, show: ShowFile, role: Partial<JsonSpan>): JsonSpan[] {
  const { expansion, lo, hi } = span;
  const file = show(span.file);
  if (!file) return expansion ? spanToJson(expansion.callSite, show, role) : [];
  const start = file.lines.positionOf(lo);
  const end = file.lines.positionOf(hi);
  const text = Array.from({ length: end.line - start.line + 1 }, (_, index) => {
    const line = start.line + index;
    const length = file.lines.lengthOf(line);
    const [from, to] = [index === 0 ? start.column - 1 : 0, line === end.line ? end.column - 1 : length];
    if (length <= LONGEST_LINE)
      return { text: file.lines.lineText(line), highlight_start: from + 1, highlight_end: to + 1 };
    return { text: file.lines.columns(line, from, to), highlight_start: 1, highlight_end: to - from + 1 };
  });
  const [call] = expansion ? spanToJson(expansion.callSite, show, {}) : [];
  return [
    {
      file_name: file.name,
      byte_start: file.byteOffsetOf(lo),
      byte_end: file.byteOffsetOf(hi),
      line_start: start.line,
      line_end: end.line,
      column_start: start.column,
      column_end: end.column,
      is_primary: false,
      text,
      label: null,
      suggested_replacement: null,
      suggestion_applicability: null,
      expansion:
        expansion && call ? { span: call, macro_decl_name: `${expansion.macroName}!`, def_site_span: null } : null,
      ...role,
    },
  ];
}
