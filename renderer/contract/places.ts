/** From a line and column, as a compiler names them, to a site. */
import type { FileReport, SiteSummary } from '../../engine/analysis';
import type { Span } from '../../engine/base';
import { isOwn, siteAtCursor, spanIn } from './sites';

/** Both count from 1, and a column counts code points. */
export interface Place {
  readonly line: number;
  readonly column?: number | undefined;
}

/** A place past the end of its line, or of the text, gives that end. */
export function offsetOfPlace(text: string, { line, column = 1 }: Place): number {
  const before = text.split('\n', Math.max(line, 1));
  if (before.length < line) return text.length;
  const last = before.pop() ?? '';
  const inLine = Array.from(last).slice(0, Math.max(column - 1, 0));
  return [...before, inLine.join('')].join('\n').length;
}

/** A use after a move is reported far from its pattern, so a finding's own place counts before what stands there. */
export function siteAtPlace(report: FileReport, text: string, place: Place): SiteSummary | undefined {
  const offset = offsetOfPlace(text, place);
  const [first, last] = [
    offsetOfPlace(text, { line: place.line }),
    offsetOfPlace(text, { ...place, column: Infinity }),
  ];
  const startOf = (span: Span): number => spanIn(report.file, span)?.lo ?? -1;
  const faultedWithin = (lo: number, hi: number): SiteSummary | undefined =>
    report.sites.find(({ findings }) => findings.some(({ span }) => lo <= startOf(span) && startOf(span) <= hi));
  const pointed = siteAtCursor(report, text, offset);
  const starting = report.sites.filter(({ line }) => line === place.line);
  return (
    faultedWithin(offset, offset) ??
    (place.column !== undefined && pointed?.line === place.line ? pointed : undefined) ??
    faultedWithin(first, last) ??
    starting.find(isOwn) ??
    pointed ??
    starting[0]
  );
}
