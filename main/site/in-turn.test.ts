import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { Source } from '../../renderer/contract/source';
import { inTurnByFile } from './in-turn';

test('an analysis waits for the first and for one of another file, and overtakes any other', async () => {
  const started: { file: string; end: (result: null) => void }[] = [];
  const analyze = inTurnByFile((source) => new Promise((end) => started.push({ file: (source as Source).file, end })));
  for (const file of ['a.rs', 'a.rs', 'b.rs', 'a.rs']) void analyze({ file });
  const filesAfterEnding = async (index: number) => {
    started[index]!.end(null);
    await setImmediate();
    return started.map(({ file }) => file);
  };
  expect(started).toHaveLength(1);
  expect(await filesAfterEnding(0)).toEqual(['a.rs', 'a.rs', 'a.rs']);
  expect(await filesAfterEnding(1)).toHaveLength(3);
  expect(await filesAfterEnding(2)).toEqual(['a.rs', 'a.rs', 'a.rs', 'b.rs']);
});
