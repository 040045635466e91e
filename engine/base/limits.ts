/** Bounds on the work done for one input. Each is far above what real code needs. */
import { withCommas } from './wording';

export const LIMITS = {
  'file size': { most: 16_000_000, unit: 'characters' },
  nesting: { most: 256, unit: 'levels' },
  'chain length': { most: 1_000, unit: 'operators, calls or `else if`s in a row' },
  'macro recursion': { most: 256, unit: 'nested calls' },
  'macro expansion': { most: 4_000_000, unit: 'tokens' },
  'macro expansion in one run': { most: 10_000_000, unit: 'tokens' },
  'constant evaluation': { most: 2_000_000, unit: 'steps' },
  'constant evaluation in one run': { most: 4_000_000, unit: 'steps' },
  'constant depth': { most: 400, unit: 'nested expressions and calls' },
  'constant size': { most: 200_000, unit: 'parts' },
  modules: { most: 50_000, unit: 'modules in one crate' },
  'type size': { most: 20_000, unit: 'parts' },
  'work per match': { most: 60_000_000, unit: 'matrix cells' },
  'work on matches in one run': { most: 90_000_000, unit: 'matrix cells' },
  'export length': { most: 1_000, unit: 'steps' },
  'picture size': { most: 64_000_000, unit: 'pixels' },
  'export size': { most: 2_000_000_000, unit: 'pixels in all steps' },
} as const;

export type LimitName = keyof typeof LIMITS;

/** Abandons the piece of work that passed a limit. Whoever catches it reports it and goes on with the rest. */
export class LimitPassed extends Error {
  constructor(readonly limit: LimitName) {
    const { most, unit } = LIMITS[limit];
    super(`passed the limit on ${limit} (${withCommas(most)} ${unit})`);
  }
}

/** The limit that a caught error stands for. A full stack counts as too much nesting; anything else is thrown on. */
export function limitBehind(thrown: unknown): LimitPassed {
  if (thrown instanceof LimitPassed) return thrown;
  if (thrown instanceof RangeError) return new LimitPassed('nesting');
  throw thrown;
}
