/** The lines of a file that go on a slide. */
import type { SiteSummary } from '../../engine/analysis';
import type { Span } from '../../engine/base';

/** A file this short is shown whole, since its types are part of the story. */
const SHORT_FILE = 16;
const MOST_LINES = 20;
/** More than any slide shows of one line. */
const MOST_CHARACTERS = 400;
const NO_CODE = /^\s*(\/\/.*)?$/;

export interface ExcerptLine {
  readonly text: string;
  /** Where `text` starts in the file. */
  readonly offset: number;
  /** The arms whose patterns start here. */
  readonly arms: readonly number[];
  /** Lines are left out before this one. */
  readonly afterGap: boolean;
}

export interface Excerpt {
  readonly file: string;
  readonly lines: readonly ExcerptLine[];
  /** What rustc would underline. */
  readonly faults: readonly { readonly span: Span; readonly tone: 'error' | 'warning' }[];
}

interface Line {
  readonly index: number;
  readonly text: string;
  readonly offset: number;
  readonly arms: readonly number[];
}

export function excerptOf(text: string, { span, arms, findings, kind }: SiteSummary): Excerpt {
  // An arm that a macro wrote has the site's own span, and no line to stand on.
  const starts = arms.flatMap(({ lo }, arm) => (kind === 'match' && lo !== span.lo ? { lo, arm } : []));
  const shown = linesToShow(linesOf(text, starts), span);
  const indent = Math.min(...shown.map((line) => line.text.search(/\S/)).filter((column) => column >= 0));
  return {
    file: span.file,
    lines: shown.map((line, position) => ({
      text: line.text.slice(indent, indent + MOST_CHARACTERS).trimEnd(),
      offset: line.offset + indent,
      arms: line.arms,
      afterGap: line.index > (shown[position - 1]?.index ?? Infinity) + 1,
    })),
    faults: findings.flatMap(({ span, level }) => (level === 'note' ? [] : [{ span, tone: level }])),
  };
}

function linesOf(text: string, armStarts: readonly { lo: number; arm: number }[]): Line[] {
  const waiting = [...armStarts].sort((a, b) => b.lo - a.lo || b.arm - a.arm);
  let next = 0;
  return text.split('\n').map((line, index) => {
    const offset = next;
    next += line.length + 1;
    const arms = waiting.splice(waiting.findLastIndex(({ lo }) => lo >= next) + 1).map(({ arm }) => arm);
    return { index, text: line, offset, arms: arms.reverse() };
  });
}

/** A short file; else the site; else, of a long site, its ends and the first line of as many arms as fit. */
function linesToShow(lines: readonly Line[], site: Span): Line[] {
  const hasCode = (line: Line): boolean => !NO_CODE.test(line.text);
  const file = lines.slice(lines.findIndex(hasCode), lines.findLastIndex(hasCode) + 1);
  if (file.length <= SHORT_FILE) return file;
  const own = lines.filter(({ offset, text }) => offset < site.hi && site.lo <= offset + text.length);
  if (own.length <= MOST_LINES) return own;
  const heads = own.slice(0, -1).filter((line, index) => index === 0 || line.arms.length > 0);
  const gaps = heads.some((line, index) => index > 1 && line.index > (heads[index - 1]?.index ?? 0) + 1);
  return [...heads.slice(0, gaps ? MOST_LINES / 2 : MOST_LINES - 2), ...own.slice(-1)];
}
