import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { ownershipFixes } from '../../engine/analysis/ownership-fixes';
import { disagreements, matchscopeSays, rustcSays } from '../differential/rustc';
import { agreedFindings } from '../support/agreed-findings';
import { testNeeding } from '../support/tools';

const FOLDER = new URL('../cases/ownership/', import.meta.url);
const read = (name: string) => readFileSync(new URL(name, FOLDER), 'utf8');
const codesIn = (source: string) => agreedFindings(analyzeSource(source, { edition: 2021 })).map(({ code }) => code);

// In arm-types.rs, rustc points into the source of `println!`.
for (const name of readdirSync(FOLDER).filter((each) => each !== 'arm-types.rs')) {
  testNeeding('rustc')(`${name} gets the same findings as from rustc`, () => {
    const source = read(name);
    const ours = matchscopeSays(analyzeSource(source, { edition: 2021 }));
    expect(disagreements(source, rustcSays(source), ours)).toEqual([]);
  });
}

test('an arm that only prints is blamed at the call', () => {
  const source = read('arm-types.rs');
  const blamed = agreedFindings(analyzeSource(source)).map(({ span }) => source.slice(span.lo, span.hi));
  expect(blamed).toEqual(['println!("no port")']);
});

test.each([
  ['a known call', 'drop(s);', ['E0382']],
  ['an unknown macro, which may return', 'other::bail!(s);', []],
  ['an unknown function, which may never return', 'other::fail(s);', []],
])('a use after a move and %s', (_, statement, codes) => {
  expect(codesIn(`fn f(x: Option<String>) { if let Some(s) = x { ${statement} } drop(x); }`)).toEqual(codes);
});

test.each([
  ['a value of an unknown type', 'fn f(x: Option<other::T>) { if let Some(s) = x { drop(s); } drop(x); }'],
  ['a move in which no pattern has a part', 'fn f(x: Option<String>) { let y = x; if let Some(s) = x { drop(s); } }'],
  ['a name in a snippet', 'if let Some(n) = Some(1) { drop(n); } drop(n);'],
])('nothing is said of %s', (_, source) => {
  expect(codesIn(source)).toEqual([]);
});

test.each([
  ['use-after-binding-move.rs', 'Match on `&label` (`text` becomes `&String`)'],
  ['use-after-binding-move.rs', 'Match on `label.as_deref()` (`text` becomes `&str`)'],
  ['use-after-binding-move.rs', 'Match on `label.take()`, which leaves `None`, and declare `mut label`'],
  ['immutable-binding.rs', 'Write `mut items`'],
  ['move-through-borrowed-binding.rs', 'Write `std::mem::take(body)`, which leaves an empty value'],
  ['borrowed-binding-type.rs', 'Write `*n`'],
  ['binding-out-of-scope.rs', 'Use `let … else`'],
  ['let-else-not-diverging.rs', 'Return this value'],
  ['loans-and-types.rs', 'Remove `mut`, which resets the binding mode (`n` becomes `&mut u8`)'],
])('%s is offered: %s', (name, title) => {
  expect(fixesIn(read(name))).toContain(title);
});

test('a borrow is not offered where the code needs the value itself', () => {
  const source = 'fn f(x: Option<String>, all: &mut Vec<String>) { if let Some(s) = x { all.push(s); } drop(x); }';
  expect(fixesIn(source)).toEqual([
    'Match on `x.take()`, which leaves `None`, and declare `mut x`',
    'Match on `x.clone()`',
  ]);
});

function fixesIn(source: string): string[] {
  const analysis = analyzeSource(source, { edition: 2021 });
  return analysis
    .sites('main.rs')
    .flatMap((site) => site.findings.flatMap((finding) => ownershipFixes(analysis, site, finding) ?? []))
    .map(({ fix }) => fix.title);
}
