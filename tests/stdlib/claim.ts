import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** One thing that a declaration says about the real std, as Rust that rustc can judge. */
export interface Claim {
  readonly about: string;
  readonly code: string;
  /** Where set, the claim is true if rustc refuses the code with such a message. Otherwise, if it accepts it. */
  readonly refusal?: RegExp;
}

/** The claims of one file, with the imports that its names need. */
export interface ClaimsInScope {
  readonly file: string;
  readonly imports: readonly string[];
  readonly claims: readonly Claim[];
}

interface Diagnostic {
  readonly level: string;
  readonly message: string;
  readonly spans: readonly DiagnosticSpan[];
}

interface DiagnosticSpan {
  readonly is_primary: boolean;
  readonly line_start: number;
  readonly label: string | null;
  readonly expansion: { readonly span: DiagnosticSpan } | null;
}

/** What the checks themselves need, and the unstable traits that stable signatures mention. */
const FEATURES = [
  'async_fn_traits',
  'deref_patterns',
  'fn_traits',
  'never_type',
  'non_exhaustive_omitted_patterns_lint',
  'nonzero_internals',
  'pattern',
  'slice_concat_trait',
  'slice_pattern',
  'step_trait',
  'structural_match',
  'trivial_bounds',
  'try_trait_v2',
  'try_trait_v2_residual',
  'tuple_trait',
  'unboxed_closures',
  'variant_count',
];

/** Without the prelude, a name that a file forgets to import is an error. */
const HEADER = `#![feature(${FEATURES.join(', ')})] #![no_implicit_prelude] #![allow(warnings)] extern crate core;`;

/** The claims that rustc contradicts, each with what it said. */
export function falseClaims(scopes: readonly ClaimsInScope[]): string[] {
  const lines: Claim[] = [{ about: 'the header', code: HEADER }];
  for (const [index, { file, imports, claims }] of scopes.entries()) {
    lines.push({ about: `${file}: imports`, code: `mod file${index} { ${imports.join(' ')}` });
    for (const claim of claims) {
      lines.push({ ...claim, about: `${file}: ${claim.about}`, code: `const _: () = { ${claim.code} };` });
    }
    lines.push({ about: file, code: '}' });
  }
  const errors = errorsByLine(lines.map(({ code }) => code.replaceAll('\n', ' ')).join('\n'));
  return lines.flatMap(({ about, refusal }, index) => {
    const said = errors.get(index + 1);
    const holds = refusal ? refusal.test(said ?? '') : said === undefined;
    return holds ? [] : [`${about}: ${said ?? 'rustc accepts what it should refuse'}`];
  });
}

function errorsByLine(program: string): Map<number, string> {
  const errors = new Map<number, string>();
  for (const { level, message, spans } of compile(program)) {
    if (level !== 'error' || message.startsWith('aborting due to')) continue;
    const span = spans.find((candidate) => candidate.is_primary);
    const line = span ? lineOf(span) : 1;
    if (!errors.has(line)) errors.set(line, `${message} (${span?.label ?? ''})`);
  }
  return errors;
}

function lineOf(span: DiagnosticSpan): number {
  return span.expansion ? lineOf(span.expansion.span) : span.line_start;
}

function compile(program: string): Diagnostic[] {
  const folder = mkdtempSync(path.join(tmpdir(), 'matchscope-std-'));
  try {
    const options = ['--edition=2021', '--crate-type=lib', '--emit=metadata', '--error-format=json'];
    const { stderr, error, signal } = spawnSync('rustc', [...options, '--out-dir', folder, '-'], {
      input: program,
      encoding: 'utf8',
      env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
      maxBuffer: 2 ** 28,
    });
    if (error ?? signal) throw new Error(`rustc did not finish: ${error?.message ?? signal}`);
    return stderr
      .split('\n')
      .filter((line) => line !== '')
      .map((line) => JSON.parse(line) as Diagnostic);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
