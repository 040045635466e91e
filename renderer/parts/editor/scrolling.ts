import type { TransactionSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Stretch } from './annotations';

const LINES_ABOVE = 2;

/** Scrolls a stretch near to the top, unless all its lines are in sight already. */
export function bringIntoView(view: EditorView, { lo, hi }: Stretch): TransactionSpec {
  const { top, bottom } = view.scrollDOM.getBoundingClientRect();
  const [first, last] = [view.lineBlockAt(lo), view.lineBlockAt(hi)];
  if (view.documentTop + first.top >= top && view.documentTop + last.bottom <= bottom) return {};
  const spare = bottom - top - (last.bottom - first.top);
  const yMargin = Math.max(0, Math.min(LINES_ABOVE * view.defaultLineHeight, spare));
  return { effects: EditorView.scrollIntoView(first.from, { y: 'start', yMargin }) };
}
