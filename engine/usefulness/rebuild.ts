/** The way back up: the witnesses of one branch become witnesses of the matrix that was split. */
import type { Constructor, TypeSystem } from './constructors';
import type { SplitStep } from './step';
import { applyConstructor, unconstrained, type Witnesses } from './witness';
import type { Work } from './work';

/** What was found down one of a split's branches. */
interface Explored<Type> {
  /** Its index among the split's branches. */
  readonly branch: number;
  readonly ctor: Constructor;
  readonly below: Witnesses<Type>;
}

/** Counts them all, and builds at least the first `wanted`. */
export function rebuildWitnesses<Type>(
  types: TypeSystem<Type>,
  { column, reported }: SplitStep<Type>,
  { branch, ctor, below }: Explored<Type>,
  wanted: number,
  work: Work,
): Witnesses<Type> {
  // A written constructor takes its fields back from the front of each witness.
  if (ctor.kind !== 'missing') {
    const first = below.first.flatMap((witness) =>
      applyConstructor(types, column.type, ctor, witness.stack).map((stack) => ({ stack, from: { branch, witness } })),
    );
    work.spendOnWitnesses(first.length);
    return { count: ctor.kind === 'union' ? first.length : below.count, first };
  }
  // `missing` stands for several constructors, and each of them goes in front of each witness.
  const first = reported.first(Math.ceil(wanted / below.count)).flatMap((each) => {
    work.spendOnWitnesses(below.first.length);
    const head = unconstrained(types, column.type, each);
    return below.first.map((witness) => ({ stack: { head, tail: witness.stack }, from: { branch, witness } }));
  });
  return { count: reported.count * below.count, first };
}
