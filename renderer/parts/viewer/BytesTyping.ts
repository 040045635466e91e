/** Typing over bytes, as in a hex editor: a key replaces the digit at the caret, so the length never changes. */

const PITCH = 'ff '.length;

/** Whether `text` is as many bytes as `model`. */
export function isBytes(text: string, model: string): boolean {
  const digits = (each: string): number => each.replace(/\s/g, '').length;
  return /^(\s*([\da-f]{2}|__))*\s*$/i.test(text) && digits(text) === digits(model);
}

/** Undefined where the text is not laid out as `01 ff __`. At the end of the text, the last byte is typed over. */
export function typedOver(text: string, caret: number, keys: string): { text: string; caret: number } | undefined {
  if (!/^\S\S( \S\S)*$/.test(text) || keys.length !== 1) return undefined;
  const at = caret >= text.length ? text.length - 2 : caret + Number(text[caret] === ' ');
  const start = at - (at % PITCH);
  const key = keys.toLowerCase();
  if (!/[\da-f_]/.test(key)) return { text, caret };
  const old = text.slice(start, start + 2).replace('__', '00');
  const byte = key === '_' ? '__' : at === start ? key + old.charAt(1) : old.charAt(0) + key;
  return { text: text.slice(0, start) + byte + text.slice(start + 2), caret: at + 1 };
}
