/** How a version of Rust, or a proposal, treats patterns of empty types. */
export interface Rules {
  readonly title: string;
  readonly summary: string;
  /** No compiler implements it. */
  readonly proposal: boolean;
  /** Where an arm for an empty case may be left out. A scrutinee of type `!` or a variantless enum never needs one. */
  readonly omitEmptyArms: 'at-scrutinee' | 'in-valid-places' | 'everywhere';
  /** Where an arm for an empty case is reported as unreachable. */
  readonly lintEmptyArms: 'at-scrutinee' | 'in-valid-places';
  /** A place behind a reference or a box is as valid as the pointer to it, so `&Void` is empty. */
  readonly trustReferences: boolean;
  /** `match *ptr {}` warns, since it reads a maybe-invalid place without saying so. */
  readonly lintImplicitNeverReads: boolean;
  /** `!` is a pattern without `#![feature(never_patterns)]`. */
  readonly neverPatterns: boolean;
}

const STABLE = {
  title: 'Rust 1.95',
  summary: 'An empty case may be left out where the place is known to be valid.',
  proposal: false,
  omitEmptyArms: 'in-valid-places',
  lintEmptyArms: 'at-scrutinee',
  trustReferences: false,
  lintImplicitNeverReads: false,
  neverPatterns: false,
} as const satisfies Rules;

export const RULE_SETS = {
  'pre-1.82': {
    ...STABLE,
    title: 'Before 1.82',
    summary: 'Every case needs an arm, unless the matched value is itself `!` or an enum with no variants.',
    omitEmptyArms: 'at-scrutinee',
  },
  stable: STABLE,
  'exhaustive-patterns': {
    ...STABLE,
    title: 'exhaustive_patterns',
    summary: 'A nightly feature: an empty case may be left out anywhere, even behind a pointer.',
    omitEmptyArms: 'everywhere',
    lintEmptyArms: 'in-valid-places',
  },
  'auto-never': {
    ...STABLE,
    title: 'auto-never (proposal)',
    summary:
      'A proposal: references are trusted; behind a raw pointer or in a union an empty case needs an explicit `!`.',
    proposal: true,
    trustReferences: true,
    lintImplicitNeverReads: true,
    neverPatterns: true,
  },
} as const satisfies Record<string, Rules>;

export type RuleSetName = keyof typeof RULE_SETS;

/** The rules in force in a crate: its `#![feature(...)]` attributes add to the chosen set, as on nightly. */
export function rulesWithFeatures(name: RuleSetName, features: ReadonlySet<string>): Rules {
  const chosen = RULE_SETS[name === 'stable' && features.has('exhaustive_patterns') ? 'exhaustive-patterns' : name];
  return features.has('never_patterns') ? { ...chosen, neverPatterns: true } : chosen;
}

export const RULE_SET_NAMES = Object.keys(RULE_SETS) as RuleSetName[];
