/** Types so small that every value can be listed, and a matcher that shares nothing with the engine. */
import type { Dice } from '../../engine/tutor/dice';

/** A number, or a constructor with its fields. A tuple is named `(`, and a slice `[`. */
export type Small = number | { readonly name: string; readonly fields: readonly Small[] };

export interface SmallType {
  readonly text: string;
  /** One value at least for each way in which patterns can tell values apart. */
  readonly values: readonly Small[];
  pattern(): string;
}

export const DECLARATIONS = 'enum E { A, B, C(bool), D { n: u8 }, F } use E::*;';

const named = (name: string, ...fields: Small[]): Small => ({ name, fields });
const product = (lists: readonly (readonly Small[])[]): Small[][] =>
  lists.reduce<Small[][]>((all, list) => all.flatMap((before) => list.map((each) => [...before, each])), [[]]);

export function smallType(dice: Dice): SmallType {
  const type = (text: string, values: Small[], own: () => string): SmallType => ({
    text,
    values,
    pattern: () => (dice.chance(0.25) ? '_' : dice.chance(0.2) ? `${own()} | ${own()}` : own()),
  });
  const bool = type('bool', [named('true'), named('false')], () => dice.pick(['true', 'false']));
  const byte = type('u8', [0, 1, 2, 3, 4, 5, 255], () => {
    const low = dice.between(0, 4);
    return dice.pick([`${low}`, `${low}..=${dice.between(low, 4)}`, `${low}..=255`]);
  });
  const variants = [named('A'), named('B'), named('F'), ...bool.values.map((each) => named('C', each))];
  const choice = type('E', [...variants, ...byte.values.map((each) => named('D', each))], () =>
    dice.pick(['A', 'B', 'F', `C(${bool.pattern()})`, `D { n: ${byte.pattern()} }`]),
  );
  const lists = [0, 1, 2, 3].flatMap((length) => product(Array<readonly Small[]>(length).fill(bool.values)));
  const slice = type(
    '&[bool]',
    lists.map((each) => named('[', ...each)),
    () => {
      const [first, last] = [bool.pattern(), bool.pattern()];
      return dice.pick(['[]', `[${first}]`, `[${first}, ${last}]`, `[${first}, ..]`, `[.., ${last}]`]);
    },
  );
  const option = (inner: SmallType): SmallType =>
    type(`Option<${inner.text}>`, [named('None'), ...inner.values.map((each) => named('Some', each))], () =>
      dice.chance(0.2) ? 'None' : `Some(${inner.pattern()})`,
    );
  const tuple = (parts: readonly SmallType[]): SmallType => ({
    text: `(${parts.map(({ text }) => text).join(', ')})`,
    values: product(parts.map(({ values }) => values)).map((each) => named('(', ...each)),
    pattern: () => `(${parts.map((part) => part.pattern()).join(', ')})`,
  });
  const simple = (): SmallType => dice.pick([bool, byte, choice, slice, option(bool), option(choice)]);
  const whole = dice.chance(0.25) ? simple() : tuple(dice.several(2, 3, simple));
  return dice.chance(0.15) ? option(whole) : whole;
}

export function printSmall(value: Small): string {
  if (typeof value === 'number') return String(value);
  const [name, fields] = [value.name, value.fields.map(printSmall).join(', ')];
  if (name === '(' || name === '[') return name === '(' ? `(${fields})` : `&[${fields}]`;
  return name === 'D' ? `D { n: ${fields} }` : fields ? `${name}(${fields})` : name;
}

type Matcher = (value: Small) => boolean;

export function matcherOf(pattern: string): Matcher {
  const tokens = [...pattern.replace(/&|n: |E::/g, '').matchAll(/\d*\.\.=?\d*|\w+|\S/g)].map(([token]) => token);
  const alternatives = (): Matcher => {
    const all = [one()];
    while (tokens[0] === '|' && tokens.shift()) all.push(one());
    return (value) => all.some((matches) => matches(value));
  };
  const list = (name: string): Matcher => {
    const fields: (Matcher | '..')[] = [];
    while (!/^[)\]}]$/.test(tokens[0] ?? ')')) {
      fields.push(tokens[0] === '..' && tokens.shift() ? '..' : alternatives());
      if (tokens[0] === ',') tokens.shift();
    }
    tokens.shift();
    const [only] = fields;
    if (name === '(' && fields.length === 1 && only !== '..') return only!;
    const rest = fields.indexOf('..');
    return (value) => {
      if (typeof value === 'number' || value.name !== name) return false;
      const spare = value.fields.length - fields.length;
      const partAt = (at: number): Small => value.fields[rest >= 0 && at > rest ? at + spare : at]!;
      return (rest < 0 ? spare === 0 : spare >= -1) && fields.every((field, at) => field === '..' || field(partAt(at)));
    };
  };
  const one = (): Matcher => {
    const token = tokens.shift() ?? '';
    if (token === '_') return () => true;
    if (token === '(' || token === '[') return list(token);
    if (/^[\d.]/.test(token)) {
      const [low = '', high = low] = token.split(/\.\.=?/);
      return (value) => typeof value === 'number' && Number(low) <= value && value <= Number(high || 255);
    }
    if (/^[({]$/.test(tokens[0] ?? '') && tokens.shift()) return list(token);
    return (value) => typeof value !== 'number' && value.name === token;
  };
  const matcher = alternatives();
  if (tokens.length > 0) throw new Error(`Cannot read the pattern ${pattern}.`);
  return matcher;
}
