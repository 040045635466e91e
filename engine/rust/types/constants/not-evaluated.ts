import type { LimitPassed } from '../../../base/limits';

/** Abandons an evaluation. It is `generic` where the value depends on a generic parameter, so that nobody can know it. */
export class NotEvaluated {
  constructor(
    readonly reason: string,
    readonly generic = false,
    /** Set where the value could be known, but only with more work than is allowed. */
    readonly limit?: LimitPassed,
  ) {}
}

export function giveUp(reason: string): never {
  throw new NotEvaluated(reason);
}

export function giveUpAt(limit: LimitPassed): never {
  throw new NotEvaluated(`it ${limit.message}`, false, limit);
}
