/** The parts of a tree that can be exported alone. */
import type { Prose } from '../../../engine/base';
import type { View } from '../../../engine/explain';
import { drawView } from '../draw';
import type { Box, Figure } from '../scene';

export interface Subtree {
  /** That of its top figure. */
  readonly id: string;
  readonly label: Prose;
}

/** Those above the one shown come first, and those below it last. None, where the diagram is not a tree. */
export function subtreesOf({ controls }: View): { all: readonly Subtree[]; shown: number } {
  for (const control of controls) {
    if (control.kind !== 'choice') continue;
    const all = control.choices.flatMap(({ label, action }) =>
      action.kind === 'options' && action.set.subtree !== undefined ? { id: action.set.subtree, label } : [],
    );
    if (all.length > 0) return { all, shown: control.selected };
  }
  return { all: [], shown: 0 };
}

/** The next smaller subtree that holds what a step is about, else the first that there is. */
export function subtreeFor(view: View, step: number): Subtree | undefined {
  const { all, shown } = subtreesOf(view);
  const below = all.slice(shown + 1);
  const { figures, focus } = drawView(view, step);
  const byId = new Map(figures.map((figure) => [figure.id, figure]));
  const parentOf = (figure: Figure): Figure | undefined => byId.get(figure.parent ?? figure.inside ?? '');
  // The focus may also hold the node that a step comes from, which is further left.
  const ends = ({ x, width }: Box): number => x + width;
  const target =
    focus &&
    figures.find(
      ({ box, role }) =>
        role === 'node' && Math.abs(ends(box) - ends(focus)) < 1 && box.y >= focus.y && box.y < focus.y + focus.height,
    );
  const above = new Set<string>();
  for (let figure = target; figure; figure = parentOf(figure)) above.add(figure.id);
  return below.find(({ id }) => above.has(id)) ?? below[0];
}
