import { attributeWords, listedBy } from '../../rust/expand/attributes';
import type { AdtDef } from '../../rust/resolve/definitions';
import { printTrees } from '../../rust/syntax/print-tokens';
import { isIntName } from '../../rust/types/integers';
import type { IntName } from '../../rust/types/ty';
import { UnknownLayout } from './layout';

/** What `#[repr(..)]` asks for. */
export interface Repr {
  readonly c?: boolean;
  readonly transparent?: boolean;
  readonly int?: IntName | undefined;
  readonly packed?: number | undefined;
  readonly align?: number | undefined;
}

export function reprOf({ attributes, name }: AdtDef): Repr {
  const words = attributeWords(attributes, 'repr');
  if (words.includes('simd')) throw new UnknownLayout(`\`${name}\` is a SIMD vector`);
  const entries = attributes.flatMap((each) => (each.path === 'repr' ? listedBy(each) : []));
  const numbersOf = (word: string): number[] =>
    entries.flatMap(([head, argument]) => {
      if (head?.kind !== 'ident' || head.text !== word) return [];
      const number = argument?.kind === 'group' ? Number(printTrees(argument.trees).replaceAll('_', '')) : 1;
      if (Number.isInteger(Math.log2(number)) && number >= 1) return number;
      throw new UnknownLayout(`the \`repr(${word})\` of \`${name}\` is not a power of two`);
    });
  return {
    c: words.includes('C'),
    transparent: words.includes('transparent'),
    int: words.find(isIntName),
    packed: numbersOf('packed')[0],
    align: Math.max(1, ...numbersOf('align')),
  };
}

/** Whether fields keep their order, and an enum a tag of its own. */
export function isFixed({ c, int }: Repr): boolean {
  return c === true || int !== undefined;
}
