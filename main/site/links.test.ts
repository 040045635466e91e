import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Link } from '../../renderer/contract/site';
import { sourceOf, studyOf } from '../../renderer/contract/studies';
import { UserError } from '../services/base/user-error';
import { MOST_FRAGMENT_CHARACTERS, MOST_SNIPPET_BYTES, readLink, writeLink } from './links';

const RUNS = { seed: 19, numRuns: 200 };
const TEXT = fc.string({ unit: 'grapheme', minLength: 1 });

const studyWith = (code: string) => studyOf(sourceOf('a.rs', code));
const holding = (value: unknown) => `v=1&code=${deflateSync(JSON.stringify(value)).toString('base64url')}`;
const outcomeOf = (fragment: string) => readLink(fragment).catch((error: unknown) => error);

test('a link comes back from an address as it went in', () => {
  const links: fc.Arbitrary<Link> = fc.oneof(
    fc.record({ kind: fc.constant('lesson' as const), lesson: TEXT, step: TEXT }),
    fc.nat().map((seed): Link => ({ kind: 'problem', ticket: { topic: 'missing-case', difficulty: 'hard', seed } })),
    fc.tuple(TEXT, fc.nat(), TEXT).map(([code, step, stepId]): Link => ({
      kind: 'snippet',
      study: { ...studyWith(code), diagram: 'witness', options: { finding: 1 }, step, stepId },
    })),
  );
  const comesBack = async (link: Link) => {
    const { hash } = new URL(`https://example.com/#${await writeLink(link)}`);
    expect(await readLink(hash.slice(1))).toEqual(link);
  };
  return fc.assert(fc.asyncProperty(links, comesBack), RUNS);
});

test('a snippet’s link with a character changed, or cut short, is refused or means the same', async () => {
  const link: Link = { kind: 'snippet', study: studyWith('fn f(x: bool) { match x { true => {} } }') };
  const fragment = await writeLink(link);
  const at = fc.integer({ min: 'v=1&code='.length, max: fragment.length - 1 });
  const isNotMisread = async (index: number, character: string, isCut: boolean) => {
    const outcome = await outcomeOf(fragment.slice(0, index) + (isCut ? '' : character + fragment.slice(index + 1)));
    if (!(outcome instanceof UserError)) expect(outcome).toEqual(link);
  };
  await fc.assert(fc.asyncProperty(at, fc.string({ minLength: 1, maxLength: 1 }), fc.boolean(), isNotMisread), RUNS);
});

test('any fragment is refused in words, or gives a link that can be written and read again', () => {
  const study = studyWith('');
  const fragments = fc.oneof(
    fc
      .tuple(fc.constantFrom('', 'lesson=', 'practice=', 'practice=missing-case&difficulty=easy&seed=', 'code='), TEXT)
      .map((parts) => parts.join('')),
    fc.jsonValue().map(holding),
    fc
      .tuple(fc.constantFrom(...Object.keys(study)), fc.jsonValue())
      .map(([key, value]) => holding({ ...study, [key]: value })),
    fc
      .tuple(fc.constantFrom('root', ...Object.keys(study.source)), fc.jsonValue())
      .map(([key, value]) => holding({ ...study, source: { ...study.source, [key]: value } })),
  );
  const isSound = async (fragment: string) => {
    const outcome = await outcomeOf(fragment);
    if (!(outcome instanceof UserError)) expect(await readLink(await writeLink(outcome as Link))).toEqual(outcome);
  };
  return fc.assert(fc.asyncProperty(fragments, isSound), { ...RUNS, numRuns: 600 });
});

test.each([
  ['a long fragment', 'a'.repeat(MOST_FRAGMENT_CHARACTERS + 1), 'more than a link may'],
  ['a short one that unpacks to megabytes', holding(studyWith(' '.repeat(5_000_000))), 'more than a link may'],
  ['a file without its text', holding(studyOf({ ...sourceOf('a.rs', ''), file: 'b.rs' })), 'damaged'],
  ['a later version', 'v=2&code=AA', 'newer Matchscope'],
  ['an unknown topic', 'practice=knitting&difficulty=easy&seed=1', 'no problem'],
])('%s is refused', async (_, fragment, words) => {
  await expect(readLink(fragment)).rejects.toThrow(words);
});

test('no link is made that could not be opened', async () => {
  const noise = Array.from({ length: 600 }, (_, n) => createHash('sha256').update(String(n)).digest('hex')).join('');
  for (const code of [noise, ' '.repeat(MOST_SNIPPET_BYTES)])
    await expect(writeLink({ kind: 'snippet', study: studyWith(code) })).rejects.toThrow('too long for a link');
});
