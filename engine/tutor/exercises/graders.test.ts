import { describe, expect, test } from 'vitest';
import { settingOfCode } from '../practice/draft';
import type { Exercise, Hole, TaskPlace } from './exercise';
import { Unsuitable } from './grader';
import { graderFor } from './graders';

const ITEMS = `pub enum Void {}
pub enum Door { Open, Closed { locked: bool }, Ajar(u8) }
pub union Slot { pub empty: (), pub full: (u8, bool) }
pub const TEN: u8 = 10;
`;

function grader(exercise: Exercise | Exercise['kind'], type: string, arms: readonly string[], scrutinee = 'v') {
  const body = `match ${scrutinee} { ${arms.map((arm) => `${arm} => {}`).join(' ')} }`;
  const code = `${ITEMS}pub unsafe fn f(v: ${type}, g: bool) { ${body} }`;
  return graderFor(typeof exercise === 'string' ? ({ kind: exercise } as Exercise) : exercise, settingOfCode(code));
}

describe('a prediction', () => {
  test.each([
    [['true', 'false'], 'compiles'],
    [['_', 'false'], 'warns'],
    [['true'], 'rejected'],
    [['true', 'true'], 'rejected'],
  ])('of %j is right only as "%s"', (arms, outcome) => {
    const { grade } = grader('predict', 'bool', arms);
    expect(['compiles', 'warns', 'rejected'].filter((each) => grade(each).result === 'right')).toEqual([outcome]);
    expect(['', 'constructor'].map((each) => grade(each).result)).toEqual(['unreadable', 'unreadable']);
  });

  test('cannot be set on a type that is not known', () => {
    expect(() => grader('predict', 'other::Thing', ['1'])).toThrow(Unsuitable);
  });
});

describe('a missing value', () => {
  const CASES: [type: string, arms: string[], right: string[], wrong: string[], unreadable: string[]][] = [
    [
      'Door',
      ['Door::Open', 'Door::Closed { locked: true }', 'Door::Ajar(0..TEN)'],
      [
        ...['Door::Closed { locked: false }', 'Closed{locked:false}', ' crate::Door::Closed { locked: false, .. } '],
        ...['Ajar(10)', 'Door::Ajar(TEN)', 'Ajar(0xff)', 'Ajar(10_u8..=u8::MAX)', 'Ajar(11 | 12)', "(Ajar(b'a'))"],
        ...['Ajar(n @ 20)', 'Ajar(99) // too wide', '`Ajar(99)`', 'Ajar(99),', 'Door::Ajar(99);'],
      ],
      ['_', 'door', 'Open', 'Closed { .. }', 'Ajar(9)', 'Ajar(_)', 'Ajar(9..=10)', 'Ajar(10) | Open'],
      [
        '',
        'Shut',
        'Door::Shut',
        'Ajar(256)',
        'Ajar',
        'Ajar(1, 2)',
        'true',
        'Ajar(10) => {} _',
        'Ajar(10) if false',
        'Ajar(',
      ],
    ],
    [
      '(Option<bool>, bool)',
      ['(Some(true), _)', '(_, true)'],
      ['(None,false)', '(Option::None, false)', '(Some(false), false,)', 'None, false'],
      ['(_, false)', '(..)', '(None, true)', '(None, name)'],
      ['None', '(None, 0)'],
    ],
    [
      '&Option<u8>',
      ['None', 'Some(0)'],
      ['&Some(1)', 'Some(1)', '&Some(1_u8..=u8::MAX)'],
      ['&None', '&_'],
      ['&&Some(1)'],
    ],
    ['&u8', ['0'], ['1', '&1', '&1_u8..=u8::MAX', '&(1..)'], ['&0'], ['-1']],
    [
      '&[bool]',
      ['[]', '[true, ..]', '[_]'],
      ['[false, true]', '&[false, _, ..]', '[false; 3]', 'vec![false, false]'],
      ['[false]', '[false, ..]', '[]', '[true; 2]'],
      ['[1]'],
    ],
    ['&str', ['"yes"', '""'], ['"no"', '&"no"', 'r"Yes"', '&_', '“no”'], ['"yes"', '"\\x79es"', '""'], ["'n'"]],
    ['char', ["'\\0'..='z'"], ["'{'", "'é'", "'\\u{1F980}'"], ["'a'"], ['"é"']],
    ['i8', ['..0', '1..'], ['0', '-0', '0i8', '0..=0'], ['-128', 'i8::MAX'], ['0.0', '0u8']],
    ['Option<u8>', ['Some(_) if g', 'None'], ['Some(3)', 'Some(_)'], ['None'], []],
    ['&Result<u8, Void>', ['Ok(_)'], ['&Err(_)', 'Err(_)', 'Err(e)'], ['Ok(1)'], []],
    ['Option<Result<u8, Void>>', ['Some(Ok(_))'], ['None'], ['Some(Err(_))'], []],
  ];

  describe.each(CASES)('of %s', (type, arms, right, wrong, unreadable) => {
    const expected = Object.entries({ right, wrong, unreadable }).flatMap(([result, answers]) =>
      answers.map((answer) => [answer, result]),
    );
    test.each(expected)('%j is %s', (answer, result) => {
      expect(grader('missing-value', type, arms).grade(answer!)).toMatchObject({ result });
    });
  });

  test('that an arm takes is shown going to that arm', () => {
    expect(grader('missing-value', '(bool, bool)', ['(true, _)', '(_, true)']).grade('(false, true)')).toEqual({
      result: 'wrong',
      text: 'Arm 2 takes `(false, true)`.',
      picture: { diagram: 'coverage', options: { value: '(false, true)' }, step: 'start' },
    });
  });

  test('cannot be asked of an exhaustive match', () => {
    expect(() => grader('missing-value', 'bool', ['_'])).toThrow(Unsuitable);
  });
});

describe('an unreachable arm', () => {
  const arms = ['0..=9', '5 if g', '10 if g', '10..', '7 | 200'];

  test('may be any of several', () => {
    const { grade } = grader('unreachable-arm', 'u8', arms);
    expect(arms.map((_, arm) => grade(String(arm)).result)).toEqual(['wrong', 'right', 'wrong', 'wrong', 'right']);
    expect(grade('4').text).toContain('arms 1 and 4');
    expect(grade('5').result).toBe('unreadable');
  });

  test('is refuted by a value that reaches it', () => {
    expect(grader('unreachable-arm', 'u8', arms).grade('2')).toMatchObject({
      text: '`10` reaches arm 3.',
      picture: { options: { value: '10' }, step: 'start' },
    });
  });

  test('is not one with only an unreachable alternative', () => {
    expect(() => grader('unreachable-arm', 'bool', ['true', 'true | false'])).toThrow(Unsuitable);
  });
});

describe('the rows that survive', () => {
  const arms = ['(Some(true), _)', '(None, true)', '(_, false)', '(Some(_), true) if g'];
  const branch = (id: string) => grader({ kind: 'survivors', branch: id }, '(Option<bool>, bool)', arms);

  test('are those that name the constructor, and the wildcards, in any order', () => {
    const { grade } = branch('branch/Some');
    expect(['0,2,3', '3, 0,2', '0,3', '0,1,2,3', ''].map((answer) => grade(answer).result).join()).toBe(
      'right,right,wrong,wrong,wrong',
    );
    expect(grade('0,3').text).toContain('fits anything');
  });

  test('are named by their arms, deeper in the tree too', () => {
    const { grade, task } = branch('branch/Some/true');
    expect(task).toMatchObject({ rows: [{ arm: 0 }, { arm: 2 }, { arm: 3, guard: 'if g' }] });
    expect(grade('0,2').text).toMatch(/^The row of arm 3 starts with `_`/);
  });

  test('cannot be asked of a branch that is not there', () => {
    expect(() => branch('branch/Other')).toThrow(/there are branch\//);
  });
});

test('of all that can be assembled, just the missing values pass', () => {
  const { task, grade } = grader('witness', '(Option<bool>, bool)', ['(Some(true), _)', '(None, true)', '(_, false)']);
  const builds = ({ pieces }: Hole): string[] =>
    pieces.flatMap(({ texts, holes }) =>
      holes.reduce(
        (starts, hole, at) => starts.flatMap((start) => builds(hole).map((part) => start + part + texts[at + 1])),
        [texts[0]!],
      ),
    );
  const all = task.form === 'assemble' ? builds(task.hole) : [];
  expect(all).toHaveLength(16);
  expect(all.filter((each) => grade(each).result !== 'wrong')).toEqual(['(Some(false), true)']);
});

test.each([
  ['&Result<u8, Void>', 'v', ['Ok(_)'], ['*v']],
  ['*const (u8, bool)', '(*v).1', ['_'], ['*v']],
  ['(u8, &bool)', 'v', ['(_, true)'], ['*v.1']],
  ['Slot', 'v.full.1', ['true'], ['v.full']],
  ['&Slot', 'v.full', ['_'], ['*v']],
  ['(&u8, &u8)', 'v', ['(0, 0)'], ['*v.0', '*v.1']],
])('in %s, matched as %s, trust is lost at the first hop only', (type, scrutinee, arms, names) => {
  const { task, grade } = grader('trust', type, arms, scrutinee);
  const placesIn = (place: TaskPlace): TaskPlace[] => [place, ...place.within.flatMap(placesIn)];
  const places = task.form === 'place' ? placesIn(task.root) : [];
  expect(places.filter(({ id }) => grade(id).result === 'right').map(({ name }) => name)).toEqual(names);
  expect(JSON.stringify(task)).not.toContain('"valid"');
  for (const { id, name } of places.filter((place) => !names.includes(place.name))) {
    expect(grade(id).picture, name).toMatchObject({ diagram: 'places', options: { mode: 'close-up' } });
  }
});

describe("a binding's type", () => {
  test.each([
    [
      '&Option<String>',
      'Some(x)',
      ['&String', '& String', '&std::string::String', "&'_ String", '(&String)', 'x: &String', '`&String`'],
      ['String', '&mut String', '&&String', '&str'],
      ['', '&_', '_', '&Strng', '&'],
    ],
    [
      '&mut (u8, Vec<u8>)',
      '(_, x)',
      ['&mut Vec<u8>', '&mut Vec::<u8>'],
      ['&Vec<u8>', '&mut Vec<i8>', '&mut [u8]'],
      ['&mut Vec<_>'],
    ],
    ['&[u8; 3]', '[_, x @ ..]', ['&[u8; 2]', '&[u8; 1 + 1]'], ['&[u8]', '&[u8; 3]', '[u8; 2]'], []],
    ['&(u8, &u8)', '&(_, x)', ['&u8'], ['u8', '&&u8'], []],
  ])('in %s matched by %s', (type, pattern, right, wrong, unreadable) => {
    const { grade } = grader({ kind: 'binding-type', binding: 'x' }, type, [pattern, '_']);
    const all = [...right, ...wrong, ...unreadable];
    const graded = (result: string) => all.filter((answer) => grade(answer).result === result);
    expect([graded('right'), graded('wrong'), graded('unreadable')]).toEqual([right, wrong, unreadable]);
  });
});
