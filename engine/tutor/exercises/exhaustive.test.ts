import { expect, test } from 'vitest';
import { settingOfCode } from '../practice/draft';
import { exhaustiveGrader } from './exhaustive';

const GIVEN = 'Coin::Penny => 1, Coin::Dime(true) => 10,';
const REST = 'Coin::Nickel => 5, Coin::Dime(false) => 10,';
const START = `pub enum Coin { Penny, Nickel, Dime(bool) }
pub fn cents(coin: Coin) -> u8 {
    match coin { ${GIVEN} }
}`;
const withArms = (arms: string, text = START) => text.replace(GIVEN, arms);
const grade = (text: string, start = START) => exhaustiveGrader(settingOfCode(start)).grade(text);

test.each([
  `${GIVEN} ${REST}`,
  `${REST} ${GIVEN}`,
  `${GIVEN} Coin::Nickel | Coin::Dime(false) => todo!(),`,
  `${GIVEN} Coin::Nickel => { 5 } Coin::Dime(_) => 0 // the rest\n`,
  `${GIVEN} crate::Coin::Nickel => 5, _other @ Coin::Dime(..) => 0,`,
  'Coin::Penny => 1, Coin::Dime(_) => 10, Coin::Nickel => 5,',
  'Coin::Penny | Coin::Nickel => 1, Coin::Dime(true | false) => 10,',
  `${GIVEN} Coin::Nickel => 5, Coin::Dime(old) => u8::from(old),`,
])('the arms %j pass', (arms) => {
  expect(grade(withArms(arms))).toMatchObject({ result: 'right' });
});

test('an import may be added to spell the arms with', () => {
  expect(grade(`use Coin::*;\n${withArms(`${GIVEN} Nickel => 5, Dime(false) => 10,`)}`).result).toBe('right');
});

test.each([
  ['nothing', START, 'No arm takes `Dime(false)`'],
  ['a wildcard', withArms(`${GIVEN} _ => 0,`), 'catch-all'],
  ['a name', withArms(`${GIVEN} other => 0,`), 'catch-all'],
  ['a wildcard among alternatives', withArms(`${GIVEN} Coin::Nickel | _ => 0,`), 'catch-all'],
  ['every variant in one arm', withArms(`${GIVEN} Coin::Penny | Coin::Nickel | Coin::Dime(_) => 0,`), 'catch-all'],
  ['a guard that always holds', withArms(`${GIVEN} Coin::Nickel => 5, Coin::Dime(false) if true => 1,`), 'guard'],
  ['a given arm replaced', withArms('Coin::Penny => 1, Coin::Nickel | Coin::Dime(_) => 0,'), 'gone or changed'],
  ['a given arm robbed', withArms(`Coin::Dime(_) => 0, Coin::Nickel => 5, ${GIVEN}`), 'away from'],
  ['an unreachable arm', withArms(`${GIVEN} ${REST} Coin::Nickel => 6,`), 'still objects'],
  ['a silenced lint', withArms(`${GIVEN} ${REST} #[allow(warnings)] Coin::Nickel => 6,`), 'attribute'],
  ['the match deleted', START.replace(/match.*/, '0'), 'has to stay'],
  ['the match in a comment', START.replace(/match.*/, '/* $& */ 0'), 'has to stay'],
  ['an empty file', '', 'has to stay'],
  ['the function configured away', START.replace('pub fn', '#[cfg(any())] pub fn'), 'has to stay'],
  ['a variant deleted', withArms(`${GIVEN} Coin::Dime(false) => 10,`).replace('Nickel, ', ''), 'outside the arms'],
  ['another type', withArms('true => 1, false => 0,').replace('coin: Coin', 'coin: bool'), 'outside the arms'],
  ['another scrutinee', withArms(`${GIVEN} ${REST}`).replace('match coin', 'match Coin::Penny'), 'outside the arms'],
])('%s does not pass', (_, text, why) => {
  expect(grade(text)).toMatchObject({ result: 'wrong', text: expect.stringContaining(why) });
});

test.each([
  `${GIVEN} Coin::Nickel 5`,
  `${GIVEN} ${REST} Coin::Quarter => 25,`,
  `${GIVEN} Coin::Nickel => 5, Coin::Dime => 0,`,
])('the slip in %j is named by its line, and is not counted as a wrong answer', (arms) =>
  expect(grade(withArms(arms))).toMatchObject({ result: 'unreadable', text: expect.stringMatching(/^Line 3/) }),
);

test('a variant without its enum is a catch-all in disguise', () => {
  expect(grade(withArms(`${GIVEN} Nickel => 5,`)).result).not.toBe('right');
});

test('a range over the whole type is a catch-all, and one over the rest is not', () => {
  const start = 'pub fn f(n: u8) { match n { 0 => {} } }';
  const withArm = (pattern: string) => grade(start.replace('{} }', `{} ${pattern} => {} }`), start).result;
  expect(['0..=255', '..=u8::MAX', '1..', '1..=255', '1..255'].map(withArm).join()).toBe(
    'wrong,wrong,right,right,wrong',
  );
});

test('an empty case behind a reference may be named', () => {
  const start = 'pub enum Void {}\npub fn f(r: &Result<u8, Void>) -> u8 { match r { Ok(n) => *n, } }';
  expect(grade(start.replace('*n,', '*n, Err(e) => match *e {},'), start).result).toBe('right');
  expect(grade(start.replace('&Result', 'Result').replace('*n', 'n'), start).result).toBe('wrong');
});
