import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { Source } from '../../renderer/contract/source';
import { inTurnByFile } from './in-turn';

test('an analysis may overtake one of its own file, and waits for one of another', async () => {
  const started: { file: string; end: (result: null) => void }[] = [];
  const analyze = inTurnByFile((source) => new Promise((end) => started.push({ file: (source as Source).file, end })));
  for (const file of ['a.rs', 'b.rs', 'a.rs']) void analyze({ file });
  const filesAfterEnding = async (index: number) => {
    started[index]!.end(null);
    await setImmediate();
    return started.map(({ file }) => file);
  };
  expect(await filesAfterEnding(0)).toEqual(['a.rs', 'a.rs']);
  expect(await filesAfterEnding(1)).toEqual(['a.rs', 'a.rs', 'b.rs']);
});
