import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect } from 'vitest';
import { INTEGERS } from '../../engine/rust/types/integers';
import type { IntName } from '../../engine/rust/types/ty';
import { scratchFolder } from '../support/cli';
import { findProgram, hasRustc, testNeeding } from '../support/tools';
import { generateMatches } from './generate-values';
import { armByTree, matchesIn, ran } from './trying';

/** MATCHSCOPE_SEEDS=20 compiles twenty generated programs, not one. */
const SEEDS = Number(process.env.MATCHSCOPE_SEEDS ?? 1);
const test = testNeeding(
  'rustc 1.95 and a linker',
  hasRustc() && (process.platform === 'win32' || !!findProgram('cc')),
);

/** The lines that a program prints. */
function compileAndRun(source: string): string[] {
  const program = path.join(scratchFolder(), 'program');
  execFileSync('rustc', ['--edition=2021', '-Awarnings', '-o', program, '-'], { input: source });
  return execFileSync(program, { encoding: 'utf8', maxBuffer: 1 << 26 })
    .trimEnd()
    .split('\n');
}

/** A value as `{:?}` prints it. */
function asDebug(text: string): string {
  return text
    .replaceAll('&', '')
    .replace(/\b([iu]\w+)::(MIN|MAX)/g, (_, name: IntName, end) =>
      String(INTEGERS[name][end === 'MIN' ? 'min' : 'max']),
    )
    .replaceAll('f32::NAN', 'NaN')
    .replaceAll('f32::INFINITY', 'inf')
    .replaceAll('f32::NEG_INFINITY', '-inf');
}

for (let seed = 0; seed < SEEDS; seed++) {
  test(`compiled matches choose the arm and bind the values that Try a value and the tree do (seed ${seed})`, () => {
    const { dice, matches, declarations } = generateMatches(seed, 150, 10);
    const functions = matches.map(({ type, arms }, index) => {
      const written = [...arms, { pattern: '_', guarded: false }].map(({ pattern, guarded }, arm) => {
        const names = (pattern.match(/_b\d+/g) ?? []).map((name) => ` {${name}:?}`).join('');
        return `${pattern}${guarded ? ` if guards >> ${arm} & 1 == 1` : ''} => println!("${arm}${names}"),`;
      });
      return `fn f${index}(x: ${type.text}, guards: u32) { match x {\n${written.join('\n')}\n} }`;
    });
    const calls = matches.flatMap(({ values }, index) =>
      values.map((value) => ({ index, value, bits: dice.between(0, 255) })),
    );
    const source = [declarations, ...functions].join('\n');
    const main = `fn main() {\n${calls.map(({ index, value, bits }) => `f${index}(${value}, ${bits});`).join('\n')}\n}`;
    const printed = compileAndRun(`${source}\n${main}`);

    const sites = matchesIn(source, { edition: 2021 });
    const ours = calls.map(({ index, value, bits }) => {
      const guards = Object.fromEntries(Array.from({ length: 8 }, (_, arm) => [arm, ((bits >> arm) & 1) === 1]));
      const { winner, trials } = ran(sites[index]!, value, guards);
      const bound = trials.at(-1)!.bindings.map((each) => ` ${asDebug(each.value)}`);
      const whole = bound.every((text) => !text.endsWith('…'));
      return {
        call: `f${index}(${value})`,
        tree: armByTree(sites[index]!, value, guards),
        winner,
        bound: whole ? bound.join('') : undefined,
      };
    });
    const theirs = ours.map(({ call, bound }, index) => {
      const [, arm, rest] = /^(\d+)(.*)$/.exec(printed[index]!)!;
      return { call, tree: Number(arm), winner: Number(arm), bound: bound === undefined ? bound : rest };
    });
    expect(ours).toEqual(theirs);
    expect(new Set(ours.map(({ winner }) => winner)).size).toBeGreaterThan(6);
  });
}

const DECLARATIONS = `const LIMIT: i32 = 10; fn is_even(n: i32) -> bool { n % 2 == 0 }
#[derive(PartialEq, Clone, Copy)] enum Light { Red, Green } struct Point { x: i32, y: i32 }`;

/** A type, some values, and arms to try on each. */
const GUARDED: readonly [string, string[], string[]][] = [
  [
    'i32',
    ['-7', '-1', '0', '3', '4', '10', '64'],
    [
      'n if n % 2 == -1 || n / 3 > 2',
      'n if !(n < 0) && n * 2 + 1 <= LIMIT',
      '_ if x.abs() == 7',
      'n if is_even(n)',
      'n if (0..10).contains(&n)',
      'n if n.rem_euclid(4) == 1 || n.is_positive() && n.min(5) == 4',
      'n if matches!(n, 1..=3 | 64)',
      'n if n as u8 > 200',
      'n @ 1.. if n & (n - 1) == 0',
    ],
  ],
  [
    '(u8, u8)',
    ['(0, 0)', '(1, 9)', '(9, 1)', '(5, 5)'],
    [
      '(a, b) if a == b',
      '(n, _) | (_, n) if n > 5',
      'p if p.0 < p.1',
      '(ref a, _) if *a == 9',
      'p if p == (1, 9)',
      'p if matches!(p, (.., 9))',
    ],
  ],
  [
    '&str',
    ['""', '"é"', '" ab "', '"Abc"'],
    [
      's if s.is_empty()',
      's if s.len() == 2',
      's if s.trim() == "ab"',
      "s if s.starts_with('A')",
      's if s.contains("b ")',
      's if s != "é"',
      's if s.eq_ignore_ascii_case("aBC")',
      's if matches!(s, "" | "Abc")',
    ],
  ],
  [
    '&[u8]',
    ['&[]', '&[1]', '&[1, 2, 1]', 'b"12"'],
    [
      '[a, .., b] if a == b',
      '[_, rest @ ..] if rest.len() > 1',
      's if s.contains(&2)',
      '[c, ..] if c.is_ascii_digit()',
      's if s.ends_with(&[2, 1])',
      '[.., n, _] | [n] if *n == 1',
    ],
  ],
  [
    'char',
    ["'7'", "'é'", "' '", "'Z'", "'_'"],
    [
      'c if c.is_alphabetic()',
      'c if c.is_ascii_punctuation()',
      "c if c > 'A'",
      'c if c.is_whitespace() || c.is_uppercase()',
    ],
  ],
  [
    'f32',
    ['0.1', '-0.0', '-3.0', 'f32::NAN'],
    ['v if v == 0.1', 'v if v.is_nan()', 'v if v.abs() > 2.0', 'v if v != v', '0.0'],
  ],
  [
    'Option<Light>',
    ['None', 'Some(Light::Red)', 'Some(Light::Green)'],
    [
      'o if o.is_some()',
      'Some(l) if l == Light::Red',
      'o if o != Some(Light::Green)',
      'o if matches!(o, Some(Light::Green) | None)',
    ],
  ],
  [
    'Point',
    ['Point { x: 1, y: 2 }', 'Point { y: 3, x: 3 }'],
    ['Point { x, y } if x == y', 'ref p if p.x + 1 == p.y', 'p if matches!(p, Point { y: 3, .. })'],
  ],
  [
    'Option<String>',
    ['Some(String::new())', 'Some("ab".to_string())'],
    ['Some(s) if s.is_empty()', 'Some(s) if s == "ab"', 'Some(s) if s.as_str() != "ab"'],
  ],
  [
    '(Vec<i32>, Box<i32>)',
    ['(vec![], Box::new(1))', '(vec![4, 5], Box::new(5))'],
    ['(v, _) if v.len() == 2', '(_, b) if *b == 1'],
  ],
];

test('guards that are evaluated come out as they do when compiled', () => {
  const cases = GUARDED.flatMap(([type, values, arms]) => arms.map((arm) => ({ type, values, arm })));
  const functions = cases.map(
    ({ type, arm }, index) => `fn f${index}(x: ${type}) -> u8 { match x { ${arm} => 0, _ => 1 } }`,
  );
  const calls = cases.flatMap(({ values, arm }, index) => values.map((value) => ({ index, arm, value })));
  const source = [DECLARATIONS, ...functions].join('\n');
  const main = calls.map(({ index, value }) => `println!("{}", f${index}(${value}));`);
  const printed = compileAndRun(`${source}\nfn main() { ${main.join('\n')} }`);

  const sites = matchesIn(source, { edition: 2021 }).filter(({ site, textOf }) =>
    textOf(site.span).startsWith('match x'),
  );
  const told = (arms: readonly unknown[]) => calls.map(({ arm, value }, at) => `${value} on ${arm}: ${arms[at]}`);
  expect(told(calls.map(({ index, value }) => ran(sites[index]!, value).winner))).toEqual(told(printed));
  expect(told(calls.map(({ index, value }) => armByTree(sites[index]!, value)))).toEqual(told(printed));
});
