import type { Prose } from '../base/finding';
import type { Span } from '../base/span';
import type { Control, Narrated } from './view';

/** The data of a view that has nothing to draw. Its one step says why. */
export interface Notice {
  readonly notice: true;
}

export function noticeView(title: Prose, text: Prose, span: Span, controls: readonly Control[] = []): Narrated<Notice> {
  return { title, steps: [{ id: 'notice', title, text, spans: [span] }], controls, data: { notice: true } };
}
