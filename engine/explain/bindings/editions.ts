/** One pattern under the rules of edition 2021 and of edition 2024. */
import type { Finding } from '../../base/finding';
import { contains, type Span } from '../../base/span';
import { quote } from '../../rust/patterns/findings/wording';
import { modifierSpan } from '../../rust/patterns/reserved-modes';
import type { Site, SiteArm } from '../../rust/patterns/site';
import { editionOf } from '../../rust/patterns/source';
import type { Step } from '../view';
import type { EditionVerdict } from './data';
import type { Move } from './trace';

const BORROW_ERRORS = ['E0507', 'E0508', 'E0509', 'E0596'];

/** Whether this is the borrow checker's error about a variable within `span`. */
export function refuses(finding: Finding, span: Span): boolean {
  const places = finding.related?.length ? finding.related : [finding];
  return (
    BORROW_ERRORS.includes(finding.code ?? '') &&
    places.some((each) => contains(span, each.span) || contains(each.span, span))
  );
}

export function compareEditions(
  site: Site,
  { written: { span } }: SiteArm,
  moves: readonly Move[],
  errors: readonly Finding[],
): EditionVerdict[] {
  const inBoth = errors.find(
    (each) => refuses(each, span) || (each.topic !== 'edition-2024' && contains(span, each.span)),
  );
  const reserved = moves.find(({ step }) => step.reserved);
  const modifier = reserved && quote(site, modifierSpan(site, reserved.pattern));
  const isKnown =
    site.assumed === undefined && moves.every(({ pattern }) => pattern.kind !== 'unknown' && pattern.kind !== 'error');

  function judge(isNewer: boolean): Pick<EditionVerdict, 'verdict' | 'reason'> {
    if (isNewer && modifier && site.assumed === undefined)
      return { verdict: 'rejected', reason: `${modifier} is allowed only while the default is \`move\`.` };
    if (inBoth) return { verdict: 'rejected', reason: `${inBoth.title}.` };
    if (!isKnown) return { verdict: 'unknown', reason: 'Part of the type or of the pattern is not known.' };
    if (modifier) return { verdict: 'accepted', reason: `${modifier} takes over from the default.` };
    return {
      verdict: 'accepted',
      reason: isNewer ? 'By the same steps, with the same types.' : 'Every step follows the rules.',
    };
  }

  const isNewerInForce = editionOf(site, span) >= 2024;
  return [
    { edition: 2021, inForce: !isNewerInForce, ...judge(false) },
    { edition: 2024, inForce: isNewerInForce, ...judge(true) },
  ];
}

/** The last step. Where the editions agree they are an aside, and it ends on `outcome`, which sums the pattern up. */
export function editionsStep(
  [older, newer]: readonly EditionVerdict[],
  { written: { span } }: SiteArm,
  outcome: Pick<Step, 'title' | 'text'>,
): Step {
  const step = { id: 'editions', spans: [span] };
  const rule = 'Edition 2024 differs in one thing: it rejects `mut`, `ref` and `&` where the default is not `move`.';
  if (older?.verdict !== newer?.verdict) {
    const text = `${rule} Written out explicitly, this pattern is the same in both.`;
    return { ...step, title: 'The editions disagree', text };
  }
  if (older?.verdict === 'unknown') {
    const text = `${rule} Whether that matters here depends on a type that is not known.`;
    return { ...step, title: 'The editions cannot be compared', text };
  }
  return { ...step, title: outcome.title, text: `${outcome.text} Editions 2021 and 2024 agree on that.` };
}
