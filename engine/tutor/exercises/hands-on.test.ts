import { describe, expect, test } from 'vitest';
import { settingOfCode } from '../practice/draft';
import { generateProblem } from '../practice/generate';
import type { Exercise } from './exercise';
import { Unsuitable } from './grader';
import { graderFor } from './graders';

const grader = (exercise: Exercise, code: string) => graderFor(exercise, settingOfCode(code));
const matchOn = (type: string, ...arms: string[]) =>
  `pub fn f(v: ${type}) -> u8 { match v { ${arms.map((arm, at) => `${arm} => ${at},`).join(' ')} } }`;
const said = (result: string, words: string) => ({ result, text: expect.stringContaining(words) });

describe('an added arm', () => {
  const start = matchOn('bool', 'true');
  const grade = (body: string, conditions = {}) =>
    grader({ kind: 'exhaustive', ...conditions }, start).grade(start.replace('0,', `0, false => ${body},`));

  test.each(['"5 cents"', '300', '-1', '...', 'v', '{ 5; }', 'other()'])('with the body %s does not compile', (body) =>
    expect(grade(body).result).toBe('wrong'),
  );

  test.each(['u8::pow(2, 2)', '255 + 1', '1 / 0', '[5][0]'])('with the body %s is not judged', (body) =>
    expect(grade(body)).toMatchObject(said('unreadable', 'cannot judge')),
  );

  test('has to give what the task says', () => {
    const gives = { false: '5' };
    expect(grade('2 + 3', { gives }).result).toBe('right');
    expect(grade('6', { gives })).toMatchObject(said('wrong', 'gives `6`. It should give `5`'));
    expect(grade('todo!()', { gives })).toMatchObject(said('wrong', 'panics'));
    expect(grade('unreachable!()', { cannotPanic: true })).toMatchObject(said('wrong', 'a way to panic'));
  });

  test.each([
    ['*never', false],
    ['never', false],
    ['7', false],
    ['match never {}', false],
    ['match *never {}', true],
  ])('for an empty case behind a reference, %s passes: %s', (body, passes) => {
    const code = 'pub enum Void {}\npub fn f(r: &Result<u8, Void>) -> u8 { match r { Ok(n) => *n, } }';
    const { grade: gradeText } = grader({ kind: 'exhaustive', bodies: 'empty-match' }, code);
    expect(gradeText(code.replace('*n,', `*n, Err(never) => ${body},`)).result === 'right').toBe(passes);
  });

  test('leaves the given arms as they were', () => {
    const code = 'pub fn f(v: &[u8]) -> u8 { match v { [a, _b] => *a, } }';
    const { grade: gradeText } = grader({ kind: 'exhaustive' }, code);
    const withArm = (arm: string) =>
      gradeText(code.replace('[a, _b] => *a,', `${arm}, [] | [_] | [_, _, _, ..] => 0,`));
    expect(withArm('[a, _] => *a').result).toBe('right');
    for (const arm of ['[_b, a] => *a', '[_, _] => 1'])
      expect(withArm(arm)).toMatchObject(said('wrong', 'gone or changed'));
  });

  test('passes in code that cannot be proved only as its author wrote it, or as `todo!()`', () => {
    const code = 'pub fn f(v: bool) -> Vec<u8> { match v { true => vec![1], } }';
    const withBody = (body: string) => code.replace('],', `], false => ${body},`);
    const { grade: gradeText } = grader({ kind: 'exhaustive', model: withBody('vec![]') }, code);
    expect(['vec![]', 'todo!()', 'vec![""]'].map((body) => gradeText(withBody(body)).result)).toEqual([
      'right',
      'right',
      'unreadable',
    ]);
    expect(gradeText(withBody('vec![]')).text).not.toMatch(/compiles/);
  });
});

test('a pattern is told what it takes too much and too little, region by region', () => {
  const { grade } = grader({ kind: 'pattern', arms: [1] }, matchOn('Option<u8>', 'Some(..10)', '_'));
  const { text, map } = grade('Some(5..)');
  expect(text).toBe('It takes too much: `Some(5)`. It leaves out `None`.');
  expect(
    map
      ?.filter(({ wanted, taken }) => wanted !== taken)
      .map(({ values }) => values)
      .sort(),
  ).toEqual(['None', 'Some(5..=9)']);
  expect(grade('').map).toBeUndefined();
  expect(grade('None | Some(10..)').result).toBe('right');
  for (const slip of ['Some(300)', 'Nothing', 'Some(n) if n > 9', 'None | Some(n)'])
    expect(grade(slip).result, slip).toBe('unreadable');
});

test('a value goes to the first arm that fits, and a wrong guess does not name it', () => {
  const { grade, solution } = grader(
    { kind: 'which-arm', value: '(3, true)' },
    matchOn('(u8, bool)', '(0, _)', '(_, true)', '(3, _)', '_'),
  );
  expect(solution).toBe('1');
  expect(grade('0')).toMatchObject(said('wrong', 'is `3`, not `0`'));
  expect(grade('2')).toMatchObject(said('wrong', 'never gets as far as arm 3'));
});

test('any order in which every arm can run is right', () => {
  const { grade } = grader({ kind: 'order' }, matchOn('u8', '_', '1', '2'));
  expect(['', '1,0,2', '1,2,0', '2,1,0', '1,1,0'].map((order) => grade(order).result).join()).toBe(
    'wrong,wrong,right,right,unreadable',
  );
  expect(grade('2,1,0').code).toContain('2 => 2, 1 => 1, _ => 0,');
  expect(() => grader({ kind: 'order' }, matchOn('bool', '_', '_'))).toThrow(Unsuitable);
});

test('a rewrite has to be one match, and to agree on every value', () => {
  const withBody = (body: string) => `pub fn f(v: Option<u8>) -> u8 { ${body} }`;
  const start = withBody('if let Some(n) = v { if let 1..=200 = n { return n; } } 0');
  const { grade } = grader({ kind: 'rewrite' }, start);
  expect(grade(start)).toMatchObject(said('wrong', 'one `match`'));
  expect(grade(withBody('match v { Some(n @ ..200) => n, _ => 0 }')).text).toBe(
    'For `Some(200)` your code gives `0`. The original gives `200`.',
  );
  expect(grade(withBody('match v { Some(n) if n < 201 => n, _ => 0 }'))).toMatchObject(said('right', '257 were tried'));
});

test('a move is mended by borrowing, and not by dropping the work or by copying', () => {
  const withMatch = (text: string) =>
    `pub fn f(v: Option<String>) -> (usize, bool) { let n = ${text}; (n, v.is_some()) }`;
  const arms = '{ Some(s) => s.len(), None => 0 }';
  const { grade } = grader(
    { kind: 'mend', gives: { 'Some("ab")': '(2, true)' }, without: ['clone'] },
    withMatch(`match v ${arms}`),
  );
  const passes = (text: string) => grade(withMatch(text)).result === 'right';
  expect(
    ['&v', 'v.as_ref()', 'v.as_deref()', 'v', 'v.clone()', 'v.take()'].filter((on) => passes(`match ${on} ${arms}`)),
  ).toEqual(['&v', 'v.as_ref()', 'v.as_deref()']);
  expect(passes('0usize')).toBe(false);
});

describe('a function with more inputs than can be tried', () => {
  const graded = (head: string, model: string, gives: Record<string, string>) => (body: string) => {
    const withBody = (text: string) => `pub fn f${head} { ${text} }`;
    return grader({ kind: 'implement', gives, model: withBody(model) }, withBody('match () { _ => todo!() }')).grade(
      withBody(body),
    );
  };

  test('does not pass by fitting the examples', () => {
    const grade = graded('(v: &[i32]) -> i32', 'match v { [a, b] => a - b, [a] => -a, _ => 0 }', { '&[3, 1]': '2' });
    expect(grade('match v { [_, _] => 2, _ => 0 }').result).toBe('wrong');
    expect(grade('match v { [a, b, ..] => a - b, [a] => -a, _ => 0 }').result).toBe('wrong');
    expect(grade('match v { [7777] => 0, [a, b] => a - b, [a] => -a, _ => 0 }').text).toBe(
      'For `&[7777]` your code gives `0`. It should give `-7777`.',
    );
    expect(grade('match *v { [a] => -1 * a, [a, b] => a - b, _ => 0 }')).toMatchObject(
      said('right', 'that were tried'),
    );
  });

  test('has to leave what it borrows as the solution does', () => {
    const grade = graded('(v: &mut Option<String>) -> bool', 'let old = v.take(); old.is_some()', {
      '&mut None': 'false',
    });
    expect(grade('match v { Some(_) => true, None => false }').text).toBe(
      'For `&mut Some("")` your code leaves `&mut Some("")`. It should leave `&mut None`.',
    );
    expect(grade('let was = v.is_some(); *v = None; was').result).toBe('right');
  });

  test.each([
    ['let mut sum = 0; for word in v { sum += word.len(); } sum', 'right', 'It compiles'],
    ['let mut sum = 0; for word in v { sum += word.len(); } sum;', 'wrong', 'throws that value away'],
    ['let mut sum = 0; for word in v { sum += word.len(); } summ', 'wrong', 'nothing called `summ`'],
    ["let mut sum = 0; for word in v { sum += word.len() - '0'; } sum", 'wrong', 'has the type `char`'],
  ])('%s is %s', (body, result, words) => {
    const model = 'let mut n: usize = 0; for w in v { n += w.len(); } n';
    expect(graded('(v: &[String]) -> usize', model, { '&[]': '0' })(body)).toMatchObject(said(result, words));
  });
});

test('bytes run an arm, or make the match undefined', () => {
  const code = 'pub unsafe fn f(p: *const bool) -> u8 { match *p { false => 0, true => 1 } }';
  const results = (goal: number | 'undefined') =>
    ['00', '01', '02', 'zz'].map((bytes) => grader({ kind: 'bytes', goal }, code).grade(bytes).result).join();
  expect(results(1)).toBe('wrong,right,wrong,unreadable');
  expect(results('undefined')).toBe('wrong,wrong,right,unreadable');
});

test('where no value is missing, a case is asked for, and a type in the place of a value is explained', () => {
  const { code, exercise, title } = generateProblem({ topic: 'raw-pointers', difficulty: 'medium', seed: 22 });
  expect(title).toBe('Which case needs an arm?');
  expect(grader(exercise, code).task).toMatchObject({ label: expect.stringContaining('A missing case') });
  const empty = 'pub enum Void {}\npub fn f(v: &Option<Void>) { match *v { None => {} } }';
  expect(grader({ kind: 'missing-value' }, empty).grade('Some(Void)').text).toContain('Write `_` there');
});

test('where a reference comes before a union, the solution speaks of the reference', () => {
  expect(generateProblem({ topic: 'unions', difficulty: 'hard', seed: 23 }).solution).toContain('behind a reference');
});
