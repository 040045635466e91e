import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Talk } from '../../../renderer/contract/talk';
import { scratchFolder } from '../../../tests/support/cli';
import type { Shell } from '../base/shell';
import { JsonStore } from '../store/json-store';
import { printTalk } from '../store/talk-file';
import { KEPT_TALK_FORMAT, NO_TALK, TalkInHand } from './kept-talk';

const named = (title: string): Talk => ({ title, scenes: [] });

async function opened(text = printTalk(named('first'))) {
  const folder = scratchFolder({ 'a.talk': text });
  const file = join(folder, 'a.talk');
  const inHand = new TalkInHand(
    new JsonStore(join(folder, 'talk.json'), KEPT_TALK_FORMAT, NO_TALK, () => {}),
    {} as Shell,
  );
  return { inHand, file, ...(await inHand.open(file)), onDisk: () => readFileSync(file, 'utf8') };
}

test('a change goes to the file, and one from a tab that is behind is refused', async () => {
  const { inHand, revision, onDisk } = await opened();
  expect((await inHand.change(named('second'), revision)).behind).toBeUndefined();
  await expect(inHand.change(named('stale'), revision)).rejects.toThrow('another tab');
  expect(onDisk()).toContain('second');
});

test('a file that changed on disk is read again', async () => {
  const { inHand, file } = await opened();
  writeFileSync(file, printTalk(named('theirs')));
  expect((await inHand.latest()).talk.title).toBe('theirs');
});

test.each([
  ['has changed on disk', printTalk(named('first')), printTalk(named('theirs'))],
  ['has changed on disk', printTalk(named('first')), 'damaged: ['],
  ['has comments', `# mine\n${printTalk(named('first'))}`, `# mine\n${printTalk(named('first'))}`],
])('a file that %s is left untouched, and the change is kept beside it', async (reason, first, then) => {
  const { inHand, file, revision, onDisk } = await opened(first);
  writeFileSync(file, then);
  await inHand.change(named('mine'), revision);
  expect(await inHand.latest()).toMatchObject({ talk: named('mine'), behind: expect.stringContaining(reason) });
  expect(onDisk()).toBe(then);
});
