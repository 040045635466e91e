/** The cases of a site that no valid value falls in, and what the rules make of each. */
import type { Ty } from '../../rust/types/ty';
import { isEmptySet, type Constructor } from '../../usefulness/constructors';
import type { Column } from '../../usefulness/matrix';
import { emptyCasesOf, type EmptyCases } from '../../usefulness/step';
import { checkMatch } from '../../usefulness/verdict';
import { witnessesOf, type RustMatch, type RustWitness } from '../matching/rust-match';
import { fieldsIn, type PlaceNode } from './place-node';

export interface EmptyCase {
  readonly place: PlaceNode;
  readonly column: Column<Ty>;
  /** An empty variant or, where absent, the whole place. */
  readonly ctor?: Constructor | undefined;
  readonly treatment: EmptyCases;
  /** It is required, and no arm has it. */
  readonly unhandled: boolean;
}

/** The outermost ones: the field of an empty variant is not a case of its own. */
export function emptyCasesIn(root: PlaceNode, match: RustMatch): EmptyCase[] {
  const witnesses = witnessesOf(checkMatch(match, { wanted: 200 }));
  const visit = (place: PlaceNode): EmptyCase[] => {
    const { column } = place;
    const below = (fields: readonly PlaceNode[]): EmptyCase[] => fields.flatMap(visit);
    if (!column)
      return place.role === 'way' ? below([...fieldsIn(place), ...(place.pointee ? [place.pointee] : [])]) : [];
    if (column.privatelyEmpty) return [];
    const caseOf = (ctor?: Constructor): EmptyCase => {
      const treatment = emptyCasesOf(match, column);
      const unhandled = treatment === 'required' && witnesses.some((witness) => reaches(witness, column, ctor));
      return { place, column, ctor, treatment, unhandled };
    };
    const set = match.types.constructorsOf(column.type);
    if (set.kind !== 'variants' && isEmptySet(set)) {
      // `exhaustive_patterns` sees an empty type only where some pattern has gone through the reference to it.
      const unseen = emptyCasesOf(match, column) !== 'required' && column.origin?.ctor.kind === 'ref';
      return unseen && witnesses.some((witness) => reaches(witness, column, undefined)) ? [] : [caseOf()];
    }
    if (place.pointee) return visit(place.pointee);
    return place.groups.flatMap(({ ctor, fields }) => {
      const emptyVariant = set.kind === 'variants' && ctor.kind === 'variant' && set.variants[ctor.index] === 'empty';
      return emptyVariant || (set.kind === 'slices' && set.emptyElements) ? [caseOf(ctor)] : below(fields);
    });
  };
  return visit(root);
}

/** The constructors, and the field of each, that lead from the scrutinee to a column. */
export function pathTo({ origin }: Column<Ty>): NonNullable<Column<Ty>['origin']>[] {
  return origin ? [...pathTo(origin.column), origin] : [];
}

function reaches(witness: RustWitness, column: Column<Ty>, ctor: Constructor | undefined): boolean {
  let at: RustWitness | undefined = witness;
  for (const step of [...pathTo(column), ...(ctor ? [{ ctor, index: 0 }] : [])]) {
    if (!at || at.ctor.kind === 'wildcard' || at.ctor.kind === 'never') return at !== undefined;
    const [taken, wanted] = [at.ctor, step.ctor];
    if (taken.kind === 'variant' && wanted.kind === 'variant' && taken.index !== wanted.index) return false;
    at = at.fields[Math.min(step.index, at.fields.length - 1)];
  }
  return at !== undefined;
}
