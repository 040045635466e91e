/**
 * Tests one value against one pattern, left to right. A pattern in a constant is still syntax, since typing a pattern
 * needs constants, while a site's pattern is typed. So the caller says what each part of its kind of pattern demands.
 */
import type { Constructor } from '../../../usefulness/constructors';
import { overlap } from './overlap';
import type { Value } from './value';

/** A `Part` is a piece of a pattern, together with the piece of the value that it stands against. */
export type Demand<Part> = Readonly<
  | { kind: 'any'; alternatives: readonly Part[]; found: Value }
  /** `found` must have the constructor `asked`. Only then are there fields to give `parts`. */
  | { kind: 'constructor'; asked: Constructor; found: Value; parts?: () => readonly Part[] }
  | { kind: 'all'; parts: readonly Part[] }
>;

export interface Failure<Part> {
  readonly kind: 'failure';
  readonly part: Part;
  /** Where `found` stands. It lies within `part` if that is an or-pattern whose alternatives all fail at one place. */
  readonly at: Part;
  readonly found: Value;
}

/** A match lists the parts that it went through, parents first, and so tells what is bound. */
export type MatchResult<Part> = Failure<Part> | { readonly kind: 'match'; readonly parts: readonly Part[] };

export function matchValue<Part>(whole: Part, demandOf: (part: Part) => Demand<Part>): MatchResult<Part> {
  const passed: Part[] = [];

  function test(part: Part): Failure<Part> | undefined {
    passed.push(part);
    const demand = demandOf(part);
    switch (demand.kind) {
      case 'any':
        return testAny(part, demand.alternatives, demand.found);
      case 'constructor':
        if (overlap(demand.asked, demand.found.ctor)) return testAll(demand.parts?.() ?? []);
        return { kind: 'failure', part, at: part, found: demand.found };
      case 'all':
        return testAll(demand.parts);
    }
  }

  function testAll(parts: readonly Part[]): Failure<Part> | undefined {
    for (const part of parts) {
      const failure = test(part);
      if (failure) return failure;
    }
    return undefined;
  }

  function testAny(part: Part, alternatives: readonly Part[], found: Value): Failure<Part> | undefined {
    const failures: Failure<Part>[] = [];
    const before = passed.length;
    for (const alternative of alternatives) {
      const failure = test(alternative);
      if (!failure) return undefined;
      failures.push(failure);
      passed.length = before;
    }
    const [first] = failures;
    if (first && failures.every((each) => each.found === first.found)) return { ...first, part };
    return { kind: 'failure', part, at: part, found };
  }

  return test(whole) ?? { kind: 'match', parts: passed };
}
