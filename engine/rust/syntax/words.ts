const SLOTS = 8192;
const recent = new Array<string>(SLOTS).fill('');

/**
 * `text.slice(lo, hi)`, whose characters give `hash`. A word that was seen lately is the same string again, which saves
 * memory and makes comparing it and looking it up quick.
 */
export function wordAt(text: string, lo: number, hi: number, hash: number): string {
  const slot = hash & (SLOTS - 1);
  const known = recent[slot] ?? '';
  if (known.length === hi - lo && text.startsWith(known, lo)) return known;
  return (recent[slot] = interned(text.slice(lo, hi)));
}

/** A slice would keep its whole file alive. The copy that is a property's name does not. */
function interned(word: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[word] = true;
  return Object.keys(holder)[0] ?? word;
}
