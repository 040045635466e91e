/** The keys of a presentation, in the app and in an exported web page. Clickers send the first of each group. */
export const PRESENT_KEYS = {
  next: ['PageDown', 'ArrowRight', 'ArrowDown', ' '],
  back: ['PageUp', 'ArrowLeft', 'ArrowUp'],
  first: ['Home'],
  last: ['End'],
  blank: ['.', 'b'],
  'full-screen': ['f'],
  presenter: ['p'],
  'zoom-in': ['+', '='],
  'zoom-out': ['-'],
  fit: ['0'],
} as const;

export type PresentAction = keyof typeof PRESENT_KEYS;

export const ACTION_OF_KEY: Readonly<Record<string, PresentAction>> = Object.fromEntries(
  (Object.keys(PRESENT_KEYS) as PresentAction[]).flatMap((action) => PRESENT_KEYS[action].map((key) => [key, action])),
);

/** The one other window that the page may open. It starts blank, and the page draws in it. */
export const PRESENTER_WINDOW = 'matchscope-presenter';
