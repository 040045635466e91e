import type { Edit, Fix } from './finding';
import type { Span } from './span';

/** One file's text after edits that do not overlap. Insertions at one offset stand in their order, as in the editor. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of [...edits].sort((a, b) => a.span.lo - b.span.lo || a.span.hi - b.span.hi)) {
    result += text.slice(done, edit.span.lo) + edit.text;
    done = edit.span.hi;
  }
  return result + text.slice(done);
}

export function replacing(file: string, lo: number, hi: number, text: string): Edit {
  return { span: { file, lo, hi }, text };
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The white space that the line holding `offset` starts with. */
export function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

export function startsItsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

export function insertBefore(span: Span, text: string): Edit {
  return { span: { ...span, hi: span.lo }, text };
}

export function insertAfter(span: Span, text: string): Edit {
  return { span: { ...span, lo: span.hi }, text };
}

/** A list of this one fix, or of none where it would change a macro's body, and with it every other call. */
export function fix(title: string, ...edits: readonly Edit[]): Fix[] {
  return edits.some(({ span }) => span.expansion) ? [] : [{ title, edits }];
}
