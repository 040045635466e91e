/**
 * Puts fields one after another. Unless a `repr` forbids it they are sorted, first so that little padding is needed,
 * and then so that the best niche lies near one end, which leaves an enum the most room for its other variants.
 */
import { roundUp, type FieldLayout, type Layout, type Scalar } from './layout';
import { spareIn } from './niche';
import { isFixed, type Repr } from './repr';

export type Member = Omit<FieldLayout, 'offset'>;

export interface Arrangement extends Pick<Layout, 'size' | 'align' | 'empty' | 'niche'> {
  readonly fields: readonly FieldLayout[];
}

export interface Constraints {
  readonly repr: Repr;
  /** The last field stays last, as in a tuple or a struct that may end in an unsized type. */
  readonly keepsLast?: boolean;
  /** The tag that stands before the fields. */
  readonly after?: { readonly size: number; readonly align: number };
}

type End = 'front' | 'back';

export function arrangeFields(members: readonly Member[], constraints: Constraints): Arrangement {
  const front = arrangeTowards('front', members, constraints);
  if (!front.niche || constraints.keepsLast) return front;
  const before = front.niche.offset;
  const behind = front.size - before - front.niche.size;
  if (before === 0 || behind === 0) return front;
  const back = arrangeTowards('back', members, constraints);
  return (back.niche?.offset ?? 0) > Math.max(before, behind) ? back : front;
}

export function overlayFields(members: readonly Member[], { packed = Infinity, align: asked = 1 }: Repr): Arrangement {
  const align = members.reduce((most, { layout }) => Math.max(most, Math.min(layout.align, packed)), asked);
  const size = members.reduce((most, { layout }) => Math.max(most, layout.size), 0);
  return { size: roundUp(size, align), align, empty: false, fields: members.map((each) => ({ ...each, offset: 0 })) };
}

function arrangeTowards(end: End, members: readonly Member[], constraints: Constraints): Arrangement {
  const { repr, after = { size: 0, align: 1 } } = constraints;
  const offsets = new Map<Member, number>();
  let [offset, align] = [roundUp(after.size, after.align), Math.max(after.align, repr.align ?? 1)];
  let niche: Scalar | undefined;
  for (const member of isFixed(repr) ? members : sorted(end, members, constraints)) {
    const { layout } = member;
    const needed = Math.min(layout.align, repr.packed ?? Infinity);
    offset = roundUp(offset, needed);
    offsets.set(member, offset);
    const gain = spareIn(layout.niche) - spareIn(niche);
    if (layout.niche && (gain > 0n || (gain === 0n && end === 'back')))
      niche = { ...layout.niche, offset: offset + layout.niche.offset };
    offset += layout.size;
    align = Math.max(align, needed);
  }
  const fields = members.map((member) => ({ ...member, offset: offsets.get(member) ?? 0 }));
  return { size: roundUp(offset, align), align, niche, empty: members.some(({ layout }) => layout.empty), fields };
}

function sorted(end: End, members: readonly Member[], { repr, keepsLast, after }: Constraints): Member[] {
  const free = keepsLast ? members.slice(0, -1) : members;
  const widestAlign = free.reduce((most, { layout }) => Math.max(most, layout.align), 1);
  const mostSpare = free.map(({ layout }) => spareIn(layout.niche)).reduce((a, b) => (a > b ? a : b), 0n);

  // A `[u8; 4]` packs as well as a `u32`, so a field goes with the largest power of two that divides its size.
  const groupOf = ({ size, align, niche }: Layout): number => {
    if (repr.packed) return Math.min(align, repr.packed);
    const whole = BigInt(Math.max(size, align));
    const bySize = Number(whole & -whole);
    if (mostSpare === 0n) return bySize;
    if (end === 'front') return Math.min(bySize, widestAlign);
    return spareIn(niche) === mostSpare ? align : bySize;
  };
  const keyOf = (layout: Layout): (number | bigint)[] => {
    const [group, spare, { niche, size }] = [groupOf(layout), spareIn(layout.niche), layout];
    // Small fields come first after a tag, to fill the gap that it leaves.
    if (after) return [group, spare];
    if (end === 'front') return [-group, -spare, niche?.offset ?? 0];
    return [-group, spare, niche ? niche.offset + niche.size - size : 0];
  };
  const keyed = free.map((member) => ({ member, key: keyOf(member.layout) }));
  keyed.sort((a, b) => a.key.reduce<number>((order, each, at) => order || compare(each, b.key[at] ?? 0), 0));
  return [...keyed.map(({ member }) => member), ...members.slice(free.length)];
}

export function compare(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
