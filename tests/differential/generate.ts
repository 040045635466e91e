/** Seeded Rust files full of pattern sites. They are well typed, so all that rustc reports is about usefulness. */
import { Dice } from '../../engine/tutor/dice';
import { PatternGenerator } from './generate-patterns';
import { referenceTo, TypeGenerator, type Type } from './generate-types';

export interface Flavor {
  /** Empty types, unions, pointers and private fields. */
  readonly places?: boolean;
  readonly feature?: 'exhaustive_patterns' | 'never_patterns';
  /** Only what Rust 1.63 can parse. */
  readonly old?: boolean;
}

/** A crate in edition 2021, with one function for each site. */
export function generateCrate(seed: number, sites: number, flavor: Flavor = {}): string {
  const dice = new Dice(seed);
  const types = new TypeGenerator(dice, flavor.places ?? false);
  const patterns = new PatternGenerator(dice, flavor.feature === 'never_patterns');
  const functions = Array.from({ length: sites }, (_, index) => {
    const { parameter, scrutinee, type } = reach(dice, types, types.type(dice.between(1, 3)), flavor);
    return `pub fn site${index}(x: ${parameter}) { unsafe {\n${siteOn(scrutinee, type, dice, patterns)}\n} }`;
  });
  const old = ['exclusive_range_pattern', 'half_open_range_patterns', 'let_else'];
  const features = ['never_type', ...(flavor.feature ? [flavor.feature] : []), ...(flavor.old ? old : [])];
  return [`#![feature(${features.join(', ')})]`, ...types.declarations, ...functions, ''].join('\n');
}

function reach(dice: Dice, types: TypeGenerator, type: Type, { places }: Flavor) {
  const way = dice.pick(
    places ? ['value', 'value', 'deref', 'pointer', 'union', 'field', 'mut'] : ['value', 'value', 'deref', 'mut'],
  );
  switch (way) {
    case 'deref':
      return { parameter: referenceTo(type).text, scrutinee: '*x', type };
    case 'pointer':
      return { parameter: `*const ${type.text}`, scrutinee: '*x', type };
    case 'union':
      return { parameter: types.unionOf([type]).text, scrutinee: 'x.f0', type };
    case 'field':
      return {
        parameter: `${dice.pick(['', '&', 'Box<'])}([${type.text}; 1],)`.replace(/^Box<.*/, '$&>'),
        scrutinee: 'x.0[0]',
        type,
      };
    case 'mut':
      return { parameter: referenceTo(type, true).text, scrutinee: 'x', type: referenceTo(type, true) };
    default:
      return { parameter: type.text, scrutinee: 'x', type };
  }
}

function siteOn(scrutinee: string, type: Type, dice: Dice, patterns: PatternGenerator): string {
  if (dice.chance(0.85)) {
    const arms = dice.several(dice.chance(0.1) ? 0 : 1, 6, () => {
      const { text, never } = patterns.arm(type);
      return never ? `        ${text},\n` : `        ${text}${dice.chance(0.1) ? ' if false' : ''} => {}\n`;
    });
    return `    match ${scrutinee} {\n${arms.join('')}    }`;
  }
  const binding = `let ${patterns.arm(type).text} = ${scrutinee}`;
  return `    ${dice.pick([`${binding};`, `${binding};`, `if ${binding} {}`, `while ${binding} {}`, `${binding} else { return };`])}`;
}
