/** Lays an enum out in each way that is open to it, and keeps the smallest. */
import type { VariantDef } from '../../rust/resolve/definitions';
import { INTEGERS } from '../../rust/types/integers';
import { arrangeFields, compare, type Arrangement, type Member } from './arrange-fields';
import { roundUp, type Layout, type ShapeOf, type Tag, type VariantLayout } from './layout';
import { nicheIn, spareIn, takeSpare, wrapped } from './niche';
import { isFixed, type Repr } from './repr';

export interface Case {
  readonly variant: VariantDef;
  readonly discriminant: bigint;
  readonly members: readonly Member[];
}

type EnumLayout = Omit<Layout<ShapeOf<'enum'>>, 'type'>;

const TAG_SIZES = [1, 2, 4, 8, 16];
const C_INT_SIZE = 4;

export function arrangeVariants(cases: readonly Case[], repr: Repr): EnumLayout {
  const kept = cases.filter((each) => !isDropped(each, repr));
  if (kept.length === 0 || (kept.length === 1 && !isFixed(repr))) return withoutTag(cases, kept[0], repr);
  const tagged = withOwnTag(cases, repr);
  const niched = isFixed(repr) ? undefined : withTagInNiche(cases, repr);
  if (!niched) return tagged;
  const order = niched.size - tagged.size || compare(spareIn(tagged.niche), spareIn(niched.niche));
  return order < 0 ? niched : tagged;
}

function isEmpty({ members }: Case): boolean {
  return members.some(({ layout }) => layout.empty);
}

function needsNoRoom({ layout }: Member): boolean {
  return layout.size === 0 && layout.align === 1;
}

function isDropped(each: Case, repr: Repr): boolean {
  return !repr.c && isEmpty(each) && each.members.every(needsNoRoom);
}

function variantLayout(each: Case, { fields }: Arrangement, repr: Repr, tag?: bigint): VariantLayout {
  const dropped = isDropped(each, repr) && (tag === undefined || !isFixed(repr));
  return { variant: each.variant, fields, empty: isEmpty(each), dropped, tag: dropped ? undefined : tag };
}

function withoutTag(cases: readonly Case[], only: Case | undefined, repr: Repr): EnumLayout {
  const variants = cases.map((each) => variantLayout(each, arrangeFields(each.members, { repr }), repr));
  const { size, align, niche, empty } = arrangeFields(only?.members ?? [], { repr: only ? repr : {} });
  return { size, align, niche, empty: empty || !only, shape: { kind: 'enum', variants } };
}

function around(bodies: readonly Arrangement[], variants: readonly VariantLayout[], tag: Tag): EnumLayout {
  const align = bodies.reduce((most, each) => Math.max(most, each.align), 1);
  const largest = bodies.reduce((most, each) => Math.max(most, each.size), 0);
  const empty = variants.every((each) => each.empty);
  return { size: roundUp(largest, align), align, empty, niche: nicheIn(tag), shape: { kind: 'enum', variants, tag } };
}

/** The largest variant goes without a tag. Each other one is a number that its niche never holds. */
function withTagInNiche(cases: readonly Case[], repr: Repr): EnumLayout | undefined {
  const laid = cases.map((each) => ({ each, body: arrangeFields(each.members, { repr }) }));
  const lender = laid.reduce((largest, next) => (next.body.size >= largest.body.size ? next : largest));
  const needsTag = laid.map((one) => one !== lender && !isDropped(one.each, repr));
  const [from, to] = [needsTag.indexOf(true), needsTag.lastIndexOf(true)];
  const taken = lender.body.niche && takeSpare(lender.body.niche, BigInt(to - from + 1));
  if (!taken) return undefined;
  const tag: Tag = { ...taken.widened, nicheOf: laid.indexOf(lender) };

  const moved = laid.map(({ each, body }, index) => {
    const isClear = body === lender.body || body.size <= tag.offset;
    const shift = isClear ? 0 : roundUp(tag.offset + tag.size, body.align);
    const fields = body.fields.map((field) => ({ ...field, offset: field.offset + shift }));
    const number = needsTag[index] ? wrapped(taken.start + BigInt(index - from), tag.size) : undefined;
    return { end: shift + body.size, variant: variantLayout(each, { ...body, fields }, repr, number) };
  });
  const layout = around(
    laid.map(({ body }) => body),
    moved.map(({ variant }) => variant),
    tag,
  );
  return moved.every(({ end }) => end <= layout.size) ? layout : undefined;
}

function withOwnTag(cases: readonly Case[], repr: Repr): EnumLayout {
  const used = cases.filter((each) => repr.c || !isEmpty(each)).map((each) => each.discriminant);
  const [first, last] = tightestRange(used, repr);
  const least = leastTagSize(first, last, repr);
  const aligns = repr.c ? cases.flatMap(({ members }) => members.map(({ layout }) => layout.align)) : [];
  const after = { size: least, align: aligns.reduce((a, b) => Math.max(a, b), least) };
  const laid = cases.map((each) => ({ each, body: arrangeFields(each.members, { repr, after }) }));

  // The tag grows into the padding that every variant leaves after it.
  const gap = laid.reduce((most, { body }) => Math.min(most, leadingAlign(body)), Infinity);
  const size = !isFixed(repr) && gap > least && TAG_SIZES.includes(gap) ? gap : least;
  const variants = laid.map(({ each, body }) => {
    const fields = body.fields.map((field) => ({ ...field, offset: Math.max(field.offset, size) }));
    return variantLayout(each, { ...body, fields }, repr, wrapped(each.discriminant, size));
  });
  const tag = { offset: 0, size, first: wrapped(first, size), last: wrapped(last, size) };
  return around(
    laid.map(({ body }) => body),
    variants,
    tag,
  );
}

function leadingAlign({ fields }: Arrangement): number {
  const inOrder = fields.filter((field) => !needsNoRoom(field));
  inOrder.sort((a, b) => a.offset - b.offset || a.layout.size - b.layout.size || a.layout.align - b.layout.align);
  return inOrder[0]?.layout.align ?? Infinity;
}

/** The ends of the range that holds every discriminant and leaves out the widest gap between two of them. */
function tightestRange(discriminants: readonly bigint[], { int = 'isize' }: Repr): [bigint, bigint] {
  const inOrder = [...discriminants].sort(compare);
  let widest: { gap: bigint; range: [bigint, bigint] } = { gap: 0n, range: [0n, 0n] };
  inOrder.forEach((last, index) => {
    const first = inOrder[(index + 1) % inOrder.length] ?? last;
    const gap = first >= last ? first - last : wrapped(INTEGERS[int].max - (last - first), 16);
    if (gap >= widest.gap) widest = { gap, range: [first, last] };
  });
  return widest.range;
}

function leastTagSize(first: bigint, last: bigint, { int, c }: Repr): number {
  if (int) return INTEGERS[int].bits / 8;
  const fits = (size: number): boolean =>
    [BigInt.asUintN, BigInt.asIntN].some((cut) => [first, last].every((end) => cut(8 * size, end) === end));
  return Math.max(TAG_SIZES.find(fits) ?? 16, c ? C_INT_SIZE : 1);
}
