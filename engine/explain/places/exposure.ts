/** What an arm would do if one place held an invalid value. */
import type { Span } from '../../base/span';
import { fieldsIn, placesIn, type PlaceNode } from '../../checks/places/place-node';
import { readOf, type Read } from '../../checks/places/reads';
import type { Site } from '../../rust/patterns/site';
import { overlaps, UnknownLayout, type Extent } from '../../values/layout/layout';
import { layoutsIn, type Layouts } from '../../values/layout/layout-of';
import { atScrutinee, partsOf, type Placed } from '../../values/pattern-places';
import { extentOf, whereaboutsOf, type Whereabouts } from './whereabouts';

/** Where a read is, seen from the invalid place. `beside`: in another place that shares its bytes. */
type Where = 'itself' | 'around' | 'within' | 'beside';

export interface Exposure {
  /**
   * `undefined-behaviour`: the arm reads the invalid value. `depends`: it reads some of its bytes. `borrowed`: it makes a
   * reference to them. `not-reached`: the scrutinee reads them first. `harmless`: its pattern leaves them alone.
   */
  readonly outcome: 'undefined-behaviour' | 'depends' | 'borrowed' | 'not-reached' | 'harmless';
  /** The read that decides it. */
  readonly cause?: Readonly<{ read: Read; span: Span; place: Placed['place']; where: Where }> | undefined;
}

const WORST_FIRST: readonly Exposure['outcome'][] = ['undefined-behaviour', 'depends', 'borrowed'];

/** `isEmpty` says that the invalid place's type has no values, so that no part of what it holds can be right. */
export function exposureOf(site: Site, root: PlaceNode, invalid: PlaceNode, isEmpty: boolean, arm: number): Exposure {
  const pattern = site.arms[arm]?.pattern;
  const layouts = layoutsIn(site.environment);
  const locate = invalid.column
    ? inMatched(layouts, whereaboutsOf(layouts, invalid.column), isEmpty)
    : onTheWay(layouts, root, invalid);
  if (!locate) return { outcome: 'not-reached' };
  const exposures = (pattern ? partsWithin(atScrutinee(pattern)) : []).flatMap(
    ({ pattern: part, place }): Exposure[] => {
      const read = readOf(part);
      const where = read && read !== 'length' && locate(whereaboutsOf(layouts, place), read);
      return where
        ? [{ outcome: outcomeOf(read, where, isEmpty), cause: { read, span: part.span, place, where } }]
        : [];
    },
  );
  return (
    WORST_FIRST.flatMap((outcome) => exposures.filter((each) => each.outcome === outcome))[0] ?? { outcome: 'harmless' }
  );
}

type Locate = (at: Whereabouts, read: Read) => Where | undefined;

function partsWithin(placed: Placed): Placed[] {
  const { pattern, place } = placed;
  const beside =
    pattern.kind === 'or' ? pattern.alternatives : pattern.kind === 'slice' && pattern.rest ? [pattern.rest] : [];
  return [placed, ...[...beside.map((each) => ({ pattern: each, place })), ...partsOf(placed)].flatMap(partsWithin)];
}

function mayShare(layouts: Layouts, extent: Extent | undefined, at: Whereabouts, read: Read): boolean {
  const touched = extentOf(layouts, at, read === 'discriminant' ? 'tag' : undefined);
  if (extent?.size === 0 || touched?.size === 0) return false;
  return !extent || !touched || overlaps(extent, touched);
}

function inMatched(layouts: Layouts, invalid: Whereabouts, isEmpty: boolean): Locate {
  return (at, read) => {
    if (at.allocation !== invalid.allocation) return undefined;
    const shares = mayShare(layouts, extentOf(layouts, invalid), at, read);
    const parting = at.turns.find(({ name }, depth) => name !== (invalid.turns[depth]?.name ?? name));
    if (parting) return parting.mayAlias && shares ? 'beside' : undefined;
    if (at.turns.length >= invalid.turns.length) return at.turns.length > invalid.turns.length ? 'within' : 'itself';
    // A union has no validity of its own to break, so it can be copied whatever its fields hold.
    if (invalid.turns.slice(at.turns.length).some(({ isUnionField }) => isUnionField)) return undefined;
    const mayNameEmptyVariant = isEmpty && extentOf(layouts, at, 'tag')?.size !== 0;
    return read !== 'discriminant' || shares || mayNameEmptyVariant ? 'around' : undefined;
  };
}

/** For a place that the scrutinee goes through, or passes by. Undefined where a pointer on the way lies in its bytes. */
function onTheWay(layouts: Layouts, root: PlaceNode, invalid: PlaceNode): Locate | undefined {
  const inline = (place: PlaceNode): PlaceNode[] => [place, ...fieldsIn(place).flatMap(inline)];
  const union =
    invalid.hop === 'union-field' && invalid.role === 'part'
      ? placesIn(root).find((each) => fieldsIn(each).includes(invalid))
      : undefined;
  if (invalid.role !== 'way' && !union) return () => undefined;
  const layout = layouts.find(invalid.ty);
  const size = layout instanceof UnknownLayout ? Infinity : layout.size;
  if (union && size === 0) return () => undefined;
  const matched = inline(union ?? invalid).find(({ role }) => role === 'matched');
  if (!matched) return undefined;
  const extent = union && fieldsIn(union).includes(matched) ? { offset: 0, size } : undefined;
  return (at, read) => {
    if (at.allocation !== '') return undefined;
    return union ? (mayShare(layouts, extent, at, read) ? 'beside' : undefined) : 'within';
  };
}

function outcomeOf(read: Read, where: Where, isEmpty: boolean): Exposure['outcome'] {
  const isWhole = where === 'itself' || where === 'around';
  if (read === 'never') return 'undefined-behaviour';
  if (read === 'borrow') return isEmpty && where === 'itself' ? 'undefined-behaviour' : 'borrowed';
  if (read === 'discriminant') return where === 'itself' && isEmpty ? 'undefined-behaviour' : 'depends';
  return isWhole ? 'undefined-behaviour' : 'depends';
}
