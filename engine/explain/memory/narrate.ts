/** The steps of the Memory diagram. */
import type { Prose } from '../../base/finding';
import { capitalized, code, inFigures, joined, quote } from '../../base/wording';
import { validityOf } from '../../rust/patterns/place';
import { printType } from '../../rust/types/print-type';
import type { ByteSite } from '../../values/bytes/byte-site';
import type { Spot } from '../../values/bytes/memory';
import type { ArmRun, BytesRun } from '../../values/bytes/run';
import { ORDER_MATTERS } from '../../values/bytes/try-bytes';
import type { Flaw } from '../../values/bytes/validity';
import type { ByteWords } from '../../values/bytes/words';
import type { Extent, Layout } from '../../values/layout/layout';
import type { Step } from '../view';
import type { Region } from './data';

type Told = Pick<Step, 'title' | 'text' | 'mark'>;

export function bytesNamed({ offset, size }: Extent): string {
  return size === 1 ? `byte ${offset}` : `bytes ${offset} to ${offset + size - 1}`;
}

export function layoutTold(layout: Layout, { rows }: Region): Told {
  const { shape, size, align, type, empty } = layout;
  const title = `${quote(printType(type))} takes ${size === 0 ? 'no bytes' : inFigures(size, 'byte')}`;
  const padding = (rows[0]?.cells ?? []).reduce((sum, cell) => sum + (cell.role === 'padding' ? cell.size : 0), 0);
  const sentences = [
    empty && 'It has no values, so no bytes will do.',
    shape.kind === 'enum' && !empty && enumTold(shape),
    shape.kind === 'union' && 'Its fields all start at the same byte, and nothing records which one was written.',
    shape.kind === 'struct' &&
      padding > 0 &&
      `Of these, ${padding} ${padding === 1 ? 'is' : 'are'} padding, which may hold anything.`,
    shape.kind === 'struct' &&
      shape.fields.some(({ offset }, at) => offset < (shape.fields[at - 1]?.offset ?? 0)) &&
      'rustc has put the fields in an order of its own.',
    align > 1
      ? `Its address must be a multiple of ${align}, and a number has its lowest byte first.`
      : 'It may lie at any address.',
  ];
  return { title, text: sentences.filter(Boolean).join(' ') };
}

function enumTold({ tag, variants }: Layout['shape'] & { kind: 'enum' }): Prose {
  if (!tag) return 'Only one variant can exist, so there is no tag to tell them apart.';
  const lender = variants[tag.nicheOf ?? -1];
  if (!lender) return `The tag, in ${bytesNamed(tag)}, says which variant the other bytes belong to.`;
  const others = variants.filter((each) => each.tag !== undefined).map(({ variant }) => code(variant.name));
  const are = others.length === 1 ? 'is a bit pattern' : 'are bit patterns';
  return `It has no tag of its own. ${joined(others.slice(0, 3), others.length)} ${are} of ${bytesNamed(tag)} that ${code(lender.variant.name)} never uses: a niche.`;
}

export function validityTold(
  { checked: { site } }: ByteSite,
  spot: Spot,
  flaw: Flaw | undefined,
  words: ByteWords,
): Told {
  const type = quote(printType(spot.layout.type));
  if (!flaw)
    return { title: `These bytes are a valid ${type}`, text: `They are the value ${quote(words.value(spot))}.` };
  const isTrusted =
    flaw.stretch.block === 0 && (!site.scrutinee || validityOf(site.scrutinee, false) === 'known-valid');
  const consequence = isTrusted
    ? 'This place holds a value, so to have put them there was undefined behaviour already. The arms show what the reads would find.'
    : 'What matters is whether the match reads them.';
  return {
    title: `These bytes are not a valid ${type}`,
    text: `${capitalized(words.flaw(flaw))}. ${consequence}`,
    mark: 'warning',
  };
}

const FATES: Record<ArmRun['fate'], string> = {
  mismatch: 'does not match',
  'guard-false': 'matches, but its guard is false',
  taken: 'matches',
  undefined: 'makes a read that is undefined behaviour',
  unknown: 'cannot be followed',
};

export function armTold(run: ArmRun, words: ByteWords): Told {
  return { title: `${capitalized(words.arm(run.arm))} ${FATES[run.fate]}`, text: `It ${words.deeds(run)}.` };
}

export function outcomeTold(run: BytesRun, isValid: boolean, words: ByteWords): Told {
  const order = run.dependsOnOrder ? ` ${ORDER_MATTERS}` : '';
  const flaw = run.last?.reads.at(-1)?.flaw;
  switch (run.outcome) {
    case 'undefined': {
      const { size = 0 } = flaw?.stretch ?? {};
      const isPointer = flaw?.kind === 'null' || flaw?.kind === 'dangling' || flaw?.kind === 'misaligned';
      const cause = isPointer
        ? `A ${flaw.kind} pointer makes`
        : flaw?.kind === 'uninitialized'
          ? 'An uninitialized byte makes'
          : flaw && size > 0
            ? `The ${size === 1 ? 'byte' : 'bytes'} ${words.bytes(flaw.stretch)} ${size === 1 ? 'makes' : 'make'}`
            : 'A type without values makes';
      const text = run.last
        ? `${capitalized(words.arm(run.last.arm))} is where it goes wrong.`
        : 'The compiled code assumes that it never gets past the arms.';
      return {
        title: `${cause} this match undefined behaviour`,
        text: `${text} From there on, the program may do anything.${order}`,
        mark: 'error',
      };
    }
    case 'unknown':
      return { title: 'The bytes alone do not say how it ends', text: `${words.outcome(run)}.${order}` };
    case 'no-arm':
      return {
        title: words.outcome(run),
        text: `Each pattern has been tried, and none takes these bytes.${order}`,
        mark: 'warning',
      };
    case 'arm': {
      const text = isValid
        ? 'Every read on the way found a valid value.'
        : 'No read that rustc 1.95 makes shows the fault. Another compiler’s might.';
      return {
        title: words.outcome(run) + (isValid ? '' : ', though the bytes are no value'),
        text: text + order,
        mark: order ? 'warning' : undefined,
      };
    }
  }
}
