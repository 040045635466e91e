import { expect, test } from 'vitest';
import { isShortcut } from './keys';

const press = (key: string, more = {}) => ({
  key,
  code: '',
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  altKey: false,
  ...more,
});

test('CmdOrCtrl is Command on a Mac and Control elsewhere', () => {
  expect(isShortcut(press('s', { metaKey: true }), 'CmdOrCtrl+S', 'mac')).toBe(true);
  expect(isShortcut(press('s', { ctrlKey: true }), 'CmdOrCtrl+S', 'mac')).toBe(false);
  expect(isShortcut(press('s', { ctrlKey: true }), 'CmdOrCtrl+S', 'linux')).toBe(true);
});

test('a further modifier makes another shortcut, and AltGr makes none', () => {
  expect(isShortcut(press('S', { ctrlKey: true, shiftKey: true }), 'CmdOrCtrl+S', 'linux')).toBe(false);
  expect(isShortcut(press('{', { code: 'Digit7', ctrlKey: true, altKey: true }), 'CmdOrCtrl+7', 'windows')).toBe(false);
});
