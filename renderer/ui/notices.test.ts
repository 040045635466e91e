import { expect, test } from 'vitest';
import { notices } from './notices.svelte';

test("a failure's notice goes once that action succeeds, and not when another does", async () => {
  await notices.attempt(() => Promise.reject(new Error('The disk is full.')), 'save');
  await notices.attempt(() => 0, 'open');
  expect(notices.shown).toMatchObject([{ text: 'The disk is full.' }]);
  await notices.attempt(() => 0, 'save');
  expect(notices.shown).toEqual([]);
});
