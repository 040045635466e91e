/** What rustc says where values are missing, and where a pattern that ought to be able to fail cannot. */
import type { Finding } from '../../base/finding';
import type { Rules } from '../../base/rules';
import { contains, type Span } from '../../base/span';
import { code, joined } from '../../base/wording';
import type { Site, SiteKind } from '../../rust/patterns/site';
import { printType } from '../../rust/types/print-type';
import { summarizeMissing } from '../matching/missing-summary';
import { printWitness, rustcStyle } from '../matching/print-pattern';
import { witnessesOf, type RustMatch, type RustVerdict } from '../matching/rust-match';
import { rustcName } from '../matching/rustc-names';
import { whyMissing } from './why-missing';

/** Sites where the pattern has no way to fail: rustc's name for each, and ours. */
const IRREFUTABLE: Partial<Record<SiteKind, { origin: string; ours: string }>> = {
  let: { origin: 'local binding', ours: 'A plain `let`' },
  assignment: { origin: 'local binding', ours: 'An assignment' },
  for: { origin: '`for` loop binding', ours: 'A `for` loop' },
  parameter: { origin: 'function argument', ours: 'A parameter' },
  'closure-parameter': { origin: 'closure argument', ours: 'A parameter' },
};

/** Sites that test a pattern: rustc's name for each, and what follows where the test cannot fail. */
const TESTING: Partial<Record<SiteKind, { name: string; so: string }>> = {
  'if-let': { name: '`if let`', so: 'the `if` tests nothing. A plain `let` would do' },
  'while-let': { name: '`while let`', so: 'it never ends the loop. `loop` with a plain `let` says that outright' },
  'let-else': { name: '`let...else`', so: 'the `else` block never runs' },
  'if-let-guard': { name: '`if let` guard', so: 'the guard tests nothing. A plain `let` in the arm would do' },
};

/** Whether a value that no arm takes is an error here. Elsewhere it just takes the other path. */
export function mustBeExhaustive(kind: SiteKind): boolean {
  return kind === 'match' || kind in IRREFUTABLE;
}

export function missingCases(site: Site, rules: Rules, match: RustMatch, verdict: RustVerdict): Finding[] {
  const { count } = verdict.witnesses;
  if (count === 0 || !mustBeExhaustive(site.kind)) return [];
  const style = rustcStyle(site, rules);
  const witnesses = witnessesOf(verdict).map((witness) => printWitness(witness, style));
  const quoted = witnesses.slice(0, 3).map((witness) => `\`${witness}\``);
  const uncovered = `${joined(quoted, count)} not covered`;
  const label = `${count === 1 ? 'pattern' : 'patterns'} ${uncovered}`;
  const cause = whyMissing(site, match, verdict);
  const { title, caption, groups, listedByRustc } = summarizeMissing(site, match, verdict);
  // A lone `_` says less than rustc's list does.
  const isBare = groups.length === 1 && groups[0]?.pattern === '_';
  const summedUp = listedByRustc || isBare ? {} : { groups };
  const finding = { level: 'error', subject: { kind: 'missing', witnesses, count }, ...summedUp } as const;
  const isExact = isBare || groups.every((group) => group.exact);
  const values = !isExact ? 'some values of this shape' : listedByRustc && count === 1 ? 'this value' : 'these values';

  const binding = IRREFUTABLE[site.kind];
  if (binding) {
    // An `async fn` moves its arguments into its future, and takes them apart there with a `let`.
    const { owner } = site.environment;
    const isMoved = site.kind === 'parameter' && owner.kind === 'fn' && owner.item.async;
    const plainly = `${binding.ours} has nowhere to go when its pattern fails, and this one fails on ${values}.`;
    return [
      {
        ...finding,
        code: 'E0005',
        headline: `refutable pattern in ${isMoved ? 'local binding' : binding.origin}`,
        span: patternSpan(site),
        label,
        topic: cause?.topic ?? 'refutable',
        openEnded: cause?.openEnded,
        title: 'This pattern can fail',
        explanation: cause ? `${plainly} ${cause.explanation}` : plainly,
      },
    ];
  }

  const error = {
    ...finding,
    code: 'E0004',
    span: scrutineeSpan(site),
    topic: cause?.topic ?? 'missing-case',
    openEnded: cause?.openEnded,
  } as const;
  const hasVariants = site.ty.kind === 'adt' && site.ty.def.flavor === 'enum' && site.ty.def.variants.length > 0;
  if (site.arms.length === 0 && !hasVariants) {
    const type = printType(site.ty, (def) => rustcName(def, site.scope.module));
    return [
      {
        ...error,
        headline: `non-exhaustive patterns: type \`${type}\` is non-empty`,
        title: 'This match needs an arm',
        explanation:
          cause?.explanation ?? `A match may go without arms only if its type has no values. ${code(type)} has some.`,
      },
    ];
  }
  return [
    {
      ...error,
      headline: `non-exhaustive patterns: ${uncovered}`,
      label,
      title,
      explanation: !cause ? caption : isExact ? cause.explanation : `${caption} ${cause.explanation}`,
    },
  ];
}

export function irrefutableLet(site: Site, verdict: RustVerdict): Finding[] {
  const test = TESTING[site.kind];
  if (!test || verdict.witnesses.count > 0) return [];
  const { syntax } = site;
  const end = 'kind' in syntax && syntax.kind === 'let' && 'init' in syntax ? syntax.init?.span : undefined;
  const sameText = end && end.expansion === site.span.expansion && end.hi > site.span.lo;
  return [
    {
      level: 'warning',
      code: 'irrefutable_let_patterns',
      lint: true,
      headline: `irrefutable ${test.name} pattern`,
      span: sameText ? { ...site.span, hi: end.hi } : site.span,
      topic: 'irrefutable',
      title: 'This pattern always matches',
      explanation: `Every ${code(printType(site.ty))} matches it, so ${test.so}.`,
    },
  ];
}

/** Under the auto-never proposal, a match that reads an untrusted place should say so with `!`. */
export function implicitNeverRead(site: Site, rules: Rules, match: RustMatch, verdict: RustVerdict): Finding[] {
  if (!rules.lintImplicitNeverReads || match.valid || site.arms.length > 0 || verdict.witnesses.count > 0) return [];
  return [
    {
      level: 'warning',
      code: 'implicit_never_patterns',
      lint: true,
      headline: 'this match reads a place that may be invalid, without a `!` pattern',
      span: scrutineeSpan(site),
      topic: 'never-patterns',
      title: 'The read is hidden (proposal)',
      explanation:
        'A match without arms asserts that the place holds a valid value, which for an empty type is undefined behaviour. The proposal asks for a `!` arm, so that the read can be seen.',
    },
  ];
}

function scrutineeSpan({ scrutinee, span }: Site): Span {
  return scrutinee?.span ?? span;
}

/** Of `name @ pattern`, rustc points at the name alone. */
function patternSpan({ arms: [arm], span }: Site): Span {
  if (arm?.pattern.kind !== 'binding' || !contains(arm.pattern.span, arm.pattern.nameSpan))
    return arm?.pattern.span ?? span;
  return { ...arm.pattern.span, hi: arm.pattern.nameSpan.hi };
}
