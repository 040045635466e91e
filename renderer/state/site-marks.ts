/** Finds the chosen site again after an edit. Its id will not do: that counts the sites before it. */
import type { FileReport, SiteSummary } from '../../engine/analysis';
import { keptLines } from '../contract/kept-lines';
import { firstSite, isOwn, isWorthListing, spanIn } from '../contract/sites';
import { changeBetween, offsetAfter } from './text-edits';

const MOST_MARKS = 4;

interface SiteMark extends Pick<SiteSummary, 'id' | 'kind' | 'title' | 'owner'> {
  /** Where the site starts, until that character is replaced. */
  readonly offset: number | undefined;
  readonly listed: boolean;
}

/** The chosen site, and then those to fall back on. Half-typed code can hide a site, or make one that does not last. */
export class SiteMarks {
  #marks: readonly SiteMark[] = [];

  clear(): void {
    this.#marks = [];
  }

  choose(site: SiteSummary, file: string): void {
    this.#marks = [markOf(site, file)];
  }

  /** Where a site of the last report now starts. */
  offsetOf(id: string | undefined): number | undefined {
    return this.#marks.find((mark) => mark.id === id)?.offset;
  }

  noteEdit(before: string, after: string): void {
    this.#marks = this.#marks.map((mark) => markAfter(mark, before, after));
  }

  /** The site that the user is typing in, else the one that they chose, wherever it has moved. */
  follow(
    report: FileReport,
    shownId: string | undefined,
    pointedAt: SiteSummary | undefined,
  ): { site: SiteSummary | undefined; wasShown: boolean } {
    const marks = this.#marks;
    const marked = marks.map((mark) => siteAtMark(report, mark));
    // An edit can leave a bare name, which is still the site to show where there is no better one.
    const byId = marks.length === 0 || !report.sites.some(isOwn);
    const named = byId ? report.sites.find(({ id }) => id === shownId) : undefined;
    const site = pointedAt ?? marked.find(Boolean) ?? named ?? firstSite(report);
    if (!site) return { site, wasShown: false };
    const place = marked.indexOf(site);
    const others = marks.filter((_, index) => marked[index] !== site).map((mark) => ({ ...mark, id: '' }));
    // A site that only stands in for a hidden one comes after it, and so gives way when that is back.
    const rank = pointedAt ? 0 : Math.min(place < 0 ? others.length : place, MOST_MARKS - 1);
    this.#marks = others.toSpliced(rank, 0, markOf(site, report.file)).slice(0, MOST_MARKS);
    return { site, wasShown: site === named || site === marked[marks.findIndex(({ id }) => id === shownId)] };
  }
}

function markOf(site: SiteSummary, file: string): SiteMark {
  const { id, kind, title, owner } = site;
  return { id, kind, title, owner, offset: spanIn(file, site.span)?.lo, listed: isWorthListing(site) };
}

function markAfter(mark: SiteMark, before: string, after: string): SiteMark {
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
function siteAtMark({ sites, file }: FileReport, mark: SiteMark): SiteSummary | undefined {
  const alike = sites.filter((site) => site.kind === mark.kind && (!mark.listed || isWorthListing(site)));
  const distance = ({ span }: SiteSummary): number => Math.abs((spanIn(file, span)?.lo ?? 0) - (mark.offset ?? 0));
  const there = mark.offset === undefined ? [] : alike.filter((site) => distance(site) === 0);
  const named = (there.length > 0 ? there : alike.filter(({ owner }) => owner === mark.owner))
    .filter(({ title }) => title === mark.title)
    .toSorted((a, b) => distance(a) - distance(b) || Number(b.id === mark.id) - Number(a.id === mark.id));
  return named[0] ?? there[0];
}
