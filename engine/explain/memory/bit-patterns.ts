/** Which bit patterns of one tag or scalar are values, and what they mean. */
import { printType } from '../../rust/types/print-type';
import {
  bytesOfNumber,
  numberIn,
  overwritten,
  printMemory,
  stretchOf,
  type Memory,
  type Spot,
  type Stretch,
} from '../../values/bytes/memory';
import { SURROGATES, type Inspector } from '../../values/bytes/validity';
import { compare } from '../../values/layout/arrange-fields';
import { fieldLayouts, overlaps, type Extent, type FieldLayout, type Layout } from '../../values/layout/layout';
import { allows } from '../../values/layout/niche';
import type { BitRange } from './data';
import { spotsIn } from './regions';

const MOST_VARIANTS = 512;

export interface BitPatterns {
  /** The enum or scalar, and the bytes of it that are meant. */
  readonly spot: Spot;
  readonly stretch: Stretch;
  readonly ranges: readonly BitRange[];
}

/** Those of the first part that overlaps one of `wanted`, else of the first that has a tag or a niche. */
export function bitPatternsIn(inspector: Inspector, whole: Spot, wanted: readonly Stretch[]): BitPatterns | undefined {
  const candidates = spotsIn(inspector, whole).flatMap((spot) => {
    const { shape, niche } = spot.layout;
    const scalar = shape.kind === 'enum' ? shape.tag : shape.kind === 'number' ? niche : undefined;
    const isTooWide = shape.kind === 'enum' && shape.variants.length > MOST_VARIANTS;
    return scalar && !isTooWide ? [{ spot, scalar, stretch: stretchOf(spot, scalar) }] : [];
  });
  const [chosen = candidates[0]] = wanted.flatMap((each) =>
    candidates.filter(({ stretch }) => stretch.block === each.block && overlaps(stretch, each)),
  );
  if (!chosen) return undefined;
  const { spot, scalar, stretch } = chosen;
  const end = 1n << BigInt(8 * scalar.size);
  const cuts = [...new Set([0n, ...cutsOf(spot.layout, scalar)])].filter((cut) => cut < end).sort(compare);
  const runs = cuts
    .map((first) => ({ first, meaning: meaningOf(spot.layout, scalar, first) }))
    .filter(({ meaning }, at, all) => at === 0 || meaning !== all[at - 1]?.meaning);
  const now = numberIn(inspector.memory, stretch);
  const ranges = runs.map(({ first, meaning }, at): BitRange => {
    const last = (runs[at + 1]?.first ?? end) - 1n;
    const current = now !== undefined && now >= first && now <= last;
    const bits = first === last ? hex(first, scalar.size) : `${hex(first, scalar.size)} … ${hex(last, scalar.size)}`;
    return {
      bits,
      meaning,
      current,
      action: setBytes(overwritten(inspector.memory, stretch, bytesOfNumber(first, scalar.size))),
    };
  });
  return { spot, stretch, ranges };
}

export function setBytes(memory: Memory): BitRange['action'] {
  return { kind: 'options', set: { bytes: printMemory(memory), mode: '' } };
}

function hex(number: bigint, size: number): string {
  if (size === 1) return number.toString(16).padStart(2, '0');
  return size > 4 && number === (1n << BigInt(8 * size)) - 1n ? 'max' : `0x${number.toString(16)}`;
}

/** The field that lends the scalar, and where the scalar lies in it. */
function lenderOf(layout: Layout, scalar: Extent): { field: FieldLayout; inner: Extent } | undefined {
  const { shape } = layout;
  if (shape.kind === 'enum' && shape.tag && shape.tag.nicheOf === undefined) return undefined;
  const variant =
    shape.kind === 'enum' ? (shape.tag?.nicheOf ?? shape.variants.findIndex(({ dropped }) => !dropped)) : 0;
  const fields =
    shape.kind === 'array' ? [{ name: '0', offset: 0, layout: shape.element }] : fieldLayouts(layout, variant);
  const field = fields.find(({ offset, layout: { size } }) => overlaps({ offset, size }, scalar));
  return field && { field, inner: { ...scalar, offset: scalar.offset - field.offset } };
}

function cutsOf(layout: Layout, scalar: Extent): bigint[] {
  const { shape, niche, type } = layout;
  const tags =
    shape.kind === 'enum' ? shape.variants.flatMap(({ tag }) => (tag === undefined ? [] : [tag, tag + 1n])) : [];
  const own = type.kind === 'bool' ? [1n] : type.kind === 'char' ? [SURROGATES.first, SURROGATES.last + 1n] : [];
  const lender = lenderOf(layout, scalar);
  const ends = niche ? [niche.first, niche.last + 1n] : [];
  return [...tags, ...own, ...ends, ...(lender ? cutsOf(lender.field.layout, lender.inner) : [])];
}

function meaningOf(layout: Layout, scalar: Extent, number: bigint): string | undefined {
  const { shape, niche, type } = layout;
  const named = shape.kind === 'enum' ? shape.variants.find(({ tag }) => tag === number) : undefined;
  if (named) return named.empty ? undefined : named.variant.name;
  const lender = lenderOf(layout, scalar);
  if (lender) {
    const inner = meaningOf(lender.field.layout, lender.inner, number);
    if (inner === undefined || shape.kind !== 'enum')
      return inner && (lender.field.layout.size === layout.size ? inner : '..');
    const owner = shape.variants.find(({ fields }) => fields.includes(lender.field));
    return !owner || owner.empty ? undefined : `${owner.variant.name}(${owner.fields.length > 1 ? '..' : inner})`;
  }
  const isSurrogate = type.kind === 'char' && number >= SURROGATES.first && number <= SURROGATES.last;
  if (shape.kind === 'enum' || isSurrogate || (niche && !allows(niche, number))) return undefined;
  return type.kind === 'bool' ? String(number === 1n) : printType(type);
}
