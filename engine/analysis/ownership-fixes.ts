/** Tries the fixes for an error that a pattern causes in the code around it. */
import type { Finding, Fix } from '../base/finding';
import { changedVariables } from '../checks/fixes/changed-variables';
import { ownershipCandidates } from '../checks/fixes/ownership-candidates';
import { bindingsOf } from '../checks/fixes/scrutinee-edits';
import type { CheckedSite } from '../checks/matching/checked-site';
import { aftermathOf } from '../checks/ownership/aftermath';
import { keyOf, type Ownership } from '../checks/ownership/check-ownership';
import type { Site } from '../rust/patterns/site';
import { printType } from '../rust/types/print-type';
import type { Analysis } from './analysis';
import { tryFix } from './trial';

export interface TriedFix {
  readonly fix: Fix;
  /** The site as it is with the fix. */
  readonly mended: CheckedSite;
}

/** The card and the diagram both ask. */
const known = new WeakMap<Finding, TriedFix[]>();

/** Undefined for a finding of any other kind. */
export function ownershipFixes(analysis: Analysis, checked: CheckedSite, finding: Finding): TriedFix[] | undefined {
  const aftermath = aftermathOf(checked.site);
  const consequence = aftermath?.consequences.find((each) => keyOf(each.finding) === keyOf(finding));
  if (!consequence || !aftermath) return undefined;
  const tried =
    known.get(consequence.finding) ??
    ownershipCandidates(checked.site, consequence, aftermath.ownership).flatMap((attempts) => {
      for (const fix of attempts) {
        const working = attempt(analysis, checked, finding, fix);
        if (working) return [working];
      }
      return [];
    });
  known.set(consequence.finding, tried);
  return tried;
}

function attempt(analysis: Analysis, checked: CheckedSite, finding: Finding, fix: Fix): TriedFix | undefined {
  const trial = tryFix(analysis, checked, finding, fix);
  const mended = trial?.mends && trial.harm.length === 0 ? trial.site : undefined;
  const [was, is] = [checked, mended].map((each) => each && aftermathOf(each.site)?.ownership);
  if (!mended || !was || !is?.isAsSoundAs(was)) return undefined;
  const { retyped } = changedVariables(checked.site, mended.site);
  if (!retyped) return { fix, mended };
  // A reference that flows on into another variable has a lifetime, which the engine does not follow.
  if (typesBeside(was, checked.site) !== typesBeside(is, mended.site)) return undefined;
  return { fix: { ...fix, title: `${fix.title} (${retyped})` }, mended };
}

function typesBeside({ sites }: Ownership, own: Site): string {
  return sites.flatMap((site) => (site === own ? [] : bindingsOf(site).map(({ bindingTy }) => printType(bindingTy)))).join();
}
