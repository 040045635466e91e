/** For the diagrams that show one arm at a time. */
import { contains } from '../base/span';
import { code } from '../base/wording';
import type { CheckedSite } from '../checks/matching/checked-site';
import { excerpt } from '../rust/patterns/findings/wording';
import type { SiteArm } from '../rust/patterns/site';
import type { Control, ViewOptions } from './view';

const MOST_CHOICES = 40;
const LONGEST_LABEL = 28;

/** The arm that the user chose, else that of the finding being explained, else the first that is worth a look. */
export function chosenArm(
  { site, findings }: CheckedSite,
  options: ViewOptions,
  isTelling: (arm: SiteArm) => boolean,
): number {
  if (options.arm !== undefined && site.arms[options.arm]) return options.arm;
  const finding = options.finding === undefined ? undefined : findings[options.finding];
  const spans = finding ? [finding.span, ...(finding.related ?? []).map(({ span }) => span)] : [];
  const concerned = site.arms.findIndex(({ written }) => spans.some((span) => contains(written.span, span)));
  return concerned >= 0 ? concerned : Math.max(site.arms.findIndex(isTelling), 0);
}

/** A choice among the arms around the chosen one, where there are several. */
export function armControls({ site }: CheckedSite, chosen: number): Control[] {
  if (site.arms.length < 2) return [];
  const first = Math.max(0, Math.min(chosen - MOST_CHOICES / 2, site.arms.length - MOST_CHOICES));
  const choices = site.arms.slice(first, first + MOST_CHOICES).map(({ written }, offset) => ({
    label: `${first + offset + 1}: ${code(excerpt(site, written.span, LONGEST_LABEL))}`,
    action: { kind: 'options', set: { arm: first + offset } } as const,
  }));
  return [{ kind: 'choice', label: 'Arm', selected: chosen - first, choices }];
}
