/** Problems on binding modes: one name, inside some layers of constructors and references. */
import type { Dice } from '../dice';
import { crateOf, type Draft } from './draft';
import type { Difficulty } from './problem';

interface Layer {
  readonly type: string;
  readonly pattern: string;
}

const CONSTRUCTORS: readonly ((inner: Layer) => Layer)[] = [
  ({ type, pattern }) => ({ type: `Option<${type}>`, pattern: `Some(${pattern})` }),
  ({ type, pattern }) => ({ type: `Result<${type}, ()>`, pattern: `Ok(${pattern})` }),
  ({ type, pattern }) => ({ type: `(${type}, bool)`, pattern: `(${pattern}, true)` }),
  ({ type, pattern }) => ({ type: `(u8, ${type})`, pattern: `(0, ${pattern})` }),
];

const DEPTHS = { easy: 1, medium: 2, hard: 3 } satisfies Record<Difficulty, number>;

/** The dice may give a pattern that does not compile, such as one that moves out of a borrow. */
export function bindingDraft(dice: Dice, difficulty: Difficulty): Draft | undefined {
  const isEasy = difficulty === 'easy';
  const leaf = dice.pick(['u32', 'String', 'char', 'Vec<u8>', ...(isEasy ? [] : ['&str', '&u32'])]);
  let layer: Layer = { type: leaf, pattern: `${dice.pick(['', '', '', 'ref ', ...(isEasy ? [] : ['ref mut '])])}x` };
  for (const wrap of dice.shuffled(CONSTRUCTORS).slice(0, DEPTHS[difficulty])) {
    const { type, pattern } = wrap(layer);
    const reference = dice.pick(['', '&', '&mut ', ...(isEasy ? ['&'] : [''])]);
    layer = { type: reference + type, pattern: (dice.chance(0.25) ? reference : '') + pattern };
  }
  // Borrowing mutably needs a place that can be changed.
  if (layer.pattern.includes('ref mut') && (!layer.type.startsWith('&mut') || /&(?!mut)/.test(layer.type)))
    return undefined;
  if (!isEasy && !layer.type.includes('&')) return undefined;
  const body = ['match value {', `    ${layer.pattern} => keep(x),`, '    _ => {}', '}'];
  const code = crateOf(['fn keep<T>(_: T) {}'], `fn look(value: ${layer.type})`, body);
  return { code, exercise: { kind: 'binding-type', binding: 'x' } };
}
