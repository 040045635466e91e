import type { SiteSummary } from '../../../engine/analysis';
import type { Span } from '../../../engine/base';
import { standingOf, type Standing } from '../../contract/sites';

const RANKS: Record<Standing, number> = { error: 0, warning: 1, note: 2, fine: 3, unchecked: 3 };

/** The file that lists a site: for one that a macro wrote, that of the call. */
export function fileOf(span: Span): string {
  return span.expansion ? fileOf(span.expansion.callSite) : span.file;
}

/** The sites that hold every word of the query, those with findings first and otherwise in their order. */
export function searchSites(sites: readonly SiteSummary[], query: string): SiteSummary[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (site: SiteSummary): boolean => {
    const { title, owner, type, status, span, line, findings } = site;
    const text = [title, owner, type, status, `${fileOf(span)}:${line}`, ...findings.map(({ code }) => code)].join(' ');
    return words.every((word) => text.toLowerCase().includes(word));
  };
  return (words.length > 0 ? sites.filter(matches) : sites).toSorted(
    (a, b) => RANKS[standingOf(a)] - RANKS[standingOf(b)],
  );
}
