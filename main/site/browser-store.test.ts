import * as v from 'valibot';
import { expect, test } from 'vitest';
import { serialize, type Format } from '../services/store/format';
import { BrowserStore, FULL, REFUSED, shelfInMemory, type Shelf } from './browser-store';

const COUNT: Format<number> = { name: 'count', version: 1, schema: v.number() };

function storeOn(shelf: () => Shelf) {
  const notices: string[] = [];
  const store = new BrowserStore(shelf, 'key', COUNT, 0, (notice) => notices.push(notice));
  return { notices, add: () => store.update((count) => count + 1) };
}

test('two tabs add to one value, which is kept as the text of the app’s file', async () => {
  const shelf = shelfInMemory();
  const [first, second] = [storeOn(() => shelf), storeOn(() => shelf)];
  expect([await first.add(), await second.add(), await first.add()]).toEqual([1, 2, 3]);
  expect(shelf.getItem('key')).toBe(serialize(COUNT, 3));
});

test('refused storage is said once, and changes last in memory', async () => {
  const { add, notices } = storeOn(() => {
    throw new DOMException('Access is denied.', 'SecurityError');
  });
  expect([await add(), await add(), notices]).toEqual([1, 2, [REFUSED]]);
});

test('full storage is said once, and everything is stored when there is room again', async () => {
  const shelf = shelfInMemory();
  let isFull = true;
  const setItem = (key: string, text: string) => {
    if (isFull) throw new DOMException('No room.', 'QuotaExceededError');
    shelf.setItem(key, text);
  };
  const { add, notices } = storeOn(() => ({ ...shelf, setItem }));
  expect([await add(), await add(), notices]).toEqual([1, 2, [FULL]]);
  isFull = false;
  await add();
  expect(shelf.getItem('key')).toBe(serialize(COUNT, 3));
});

test.each([
  ['newer', serialize({ ...COUNT, version: 2 }, 7)],
  ['damaged', '{ "format": '],
])('a %s value is told of, and its text is not lost', async (word, text) => {
  const items = new Map([['key', text]]);
  const { add, notices } = storeOn(() => ({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  }));
  expect([await add(), await add(), notices]).toEqual([1, 2, [expect.stringContaining(word)]]);
  expect([...items.values()]).toContain(text);
});
