/** `FILE[:LINE]`, for the commands that are about one site. */
import type { SiteSummary } from '../../engine/analysis';
import type { Finding } from '../../engine/base';
import { renderFinding } from '../../engine/checks';
import { siteAtPlace } from '../../renderer/contract/places';
import { namedPlace } from '../services/base/named-place';
import { UserError } from '../services/base/user-error';
import type { Arguments } from './command';
import { requireEnoughStack } from './deep-stack';
import { stderr } from './output';
import { loadTarget, type Target } from './target';

export interface PickedSite extends Target {
  readonly site: SiteSummary;
  /** The syntax errors and passed limits in the files that were searched. */
  readonly obstacles: readonly Finding[];
}

/** A column may follow the line, as in a location copied from a diagnostic. */
export async function pickSite(operand: string, args: Arguments): Promise<PickedSite> {
  const { path, at } = namedPlace(operand);
  const { line, column } = at ?? {};
  const target = await loadTarget(path, args);
  const { analysis, concerns, study, show } = target;
  const { file } = target.workspace.source;
  const files = line !== undefined ? [file] : [...new Set([file, ...analysis.files().filter(concerns)])];
  const reports = files.map((each) => analysis.report(each));
  const findings = reports.flatMap((report) => report.findings);
  await requireEnoughStack(findings);
  const sites = reports.flatMap((report) => report.sites);
  const reported = target.at && siteAtPlace(analysis.report(file), analysis.text(file), target.at);
  const site =
    line !== undefined
      ? siteAt(target, sites, line, column ?? 0)
      : (reported ?? sites.find(({ id }) => id === study?.site) ?? mostTelling(sites));
  const obstacles = findings.filter(
    ({ topic, level }) => (topic === 'syntax' && level === 'error') || topic === 'limit',
  );
  if (site) return { ...target, site, obstacles: obstacles.filter((each) => !site.findings.includes(each)) };

  const skipped =
    line !== undefined
      ? analysis.whyPassedOver(file, analysis.text(file).split('\n', line).join('\n').length)
      : undefined;
  const hints = skipped ? [skipped] : findings.filter(({ topic, level }) => topic === 'syntax' && level === 'note');
  for (const finding of [...obstacles, ...hints]) stderr.write(renderFinding(finding, show, stderr.paint));
  if (sites.length === 0) throw new UserError(`there is no pattern in ${path}`);
  const distance = (other: SiteSummary): number => Math.abs(other.line - (line ?? 0));
  const nearest = sites.reduce((best, other) => (distance(other) < distance(best) ? other : best));
  throw new UserError(`there is no pattern on line ${line} of ${path}; the nearest is on line ${nearest.line}`);
}

function mostTelling(sites: readonly SiteSummary[]): SiteSummary | undefined {
  return sites.find(({ findings }) => findings.length > 0) ?? sites.find(({ trivial }) => !trivial) ?? sites[0];
}

/** A site that starts on the line, else the innermost that spans it: the line of an arm names its match. */
function siteAt(
  { analysis }: Target,
  sites: readonly SiteSummary[],
  line: number,
  column: number,
): SiteSummary | undefined {
  const starting = sites.filter((site) => site.line === line);
  const before = starting.filter((site) => site.column <= column);
  const spans = ({ span, line: first }: SiteSummary): boolean =>
    first <= line && line <= analysis.lines(span.file).positionOf(span.hi).line;
  return before.at(-1) ?? mostTelling(starting) ?? sites.findLast(spans);
}
