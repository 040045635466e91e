/** Random matches with values to run through them. */
import { INTEGERS } from '../../engine/rust/types/integers';
import { Dice } from '../../engine/tutor/dice';
import { PatternGenerator } from '../differential/generate-patterns';
import { TypeGenerator, type Type } from '../differential/generate-types';

export interface Generated {
  readonly type: Type;
  readonly arms: readonly { readonly pattern: string; readonly guarded: boolean }[];
  readonly values: readonly string[];
}

export function generateMatches(seed: number, count: number, valuesEach: number) {
  const dice = new Dice(seed);
  const types = new TypeGenerator(dice, false);
  const patterns = new PatternGenerator(dice, false);
  const matches = Array.from({ length: count }, (): Generated => {
    const type = types.type(dice.between(1, 3));
    const arms = dice.several(1, 7, () => ({ pattern: patterns.arm(type).text, guarded: dice.chance(0.25) }));
    return { type, arms, values: [...new Set(Array.from({ length: valuesEach }, () => valueOf(dice, type)))] };
  });
  return { dice, matches, declarations: types.declarations.join('\n').replaceAll('Clone, Copy', 'Clone, Copy, Debug') };
}

/** At and beside the ends that the generated patterns use. */
function valueOf(dice: Dice, type: Type): string {
  const all = (types: readonly Type[]): string[] => types.map((each) => valueOf(dice, each));
  switch (type.kind) {
    case 'bool':
      return dice.pick(['true', 'false']);
    case 'int': {
      const { min, max, signed } = INTEGERS[type.name];
      return `${dice.pick([...(signed ? [min, min + 1n, -2n, -1n] : []), 0n, 1n, 2n, 3n, 4n, 9n, 10n, max - 1n, max])}_${type.name}`;
    }
    case 'char':
      return `'${dice.pick(['\\0', '\\n', 'A', 'a', 'b', 'c', 'd', 'z', 'é', '\\u{d7ff}', '\\u{e000}', '\\u{10ffff}'])}'`;
    case 'float':
      return dice.pick([
        '-2.0_f32',
        '-1.5_f32',
        '0.0_f32',
        '0.05_f32',
        '0.1_f32',
        '1.0_f32',
        '2.0_f32',
        '2.5_f32',
        '7.0_f32',
        'f32::NAN',
        'f32::INFINITY',
        'f32::NEG_INFINITY',
      ]);
    case 'str':
      return dice.pick(['""', '"a"', '"b"', '"a b"', '"c"']);
    case 'bytes':
      return `(b"${dice.pick(['', 'a', 'b', 'ab', 'cab'])}" as &[u8])`;
    case 'tuple':
      return `(${all(type.elements)
        .map((each) => `${each},`)
        .join(' ')})`;
    case 'array':
      return `[${all(Array(type.length).fill(type.element)).join(', ')}]`;
    case 'ref': {
      if (type.target.kind !== 'slice') return `&${valueOf(dice, type.target)}`;
      const elements = all(Array(dice.between(0, 5)).fill(type.target.element));
      return `(&[${elements.join(', ')}] as ${type.text})`;
    }
    case 'adt': {
      const { path, shape, fields } = dice.pick(type.variants);
      if (shape === 'unit') return path;
      const parts = all(fields).map((each, index) => (shape === 'tuple' ? each : `f${index}: ${each}`));
      return shape === 'tuple' ? `${path}(${parts.join(', ')})` : `${path} { ${parts.join(', ')} }`;
    }
    default:
      throw new Error(`No values are generated for ${type.text}.`);
  }
}
