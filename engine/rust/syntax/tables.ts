/**
 * Generated crates are mostly arrays of literals, which hold no pattern and are seldom looked into. Such an array is
 * recognised here without making a token, and is read only if someone asks for its contents. So that no problem is
 * missed, only literals that are certainly sound count.
 */

const SHORTEST_TABLE = 200;

const ESCAPE = String.raw`\\[nrt0\\'"]|\\u\{(?![0_]*[dD][89a-fA-F][\da-fA-F]{2}\})(?:10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}`;
const CHARACTER = String.raw`'(?:[^\\'\n\r\t]|[\ud800-\udbff][\udc00-\udfff]|${ESCAPE})'`;
const LITERAL = String.raw`(?:${CHARACTER}|"[^"\\\r]*"|0x[\da-fA-F]{1,32}|-?\d{1,38})`;
const SPACE = String.raw`[ \t\r\n]*`;
const listOf = (element: string): string => `${SPACE}${element}(?:,${SPACE}${element}){0,64},?${SPACE}`;
const CELL = String.raw`(?:${LITERAL}|&?\[${listOf(LITERAL)}\])`;
const ROW = new RegExp(String.raw`${SPACE}(?:${CELL}|\(${listOf(CELL)}\))(?:,|(?=${SPACE}\]))`, 'y');
const START = /\s*[('"\d][^;\]]{8}/y;
const END = /[ \t\r\n]*\]/y;

/** The offset after the `]`, if the `[` that ends at `from` opens a table. */
export function endOfTable(text: string, from: number): number | undefined {
  START.lastIndex = from;
  if (!START.test(text)) return undefined;
  let end = from;
  for (ROW.lastIndex = from; ROW.test(text);) end = ROW.lastIndex;
  END.lastIndex = end;
  return end - from >= SHORTEST_TABLE && END.test(text) ? END.lastIndex : undefined;
}
