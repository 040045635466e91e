import type { TransactionSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Stretch } from './annotations';

const LINES_ABOVE = 2;

/** Scrolls the first of these stretches that fits, or else the last, near to the top, unless it is in sight already. */
export function bringIntoView(view: EditorView, ...stretches: readonly Stretch[]): TransactionSpec {
  const { top, bottom } = view.scrollDOM.getBoundingClientRect();
  const spareAround = ({ lo, hi }: Stretch): number =>
    bottom - top - (view.lineBlockAt(hi).bottom - view.lineBlockAt(lo).top);
  const stretch = stretches.find((each) => spareAround(each) >= 0) ?? stretches.at(-1);
  if (!stretch) return {};
  const [first, last] = [view.lineBlockAt(stretch.lo), view.lineBlockAt(stretch.hi)];
  if (view.documentTop + first.top >= top && view.documentTop + last.bottom <= bottom) return {};
  const yMargin = Math.max(0, Math.min(LINES_ABOVE * view.defaultLineHeight, spareAround(stretch)));
  return { effects: EditorView.scrollIntoView(first.from, { y: 'start', yMargin }) };
}
