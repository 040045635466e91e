/** Tries the fixes for an error that a pattern causes, by checking the whole function with each. */
import { applyEdits } from '../base/edits';
import type { Finding, Fix } from '../base/finding';
import { outermostCall } from '../base/span';
import { code, joined } from '../base/wording';
import { ownershipCandidates } from '../checks/fixes/ownership-candidates';
import { bindingsOf } from '../checks/fixes/scrutinee-edits';
import type { CheckedSite } from '../checks/matching/checked-site';
import { aftermathOf } from '../checks/ownership/aftermath';
import type { Site } from '../rust/patterns/site';
import { printType } from '../rust/types/print-type';
import type { Analysis } from './analysis';

const MOST_TYPES_NAMED = 3;

export interface TriedFix {
  readonly fix: Fix;
  /** The site as it is with the fix. */
  readonly mended: CheckedSite;
}

/** Nothing for a finding of any other kind. */
export function ownershipFixes(analysis: Analysis, checked: CheckedSite, finding: Finding): TriedFix[] {
  const aftermath = aftermathOf(checked.site);
  const consequence = aftermath?.consequences.find((each) => each.finding === finding);
  if (!consequence || !aftermath) return [];
  return ownershipCandidates(checked.site, consequence, aftermath.ownership).flatMap((attempts) => {
    for (const fix of attempts) {
      const tried = attempt(analysis, checked, fix);
      if (tried) return [tried];
    }
    return [];
  });
}

function attempt(analysis: Analysis, checked: CheckedSite, fix: Fix): TriedFix | undefined {
  const { file } = outermostCall(checked.site.span);
  if (fix.edits.length === 0 || fix.edits.some(({ span }) => span.file !== file)) return undefined;
  const edited = analysis.withTexts(new Map([[file, applyEdits(analysis.text(file), fix.edits)]]));
  const [before, after] = [errorsIn(analysis, file), errorsIn(edited, file)];
  const count = (codes: readonly string[], code: string): number => codes.filter((each) => each === code).length;
  if (after.length >= before.length || after.some((each) => count(after, each) > count(before, each))) return undefined;

  const mended = edited.site(checked.id);
  const [was, is] = [checked, mended].map((each) => each && aftermathOf(each.site)?.ownership);
  if (!mended || !was || !is?.isAsSoundAs(was)) return undefined;
  // A reference that flows on into another variable has a lifetime, which the engine does not follow.
  const others = (sites: readonly Site[], own: Site): string =>
    sites.flatMap((site) => (site === own ? [] : typesIn(site))).join();
  const [ours, theirs] = [was.sites, is.sites];
  const isChanged = changedTypes(checked.site, mended.site);
  if (isChanged.length > 0 && others(ours, checked.site) !== others(theirs, mended.site)) return undefined;
  const remark =
    isChanged.length > 0 ? ` (then ${joined(isChanged.slice(0, MOST_TYPES_NAMED).map(code), isChanged.length)})` : '';
  return { fix: { ...fix, title: fix.title + remark }, mended };
}

function errorsIn(analysis: Analysis, file: string): string[] {
  return analysis.report(file).findings.flatMap(({ level, code = '' }) => (level === 'error' ? code : []));
}

function typesIn(site: Site): string[] {
  return bindingsOf(site).map(({ name, bindingTy }) => `${name}: ${printType(bindingTy)}`);
}

function changedTypes(before: Site, after: Site): string[] {
  const old = typesIn(before);
  return [...new Set(typesIn(after).filter((each, index) => each !== old[index]))];
}
