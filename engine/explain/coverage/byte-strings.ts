/** Byte strings divide like strings, into those listed and all others. Byte by byte, they would bury the map. */
import { printString } from '../../checks/matching/print-values';
import { integerValue, type Value } from '../../rust/types/constants/value';
import { U8 } from '../../rust/types/ty';
import { isSingleton, type Constructor } from '../../usefulness/constructors';
import { toArray } from '../../usefulness/list';
import { specializeRow } from '../../usefulness/matrix';
import { withRows, type Case, type CaseRow, type Place } from '../../values/cases';
import { partAt } from '../../values/parts';

const FIRST_LETTER = 97n;

export interface ByteString {
  /** `b"GET"`. Undefined for all others. */
  readonly text: string | undefined;
  readonly place: Place;
  readonly values: Case;
  holds(value: Value): boolean;
  /** For all others: a first byte that none of those listed has. */
  readonly example?: { readonly of: Constructor; readonly first: Value } | undefined;
}

/** Undefined unless the length of a slice is known, and each row asks for all of its bytes or for none. */
export function byteStringsOf(whole: Case): ByteString[] | undefined {
  const { matrix, facts } = whole;
  const fact = facts?.head;
  if (fact?.ctor.kind !== 'slice' || fact.ctor.open || fact.fields.length < 2) return undefined;
  const places = fact.fields;
  const [first] = places;
  if (first?.type.kind !== 'int' || first.type.name !== 'u8' || matrix.columns?.head !== first) return undefined;
  // One side of a table has only some of the bytes.
  if (toArray(matrix.columns)[places.length - 1] !== places.at(-1)) return undefined;

  const listed = new Map<string, { ctors: Constructor[]; rows: number[] }>();
  const wild: number[] = [];
  for (const [index, row] of matrix.rows.entries()) {
    const ctors = toArray(row.cells)
      .slice(0, places.length)
      .map(({ ctor }) => ctor);
    const text = textOf(ctors);
    const known = text === undefined ? undefined : listed.get(text);
    if (known) known.rows.push(index);
    else if (text !== undefined) listed.set(text, { ctors, rows: [index] });
    else if (ctors.every(({ kind }) => kind === 'wildcard')) wild.push(index);
    else return undefined;
  }
  const starts = new Set([...listed.keys()].map((text) => text.charCodeAt(0)));
  const unused = Array.from({ length: 256 }, (_, offset) => (FIRST_LETTER + BigInt(offset)) % 256n).find(
    (byte) => !starts.has(Number(byte)),
  );
  if (listed.size === 0 || unused === undefined) return undefined;

  const past = (rows: readonly number[], ctors: readonly Constructor[]): Case => {
    const kept = [...rows].sort((a, b) => a - b).flatMap((index) => matrix.rows[index] ?? []);
    let { columns } = matrix;
    let known = facts;
    for (const [index, place] of places.entries()) {
      columns = columns?.tail;
      const ctor = ctors[index];
      if (ctor) known = { head: { place, ctor, fields: [] }, tail: known };
    }
    const shortened = kept.map((row) => places.reduce<CaseRow>((each) => specializeRow(each, 0, true), row));
    return withRows({ matrix: { ...matrix, columns }, facts: known }, shortened);
  };
  const spelt = (value: Value): string | undefined =>
    textOf(places.map((place) => partAt(value, place)?.ctor ?? { kind: 'wildcard' }));
  const { place } = fact;
  return [
    ...[...listed].map(([text, { ctors, rows }]): ByteString => ({
      text: printBytes(text),
      place,
      get values() {
        return past([...rows, ...wild], ctors);
      },
      holds: (value) => spelt(value) === text,
    })),
    {
      text: undefined,
      place,
      values: past(wild, []),
      holds: () => true,
      example: { of: fact.ctor, first: integerValue(U8, unused) },
    },
  ];
}

function textOf(ctors: readonly Constructor[]): string | undefined {
  const bytes = ctors.flatMap((ctor) =>
    ctor.kind === 'range' && isSingleton(ctor) ? String.fromCharCode(Number(ctor.lo)) : [],
  );
  return bytes.length === ctors.length ? bytes.join('') : undefined;
}

function printBytes(text: string): string {
  const escaped = Array.from(text, (byte) => {
    const isPlain = /[ -~\t\n\r]/.test(byte);
    return isPlain ? printString(byte).slice(1, -1) : `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
  return `b"${escaped.join('')}"`;
}
