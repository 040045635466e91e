/** What might mend an error in a pattern itself, where that takes more than the pattern: its site, or the code after it. */
import { fix } from '../../base/edits';
import type { Finding, Fix } from '../../base/finding';
import { contains, outermostCall, type Span } from '../../base/span';
import { addGuard } from '../../rust/patterns/guard-edits';
import type { Site } from '../../rust/patterns/site';
import { walkTyped, type TypedPattern } from '../../rust/patterns/typed-pattern';
import type { CheckedSite } from '../matching/checked-site';
import { computedValueFixes, pointerGuardFixes, type Fault } from './computed-values';
import { borrowingFixes } from './moving-bindings';
import { rewrittenScrutinees } from './through-pointers';

/** Rivals that do one job, best first. Only the first that works is offered. */
export type Alternatives = readonly Fix[];

const MISFITS = new Set(['E0308', 'E0529', 'E0730']);
const MOVES = new Set(['E0507', 'E0508']);

/** The innermost part of a pattern around a span. */
function faultAt({ arms }: Site, span: Span): (Fault & { whole: TypedPattern }) | undefined {
  const arm = arms.find(({ written }) => contains(written.span, span));
  const whole = arm?.resolved?.();
  if (!arm || !whole) return undefined;
  let part = whole;
  walkTyped(whole, (each) => contains(each.span, span) && (part = each));
  return { arm, part, whole };
}

export function patternErrorFixes(checked: CheckedSite, finding: Finding, text: string): Alternatives[] {
  const { code = '', topic } = finding;
  if (MOVES.has(code) || topic === 'edition-2024') return [borrowingFixes(checked.site, finding, text)];
  const span = outermostCall(finding.span);
  const fault = finding.level === 'error' && !finding.subject ? faultAt(checked.site, span) : undefined;
  if (!fault) return [];
  const { part, whole } = fault;
  if (part.kind === 'error' && MISFITS.has(code)) {
    return [[...rewrittenScrutinees(checked, whole, span), ...pointerGuardFixes(checked, fault)]];
  }
  const guarded = part.written.kind === 'error' ? part.written.guarded : undefined;
  if (guarded && fault.arm.syntax) {
    const removal = { span: { ...part.span, lo: guarded.inner.span.hi }, text: '' };
    const test = text.slice(guarded.condition.lo, guarded.condition.hi);
    const isLoose = fault.arm.syntax.guard && test.includes('||');
    return [fix('Move it after the pattern', removal, ...addGuard(fault.arm, isLoose ? `(${test})` : test))];
  }
  if (part.written.kind === 'macro' && part.kind === 'error') {
    const { body } = part.written.call;
    const elements = text.slice(body.span.lo + 1, body.span.hi - 1);
    return [fix('Write a slice pattern', { span: part.span, text: `[${elements}]` })];
  }
  return computedValueFixes(checked, fault, finding, text).map((each) => [each]);
}
