import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeSource } from '../analysis/analyze-source';
import { maskCompilerOutput, outputLines } from '../rust/syntax/compiler-output';
import { MOST, readMessages } from './read-messages';
import { readOutput } from './read-output';
import { messageAbove, rebuild } from './rebuild';

const MISSING = `error[E0004]: non-exhaustive patterns: \`Light::Amber\` not covered
  --> src/main.rs:10:11
   |
10 |     match light {
   |           ^^^^^ pattern \`Light::Amber\` not covered
   |
   = note: the matched value is of type \`Light\`
help: ensure that all possible cases are being handled
   |
11 ~         Light::Red => 1,
12 ~         Light::Amber => todo!(),
   |
`;
const MOVED = `error[E0382]: use of partially moved value: \`name\`
 --> src/main.rs:7:10
  |
4 |         Some(s) => drop(s),
  |              - value partially moved here
...
7 |     drop(name);
  |          ^^^^ value used here after partial move
  |
  = note: partial move occurs because value has type \`String\`, which does not implement the \`Copy\` trait
`;
const HOLE = 'fn f(b: bool) { match b { true => {} } }\n';

const verdictsOn = (text: string): string[] =>
  analyzeSource(text)
    .findings()
    .map(({ level, code }) => `${level} ${code}`);

function rebuilt(text: string): string | undefined {
  const output = readOutput(text);
  return output?.kind === 'pattern' ? rebuild(output.message).text : undefined;
}

test('output is passed over before, after and within code', () => {
  for (const text of [MISSING + HOLE, HOLE + MISSING, HOLE.replace('true', `\n${MOVED}\ntrue`)]) {
    expect(readOutput(text)).toBeUndefined();
    expect(verdictsOn(text)).toEqual(['error E0004']);
  }
});

test.each([
  `const A: &str = r#"\n${MISSING}  |"#; ${HOLE}`,
  `/*\n${MISSING}   | */ ${HOLE}`,
  `struct Log {\n    error: &'static mut dyn Send,\n}\n${HOLE}`,
  `macro_rules! m { ($($t:tt)*) => {} }\nm! {\nerror[E0004]: x\n --> a.rs:1:1\n1 | } ${HOLE}`,
])('valid Rust that looks like output is read as Rust (%#)', (text) => {
  expect(readOutput(text)).toBeUndefined();
  expect(verdictsOn(text)).toEqual(['error E0004']);
});

test('a headline that a terminal has broken is read whole', () => {
  expect(readOutput(MISSING.replace('Light::Am', 'Light::Am\n'))).toEqual(readOutput(MISSING));
});

test('rebuilt code gets notes alone, and keeps the message that it came from', () => {
  const text = rebuilt(MOVED)!;
  expect(verdictsOn(text)).toEqual(['note E0382']);
  expect(
    analyzeSource(text)
      .report('main.rs')
      .sites.map(({ status }) => status),
  ).not.toContain('checked');
  expect(readOutput(messageAbove(text)!)).toMatchObject({ message: { code: 'E0382', place: { line: 7 } } });
});

test('a message that the checker cannot bear out is given no code', () => {
  const text = rebuilt(
    'error[E0158]: statics cannot be referenced in patterns\n --> a.rs:3:9\n  |\n3 |     X => {}\n  |     ^\n',
  )!;
  expect(text).toContain('shows too little');
  expect(text.split('\n').filter((line) => line && !line.startsWith('//'))).toEqual([]);
});

test('only so much of a flood is read', () => {
  expect(readMessages(outputLines(MISSING.repeat(MOST.messages + 1)))).toHaveLength(MOST.messages);
  const lines = Array.from({ length: 5000 }, (_, line) => `${line} | ${'('.repeat(2000)}`);
  const [message] = readMessages(outputLines(MOVED + lines.join('\n')));
  expect(message!.quotes.length).toBeLessThan(MOST.linesOfOne);
  expect(Math.max(...message!.quotes.map(({ text }) => text.length))).toBeLessThan(MOST.lineLength);
  expect(rebuild(message!).hasCode).toBe(false);
});

test.each(['(', '&', '[', 'a::', '`', ' ', '\x1b[', '> ', 'Some(', '_|', '"', '..='])(
  'a long run of %j is survived anywhere',
  (piece) => {
    for (const [sample, at] of [
      [MISSING, 'Light::Amber'],
      [MISSING, 'Light`\n'],
      [MOVED, 'Some(s)'],
      [MOVED, 'error'],
    ] as const) {
      for (const count of [150, 100_000]) {
        const text = rebuilt(sample.replace(at, () => piece.repeat(count) + at)) ?? '';
        expect(text.length).toBeLessThan(100_000);
      }
    }
  },
);

test('no damage to a message makes the reader throw, move an offset, or give a guess as an error', () => {
  const json = JSON.stringify({
    message: 'x',
    level: 'error',
    code: { code: 'E0004' },
    spans: [{ text: [{}] }],
    rendered: MISSING,
  });
  const piece = fc.oneof(
    fc.constantFrom('\n', '`', '|', '{', '}', '(', '=>', '$0', '\x1b[0m', 'null', '__proto__', '/*', '"', ''),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { maxLength: 4 });
  let rebuilds = 0;
  const property = fc.property(fc.constantFrom(MISSING, MOVED, json), damage, (sample, edits) => {
    let text: string = sample;
    for (const [place, length, inserted] of edits)
      text = text.slice(0, place % text.length) + inserted + text.slice((place % text.length) + length);
    expect(maskCompilerOutput(text)).toHaveLength(text.length);
    const code = rebuilt(text);
    if (code === undefined) return;
    rebuilds++;
    expect(verdictsOn(code).filter((verdict) => !verdict.startsWith('note'))).toEqual([]);
  });
  fc.assert(property, { seed: 20, numRuns: 150 });
  expect(rebuilds).toBeGreaterThan(40);
});
