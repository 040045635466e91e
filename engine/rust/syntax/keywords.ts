import type { Edition } from '../../base/edition';

const SINCE_2015 = `_ abstract as become box break const continue crate do else enum extern false final fn for if impl in
  let loop macro match mod move mut override priv pub ref return self Self static struct super trait true type typeof
  unsafe unsized use virtual where while yield`;

/** The edition from which each word is a keyword. */
const KEYWORDS = new Map<string, Edition>([
  ...SINCE_2015.split(/\s+/).map((word): [string, Edition] => [word, 2015]),
  ['async', 2018],
  ['await', 2018],
  ['dyn', 2018],
  ['try', 2018],
  ['gen', 2024],
]);

export function isKeyword(word: string, edition: Edition): boolean {
  return (KEYWORDS.get(word) ?? Infinity) <= edition;
}

const UNUSED = 'abstract become box do final gen macro override priv try typeof unsized virtual yield'.split(' ');

/** What rustc's messages call a keyword. */
export function sortOfKeyword(word: string): string {
  if (word === '_') return 'reserved identifier';
  return UNUSED.includes(word) ? 'reserved keyword' : 'keyword';
}

/** The keywords that may be a path's segment. They have no raw form. */
export function isPathKeyword(word: string): boolean {
  return word === 'self' || word === 'Self' || word === 'super' || word === 'crate';
}

/** A name as it must be written: `r#type` for `type`. */
export function printName(name: string, edition: Edition = 2021): string {
  return isKeyword(name, edition) && !isPathKeyword(name) && name !== '_' ? `r#${name}` : name;
}

/** ASCII is answered without Unicode's tables, which are slow to load. */
export function isCapitalized(name: string): boolean {
  return name < '\x80' ? name >= 'A' && name < '[' : /^\p{Lu}/u.test(name);
}
