import type { Figure } from '../../diagrams/scene';

export interface OutlineItem {
  readonly figure: Figure;
  readonly description: string;
  readonly children: OutlineItem[];
}

/** The described figures as a tree. One whose parent has no description moves up to the nearest that has. */
export function outlineOf(figures: readonly Figure[]): OutlineItem[] {
  const parents = new Map(figures.map((figure) => [figure.id, figure.parent ?? figure.inside]));
  const items = new Map<string, OutlineItem>();
  for (const figure of figures) {
    if (figure.description && !figure.onMap)
      items.set(figure.id, { figure, description: figure.description, children: [] });
  }
  const roots: OutlineItem[] = [];
  for (const [id, item] of items) {
    let parent = parents.get(id);
    while (parent !== undefined && !items.has(parent)) parent = parents.get(parent);
    (items.get(parent ?? '')?.children ?? roots).push(item);
  }
  return roots;
}
