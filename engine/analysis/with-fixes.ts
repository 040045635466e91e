/** No fix is offered until the engine has applied it and checked the whole function. */
import type { Finding, Fix } from '../base/finding';
import { contains, outermostCall } from '../base/span';
import { candidateFixes } from '../checks/fixes/candidates';
import { changedVariables } from '../checks/fixes/changed-variables';
import { patternErrorFixes, type Alternatives } from '../checks/fixes/pattern-errors';
import type { CheckedSite } from '../checks/matching/checked-site';
import { withinLimits } from '../checks/matching/missing-groups';
import type { Analysis } from './analysis';
import { ownershipFixes } from './ownership-fixes';
import { composed, tryFix, type Trial } from './trial';

/** Each try reads the file again, so a site with hundreds of findings has fixes for its first few. */
const MOST_FINDINGS_FIXED = 6;
/** For the same reason, a list of findings has fixes for as many as this many characters are to its crate's. */
const CHARACTERS_READ = 1_000_000;
const LEAST_SIZE = 4000;
/** `vec![a]` needs a slice pattern, then `.as_slice()`, then a `_` arm. */
const MOST_FURTHER_EDITS = 2;
/** Each try also repeats any heavy work on macros, constants and matches, so the findings share this much of it. */
const HEAVY_WORK = 3_000_000;

/** Ends the explanation of a finding for which there was no time. */
export const NO_FIX_TRIED = 'No fix was tried, since that would take too long.';

/** For how many findings there is time to try fixes. */
function affordable({ program }: Analysis): number {
  return Math.floor(HEAVY_WORK / program.budgets.spent);
}

/** A site's findings, each with the fixes that the engine has applied and found to work. */
export function withFixes(analysis: Analysis, checked: CheckedSite): Finding[] {
  const most = affordable(analysis);
  return checked.findings.map((finding, index) => {
    if (finding.topic === 'limit' || index >= MOST_FINDINGS_FIXED) return withoutFixes(finding);
    const explanation = `${finding.explanation} ${NO_FIX_TRIED}`;
    const fixed = index < most ? withinLimits(() => withItsFixes(analysis, checked, finding)) : undefined;
    return fixed ?? { ...withoutFixes(finding), explanation };
  });
}

function withItsFixes(analysis: Analysis, checked: CheckedSite, finding: Finding): Finding {
  const own = finding.subject && !finding.fixes?.length ? [] : ownFixes(analysis, checked, finding);
  // An edit to a macro's body changes every call of it, which only the mending of a missing case can justify.
  if (checked.site.span.expansion && finding.code !== 'E0004') return { ...finding, fixes: own };
  // Where a name was mistaken for a value, the arm that it hides is not the one at fault.
  const isEcho =
    own.length > 0 || checked.findings.some(({ level, topic }) => level === 'error' && topic === 'constants');
  if (isEcho && finding.subject?.kind === 'unreachable') return { ...finding, fixes: own };
  const works = (fix: Fix): boolean => {
    const trial = tryFix(analysis, checked, finding, fix);
    return !!trial?.mends && trial.site?.run !== undefined && trial.harm.length === 0;
  };
  return { ...finding, fixes: [...own, ...candidateFixes(analysis, checked, finding).filter(works)] };
}

/** Gives each of these findings its tried fixes, but for those of a verdict, which wait until the site is opened. */
export function triedFixesAmong(analysis: Analysis, findings: readonly Finding[]): (finding: Finding) => Finding {
  const tried = new Map<Finding, Finding>();
  const wanting = findings.filter(
    ({ level, subject, fixes, topic }) => fixes?.length || (level === 'error' && !subject && topic !== 'limit'),
  );
  const size = wanting.length > 0 ? analysis.files().reduce((sum, file) => sum + analysis.text(file).length, 0) : 0;
  const most = Math.min(Math.ceil(CHARACTERS_READ / Math.max(size, LEAST_SIZE)), affordable(analysis));
  for (const finding of wanting.slice(0, most)) {
    // Until its syntax is right there is no function to check. Only where the parser sees two ways can the types choose.
    if (finding.topic === 'syntax' && finding.fixes?.length === 1) continue;
    const span = outermostCall(finding.span);
    const { sites } = analysis.around(span);
    const checked =
      sites.find((each) => each.findings.some((other) => isSame(other, finding))) ??
      sites.findLast(({ site }) => outermostCall(site.span).lo <= span.lo);
    tried.set(
      finding,
      checked ? { ...finding, fixes: withinLimits(() => ownFixes(analysis, checked, finding)) ?? [] } : finding,
    );
  }
  return (finding) => tried.get(finding) ?? (finding.topic === 'syntax' ? finding : withoutFixes(finding));
}

/** The site whose pattern holds a finding, which may be listed under a `let` around it. */
function siteAt(analysis: Analysis, finding: Finding): CheckedSite | undefined {
  const span = outermostCall(finding.span);
  const holds = ({ site }: CheckedSite): boolean => site.arms.some(({ written }) => contains(written.span, span));
  return finding.subject ? undefined : analysis.around(span).sites.find(holds);
}

function isSame(a: Finding, b: Finding): boolean {
  return a.span.lo === b.span.lo && a.span.hi === b.span.hi && a.headline === b.headline;
}

export function withoutFixes(finding: Finding): Finding {
  return finding.fixes?.length ? { ...finding, fixes: [] } : finding;
}

/** The window asks for a file's findings and then for a site's, and both have these. */
const ownFixesByAnalysis = new WeakMap<Analysis, Map<string, Fix[]>>();

function ownFixes(analysis: Analysis, checked: CheckedSite, finding: Finding): Fix[] {
  const known = ownFixesByAnalysis.get(analysis) ?? new Map<string, Fix[]>();
  ownFixesByAnalysis.set(analysis, known);
  const { file, lo, hi } = outermostCall(finding.span);
  const key = `${file} ${lo} ${hi} ${finding.span.lo} ${finding.headline}`;
  const fixes =
    known.get(key) ??
    ownershipFixes(analysis, checked, finding)?.map(({ fix }) => fix) ??
    workingFixes(analysis, siteAt(analysis, finding) ?? checked, finding);
  known.set(key, fixes);
  return fixes;
}

function attemptsAt(analysis: Analysis, checked: CheckedSite, finding: Finding): Alternatives[] {
  const text = analysis.text(outermostCall(checked.site.span).file);
  return [...patternErrorFixes(checked, finding, text), ...(finding.fixes ?? []).map((fix) => [fix])];
}

function workingFixes(analysis: Analysis, checked: CheckedSite, finding: Finding): Fix[] {
  return attemptsAt(analysis, checked, finding).flatMap((alternatives) => {
    for (const attempt of alternatives) {
      const fix = completed(analysis, checked, finding, attempt, MOST_FURTHER_EDITS);
      if (fix) return [fix];
    }
    return [];
  });
}

/** The fix with any further edits that it calls for, and with what it does to the variables' types, if it then works. */
function completed(
  analysis: Analysis,
  checked: CheckedSite,
  finding: Finding,
  fix: Fix,
  further: number,
): Fix | undefined {
  const trial = tryFix(analysis, checked, finding, fix);
  if (!trial?.mends || !trial.site || !(trial.isUnderstood || finding.fixes?.includes(fix))) return undefined;
  if (trial.harm.length > 0) {
    const next = further > 0 ? nextEdit(trial, trial.site) : undefined;
    const edits = next && composed(analysis.text(outermostCall(checked.site.span).file), fix.edits, next.edits);
    if (!edits) return undefined;
    const title = `${fix.title}, and ${next.title.charAt(0).toLowerCase()}${next.title.slice(1)}`;
    return completed(analysis, checked, finding, { title, edits }, further - 1);
  }
  const { retyped, losesOne, takesReference } = changedVariables(checked.site, trial.site.site);
  // A mismatch after the pattern may be the code asking for a reference.
  const isAsked =
    finding.code === 'E0308' && !checked.site.arms.some(({ written }) => contains(written.span, finding.span));
  if (losesOne || (takesReference && !isAsked)) return undefined;
  return retyped ? { ...fix, title: `${fix.title} (${retyped})` } : fix;
}

/** What the mended site needs next: an arm for the values that are left, or a way through a pointer. */
function nextEdit({ edited, harm }: Trial, site: CheckedSite): Fix | undefined {
  const finding = site.findings.find((each) => harm.includes(each));
  if (finding?.subject?.kind === 'missing') return candidateFixes(edited, site, finding)[0];
  return finding?.code === 'E0529' ? attemptsAt(edited, site, finding).flat()[0] : undefined;
}
