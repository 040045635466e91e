/** Abandons an evaluation. It is `generic` where the value depends on a generic parameter, so that nobody can know it. */
export class NotEvaluated {
  constructor(
    readonly reason: string,
    readonly generic = false,
  ) {}
}

export function giveUp(reason: string): never {
  throw new NotEvaluated(reason);
}
