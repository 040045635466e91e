/** Compares the type that the engine gives each site with the one in rustc's typed syntax tree. */
import { spawnSync } from 'node:child_process';
import type { Analysis } from '../../engine/analysis/analysis';
import { unknownReason } from '../../engine/rust/types/fold';
import { printType } from '../../engine/rust/types/print-type';

const PATTERN = /Pat \{\n\s*ty: (.*)\n\s*span: (\S+:\d+:\d+: \d+:\d+) \(#0\)/g;
/** From here on, the two spell a type too differently to be compared, or the engine says that it does not know. */
const INCOMPARABLE = /\b_\b|\{|\b(fn|impl|dyn|Closure|Coroutine\w*|FnDef|Alias|Binder|Unevaluated\w*)\b|<\S+ as /;

function plain(type: string): string {
  return type
    .replace(/<'\{erased\}(, '\{erased\})*>|'\{erased\},? /g, '')
    .replace(/\b\w+(<[^<>]*>)?::(\{\w+#\d+\}::|<.*?>::)*|\/#\d+|_usize\b/g, '')
    .replace(/, (Global|RandomState)\b/g, '');
}

function comparable(a: string, b: string): boolean {
  const ends = [a, b].map((type) => INCOMPARABLE.exec(type)?.index ?? Infinity);
  const end = Math.min(...ends);
  return a.slice(0, end) === b.slice(0, end);
}

/** The type of the outermost pattern at each position. A file that is included twice has several. */
function typesFromRustc(rustcArguments: readonly string[]): Map<string, string[]> {
  const { stdout, stderr } = spawnSync('rustc', ['--crate-type=lib', '-Zunpretty=thir-tree', ...rustcArguments], {
    encoding: 'utf8',
    maxBuffer: 500_000_000,
    env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
  });
  if (stdout === '') throw new Error(`rustc rejects the crate:\n${stderr.slice(0, 2000)}`);
  const types = new Map<string, string[]>();
  for (const body of stdout.split(/^DefId/m)) {
    const seen = new Set<string>();
    for (const [, type = '', position = ''] of body.matchAll(PATTERN)) {
      if (!seen.has(position)) types.set(position, [...(types.get(position) ?? []), plain(type)]);
      seen.add(position);
    }
  }
  return types;
}

export interface TypeComparison {
  readonly compared: number;
  readonly wrong: readonly string[];
  /** The sites of which the engine does not know the whole type. */
  readonly unknown: readonly string[];
}

export function compareTypes(analysis: Analysis, rustcArguments: readonly string[]): TypeComparison {
  const theirs = typesFromRustc(rustcArguments);
  const comparison = { compared: 0, wrong: [] as string[], unknown: [] as string[] };
  for (const file of analysis.files()) {
    for (const { site } of analysis.sites(file)) {
      const span = site.arms[0]?.written.span;
      if (!span || span.expansion) continue;
      const [start, end] = [span.lo, span.hi].map((offset) => analysis.lines(span.file).positionOf(offset));
      const where = `${span.file}:${start!.line}:${start!.column}`;
      const expected = theirs.get(`${where}: ${end!.line}:${end!.column}`);
      if (!expected) continue;
      comparison.compared++;
      const actual = printType(site.ty).replace(/<'_(, '_)*>|'_, /g, '');
      const reason = site.assumed ?? unknownReason(site.ty);
      if (reason !== undefined) comparison.unknown.push(`${where}: ${reason}`);
      if (site.assumed === undefined && !expected.some((type) => comparable(type, actual))) {
        comparison.wrong.push(`${where}: \`${actual}\` should be \`${expected[0]}\``);
      }
    }
  }
  return comparison;
}
