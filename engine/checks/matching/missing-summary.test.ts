import { expect, test } from 'vitest';
import { LIFE_SIZE } from '../../../tests/diagrams/rooms';
import { matchOn } from '../../../tests/diagrams/views';
import { findingsOf, fixesOf, type Setting } from '../../../tests/support/verdicts';
import { footnotesOf } from '../diagnostics/human';

function summaryOf(source: string, setting: Setting = {}): string[] {
  const { title, groups = [] } = findingsOf(source, setting).find(({ code }) => code === 'E0004')!;
  return [title, ...groups.map(({ pattern, exact }) => (exact ? pattern : `within ${pattern}`))];
}

const variants = (count: number): string[] => Array.from({ length: count }, (_, index) => `V${index}`);
const wide = (count: number): string => `pub enum E { ${variants(count).join(', ')} }`;

test.each([
  ['fold.rs', 'One kind of case is not handled', 'within (_, Expr::Lit(_), Expr::Lit(_))'],
  ['router.rs', 'One kind of case is not handled', '(Method::Delete, _, 100..=399 | 500..=599)'],
  ['arguments.rs', 'One kind of case is not handled', 'within ([_], true)'],
  ['opcodes.rs', 'Two cases are not handled'],
  [
    'connection.rs',
    'Two kinds of case are not handled',
    '(State::Opening { attempt: 3 }, Event::Timeout)',
    '(State::Listening | State::Opening { .. } | State::Open, Event::Data(_))',
  ],
])('%s: %s', (name, ...summary) => expect(summaryOf(LIFE_SIZE[name]!)).toEqual(summary));

test('a rough group is not said to be missing as a whole', () => {
  expect(footnotesOf(findingsOf(LIFE_SIZE['fold.rs']!)[0]!).map(({ message }) => message)).toEqual([
    'what is missing, in short: `(_, Expr::Lit(_), Expr::Lit(_))`',
    'Every missing value has this shape, though not every such value is missing.',
  ]);
});

test('the variants that a non-exhaustive enum lacks are named beside its `_`', () => {
  const setting = { externs: { other: `#[non_exhaustive] ${wide(38)}` } };
  expect(summaryOf(matchOn('E', ['E::V0', 'E::V1'], 'use other::E;'), setting)).toEqual([
    'Two kinds of case are not handled',
    'E::V2 | E::V3 | E::V4 | E::V5 | … 32 more',
    'within _',
  ]);
});

test('an arm that was deleted from a table of pairs comes back where it stood', () => {
  const arms = ['(V0, V1)', '(V0, _)', '(V2, V0)', '(V2, V5)', '(V2, _)', '(V1, V1)', '(V1, _)'];
  const all = [...arms, `(${variants(60).slice(3).join(' | ')}, _)`];
  const source = `${wide(60)} use E::*;\nfn f(a: &E, b: &E) {\n    match (a, b) {\n${all.map((arm) => `        ${arm} => todo!(),\n`).join('')}    }\n}`;
  expect(fixesOf(source.replace('        (V2, _) => todo!(),\n', ''))['Add the missing arm']).toBe(source);
});

test('a variant gets its arm after the one declared before it', () => {
  expect(fixesOf(LIFE_SIZE['opcodes.rs']!)['Add the missing arms']).toMatch(
    /Call\(_\) => 4,\n +Instruction::TailCall\(_\) => todo!\(\),\n[^]*Yield => 2,\n +Instruction::Resume => todo/,
  );
});

test('an arm that `cfg` takes out may match anything, so the new arm goes last', () => {
  const source = `${wide(3)} fn f(x: E) { match x { E::V0 => {} #[cfg(any())] _ => {} E::V2 => {} } }`;
  expect(fixesOf(source)['Add the missing arm']).toContain('E::V2 => {} E::V1 => todo!(), }');
});

test('many variants share one arm, or on request get one each', () => {
  const fixes = fixesOf(`${wide(7)} fn f(x: E) { match x {} }`);
  expect(fixes['Add the missing arm']).toContain('E::V0 | E::V1 | E::V2 | E::V3 | E::V4 | E::V5 | E::V6 => todo!()');
  expect(fixes['Add an arm for each variant']?.match(/todo/g)).toHaveLength(7);
});

test('past its budget, a match still gets a group that holds all that it lacks', () => {
  const arms = variants(400).map((variant) => `Some((E::${variant}, E::${variant}))`);
  expect(summaryOf(matchOn('Option<(E, E)>', [...arms, 'None'], wide(400)))).toEqual([
    'One kind of case is not handled',
    'within Some(_)',
  ]);
});

test('a generated table with holes all over is not summed up, and its title gives no number', () => {
  const arms = Array.from({ length: 600 }, (_, index) => String(3 * index));
  expect(summaryOf(matchOn('u16', arms))).toEqual(['Many cases are not handled']);
});
