/** The lines of a file that may go on a slide. Each step shows those of them that it needs and has room for. */
import { bisector } from 'd3';
import type { SiteSummary } from '../../engine/analysis';
import type { Span } from '../../engine/base';
import type { Step } from '../../engine/explain';

/** A file this short is shown whole, since its types are part of the story. */
const SHORT_FILE = 16;
/** A longer site loses the later lines of its arms' bodies. */
const SHORT_SITE = 20;
/** Past this many lines, only those that a step speaks of are kept. */
const MOST_LINES = 200;
/** More than any slide has room for. */
const MOST_CHARACTERS = 4000;
const AFTER = bisector((line: Line) => line.offset).right;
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
  /** Where the site starts in the file. */
  readonly start: number;
  /** What rustc would underline. */
  readonly faults: readonly { readonly span: Span; readonly tone: 'error' | 'warning' }[];
}

interface Line {
  readonly index: number;
  readonly text: string;
  readonly offset: number;
  readonly arms: readonly number[];
}

export function excerptOf(text: string, site: SiteSummary, steps: readonly Pick<Step, 'spans'>[] = []): Excerpt {
  const { span, arms, findings, kind } = site;
  // An arm that a macro wrote has the site's own span, and no line to stand on.
  const starts = arms.flatMap(({ lo }, arm) => (kind === 'match' && lo !== span.lo ? { lo, arm } : []));
  const shown = linesToShow(
    linesOf(text, starts),
    site,
    steps.flatMap(({ spans }) => spans),
  );
  const indent = Math.min(...shown.map((line) => line.text.search(/\S/)).filter((column) => column >= 0));
  return {
    file: span.file,
    start: span.lo,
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

/** A short file; else the site, with whatever else a step speaks of; else, of a long site, its ends and its patterns. */
function linesToShow(lines: readonly Line[], { span: site, arms }: SiteSummary, spoken: readonly Span[]): Line[] {
  const hasCode = (line: Line): boolean => !NO_CODE.test(line.text);
  const file = lines.slice(lines.findIndex(hasCode), lines.findLastIndex(hasCode) + 1);
  if (file.length <= SHORT_FILE) return file;
  const linesIn = ({ file: name, lo, hi }: Span): readonly Line[] =>
    name === site.file ? lines.slice(lineAt(lines, lo), lineAt(lines, Math.max(lo, hi - 1)) + 1) : [];
  const firstLinesIn = (span: Span): readonly Line[] => linesIn(span).slice(0, SHORT_SITE);
  const own = linesIn(site);
  const patterns = arms.slice(0, MOST_LINES).flatMap(firstLinesIn);
  const outline = own.length <= SHORT_SITE ? own : [...own.slice(0, 1), ...patterns, ...own.slice(-1)];
  return [...new Set([...outline, ...spoken.flatMap(firstLinesIn)])].sort((a, b) => a.index - b.index);
}

const lineAt = (lines: readonly Line[], offset: number): number => Math.max(0, AFTER(lines, offset) - 1);
