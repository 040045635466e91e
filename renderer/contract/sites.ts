import type { FileReport, SiteSummary } from '../../engine/analysis';
import type { Span } from '../../engine/base';

/** Where a span shows in one file: itself, or else the macro call there that produced it. */
export function spanIn(file: string, span: Span): Span | undefined {
  if (span.file === file) return span;
  return span.expansion && spanIn(file, span.expansion.callSite);
}

/** The item with the narrowest span around an offset. Text that a macro wrote is also found at the macro's call. */
export function innermostAt<Item>(
  items: readonly Item[],
  spanOf: (item: Item) => Span | undefined,
  file: string,
  offset: number,
): Item | undefined {
  let best: Item | undefined;
  let narrowest = Infinity;
  for (const item of items) {
    for (let span = spanOf(item); span; span = span.expansion?.callSite) {
      if (span.file !== file || offset < span.lo || span.hi < offset || span.hi - span.lo >= narrowest) continue;
      best = item;
      narrowest = span.hi - span.lo;
    }
  }
  return best;
}

export function isWorthListing(site: SiteSummary): boolean {
  return !site.trivial || site.findings.length > 0;
}

/** Worth listing, and with a pattern or a finding that is the user's own. */
export function isOwn(site: SiteSummary): boolean {
  return site.findings.length > 0 || !(site.trivial || site.fromLibrary);
}

/** The site that a cursor stands in. In a line's indentation, the cursor counts as being at the line's first word. */
export function siteAtCursor(report: FileReport, text: string, offset: number): SiteSummary | undefined {
  let start = offset;
  while (text[start] === ' ' || text[start] === '\t') start++;
  const sites = report.sites.filter(isOwn);
  const around = (at: number): SiteSummary | undefined => innermostAt(sites, (site) => site.span, report.file, at);
  return around(start) ?? around(offset);
}

/** The site to open on: the first with a finding, else the first `match`, else any. */
export function firstSite({ sites }: FileReport): SiteSummary | undefined {
  return (
    sites.find((site) => site.findings.length > 0) ??
    sites.find((site) => site.kind === 'match' && isOwn(site)) ??
    sites.find(isOwn) ??
    sites[0]
  );
}

export type Standing = 'error' | 'warning' | 'note' | 'unchecked' | 'fine';

/** The one word that a list shows for a site. */
export function standingOf(site: SiteSummary): Standing {
  const verdicts = site.findings.filter((finding) => finding.topic !== 'limit');
  for (const level of ['error', 'warning', 'note'] as const) {
    if (verdicts.some((finding) => finding.level === level)) return level;
  }
  return site.status === 'unchecked' || site.findings.length > 0 ? 'unchecked' : 'fine';
}
