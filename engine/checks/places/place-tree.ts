/** The places of a site: the way from a local to the matched place, and on into its parts. */
import { validityOf, type Place } from '../../rust/patterns/place';
import type { Ty } from '../../rust/types/ty';
import type { CheckedSite } from '../matching/checked-site';
import { matchedPlace } from './matched-place';
import type { FieldGroup, Hop, PlaceNode } from './place-node';

export type PlacesInput = Pick<CheckedSite, 'site' | 'rules' | 'textOf'>;

const MOST_VIEWS = 2;
const MOST_HOPS = 8;
const LONGEST_TEXT = 24;
/** For the other field of a union that is only imagined. */
const ANY_TYPE: Ty = { kind: 'param', name: 'any type', identity: {} };

/** Where not all parts fit, those that `arm` looks into come first. */
export function placeTreeOf(input: PlacesInput, arm = 0): PlaceNode {
  const { scrutinee } = input.site;
  const matched = matchedPlace(input, arm);
  if (!scrutinee) return matched;
  let node: PlaceNode = { ...matched, ...positionOf(scrutinee, input) };
  for (let place = scrutinee, hops = 0; 'base' in place && hops < MOST_HOPS; place = place.base, hops++) {
    const { base } = place;
    node = {
      ...positionOf(base, input),
      id: `way-${hops}`,
      name: nameOf(base, input),
      ty: base.ty,
      role: 'way',
      reads: [],
      groups: place.kind === 'deref' ? [] : [groupAround(node, place, input)],
      groupsLeftOut: 0,
      pointee: place.kind === 'deref' ? node : undefined,
    };
  }
  return node;
}

function positionOf(place: Place, { rules }: PlacesInput): Pick<PlaceNode, 'hop' | 'validity' | 'losesTrust' | 'span'> {
  const validity = validityOf(place, rules.trustReferences);
  const wasTrusted = !('base' in place) || validityOf(place.base, rules.trustReferences) === 'known-valid';
  const hop: Hop = place.kind === 'deref' ? place.pointer : place.kind === 'index' ? 'field' : place.kind;
  return { hop, validity, losesTrust: wasTrusted && validity === 'maybe-invalid', span: place.span };
}

/** A union's other fields are shown too, since they are the same bytes. */
function groupAround(field: PlaceNode, place: Place & { base: Place }, input: PlacesInput): FieldGroup {
  if (place.kind !== 'union-field') return { ctor: { kind: 'single' }, fields: [field], fieldsLeftOut: 0 };
  const { ty } = place.base;
  const variant = ty.kind === 'adt' ? ty.def.variants[0] : undefined;
  const types = ty.kind === 'adt' && variant ? input.site.environment.fieldTypes(ty, variant) : [];
  const others = (variant?.fields ?? [{ name: 'other' }])
    .map(({ name }, index) => ({ name, ty: types[index] ?? ANY_TYPE }))
    .filter(({ name }) => name !== place.name);
  const views = others.slice(0, MOST_VIEWS).map((other): PlaceNode => ({
    ...positionOf(place, input),
    id: `${field.id}~${other.name}`,
    name: nameOf({ ...place, name: other.name }, input),
    ty: other.ty,
    role: 'part',
    losesTrust: false,
    span: undefined,
    reads: [],
    groups: [],
    groupsLeftOut: 0,
  }));
  return { ctor: { kind: 'union' }, fields: [...views, field], fieldsLeftOut: others.length - views.length };
}

/** With every dereference spelt out, also those that the source leaves to the compiler. */
function nameOf(place: Place, input: PlacesInput): string {
  const before = (base: Place): string => (base.kind === 'deref' ? `(${nameOf(base, input)})` : nameOf(base, input));
  const short = (text: string, otherwise: string): string => (text.length <= LONGEST_TEXT ? text : otherwise);
  switch (place.kind) {
    case 'local':
    case 'static':
      return place.name;
    case 'temporary':
      return short(input.textOf(place.span), 'temporary');
    case 'field':
    case 'union-field':
      return `${before(place.base)}.${place.name}`;
    case 'index':
      return `${before(place.base)}[${short(input.textOf(place.index), '…')}]`;
    case 'deref':
      return place.index
        ? `${before(place.base)}[${short(input.textOf(place.index), '…')}]`
        : `*${nameOf(place.base, input)}`;
  }
}
