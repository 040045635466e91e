import { expect, test, vi } from 'vitest';
import { Analysis } from '../../engine/analysis';
import type { Source } from '../contract/source';
import { sourceOf, studyOf } from '../contract/studies';
import { Session } from './session.svelte';

const reportOf = ({ file, texts, edition }: Source) =>
  new Analysis({ crates: [{ name: 'a', root: file, edition }] }, (path) => texts[path]).report(file);
const STEPS = [{ id: 'new', added: true }, { id: 'first' }, { id: 'second' }];

vi.mock('./connect', () => ({
  host: {
    call: async (name: string, source: Source) =>
      name === 'analyze' ? reportOf(source) : name === 'explain' ? { steps: STEPS } : null,
  },
}));

const CODE = 'fn f(a: bool, b: Option<u8>) {\n    match a { true => {} }\n    \n    match b { None => {} }\n}\n';
const settled = (session: Session) => vi.waitUntil(() => !session.busy, { interval: 5, timeout: 20_000 });

async function onSecondMatch() {
  const session = new Session(studyOf(sourceOf('a.rs', CODE)));
  await settled(session);
  session.moveCursor(CODE.indexOf('None'));
  await settled(session);
  return session;
}

test.each([
  ['let n = 1;', '\n    match b'],
  ['let n = 1; ', 'match b'],
  ['mem::drop(|x: u8| x); ', 'match b'],
  ['c: u8, ', 'a: bool'],
])('typing %j before %j leaves the site chosen', async (typed, before) => {
  const session = await onSecondMatch();
  const at = CODE.indexOf(before);
  for (let count = 1; count <= typed.length; count++) {
    session.setText('a.rs', CODE.slice(0, at) + typed.slice(0, count) + CODE.slice(at));
    session.moveCursor(at + count);
    await settled(session);
  }
  expect(session.detail).toMatchObject({ title: 'match b', findings: [{ code: 'E0004' }] });
});

test('a change on both sides of a site leaves it chosen, with its choices, even among its like', async () => {
  const session = await onSecondMatch();
  session.show('witness', { arm: 0 });
  session.setText('a.rs', `${CODE.replace('{\n', '{\n    match b { _ => {} }\n')}// The end.\n`);
  await settled(session);
  expect([session.detail?.line, session.options.arm]).toEqual([5, 0]);
});

test("the first release's step is found past the added ones, and is stored again with its id", async () => {
  const session = new Session({ ...studyOf(sourceOf('a.rs', CODE)), step: 0 });
  expect(session.study).toMatchObject({ step: 0, stepId: undefined });
  await settled(session);
  expect(session.study).toMatchObject({ step: 1, stepId: 'first' });
});
