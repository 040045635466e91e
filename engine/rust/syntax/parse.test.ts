import { describe, expect, test } from 'vitest';
import type { Edition } from '../../base/edition';
import { LineIndex } from '../../base/lines';
import type { Expr } from './ast';
import { parseExpr, parseFile, parsePattern } from './parse';

const parse = (text: string, edition: Edition = 2021) => parseFile('a.rs', text, edition);
const problems = (text: string, edition?: Edition) =>
  parse(text, edition).problems.map(({ message, span }) => `${message} «${text.slice(span.lo, span.hi)}»`);
const soundItems = (text: string) =>
  parse(text).items.flatMap((item) => (item.kind !== 'error' && 'name' in item ? [item.name.name] : []));

function grouped(text: string): string {
  const show = (expr: Expr): string =>
    'left' in expr
      ? `(${show(expr.left)} ${expr.operator ?? '='} ${show(expr.right)})`
      : text.slice(expr.span.lo, expr.span.hi);
  return show(parseExpr('a.rs', text, 2021).node);
}

function armKinds(text: string): string[] {
  const { node } = parseExpr('a.rs', text, 2021);
  return node.kind === 'match' ? node.arms.map(({ pattern, body }) => `${pattern.kind} => ${body?.kind}`) : [];
}

describe('sound code', () => {
  test('operators group by precedence, and assignment to the right', () => {
    expect(grouped('a = b = -c * d + e as u8 == f && g || h')).toBe(
      '(a = (b = (((((-c * d) + e as u8) == f) && g) || h)))',
    );
  });

  test('a block ends a statement, unless a method follows', () => {
    expect(parse('match x {} (a, b) = c; match x {}.f(); {} -1').looseStatements).toHaveLength(5);
  });

  test.each(['| A | B', '(A)', '&&mut x', 'x @ 1..=5', '-1..', '<T>::A { b, .. }'])(
    'the span of `%s` is all of it',
    (text) => {
      const { node, problems } = parsePattern('a.rs', ` ${text} `, 2021);
      expect([node.span.lo, node.span.hi, problems]).toEqual([1, text.length + 1, []]);
    },
  );

  test.each([
    ['0xffu8', { value: 255n, suffix: 'u8' }],
    ['0x1f32', { kind: 'int', value: 0x1f32n }],
    ['1_0e-1f32', { kind: 'float', value: 1 }],
    ["'😀'", { kind: 'char', value: 0x1f600 }],
    ["b'\\''", { kind: 'byte', value: 39 }],
    ['"a\\\n  \\u{62}\r\n"', { value: 'ab\n' }],
    ['br#"\\""#', { value: [92, 34] }],
  ])('the literal %s has its value', (text, literal) => {
    expect(parseExpr('a.rs', text, 2021).node).toMatchObject({ literal });
  });

  test.each<[Edition, string]>([
    [2015, 'trait T { fn f(u8, &str); } fn async(dyn: &(T + Send), x: Box<dyn T>) { let try = await; }'],
    [2021, 'fn gen() { let a: Vec<Vec<u8>>= b; t.0.1; 1.max(2); for (a) in 0.. {} }'],
    [
      2024,
      'unsafe extern "C" { safe fn f(a: u8, ...); safe static S: u8; } fn f() -> impl T + use<> { gen { yield 1 } }',
    ],
    [2024, 'const trait T: [const] U {} macro m($a:expr) { $a } reuse a::b; fn f(box x: B) { become x.match { ! } }'],
    [2024, '#!/bin/run\n---\n[package]\n---\nfn f() { builtin # offset_of(A, b); use || x.use; if let A = b && c {} }'],
  ])('edition %i accepts %s', (edition, text) => {
    expect(problems(text, edition)).toEqual([]);
  });
});

test.each([
  ['match n { ...5 => {} }', 'range-to patterns with `...` are not allowed «...»'],
  ['match n { 0..= => {} }', 'inclusive range with no end «..=»'],
  ['match n { &0..=9 => {} }', 'the range pattern here has ambiguous interpretation «0..=9»'],
  ['let | x = n;', '`let` bindings require top-level or-patterns in parentheses «| x»'],
  ['fn f(A | B: E) {}', 'function parameters require top-level or-patterns in parentheses «A | B»'],
  ['match n { 1 || 2 => {} }', 'unexpected token `||` in pattern «||»'],
  ['match n { 4 | => {} }', 'a trailing `|` is not allowed in an or-pattern «|»'],
  ['let mut (a, b) = n;', '`mut` must be attached to each individual binding «mut (a, b)»'],
  ['let mut _ = n;', '`mut` must be followed by a named binding «mut »'],
  ['let P { .., x } = p;', 'expected `}`, found `,` «,»'],
  ['match x { true | false if x, }', '`match` arm with no body «true | false if x»'],
  ['match x { Some(_) @ y => {} }', 'pattern on wrong side of `@` «Some(_) @ y»'],
  ['match x { 1 + 2 => {} }', 'expected a pattern, found an expression «1 + 2»'],
  ['match x { 1 => 2 3 => 4 }', 'expected `,` following `match` arm «»'],
  ['if let 1 = x && y {}', 'let chains are only allowed in Rust 2024 or later «let 1 = x»'],
  ['let y = ;', 'expected expression, found `;` «;»'],
  ['let y = "\\q";', 'unknown character escape: `q` «q»'],
])('`%s` gets rustc’s error', (text, expected) => {
  expect(problems(text)).toEqual([expected]);
});

test('a long table of literals is read on demand, and a fault in one is still found', () => {
  const rows = `('\\u{e9}', &[1, 0x2]),\n`.repeat(20);
  const { node } = parseExpr('a.rs', `[${rows}]`, 2021);
  const tuple = parseExpr('a.rs', `(${rows})`, 2021).node;
  expect(node).toMatchObject({ kind: 'array', table: true });
  expect('elements' in node && node.elements).toEqual('elements' in tuple && tuple.elements);
  expect(problems(`[${rows}'\\u{d800}']`)).toEqual(['invalid unicode character escape «\\u{d800}»']);
});

describe('recovery', () => {
  test.each([
    'fn b() {\n    if x {\n}',
    'fn b() {\n    f(1;\n}',
    'fn b() {\n    f(1));\n}',
    'fn b() {\n    f(1];\n}',
    'fn b() {\n    x\n    }\n}',
    'fn b() {\n    f("x);\n}',
    'fn b() {\n    let = 1;\n}',
  ])('one fault costs no item: %j', (broken) => {
    const text = `fn a() {}\n${broken}\nfn c() {\n    g("y");\n}\n`;
    expect(soundItems(text)).toEqual(['a', 'b', 'c']);
    expect(problems(text)).toHaveLength(1);
  });

  test.each(['strct B { x: u8 }', 'enum B { X Y }', 'fn b(x) {}'])('`%s` costs itself alone', (broken) => {
    expect(soundItems(`fn a() {} ${broken} fn c() {}`)).toEqual(['a', 'c']);
    expect(problems(`fn a() {} ${broken} fn c() {}`)).toHaveLength(1);
  });

  test('a broken arm stays as an error, and a broken body keeps its pattern', () => {
    expect(armKinds('match x { A B => 1, C => +, _ => 3 }')).toEqual([
      'error => error',
      'ident => error',
      'wild => literal',
    ]);
  });
});

describe('pastes', () => {
  test('`...` stands for a body, a value, arguments, a block or further arms', () => {
    expect(problems('let x: E = ...;\nfn f() { … }\ng(...);')).toEqual([]);
    expect(armKinds('match x { A => ...\n B => ..., ... }')).toEqual([
      'ident => elided',
      'ident => elided',
      'wild => elided',
    ]);
  });

  test.each([
    '\ufefffn é() {}\r\n',
    "Here's mine:\n```rust\nfn é() {}\n```\nWhy (not?",
    '# fn é() {\n#\n# }',
    'fn e\u0301() {}',
  ])('%j is one function', (text) => {
    expect([soundItems(text), problems(text)]).toEqual([['é'], []]);
  });

  test('look-alikes are named, and their replacements give sound code', () => {
    const text = 'match\u00a0s { “a” ⇒ ‘b’, _ => –1 }';
    const found = parse(text).problems;
    expect(found[0]?.message).toBe('unknown start of token: \\u{a0} (no-break space)');
    const fixed = found.reduceRight(
      (t, { span, replacement }) => t.slice(0, span.lo) + replacement + t.slice(span.hi),
      text,
    );
    expect(fixed).toBe(`match s { "a" => 'b', _ => -1 }`);
  });

  test('columns count code points, and bytes count UTF-8', () => {
    const lines = new LineIndex('é\r\n😀x');
    expect([lines.positionOf(5), lines.offsetOf({ line: 2, column: 2 })]).toEqual([{ line: 2, column: 2 }, 5]);
    expect([lines.byteOffsetOf(5), lines.lineText(1), lines.lineCount]).toEqual([8, 'é', 2]);
  });
});

describe('limits', () => {
  const many = (part: string) => part.repeat(20_000);

  test.each([
    ['parentheses', `${many('(')}1${many(')')}`, 'nesting'],
    ['prefixes', `${many('-')}1`, 'nesting'],
    ['closures', `${many('|| ')}1`, 'nesting'],
    ['generics', `let x: ${many('A<')}`, 'nesting'],
    ['bindings', `let ${many('a @ ')}b;`, 'nesting'],
    ['misplaced bindings', `let ${many('_ @ ')}b;`, 'nesting'],
    ['sums', `1${many(' + 1')}`, 'chain length'],
    ['calls', `a${many('.b()')}`, 'chain length'],
    ['branches', `${many('if a {} else ')}{}`, 'chain length'],
  ])('endless %s pass a limit', (_, text, limit) => {
    expect(parse(text).problems[0]?.limit).toBe(limit);
  });

  test('long code that is not deep passes none', () => {
    expect(
      problems(`match x { ${many('1 | 2 | ')}0 => {} } ${many('a.b().c();')} ${'if a {} else '.repeat(900)}{}`),
    ).toEqual([]);
  });
});
