import type { Span } from '../../base/span';
import type { PointerKind, Validity } from '../../rust/patterns/place';
import type { Ty } from '../../rust/types/ty';
import type { Constructor } from '../../usefulness/constructors';
import type { Column } from '../../usefulness/matrix';
import type { Read } from './reads';

/** How a place is reached from the one that it hangs from. The first three start a chain. */
export type Hop = 'local' | 'static' | 'temporary' | 'field' | 'union-field' | PointerKind;

/** One place that a site goes through or looks into. */
export interface PlaceNode {
  readonly id: string;
  readonly name: string;
  readonly ty: Ty;
  readonly hop: Hop;
  readonly validity: Validity;
  /** It is maybe invalid, and the place that it hangs from is not. */
  readonly losesTrust: boolean;
  /** `way` for the places that the scrutinee goes through, `matched` for the one that it names. */
  readonly role: 'way' | 'matched' | 'part';
  readonly span?: Span | undefined;
  /** The algorithm's column for it. Absent on the way there, and where no pattern can go. */
  readonly column?: Column<Ty> | undefined;
  readonly reads: readonly ArmRead[];
  /** The places within its own bytes: a group for each variant shown, or one for all fields. */
  readonly groups: readonly FieldGroup[];
  readonly groupsLeftOut: number;
  readonly pointee?: PlaceNode | undefined;
}

export interface FieldGroup {
  readonly ctor: Constructor;
  readonly fields: readonly PlaceNode[];
  readonly fieldsLeftOut: number;
}

export interface ArmRead {
  readonly arm: number;
  readonly read: Read;
  readonly span: Span;
}

/** The places directly within a place's bytes. */
export function fieldsIn(node: PlaceNode): PlaceNode[] {
  return node.groups.flatMap((group) => group.fields);
}

/** A place and all that hang from it, parents first. */
export function placesIn(node: PlaceNode): PlaceNode[] {
  return [node, ...[...fieldsIn(node), ...(node.pointee ? [node.pointee] : [])].flatMap(placesIn)];
}
