/** The few lines of source that tell a pattern's story: where it binds, how long it borrows, and what then fails. */
import { lineStart } from '../../base/edits';
import type { Prose } from '../../base/finding';
import { outermostCall, type Span } from '../../base/span';
import type { Site } from '../../rust/patterns/site';
import type { CodeLine, Tone } from './data';

/** Something to point at in the code. Of those on one line, the last with words gives the line its note. */
export interface Remark {
  readonly span: Span;
  readonly tone: Tone;
  readonly step: string;
  readonly words?: Prose | undefined;
}

const LONGEST_LINE = 400;

function sourceOf({ environment }: Site, { file }: Span): string {
  return environment.program.text(file) ?? '';
}

export function lineNumberOf(site: Site, span: Span): number {
  const [text, { lo }] = [sourceOf(site, span), span];
  let number = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < lo; at = text.indexOf('\n', at + 1)) number++;
  return number;
}

export function codeLines(site: Site, remarks: readonly Remark[]): CodeLine[] {
  const home = outermostCall(site.span);
  const source = sourceOf(site, home);
  const byStart = new Map<number, Remark[]>();
  for (const remark of remarks) {
    const span = outermostCall(remark.span);
    const start = lineStart(source, span.lo);
    if (span.file === home.file) byStart.set(start, [...(byStart.get(start) ?? []), { ...remark, span }]);
  }
  return [...byStart]
    .sort(([a], [b]) => a - b)
    .map(([start, own]) => {
      const from = Math.max(start, (own.at(-1)?.span.lo ?? start) - LONGEST_LINE / 2);
      const [whole = ''] = source.slice(from, from + LONGEST_LINE).split('\n');
      const text = whole.trim().replaceAll('\t', ' ');
      const lo = from + whole.length - whole.trimStart().length;
      const span = { file: home.file, lo, hi: lo + text.length };
      const marks = own
        .filter(({ tone }) => tone !== 'plain')
        .map(({ span: at, tone, step }) => ({
          from: Math.max(0, at.lo - lo),
          to: Math.min(text.length, at.hi - lo),
          tone,
          step,
        }));
      const noted = own.findLast(({ words }) => words !== undefined);
      const note = noted && { words: noted.words ?? '', tone: noted.tone, step: noted.step };
      return { number: lineNumberOf(site, span), text, span, marks: marks.filter((mark) => mark.from < mark.to), note };
    });
}
