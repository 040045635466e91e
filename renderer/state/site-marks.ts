/** Finds the chosen site again after an edit. Its id will not do: that counts the sites before it. */
import type { FileReport, SiteSummary } from '../../engine/analysis';
import { keptLines } from '../contract/kept-lines';
import { isWorthListing, spanIn } from '../contract/sites';
import { changeBetween, offsetAfter } from './text-edits';

export interface SiteMark extends Pick<SiteSummary, 'id' | 'kind' | 'title' | 'owner'> {
  /** Where the site starts, until that character is replaced. */
  readonly offset: number | undefined;
  readonly listed: boolean;
}

export function markOf(site: SiteSummary, file: string): SiteMark {
  const { id, kind, title, owner } = site;
  return { id, kind, title, owner, offset: spanIn(file, site.span)?.lo, listed: isWorthListing(site) };
}

export function markAfter(mark: SiteMark, before: string, after: string): SiteMark {
  if (mark.offset === undefined) return mark;
  return {
    ...mark,
    offset: offsetAfter(mark.offset, changeBetween(before, after)) ?? inKeptLine(mark.offset, before, after),
  };
}

/** A formatter or another editor changes many places at once, on both sides of a site. */
function inKeptLine(offset: number, before: string, after: string): number | undefined {
  const [above, lines] = [before.slice(0, offset).split('\n'), after.split('\n')];
  const line = keptLines(before.split('\n'), lines).indexOf(above.length - 1);
  return line < 0 ? undefined : [...lines.slice(0, line), above.at(-1)].join('\n').length;
}

/** The site at the mark or, failing that, one that reads the same in the same function. */
export function siteAtMark({ sites, file }: FileReport, mark: SiteMark): SiteSummary | undefined {
  const alike = sites.filter((site) => site.kind === mark.kind && (!mark.listed || isWorthListing(site)));
  const distance = ({ span }: SiteSummary): number => Math.abs((spanIn(file, span)?.lo ?? 0) - (mark.offset ?? 0));
  const there = mark.offset === undefined ? [] : alike.filter((site) => distance(site) === 0);
  const named = (there.length > 0 ? there : alike.filter(({ owner }) => owner === mark.owner))
    .filter(({ title }) => title === mark.title)
    .toSorted((a, b) => distance(a) - distance(b) || Number(b.id === mark.id) - Number(a.id === mark.id));
  return named[0] ?? there[0];
}
