/** Applies a fix to a copy of the code, and checks the whole function again. */
import { applyEdits } from '../base/edits';
import type { Edit, Finding, Fix } from '../base/finding';
import { contains, outermostCall, type Span } from '../base/span';
import type { CheckedSite } from '../checks/matching/checked-site';
import { walkPattern } from '../rust/patterns/pattern';
import type { Analysis, Stretch } from './analysis';

export interface Trial {
  readonly edited: Analysis;
  /** The site as the fix leaves it. */
  readonly site: CheckedSite | undefined;
  /** Whether the finding has gone. */
  readonly mends: boolean;
  /** Whether the engine could follow the site's new patterns. */
  readonly isUnderstood: boolean;
  /** The errors and unreachable patterns that were not there before. */
  readonly harm: readonly Finding[];
}

/** Where an offset lies after some edits. Text that is inserted just there comes after it. */
function offsetAfter(edits: readonly Edit[], offset: number): number {
  const earlier = edits.filter(({ span }) => span.lo < offset && span.hi <= offset);
  return earlier.reduce((moved, { span, text }) => moved + text.length - (span.hi - span.lo), offset);
}

/** The edits of a second fix, made for the text after a first, as one list for the text before both. */
export function composed(text: string, first: readonly Edit[], second: readonly Edit[]): Edit[] | undefined {
  const placed = first.map(({ span, text: { length } }) => {
    const lo = offsetAfter(first, span.lo);
    return { lo, hi: lo + length, growth: length - (span.hi - span.lo) };
  });
  const before = (offset: number): number =>
    placed.reduce((moved, { hi, growth }) => (hi <= offset ? moved - growth : moved), offset);
  const later = second.map((edit) => ({
    ...edit,
    span: { ...edit.span, lo: before(edit.span.lo), hi: before(edit.span.hi) },
  }));
  const both = [...first, ...later];
  return applyEdits(text, both) === applyEdits(applyEdits(text, first), second) ? both : undefined;
}

function kindOf({ code, headline, level }: Finding): string {
  return `${level} ${code ?? headline}`;
}

/** A site stays the same when it gains or loses a `let` or an `else`. */
function isAlike(a: CheckedSite, b: CheckedSite): boolean {
  return (
    a.site.kind === b.site.kind || [a, b].every(({ site }) => site.kind !== 'match' && !site.kind.endsWith('parameter'))
  );
}

function startOf({ site }: CheckedSite): number {
  return outermostCall(site.span).lo;
}

/** The same site in the edited code: the one of its kind that starts nearest to where this one has moved. */
function counterpart(
  checked: CheckedSite,
  edits: readonly Edit[],
  before: Stretch,
  after: Stretch,
): CheckedSite | undefined {
  const { syntax } = checked.site;
  const start = offsetAfter(edits, startOf(checked));
  const rivals = after.sites.filter((each) => isAlike(each, checked) && startOf(each) >= start);
  // One macro call may write several.
  const together = before.sites.filter((each) => isAlike(each, checked) && startOf(each) === startOf(checked));
  return rivals[
    Math.max(
      0,
      together.findIndex((each) => each.site.syntax === syntax),
    )
  ];
}

export function tryFix(analysis: Analysis, checked: CheckedSite, finding: Finding, { edits }: Fix): Trial | undefined {
  const place = outermostCall(checked.site.span);
  const { file } = place;
  if (edits.some((edit) => edit.span.file !== file)) return undefined;
  const edited = analysis.withTexts(new Map([[file, applyEdits(analysis.text(file), edits)]]));
  // An edit outside the function, as to a macro or a type, may bear on any other.
  const owner = checked.site.environment.owner.item.span;
  const isLocal = edits.every(({ span }) => !span.expansion && contains(owner, span));
  const at = (offset: number): Span => (isLocal ? { file, lo: offset, hi: offset } : { file, lo: 0, hi: Infinity });
  const [before, after] = [analysis.around(at(place.lo)), edited.around(at(offsetAfter(edits, place.lo)))];
  const site = counterpart(checked, edits, before, after);

  const count = ({ findings }: Stretch, like: Finding): number =>
    findings.filter((each) => kindOf(each) === kindOf(like)).length;
  // One type error keeps rustc from every match in the function, so a verdict that follows it is not the fix's doing.
  const wasHidden = (each: Finding): boolean =>
    !checked.run && each.subject !== undefined && (each.level !== 'error' || !site?.findings.includes(each));
  const isHarmful = (each: Finding): boolean => each.level === 'error' || each.code === 'unreachable_patterns';
  const kinds = new Map(after.findings.filter(isHarmful).map((each) => [kindOf(each), each]));
  const grown = new Set(
    [...kinds].filter(([, each]) => count(after, each) > count(before, each)).map(([kind]) => kind),
  );
  let hasUnknown = false;
  for (const { pattern } of site?.site.arms ?? [])
    walkPattern(pattern, ({ kind }) => (hasUnknown ||= kind === 'unknown'));
  return {
    edited,
    site,
    mends: count(after, finding) < count(before, finding),
    isUnderstood: !!site && !hasUnknown && (!!site.run || after.findings.some(({ level }) => level === 'error')),
    harm: after.findings.filter((each) => grown.has(kindOf(each)) && !wasHidden(each)),
  };
}
