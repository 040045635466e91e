import { applyEdits } from '../base/edits';
import type { Finding, Fix } from '../base/finding';
import { outermostCall } from '../base/span';
import { candidateFixes } from '../checks/fixes/candidates';
import type { CheckedSite } from '../checks/matching/checked-site';
import { nameTrapOf } from '../rust/patterns/name-traps';
import type { Analysis } from './analysis';

/** Each try analyses the file again, so a site with hundreds of findings has fixes for its first few. */
const MOST_FINDINGS_FIXED = 6;

/** A site's findings, each with the fixes that the engine has applied and found to work. */
export function withFixes(analysis: Analysis, checked: CheckedSite): Finding[] {
  return checked.findings.map((finding, index) => {
    // An edit to a macro's body changes every call of it, which only the mending of a missing case can justify.
    if (index >= MOST_FINDINGS_FIXED || (checked.site.span.expansion && finding.code !== 'E0004')) return finding;
    const trap = trapBehind(checked, finding);
    const candidates = [...(trap?.fixes ?? []), ...candidateFixes(analysis, checked, finding)];
    const fixes = [...(finding.fixes ?? []), ...candidates.filter((fix) => mends(analysis, checked, finding, fix))];
    return trap ? { ...finding, fixes, topic: 'constants', explanation: trap.explanation } : { ...finding, fixes };
  });
}

/** A name that is a binding where a constant was meant, or the reverse. */
function trapBehind({ site }: CheckedSite, { subject }: Finding): ReturnType<typeof nameTrapOf> {
  if (!subject) return undefined;
  const suspects =
    subject.kind === 'unreachable' ? subject.coveredBy.flatMap((arm) => site.arms[arm] ?? []) : site.arms.slice(-1);
  return suspects.map((arm) => nameTrapOf(site, arm.pattern)).find(Boolean);
}

/** The finding must go, and no error or new kind of warning may come. */
function mends(analysis: Analysis, checked: CheckedSite, finding: Finding, fix: Fix): boolean {
  const { file } = outermostCall(checked.site.span);
  if (fix.edits.some((edit) => edit.span.file !== file)) return false;
  const edited = analysis.withTexts(new Map([[file, applyEdits(analysis.text(file), fix.edits)]]));
  const [before, after] = [analysis.report(file).findings, edited.report(file).findings];
  const count = (findings: readonly Finding[], { code, level }: Finding): number =>
    findings.filter((each) => each.code === code && each.level === level).length;
  const stillJudged = edited.site(checked.id)?.run !== undefined;
  const harmful = (each: Finding): boolean => each.level === 'error' || each.code === 'unreachable_patterns';
  return (
    stillJudged &&
    count(after, finding) < count(before, finding) &&
    after.every((each) => !harmful(each) || count(after, each) <= count(before, each))
  );
}
