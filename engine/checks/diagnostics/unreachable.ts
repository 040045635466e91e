import type { Finding, Prose } from '../../base/finding';
import { armsNamed, capitalized } from '../../base/wording';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { Redundancy } from '../../usefulness/reachability';
import type { RustVerdict } from '../matching/rust-match';

const MOST_LABELS = 4;

export function unreachableFindings(site: Site, verdict: RustVerdict): Finding[] {
  // A pattern that only binds is not an arm: `let x: Void` draws no warning.
  const lintsWholeArms = !['let', 'assignment', 'parameter', 'closure-parameter'].includes(site.kind);
  return verdict.redundancies
    .filter(({ wholeArm }) => !wholeArm || lintsWholeArms)
    .filter(({ wholeArm }) => !wholeArm || site.kind !== 'for' || site.scope.crate.features.has('exhaustive_patterns'))
    .map((redundancy) => unreachable(site, redundancy));
}

function unreachable(site: Site, redundancy: Redundancy<Pattern>): Finding {
  const { arm, pattern, wholeArm, coveredBy } = redundancy;
  const arms = [...new Set(coveredBy.map((each) => each.arm))];
  const label = coveredBy.length === 1 ? 'matches all the relevant values' : 'matches some of the same values';
  const never = site.kind === 'match' ? `Arm ${arm + 1} never runs` : 'This pattern never matches';
  return {
    level: 'warning',
    code: 'unreachable_patterns',
    lint: true,
    headline: 'unreachable pattern',
    span: pattern.source?.span ?? site.span,
    label: arms.length === 0 ? 'matches no values' : 'no value can reach this',
    related: coveredBy
      .slice(0, MOST_LABELS)
      .flatMap(({ pattern: { source } }) => (source ? [{ span: source.span, label }] : [])),
    topic: arms.length === 0 ? 'empty-types' : wholeArm ? 'unreachable' : 'or-patterns',
    title: wholeArm ? never : `An alternative${site.kind === 'match' ? ` of arm ${arm + 1}` : ''} never matches`,
    explanation: whoTakesIt(arm, arms),
    subject: { kind: 'unreachable', arm, wholeArm, coveredBy: arms },
  };
}

function whoTakesIt(own: number, arms: readonly number[]): Prose {
  if (arms.length === 0)
    return 'It stands for a case of an empty type, and the place is known to be valid: no such value exists.';
  const others = arms.filter((arm) => arm !== own);
  if (others.length === 0) return 'What comes before it in the same pattern already takes every value it matches.';
  const takers =
    capitalized(armsNamed(others)) + (others.length < arms.length ? ' and the alternatives before it' : '');
  return `${takers} ${arms.length === 1 ? 'already takes' : 'together take'} every value it matches.`;
}
