import { expect, test, vi } from 'vitest';
import { Analysis, quickDetail } from '../../engine/analysis';
import type { Source } from '../contract/source';
import { sourceOf, studyOf } from '../contract/studies';
import { Session } from './session.svelte';

const analysisOf = ({ file, texts, edition }: Source) =>
  new Analysis({ crates: [{ name: 'a', root: file, edition }] }, (path) => texts[path]);
const asked: string[] = [];
const STEPS = [{ id: 'new', added: true }, { id: 'first' }, { id: 'second' }];

vi.mock('./connect', () => ({
  host: {
    call: async (name: string, request: Source & { source: Source; offset: number }) => {
      asked.push(name);
      if (name === 'analyze') return analysisOf(request).report(request.file);
      if (name !== 'glance') return name === 'explain' ? { steps: STEPS } : null;
      if (request.source.texts['a.rs']!.includes('Undrawable')) throw new Error('The diagram failed.');
      const analysis = analysisOf(request.source);
      const site = analysis.siteStartingAt(request.source.file, request.offset);
      return site && { detail: quickDetail(analysis, site), view: { steps: STEPS } };
    },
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

const long = (variants: string) =>
  `enum E { ${variants} }\n${Array.from({ length: 150 }, (_, n) => `fn f${n}(e: E) { match e { E::A => {} } }\n`).join('')}`;

test('in a long file the verdict of the chosen site comes before the others are checked', async () => {
  const session = new Session(studyOf(sourceOf('a.rs', long('A'))));
  await settled(session);
  session.moveCursor(long('A').lastIndexOf('E::A'));
  await settled(session);
  asked.length = 0;
  // Time stands still after the first answer, so the pause in typing cannot pass by chance.
  vi.useFakeTimers();
  session.setText('a.rs', long('A, B'));
  await vi.advanceTimersByTimeAsync(100);
  expect(asked).toEqual(['glance']);
  expect(session.detail).toMatchObject({ owner: 'f149', findings: [{ code: 'E0004' }] });
  expect(session.isFresh('detail')).toBe(false);
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  expect(session.report?.findings).toHaveLength(150);
  expect([session.detail?.owner, session.isFresh('detail')]).toEqual(['f149', true]);
});

test('in a long file a diagram that fails does not cost the verdict', async () => {
  const session = new Session(studyOf(sourceOf('a.rs', long('A'))));
  await settled(session);
  session.setText('a.rs', long('A, Undrawable'));
  await settled(session);
  expect([session.failure, session.report?.findings.length]).toEqual([undefined, 150]);
});
