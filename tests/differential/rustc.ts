/** rustc's findings and ours in one form, so that they can be compared. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Analysis } from '../../engine/analysis/analysis';
import { agreedFindings } from '../support/agreed-findings';

const PATTERN_LINT = /_patterns$|_endpoints$|^E0170$/;

export interface Said {
  line: number;
  level: string;
  code: string;
  /** Level, code, span, headline and, for missing cases, the label. */
  text: string;
}

function said(
  level: string,
  code: string,
  at: readonly number[],
  headline: string,
  label: string | null | undefined,
): Said {
  const witnesses = /^E000[45]$/.test(code) && label ? ` | ${label}` : '';
  // Whether rustc shortens a path depends on every name in every crate, which is not modelled.
  const words = (headline + witnesses).replace(/\b(?![iuf]\d+::|[iu]size::)[a-z_][a-z\d_]*::/g, '');
  return {
    line: at[0]!,
    level,
    code,
    text: `${at.join(':')} ${level}[${code}] ${/^E05(0[78]|96)$/.test(code) ? '' : words}`,
  };
}

/** Every error, and every lint about patterns. */
export function rustcSays(source: string, edition = 2021, program = 'rustc', more: readonly string[] = []): Said[] {
  const folder = mkdtempSync(path.join(tmpdir(), 'matchscope-'));
  const flags = [
    '--crate-type=lib',
    '--emit=metadata',
    '--error-format=json',
    `--edition=${edition}`,
    '--out-dir',
    folder,
  ];
  const env = { ...process.env, RUSTC_BOOTSTRAP: '1' };
  const { stderr, error } = spawnSync(program, [...flags, ...more, '-'], {
    input: source,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 29,
  });
  rmSync(folder, { recursive: true });
  if (error) throw error;
  if (stderr.includes('internal compiler error')) throw new Error(`rustc crashed: ${stderr.slice(-2000)}`);
  return stderr
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .flatMap((line) => {
      const { level, code, message, spans } = JSON.parse(line);
      const span = spans.find((each: { is_primary: boolean }) => each.is_primary);
      if (!span || (level !== 'error' && !PATTERN_LINT.test(code?.code ?? ''))) return [];
      const at = [span.line_start, span.column_start, span.line_end, span.column_end];
      return [said(level, code?.code ?? '', at, message, span.label)];
    });
}

/** What both `check` and the window say. It throws where they differ. */
export function matchscopeSays(analysis: Analysis): Said[] {
  return agreedFindings(analysis)
    .filter(({ level, code }) => level === 'error' || (level === 'warning' && PATTERN_LINT.test(code ?? '')))
    .map(({ level, code, span, headline, label }) => {
      const ends = [span.lo, span.hi].map((offset) => analysis.lines(span.file).positionOf(offset));
      return said(
        level,
        code ?? '',
        ends.flatMap(({ line, column }) => [line, column]),
        headline,
        label,
      );
    });
}

/** What only one of the two says, each with its line of the source. */
export function disagreements(source: string, rustc: Said[], ours: Said[], key = (each: Said) => each.text): string[] {
  const lines = source.split('\n');
  const only = (who: string, these: Said[], those: Said[]) => {
    const known = new Set(those.map(key));
    return these
      .filter((each) => !known.has(key(each)))
      .map((each) => `only ${who}: ${each.text}\n${lines[each.line - 1]}`);
  };
  return [...only('rustc', rustc, ours), ...only('matchscope', ours, rustc)];
}
