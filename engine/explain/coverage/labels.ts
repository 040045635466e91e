/** Plain words for the regions of the map. */
import type { Prose } from '../../base/finding';
import { counted, inFigures, quote, withCommas } from '../../base/wording';
import { PLAIN, printApplied } from '../../checks/matching/print-pattern';
import { printFloat, printScalar } from '../../checks/matching/print-values';
import type { FloatPiece } from '../../rust/types/constants/overlap';
import type { Value } from '../../rust/types/constants/value';
import { INTEGERS } from '../../rust/types/integers';
import { CHAR, type Ty } from '../../rust/types/ty';
import { INFINITY, isSingleton, type Constructor, type Interval } from '../../usefulness/constructors';
import { toArray } from '../../usefulness/list';
import type { Case, Fact } from '../../values/cases';
import type { Subject } from '../subject';
import type { Tile } from './data';
import type { Part } from './divide';

const OTHER_BYTES = 'any other of this length';

/** A pattern, as short as it can be: `..=-1` for `i32::MIN..=-1`. */
export function printRegion({ type, ctor, fields }: Value): string {
  const printed = fields.map(printRegion);
  const isBracketed = ctor.kind === 'ref' || ctor.kind === 'slice';
  const isRange = (index: number): boolean =>
    fields[index]?.ctor.kind === 'range' && /\.\.(=.*)?$/.test(printed[index] ?? '');
  const parts = printed.map((text, index) =>
    isBracketed && isRange(index) && (ctor.kind === 'ref' || text.endsWith('..')) ? `(${text})` : text,
  );
  const text = printApplied(type, ctor, parts, PLAIN);
  if (ctor.kind === 'float') return unspeakable(type, ctor) ? '_' : text.replace(/(?<=\d\.\.)=\w+::INFINITY$/, '');
  if (ctor.kind !== 'range' || type.kind !== 'int') return text;
  // For `usize` and `isize` an open end means more than `MAX` does, so both are kept as they are.
  if (type.name.endsWith('size')) return unspeakable(type, ctor) ? text.replace('..=', '..') : text;
  return text.replace(/^\w+::MIN(?=\.\.=-?\d)|(?<=\d\.\.)=\w+::MAX$/, '');
}

/** What a tile's pattern leaves unsaid. */
export function captionOf(subject: Subject, { facts }: Case, part: Part | undefined): Pick<Tile, 'note' | 'gloss'> {
  if (part?.bytes) return part.bytes.text ? { gloss: quote(part.bytes.text) } : { note: OTHER_BYTES };
  const all = toArray(facts);
  const last = all.find(({ ctor }) => ctor === part?.ctor);
  if (!last || !part) return {};
  const { place, ctor } = last;
  const note = wordsFor(place.type, part);
  const isWhole = ({ ctor: each }: Fact): boolean => each === ctor || each.kind === 'ref';
  if (!all.every(isWhole)) return { note: note && `${quote(subject.place(place))}: ${note}` };
  if (note) return { note };
  const letters = ctor.kind === 'range' && subject.writesBytes && lettersTold(ctor);
  if (letters) return { gloss: letters };
  return { gloss: ctor.kind === 'slice' ? lengthTold(ctor) : ctor.kind === 'range' ? sizeTold(ctor) : undefined };
}

/** Words for a part that no pattern spells. */
export function wordsFor(type: Ty, { ctor, others, bytes }: Part): Prose | undefined {
  if (bytes) return bytes.text ? undefined : OTHER_BYTES;
  return others ? counted(others.count, 'other variant') : unspeakable(type, ctor);
}

/** Words for the values that no pattern spells. */
export function unspeakable(type: Ty, ctor: Constructor): Prose | undefined {
  switch (ctor.kind) {
    case 'hidden':
      return 'a hidden variant';
    case 'opaque':
      return 'equal to a constant';
    case 'unlisted':
      if (type.kind === 'adt') return 'any variant added later';
      return type.kind === 'str'
        ? 'any other string'
        : type.kind === 'float'
          ? 'any other float, such as NaN'
          : 'any other value';
    case 'float': {
      const { above, lo, hi, inclusive }: FloatPiece = ctor;
      const end = hi === Infinity ? '' : `, ${inclusive ? 'up to' : 'below'} ${printFloat(hi, type)}`;
      return above ? `above ${printFloat(lo, type)}${end}` : undefined;
    }
    case 'range':
      if (type.kind !== 'int') return undefined;
      if (ctor.lo > INTEGERS[type.name].max) return `past \`${type.name}::MAX\``;
      return ctor.hi <= INTEGERS[type.name].min ? `below \`${type.name}::MIN\`` : undefined;
    default:
      return undefined;
  }
}

function lengthTold({ prefix, suffix, open }: Constructor & { kind: 'slice' }): string {
  const length = prefix + suffix;
  if (open) return length === 0 ? 'any length' : `${length} or more elements`;
  return length === 0 ? 'no elements' : inFigures(length, 'element');
}

/** `b'0'..=b'9'`, where both ends can be printed. */
function lettersTold({ lo, hi }: Interval): Prose | undefined {
  if (lo < 0x20n || hi > 0x7fn) return undefined;
  const ends = [...new Set([lo, hi - 1n])].map((end) => `b${printScalar(end, CHAR, 'plain')}`);
  return quote(ends.join('..='));
}

function sizeTold({ lo, hi }: Interval): string | undefined {
  return hi - lo > 1_000_000n ? undefined : `${withCommas(hi - lo)} value${hi - lo > 1n ? 's' : ''}`;
}

/** The ends of a run of parts on a number line. */
export function stretchOf(type: Ty, first: Constructor, last: Constructor): Tile['stretch'] {
  if (first.kind !== 'range' || last.kind !== 'range') return undefined;
  const { min = -INFINITY, max = INFINITY } = type.kind === 'int' ? INTEGERS[type.name] : {};
  const print = (end: bigint): string | undefined =>
    end < min || end > max ? undefined : printScalar(end, type, 'plain').replace(/^\w+::/, '');
  const from = print(first.lo);
  return { from, to: first === last && isSingleton(first) ? from : print(last.hi - 1n) };
}
