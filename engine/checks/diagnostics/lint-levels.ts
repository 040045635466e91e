import type { Finding } from '../../base/finding';
import { attributeWords } from '../../rust/expand/attributes';
import type { Crate } from '../../rust/resolve/definitions';
import type { Attribute } from '../../rust/syntax/ast';

/** The names that reach a lint, besides its code: its own where the code is a number, and its groups. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  unreachable_patterns: ['unused'],
  ellipsis_inclusive_range_patterns: ['rust_2021_compatibility'],
  rust_2024_incompatible_pat: ['rust_2024_compatibility'],
  E0170: ['bindings_with_variant_name'],
  E0133: ['unsafe_op_in_unsafe_fn', 'rust_2024_compatibility'],
};

const ALLOWED_BY_DEFAULT = new Set(['rust_2024_incompatible_pat', 'non_exhaustive_omitted_patterns']);

const LEVELS = { allow: 'allow', expect: 'allow', warn: 'warning', deny: 'error', forbid: 'error' } as const;
type Level = (typeof LEVELS)[keyof typeof LEVELS];

/** A finding at the level that the attributes around it set, innermost first; or nothing, where it is allowed. */
export function atLintLevel(
  finding: Finding,
  crate: Crate,
  around: () => readonly (readonly Attribute[])[],
): Finding[] {
  if (!finding.lint || !finding.code) return [finding];
  // Nobody can act on a warning about the inside of another crate's macro.
  if (finding.span.expansion && finding.span.expansion.crate !== crate.name) return [];
  const attributes = around().flatMap((each) => [...crate.cfg.applied(each)].reverse());
  const usual = ALLOWED_BY_DEFAULT.has(finding.code) ? 'allow' : finding.level;
  let level = levelOf([finding.code, ...(OTHER_NAMES[finding.code] ?? [])], attributes, crate) ?? usual;
  if (level === 'warning') level = levelOf(['warnings'], attributes, crate) ?? level;
  if (level === 'allow') return [];
  return [finding.level === 'note' ? finding : { ...finding, level }];
}

function levelOf(names: readonly string[], attributes: readonly Attribute[], { input }: Crate): Level | undefined {
  for (const attribute of attributes) {
    const [, level] = Object.entries(LEVELS).find(([path]) => path === attribute.path) ?? [];
    if (level && attributeWords([attribute], attribute.path).some((word) => names.includes(word))) return level;
  }
  const given = input.lints?.findLast(({ name }) => names.includes(name));
  return given && LEVELS[given.level];
}
