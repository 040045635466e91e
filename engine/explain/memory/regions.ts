/** The stretches of memory that are drawn: the matched place, and what its pointers lead to. */
import type { Prose } from '../../base/finding';
import { capitalized, quote } from '../../base/wording';
import { printType } from '../../rust/types/print-type';
import type { ByteSite } from '../../values/bytes/byte-site';
import { targetOf } from '../../values/bytes/decode';
import { bytesIn, printBytes, stretchOf, within, type Spot } from '../../values/bytes/memory';
import type { BytesRun } from '../../values/bytes/run';
import { Flaw, type Inspector, type PointerFault } from '../../values/bytes/validity';
import type { ByteWords } from '../../values/bytes/words';
import { fieldLayouts, UnknownLayout, type FieldLayout, type Layout } from '../../values/layout/layout';
import type { PointerBox, Region } from './data';
import { bytesNamed } from './narrate';
import { leavesOf, rowsOf, unionRow } from './rows';

const MOST_REGIONS = 5;

export interface Shown {
  readonly region: Region;
  /** Absent where the pointer leads nowhere. */
  readonly spot?: Spot | undefined;
  /** The pointer that leads here, where its bytes can be set. */
  readonly pointer?: Spot | undefined;
}

/** The parts of the value that the bytes are now, outermost first, through every field of a union. */
export function spotsIn(inspector: Inspector, spot: Spot): Spot[] {
  const { shape } = spot.layout;
  const found = shape.kind === 'enum' ? inspector.variantAt(spot) : undefined;
  if (found instanceof Flaw || spot.layout.size === 0) return [spot];
  const whole = { name: '', offset: 0, layout: spot.layout };
  const fields =
    shape.kind === 'array'
      ? leavesOf(whole).filter((each) => each !== whole)
      : fieldLayouts(spot.layout, found?.variant.index);
  return [spot, ...fields.flatMap((field) => spotsIn(inspector, within(spot, field)))];
}

/** Where the matched place is a field of a union, the union's other fields. */
export function otherViews({ checked, layouts }: ByteSite): FieldLayout[] {
  const { scrutinee } = checked.site;
  const union = scrutinee?.kind === 'union-field' && layouts.find(scrutinee.base.ty);
  return !union || union instanceof UnknownLayout
    ? []
    : fieldLayouts(union).filter(({ name }) => name !== scrutinee.name);
}

export function regionsOf(
  site: ByteSite,
  inspector: Inspector,
  run: BytesRun,
  words: ByteWords,
  fault?: PointerFault,
): Shown[] {
  const { memory } = inspector;
  const reads = run.arms.slice(0, run.last && run.last.arm + 1).flatMap((each) => each.reads);
  const isAt = (a: Spot, b: Spot): boolean =>
    a.block === b.block && a.offset === b.offset && a.layout.shape === b.layout.shape;

  const regionAt = (spot: Spot, name: string, from?: PointerBox): Region => {
    const stretch = stretchOf(spot);
    const flaw = [reads.at(-1)?.flaw, inspector.flawIn(spot)].find((each) => each?.stretch.block === spot.block);
    const bytes = bytesIn(memory, stretch).map((byte) => printBytes([byte]));
    const flawed = flaw && { offset: flaw.stretch.offset - spot.offset, size: flaw.stretch.size };
    const { type, align } = spot.layout;
    return {
      name,
      type: printType(type),
      stretch,
      align,
      bytes,
      rows: rowsOf(inspector, spot),
      from,
      flawed,
      remark: remarkOn(spot.layout),
    };
  };

  const behind = (spot: Spot, holder: string, depth: number): Shown[] =>
    spotsIn(inspector, spot).flatMap((pointer): Shown[] => {
      const { shape, type } = pointer.layout;
      if (shape.kind !== 'pointer' || shape.pointer === 'raw' || !shape.target || depth >= MOST_REGIONS) return [];
      const read = reads.find((each) => isAt(each.spot, pointer));
      if (!read && pointer !== spot && depth > 0) return [];
      const name = read
        ? words.names.of(read.place)
        : pointer === spot
          ? holder
          : `byte ${pointer.offset - spot.offset}`;
      const from = {
        name,
        type: printType(type),
        isRaw: false,
        bytes: printBytes(bytesIn(memory, stretchOf(pointer))),
      };
      const [target, own] = [targetOf(inspector, pointer), read || pointer === spot ? `*${name}` : 'its target'];
      if (target)
        return [{ region: regionAt(target, own, from), spot: target, pointer }, ...behind(target, own, depth + 1)];
      const kind = inspector.flawIn(pointer)?.kind;
      if (kind !== 'null' && kind !== 'dangling' && kind !== 'misaligned' && kind !== 'uninitialized') return [];
      const nowhere = { stretch: { block: -1, offset: 0, size: 0 }, align: 1, bytes: [], rows: [] };
      return [
        { region: { ...nowhere, name: own, type: printType(shape.target), from: { ...from, fault: kind } }, pointer },
      ];
    });

  const {
    site: { scrutinee },
    textOf,
  } = site.checked;
  const way = scrutinee?.kind === 'deref' && scrutinee.pointer !== 'smart' ? scrutinee : undefined;
  const from = way && {
    name: textOf(way.base.span),
    type: printType(way.base.ty),
    isRaw: way.pointer === 'raw',
    fault,
  };
  const own = regionAt(site.spot, words.names.scrutinee, from);
  const views = otherViews(site).map((view) => unionRow(`as ${view.name}`, view, own.stretch));
  const isGone = fault === 'null' || fault === 'dangling';
  const region = isGone
    ? { ...own, bytes: [], rows: [], flawed: undefined }
    : { ...own, rows: [...own.rows, ...views] };
  const isRead = ({ pointer }: Shown): number => Number(reads.some(({ spot }) => pointer && isAt(spot, pointer)));
  const targets = isGone ? [] : behind(site.spot, own.name, 0).sort((a, b) => isRead(b) - isRead(a));
  // A lone pointer's bytes stand at the tail of its arrow.
  const isLonePointer = site.layout.shape.kind === 'pointer' && targets.length > 0 && !from;
  return [...(isLonePointer ? [] : [{ region, spot: site.spot }]), ...targets].slice(0, MOST_REGIONS);
}

function remarkOn({ shape }: Layout): Prose | undefined {
  const lender = shape.kind === 'enum' ? shape.variants[shape.tag?.nicheOf ?? -1] : undefined;
  if (shape.kind !== 'enum' || !shape.tag || !lender) return undefined;
  const both = `${capitalized(bytesNamed(shape.tag))} ${shape.tag.size > 1 ? 'are' : 'is'} both`;
  return `${both} the niche that tells the variants apart, and data inside ${quote(lender.variant.name)}.`;
}
