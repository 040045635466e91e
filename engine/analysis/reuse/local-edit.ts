/** A change that lies within one function's braces or between two items, and so leaves the other functions' results standing. */
import { firstDifference, keepsEnd } from '../../base/compare-texts';
import type { LineIndex } from '../../base/lines';
import type { Expansion, Span } from '../../base/span';
import { editedGap } from '../../rust/syntax/gaps';
import type { SiteSummary } from '../report';
import type { FileMemo } from './memo';

export class LocalEdit {
  private readonly calls = new Map<Expansion, Expansion>();

  private constructor(
    /** The braces or the gap, as it stood before. */
    private readonly stretch: Span,
    private readonly growth: number,
  ) {}

  /** Undefined where the change is not local. */
  static find(memo: FileMemo, after: string): LocalEdit | undefined {
    const { text: before, bodies } = memo;
    const growth = after.length - before.length;
    if (before === after) return new LocalEdit({ file: '', lo: 0, hi: 0 }, 0);
    const first = firstDifference(before, after);
    const braces = bodies.find(({ sealed }) => sealed && sealed.lo < first && first < sealed.hi)?.sealed;
    if (!braces) {
      const gap = editedGap(memo, after, first);
      return gap && new LocalEdit(gap, growth);
    }
    const end = braces.hi - 1;
    const isWithin = end + growth > braces.lo && keepsEnd(before, after, end);
    return isWithin ? new LocalEdit(braces, growth) : undefined;
  }

  /** Whether a span of the old text has the edit in it. */
  touches({ file, lo, hi }: Span): boolean {
    return file === this.stretch.file && lo < this.stretch.hi && this.stretch.lo < hi;
  }

  /** Where a span of the old text stands in the new. */
  moved(span: Span): Span {
    const { file, lo, hi, expansion, pastedAt, standsFor } = span;
    const at = (offset: number): number =>
      file === this.stretch.file && offset >= this.stretch.hi ? offset + this.growth : offset;
    if (!expansion && !pastedAt && !standsFor) return { file, lo: at(lo), hi: at(hi) };
    return {
      ...span,
      lo: at(lo),
      hi: at(hi),
      ...(expansion && { expansion: this.movedCall(expansion) }),
      ...(pastedAt && { pastedAt: this.moved(pastedAt) }),
      ...(standsFor && { standsFor: this.movedCall(standsFor) }),
    };
  }

  movedSite(site: SiteSummary, lines: LineIndex): SiteSummary {
    const span = this.moved(site.span);
    const { line, column } = lines.positionOf(span.lo);
    return { ...site, span, line, column, arms: site.arms.map((arm) => this.moved(arm)) };
  }

  /** Spans share their marks, and copying each apart could take exponential time. */
  private movedCall(call: Expansion): Expansion {
    let moved = this.calls.get(call);
    if (!moved) {
      const { callSite, definedIn } = call;
      moved = { ...call, callSite: this.moved(callSite), ...(definedIn && { definedIn: this.movedCall(definedIn) }) };
      this.calls.set(call, moved);
    }
    return moved;
  }
}
