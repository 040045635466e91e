/** From places to what is drawn of them. */
import { shortened } from '../../base/wording';
import { variantOf } from '../../checks/matching/print-pattern';
import type { PlaceNode } from '../../checks/places/place-node';
import type { Read } from '../../checks/places/reads';
import { emptinessOf, variantEmptiness, type Viewer } from '../../rust/types/emptiness';
import { printType } from '../../rust/types/print-type';
import { UnknownLayout, type Layout } from '../../values/layout/layout';
import { layoutsIn } from '../../values/layout/layout-of';
import type { Action } from '../view';
import type { GroupBox, PlaceBox } from './data';

export interface BoxOptions {
  readonly viewer: Viewer;
  readonly arm: number;
  /** Goes before each id, where several trees share a picture. */
  readonly prefix?: string | undefined;
  readonly invalid?: PlaceNode | undefined;
  /** What a click does on a place, or on one of its variants. */
  readonly actionOn?: ((place: PlaceNode, group?: string) => Action | undefined) | undefined;
}

const READ_WORDS: Partial<Record<Read, string>> = {
  value: 'reads',
  borrow: 'borrows',
  pointer: 'follows',
  never: 'reads with !',
};

export function groupId(place: PlaceNode, variant: number): string {
  return `${place.id}/${variant}`;
}

export function placeBox(place: PlaceNode, options: BoxOptions): PlaceBox {
  const { viewer, arm, prefix = '' } = options;
  const { ty, name, validity } = place;
  const reads = place.reads.filter((each) => each.arm === arm).map((each) => each.read);
  const read = reads.map((each) => READ_WORDS[each]).find(Boolean);
  const hasVariants = place.groups.some(({ ctor }) => ctor.kind === 'variant');
  const severalVariants = hasVariants && (place.groups.length > 1 || reads.includes('discriminant'));
  const tagName = severalVariants
    ? 'discriminant'
    : ty.kind === 'slice' && place.groups.length > 0
      ? 'length'
      : undefined;
  const layout = layoutsIn(viewer.environment).find(ty);
  const stored = tagName === 'discriminant' ? discriminantName(layout) : tagName;
  const empty = emptinessOf(ty, viewer) === 'empty';
  const facts = [
    validity === 'known-valid' ? 'known valid' : 'maybe invalid',
    place.losesTrust && 'trust is lost here',
    empty && 'its type is empty',
    place === options.invalid && 'supposed to hold an invalid value',
    ...reads.map((each) => `arm ${arm + 1} ${READ_WORDS[each] ? `${READ_WORDS[each]} it` : `reads its ${each}`}`),
  ];
  return {
    id: prefix + place.id,
    name,
    shortName: place.hop === 'field' ? (/(\.[^.)\]]+|\[[^[]*\])$/.exec(name)?.[0] ?? name) : name,
    type: printType(ty),
    hop: place.hop,
    validity,
    losesTrust: place.losesTrust,
    matched: place.role === 'matched',
    empty,
    invalid: place === options.invalid,
    noBytes: !(layout instanceof UnknownLayout) && layout.size === 0,
    tag: tagName && stored ? { name: stored, read: reads.includes(tagName) } : undefined,
    read: read ?? (!stored && reads.includes('discriminant') ? 'tests the variant' : undefined),
    layout: hasVariants ? 'variants' : place.groups[0]?.ctor.kind === 'union' ? 'union' : 'fields',
    groups: place.groups.map(({ ctor, fields, fieldsLeftOut }): GroupBox => {
      const variant = ctor.kind === 'variant' ? variantOf(ty, ctor) : undefined;
      const id = groupId(place, variant?.index ?? 0);
      return {
        id: prefix + id,
        variant: variant?.name,
        empty: variant !== undefined && ty.kind === 'adt' && variantEmptiness(ty, variant, viewer) === 'empty',
        fields: fields.map((each) => placeBox(each, options)),
        fieldsLeftOut,
        action: options.actionOn?.(place, id),
      };
    }),
    groupsLeftOut: place.groupsLeftOut,
    pointee: place.pointee && placeBox(place.pointee, options),
    description: `${name}: ${printType(ty)}; ${[...new Set(facts)].filter(Boolean).join('; ')}`,
    source: place.span,
    action: options.actionOn?.(place),
  };
}

/** Undefined where no bytes are spent on it. */
function discriminantName(layout: Layout | UnknownLayout): string | undefined {
  if (layout instanceof UnknownLayout || layout.shape.kind !== 'enum') return 'discriminant';
  const { tag, variants } = layout.shape;
  const lender = variants[tag?.nicheOf ?? -1];
  return tag && (lender ? `discriminant, kept in ${shortened(lender.variant.name, 16)}’s bytes` : 'discriminant');
}
