import { indentationAt, lineStart, replacing, startsItsLine } from '../../base/edits';
import type { Edit, Finding, Fix } from '../../base/finding';
import type { Span } from '../../base/span';
import { walkPattern } from '../../rust/patterns/pattern';
import type { SiteArm } from '../../rust/patterns/site';

export function unreachableFixes({ subject, span }: Finding, arms: readonly SiteArm[], text: string): Fix[] {
  const arm = subject?.kind === 'unreachable' ? arms[subject.arm] : undefined;
  if (!arm || subject?.kind !== 'unreachable') return [];
  if (!subject.wholeArm) return removeAlternative(arm, span, text);
  if (!arm.syntax) return [];
  const removal = removeArm(arm.syntax.span, text);
  const fixes = [{ title: 'Remove this arm', edits: [removal] }];
  const [first, ...others] = subject.coveredBy;
  const above = first !== undefined && others.length === 0 ? arms[first]?.syntax?.span : undefined;
  if (first === undefined || !above) return fixes;
  const moved = text.slice(arm.syntax.span.lo, arm.syntax.span.hi);
  const comma = moved.endsWith(',') || arm.syntax.body?.kind === 'block' ? '' : ',';
  const gap = startsItsLine(text, above.lo) ? `\n${indentationAt(text, above.lo)}` : ' ';
  const insertion = replacing(above.file, above.lo, above.lo, moved + comma + gap);
  return [...fixes, { title: `Move it above arm ${first + 1}`, edits: [insertion, removal] }];
}

/** An arm that has its lines to itself takes them along. */
function removeArm({ file, lo, hi }: Span, text: string): Edit {
  const after = /^[ \t]*(\r?\n)?/.exec(text.slice(hi, hi + 200));
  const wholeLines = startsItsLine(text, lo) && after?.[1] !== undefined;
  const end = wholeLines || !after?.[1] ? hi + (after?.[0].length ?? 0) : hi;
  return replacing(file, wholeLines ? lineStart(text, lo) : lo, end, '');
}

function removeAlternative(arm: SiteArm, span: Span, text: string): Fix[] {
  let whole = span;
  // The finding names the pattern after `name @`, while the alternative starts at the name.
  walkPattern(arm.pattern, (pattern) => {
    if (pattern.kind === 'binding' && pattern.sub?.span.lo === span.lo && pattern.sub.kind !== 'or')
      whole = pattern.span;
  });
  const before = /\s*\|\s*$/.exec(text.slice(arm.written.span.lo, whole.lo))?.[0].length;
  const after = /^\s*\|\s*/.exec(text.slice(whole.hi, arm.written.span.hi))?.[0].length;
  if (before === undefined && after === undefined) return [];
  const edit = replacing(span.file, whole.lo - (before ?? 0), whole.hi + (before === undefined ? (after ?? 0) : 0), '');
  return [{ title: 'Remove this alternative', edits: [edit] }];
}
