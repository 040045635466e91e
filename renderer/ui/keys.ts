import type { Startup } from '../contract/host';

type Platform = Startup['platform'];
type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Whether a key press is the given shortcut, written as an Electron accelerator. */
export function isShortcut(event: Keystroke, shortcut: string, platform: Platform): boolean {
  const parts = shortcut.split('+');
  const key = parts.at(-1) ?? '';
  const [command, other] = platform === 'mac' ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  return (
    // Some layouts need Shift to type a digit, so the key's position counts too.
    (event.key.toLowerCase() === key.toLowerCase() || event.code === `Digit${key}`) &&
    command === parts.includes('CmdOrCtrl') &&
    event.shiftKey === parts.includes('Shift') &&
    !event.altKey &&
    !other
  );
}

/** A shortcut's keys as the user's keyboard labels them. */
export function keyCaps(shortcut: string, platform: Platform): string[] {
  return shortcut.split('+').map((key) => (key !== 'CmdOrCtrl' ? key : platform === 'mac' ? '⌘' : 'Ctrl'));
}

/** Whether a plain key belongs to the control that has the focus, rather than to the page. */
export function isKeyTaken(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return true;
  const [target] = event.composedPath();
  const typing = 'input:not([type=range]), textarea, select, [contenteditable], dialog, [role=menu]';
  return target instanceof Element && target.closest(typing) !== null;
}

/** The index that an arrow key, Home or End moves to in a list that wraps around. */
export function indexAfterKey(key: string, index: number, count: number, axis: 'row' | 'column'): number | undefined {
  const [back, forward] = axis === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  if (count === 0) return undefined;
  if (key === back) return (Math.max(index, 0) + count - 1) % count;
  if (key === forward) return (index + 1) % count;
  if (key === 'Home') return 0;
  return key === 'End' ? count - 1 : undefined;
}
