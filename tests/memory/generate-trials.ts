/** Seeded matches behind a raw pointer, and bytes to run them on. */
import type { Dice } from '../../engine/tutor/dice';
import type { ByteSite } from '../../engine/values/bytes/byte-site';
import { overwritten, type Byte, type Memory } from '../../engine/values/bytes/memory';
import { sampleFor } from '../../engine/values/bytes/samples';
import { PRELUDE, TypeMaker } from './generate-types';

const TELLING_BYTES: Byte[] = [
  0,
  0,
  0,
  1,
  1,
  1,
  2,
  2,
  3,
  4,
  5,
  0x61,
  0x7f,
  0x80,
  0xd8,
  0xfe,
  0xff,
  undefined,
  undefined,
];

/** Each match stands in `const unsafe fn mN(p: *const AN)`, and each arm panics with its number. */
export function generateMatches(dice: Dice, count: number): string {
  const maker = new TypeMaker(dice, true);
  const matches = Array.from({ length: count }, (_, at) => {
    const type = maker.make(dice.between(0, 3));
    const guard = (): string => (dice.chance(0.08) ? ` if ${dice.chance(0.5)}` : '');
    const patterns = [...dice.several(1, 4, () => type.pattern({ count: 0 }) + guard()), '_'];
    const arms = patterns.map((pattern, arm) => `${pattern} => panic!("arm ${arm + 1}"),`).join(' ');
    return `type A${at} = ${type.text}; const unsafe fn m${at}(p: *const A${at}) { match *p { ${arms} } }`;
  });
  return `${PRELUDE}${maker.declarations.join('\n')}\n${matches.join('\n')}\n`;
}

/** The bytes of a value that some arm takes. */
export function someValue(dice: Dice, site: ByteSite): Memory {
  return site.bytesOf(sampleFor(site.checked, dice.pick(site.checked.site.arms).pattern));
}

export function someByte(dice: Dice): Byte {
  return dice.pick(TELLING_BYTES);
}

/** A value with a few bytes changed, or with none. */
export function someBytes(dice: Dice, site: ByteSite): Memory {
  let memory = someValue(dice, site);
  for (let changes = dice.pick([0, 1, 1, 2, 3, 12]); changes > 0; changes--) {
    const block = dice.chance(0.7) ? 0 : dice.between(0, memory.length - 1);
    const offset = dice.between(0, Math.max(0, memory[block]!.bytes.length - 1));
    memory = overwritten(memory, { block, offset }, [someByte(dice)]);
  }
  return memory;
}
