/** What an arm would do if one place held an invalid value. */
import { fieldsIn, placesIn, type ArmRead, type PlaceNode } from './place-node';

export interface Exposure {
  /**
   * `undefined-behaviour`: the arm reads the invalid value. `depends`: it reads a part, which may be the invalid one.
   * `undecided`: Rust has not ruled on what the arm does. `harmless`: it leaves the place alone.
   */
  readonly outcome: 'undefined-behaviour' | 'depends' | 'undecided' | 'harmless';
  /** The read that decides it, and where that is, seen from the invalid place. */
  readonly cause?:
    (ArmRead & { readonly place: PlaceNode; readonly where: 'itself' | 'around' | 'within' }) | undefined;
}

const WORST_FIRST: readonly Exposure['outcome'][] = ['undefined-behaviour', 'depends', 'undecided'];

/** `isEmpty` says that the invalid place's type has no values, so that no part of what it holds can be right. */
export function exposureOf(root: PlaceNode, invalid: PlaceNode, isEmpty: boolean, arm: number): Exposure {
  const holds = (outer: PlaceNode, inner: PlaceNode): boolean =>
    fieldsIn(outer).some((field) => field === inner || holds(field, inner));
  const exposures = placesIn(root).flatMap((place) => {
    const where =
      place === invalid ? 'itself' : holds(place, invalid) ? 'around' : holds(invalid, place) ? 'within' : undefined;
    if (!where) return [];
    // A union has no validity of its own to break, so it can be copied whatever its fields hold.
    const shielded =
      where === 'around' &&
      placesIn(place).some(
        (each) => each.hop === 'union-field' && each !== place && (each === invalid || holds(each, invalid)),
      );
    return place.reads
      .filter((read) => read.arm === arm && !shielded)
      .map((read): Exposure => ({ outcome: outcomeOf(read, where, isEmpty), cause: { ...read, place, where } }));
  });
  return (
    WORST_FIRST.flatMap((outcome) => exposures.filter((each) => each.outcome === outcome))[0] ?? { outcome: 'harmless' }
  );
}

function outcomeOf({ read }: ArmRead, where: 'itself' | 'around' | 'within', isEmpty: boolean): Exposure['outcome'] {
  switch (read) {
    case 'borrow':
      return 'undecided';
    case 'length':
      return 'harmless';
    case 'discriminant':
      if (where === 'around') return isEmpty ? 'undecided' : 'harmless';
      return where === 'itself' && isEmpty ? 'undefined-behaviour' : 'depends';
    case 'never':
      return 'undefined-behaviour';
    case 'value':
    case 'pointer':
      return where === 'within' ? 'depends' : 'undefined-behaviour';
  }
}
