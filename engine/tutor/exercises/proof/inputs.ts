/** The inputs on which two functions are compared: all of them where they are few, and otherwise telling ones. */
import type { TypeEnvironment } from '../../../rust/types/environment';
import { INTEGERS } from '../../../rust/types/integers';
import { isStdType, lengthOf, type Ty, type TyOf } from '../../../rust/types/ty';
import { Dice } from '../../dice';
import { compound, elementOf, isText, type Datum } from './data';

/** A number, character or text that is written in a function. */
export type Constant = bigint | string;

const MOST_VALUES = 20_000;
const DEEPEST = 8;
const SAMPLES = 3000;
const LONGEST_LIST = 5;

/** Every value of a type. Undefined where there are too many to try. */
export function everyValue(environment: TypeEnvironment, ty: Ty, depth = 0): Datum[] | undefined {
  const within = (inner: Ty): Datum[] | undefined =>
    depth < DEEPEST ? everyValue(environment, inner, depth + 1) : undefined;
  const product = (types: readonly Ty[], variant: number): Datum[] | undefined => {
    let rows: Datum[][] = [[]];
    for (const type of types) {
      const values = within(type);
      if (!values || values.length * rows.length > MOST_VALUES) return undefined;
      rows = rows.flatMap((row) => values.map((value) => [...row, value]));
    }
    return rows.map((row) => compound(row, variant));
  };
  if (ty.kind === 'bool') return [false, true];
  if (ty.kind === 'never') return [];
  if (ty.kind === 'tuple') return product(ty.elements, 0);
  if (ty.kind === 'ref') return within(ty.target)?.map((held) => ({ held }));
  if (ty.kind === 'int') {
    const { min, max } = INTEGERS[ty.name];
    return max - min < MOST_VALUES
      ? Array.from({ length: Number(max - min) + 1 }, (_, at) => min + BigInt(at))
      : undefined;
  }
  if (!isOpen(ty)) return undefined;
  const variants = ty.def.variants.map((variant) => product(environment.fieldTypes(ty, variant), variant.index));
  return variants.every((each) => each !== undefined) ? variants.flat() : undefined;
}

/** Whether any values of its fields make a value of it. */
function isOpen(ty: Ty): ty is TyOf<'adt'> {
  return ty.kind === 'adt' && ty.def.flavor !== 'union' && (!ty.def.crate.isStd || ty.def.flavor === 'enum');
}

/**
 * Values made mostly of `constants` and their neighbours, since that is where two functions tend to part. The same
 * arguments give the same values. There are none where the type holds something that cannot be made up.
 */
export function tellingValues(environment: TypeEnvironment, whole: Ty, constants: readonly Constant[]): Datum[] {
  const dice = new Dice(1);
  const numbers = [...new Set([0n, ...constants.filter((each) => typeof each === 'bigint')])];
  const texts = ['', 'a', 'Eve', 'two words', 'é', ...constants.filter((each) => typeof each === 'string')];

  function number(min: bigint, max: bigint): bigint {
    const near = dice.pick(numbers) + BigInt(dice.pick([0, 0, 0, -1, 1]));
    const value = dice.chance(0.7) ? near : dice.chance(0.9) ? BigInt(dice.between(-20, 120)) : dice.pick([min, max]);
    return value < min ? min : value > max ? max : value;
  }

  function valueOf(ty: Ty, depth: number): Datum | undefined {
    const joined = (types: readonly Ty[], variant = 0): Datum | undefined => {
      const fields = types.map((each) => valueOf(each, depth + 1));
      return fields.every((each) => each !== undefined) ? compound(fields, variant) : undefined;
    };
    if (depth > DEEPEST) return undefined;
    if (ty.kind === 'bool') return dice.chance(0.5);
    if (ty.kind === 'int') return number(INTEGERS[ty.name].min, INTEGERS[ty.name].max);
    if (ty.kind === 'char') return number(0x20n, 0xd7ffn);
    if (isText(ty)) return dice.pick(texts);
    if (ty.kind === 'tuple') return joined(ty.elements);
    const target = ty.kind === 'ref' ? ty.target : isStdType(ty, 'Box') ? ty.args[0] : undefined;
    if (target) {
      const held = valueOf(target, depth + 1);
      return held === undefined ? undefined : { held };
    }
    const element = elementOf(ty);
    if (element) {
      const length = ty.kind === 'array' ? (lengthOf(ty) ?? Infinity) : dice.between(0, LONGEST_LIST);
      return length > 4 * LONGEST_LIST ? undefined : joined(Array.from({ length }, () => element));
    }
    if (!isOpen(ty) || ty.def.variants.length === 0) return undefined;
    const variant = dice.pick(ty.def.variants);
    return joined(environment.fieldTypes(ty, variant), variant.index);
  }

  return dice.several(SAMPLES, SAMPLES, () => valueOf(whole, 0)).filter((each) => each !== undefined);
}
