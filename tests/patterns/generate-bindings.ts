/** Random patterns with random references around and within them: some sound, some that rustc rejects. */
import type { Dice } from '../../engine/tutor/dice';

export const DECLARATIONS = `pub struct Owned;
pub struct Pair<A, B> { left: A, right: B }
pub fn type_of<T: ?Sized>(_: &T) -> std::marker::PhantomData<*mut T> { std::marker::PhantomData }
pub fn must_copy<T: Copy>(_: &T) {}`;

export interface Case {
  readonly type: string;
  readonly pattern: string;
}

export function generateCase(dice: Dice): Case {
  let names = 0;
  const variable = () => `${dice.pick(['', '', '', '', '', 'mut ', 'ref ', 'ref mut '])}_v${names++}`;

  function generate(depth: number): Case {
    if (dice.chance(0.4) && depth > 0) return reference(depth);
    const inner = () => generate(depth - 1);
    const kind = depth <= 0 ? 'leaf' : dice.pick(['leaf', 'tuple', 'option', 'struct', 'array', 'slice', 'either']);
    if (kind === 'leaf') return leaf();
    const { type, pattern } = inner();
    const rest = () => (dice.chance(0.5) ? `${variable()} @ ..` : '..');
    switch (kind) {
      case 'tuple':
      case 'struct': {
        const other = inner();
        return kind === 'tuple'
          ? { type: `(${type}, ${other.type})`, pattern: `(${pattern}, ${other.pattern})` }
          : { type: `Pair<${type}, ${other.type}>`, pattern: `Pair { right: ${other.pattern}, left: ${pattern} }` };
      }
      case 'option':
        return { type: `Option<${type}>`, pattern: `Some(${pattern})` };
      case 'array':
        return { type: `[${type}; 3]`, pattern: `[${pattern}, ${rest()}]` };
      case 'slice':
        return { type: `&${dice.pick(['', 'mut '])}[${type}]`, pattern: `[${rest()}, ${pattern}]` };
      default:
        return { type: `Result<${type}, ${type}>`, pattern: `(Ok(${pattern}) | Err(${pattern}))` };
    }
  }

  function reference(depth: number): Case {
    const operator = dice.pick(['&', '&mut ']);
    const { type, pattern } = generate(depth - (dice.chance(0.5) ? 1 : 0));
    const written = dice.chance(0.03) ? '&' : operator;
    return { type: operator + type, pattern: dice.chance(0.35) ? `${written}(${pattern})` : pattern };
  }

  function leaf(): Case {
    if (dice.chance(0.15)) return { type: 'u8', pattern: dice.pick(['0', '1..=5', '(2 | 3)', '_']) };
    if (dice.chance(0.1)) return { type: 'u8', pattern: `_v${names++} @ 1..=5` };
    return { type: dice.pick(['u8', 'u8', 'Owned', '&str', '&mut u8']), pattern: variable() };
  }

  return generate(3);
}
