import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourceOf } from '../../../renderer/contract/studies';
import { TALK_LIMITS, type Talk } from '../../../renderer/contract/talk';
import { UserError } from '../base/user-error';
import { hasComments, parseTalk, printTalk } from './talk-file';

const CODE = '#![allow(unused)]\nfn f(b: bool) {\n    match b {}\n}\n';

function talkOf(code: string, title = 'Why'): Talk {
  const source = {
    ...sourceOf('main.rs', code),
    texts: { 'main.rs': code, 'other.rs': '' },
    externs: { other: 'other.rs' },
  };
  return {
    title,
    scenes: [
      { kind: 'title', title },
      { kind: 'study', source, diagram: 'memory', options: { bytes: '03' }, steps: ['outcome'] },
      { kind: 'comparison', before: { source }, after: { source, label: title } },
    ],
  };
}

const SAVED = printTalk(talkOf(CODE));

test('code is written as a block of text, and steps by their ids', () => {
  expect(SAVED).toContain('code: |\n          #![allow(unused)]\n          fn f(b: bool) {\n');
  expect(SAVED).toContain('- outcome');
  expect(SAVED).not.toMatch(/typeHints|[&*]a\d/);
  expect([hasComments(SAVED), hasComments(SAVED.replace('  scenes:', '  # mine\n  scenes:'))]).toEqual([false, true]);
});

test('any code and any words are read as they were written', () => {
  const text = fc.string({ unit: fc.constantFrom(...' \n\t#:-|>"\'`&*!{}[]a0é🦀') });
  const survives = (code: string, title: string) =>
    void expect(parseTalk(printTalk(talkOf(code, title)), 'a.talk')).toEqual(talkOf(code, title));
  fc.assert(fc.property(text, text, survives), { seed: 1, numRuns: 200 });
});

test('the example is read, and is the same after a save', () => {
  const talk = parseTalk(readFileSync('lessons/empty-match.talk', 'utf8'), 'example');
  expect(parseTalk(printTalk(talk), 'example')).toEqual(talk);
});

test.each([
  ['version: 1', 'version: 2', 'saved by a newer Matchscope'],
  ['matchscope talk', 'matchscope study', 'not marked as talk'],
  ['diagram: memory', 'diagram: memories', 'scenes.1.diagram'],
  ['label:', 'lable:', 'scenes.2.after.lable'],
  ['  scenes:', '  scenes: [', 'line \\d+'],
  ['other.rs', '/home/me/lib.rs', 'absolute path'],
  ['other: other.rs', 'other: absent.rs', 'does not hold'],
  ['  title: Why\n  scenes', '  title: &a Why\n  more: *a\n  scenes', '[Aa]lias'],
])('with %j changed to %j, it is refused by name and cause', (before, after, cause) => {
  expect(() => parseTalk(SAVED.replaceAll(before, after), 'a.talk')).toThrow(new RegExp(`^a.talk .*${cause}`));
});

test('its size, its scenes and its depth are bounded', () => {
  expect(() => parseTalk(SAVED + ' '.repeat(TALK_LIMITS.characters), 'a.talk')).toThrow("limit on a talk's size");
  expect(() => parseTalk(SAVED + '    - kind: text\n'.repeat(TALK_LIMITS.scenes), 'a.talk')).toThrow(
    'more than 300 scenes',
  );
  expect(() => parseTalk('['.repeat(20_000), 'a.talk')).toThrow(UserError);
});

test('any mutation gives a talk that saves again, or a message', () => {
  const readsOrRefuses = (at: number, cut: number, text: string) => {
    let talk: Talk;
    try {
      talk = parseTalk(SAVED.slice(0, at) + text + SAVED.slice(at + cut), 'a.talk');
    } catch (error) {
      return void expect(error).toBeInstanceOf(UserError);
    }
    expect(parseTalk(printTalk(talk), 'a.talk')).toEqual(talk);
  };
  const texts = fc.oneof(fc.string(), fc.json(), fc.constantFrom('', '\n', '  ', '*a', '!!binary ', '__proto__: '));
  fc.assert(fc.property(fc.nat(SAVED.length), fc.nat(12), texts, readsOrRefuses), { seed: 1, numRuns: 600 });
});
