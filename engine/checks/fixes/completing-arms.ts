import type { Pattern } from '../../rust/patterns/pattern';
import { FILLER, type Deconstructed } from '../../usefulness/constructors';
import { checkMatch } from '../../usefulness/verdict';
import { Work } from '../../usefulness/work';
import { withinLimits } from '../matching/missing-groups';
import { witnessesOf, type RustMatch, type RustWitness } from '../matching/rust-match';

export const MOST_ARMS = 200;
/** In cells, for all the rounds together. A few more are allowed for each arm. */
const BUDGET = 300_000;

/**
 * Witnesses that, as further arms, make a match exhaustive. rustc lists only some of what is missing, so this adds
 * those and asks again. Undefined where it would take more arms than anyone wants, or too long to find them.
 */
export function completingArms(match: RustMatch): RustWitness[] | undefined {
  const added: RustWitness[] = [];
  const work = new Work(BUDGET + 20 * match.arms.length);
  for (;;) {
    const arms = [...match.arms, ...added.map((witness) => ({ pattern: asPattern(witness), guarded: false }))];
    const verdict = withinLimits(() => checkMatch({ ...match, arms }, { wanted: MOST_ARMS, work }));
    if (!verdict || added.length + verdict.witnesses.count > MOST_ARMS) return undefined;
    if (verdict.witnesses.count === 0) {
      const redundant = new Set(verdict.redundancies.filter((each) => each.wholeArm).map((each) => each.arm));
      return added.filter((_, index) => !redundant.has(match.arms.length + index));
    }
    added.push(...witnessesOf(verdict));
  }
}

/** `sources` is told which witness each part was made from. */
export function asPattern(
  witness: RustWitness,
  sources?: Map<Deconstructed<Pattern>, RustWitness>,
): Deconstructed<Pattern> {
  const { ctor, fields } = witness;
  // Each arm needs an object of its own, since the algorithm tells patterns apart by identity.
  const pattern = ['wildcard', 'never', 'unlisted', 'hidden', 'private'].includes(ctor.kind)
    ? { ...FILLER }
    : { ctor, fields: fields.map((field, index) => ({ index, pattern: asPattern(field, sources) })) };
  sources?.set(pattern, witness);
  return pattern;
}
