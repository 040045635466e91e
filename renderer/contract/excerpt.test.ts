import { expect, test } from 'vitest';
import { subjectIn } from '../../tests/export/files';
import { highlightsOf } from '../diagrams/highlight';

const linesOf = (source: string) =>
  subjectIn(source).excerpt.lines.map(({ text, arms, afterGap }) => `${afterGap ? '… ' : ''}${arms.join()}|${text}`);
const inLongFile = (body: string) => `${'struct A;\n'.repeat(20)}fn f(x: u8) {\n${body}\n}`;

test('a short file is shown whole, without the comments around it', () => {
  expect(linesOf('// About\n\nfn f(x: bool) {\n  match x { true => {} false => {} }\n}\n')).toEqual([
    '|fn f(x: bool) {',
    '0,1|  match x { true => {} false => {} }',
    '|}',
  ]);
});

test('of a long file only the site is shown, without its indentation', () => {
  expect(linesOf(inLongFile('\t\tmatch x {\n\t\t\t0 => {}\n\t\t}'))).toEqual(['|match x {', '0|\t0 => {}', '|}']);
});

test("a long site loses its arms' bodies first, and a huge one its later arms", () => {
  const body = `{\n${'g();\n'.repeat(20)}}`;
  expect(linesOf(inLongFile(`match x {\n0 => ${body}\n_ => ${body}\n}`))).toEqual([
    '|match x {',
    '0|0 => {',
    '… 1|_ => {',
    '… |}',
  ]);
  const many = linesOf(inLongFile(`match x {\n${Array.from({ length: 900 }, (_, arm) => `${arm} => {}\n`).join('')}}`));
  expect(many).toContain('199|199 => {}');
  expect(many).not.toContain('500|500 => {}');
  expect(many.at(-1)).toMatch(/\|}$/);
});

test('nothing inside a string, a comment or a longer name is taken for a keyword', () => {
  const text = `match r#"if "x" fn"# { Some('"') if iffy::<'a>(1) // let`;
  const coloured = highlightsOf(text).map(
    ({ lo, hi, colour }) => `${text.slice(lo, hi)} ${colour.replace('code-', '')}`,
  );
  expect(coloured).toEqual([
    'match keyword',
    'r#"if "x" fn"# string',
    'Some type',
    `'"' string`,
    'if keyword',
    'iffy ink',
    'a ink',
    '1 literal',
    '// let muted',
  ]);
});
