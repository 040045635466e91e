/** A witness as a tree of constructors, and the stack that it is built on. */
import type { Frame, Term } from '../../../engine/explain/witness/data';
import {
  armBadges,
  at,
  block,
  code,
  codeRun,
  column,
  framed,
  label,
  layers,
  layOutTree,
  legendOfShape,
  line,
  LOOKS,
  pad,
  pill,
  plainText,
  row,
  sized,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Look,
  type TreeLayout,
} from '../kit';

const SMALL = { size: TEXT_SIZE.small, colour: 'muted' } as const;
const UNBUILT: Look = { stroke: 'line', dash: 'dashed' };

export const LEGEND = [
  legendOfShape(LOOKS.fresh, 'added by this step'),
  legendOfShape(LOOKS.plain, 'built earlier'),
  legendOfShape(UNBUILT, 'still to come'),
];

/** Every part has its place from the start, so that it appears where it will stay. `size` is that of its text. */
export function layOutTerm(term: Term, grows: 'down' | 'right', size: number): TreeLayout<Term> {
  const gaps = grows === 'down' ? { gap: 10, levelGap: 1.4 * size } : { gap: 3, levelGap: 1.2 * size };
  return layOutTree(term, {
    grows,
    ...gaps,
    childrenOf: (node) => node.fields,
    sizeOf: (node) => termPill(node, node.builtAt, size),
  });
}

export function termPill({ label: text, field, builtAt, elided }: Term, frame: number, size: number): Block {
  const fresh = builtAt === frame;
  const style = { size, colour: fresh ? 'accent' : elided ? 'muted' : 'ink', maxWidth: 15 * size } as const;
  const name = field !== undefined && code(`${field}:`, { size: size - 1, colour: 'muted', maxWidth: 7 * size });
  const words = elided ? label(text, { ...style, size: size - 1 }) : code(text, style);
  const drawn = pill(row([name, words], { gap: 3 }), fresh ? LOOKS.fresh : LOOKS.plain, 2 * size);
  return builtAt <= frame ? drawn : framed(block(drawn.width, drawn.height), { ...UNBUILT, radius: size });
}

export function termLinks(tree: TreeLayout<Term>, frame: number): Block {
  const links = tree.nodes.flatMap(({ parent, link: points }) => {
    const builtAt = parent?.builtAt ?? 0;
    return line(
      points,
      builtAt > frame ? { ...UNBUILT, stroke: 'border' } : { stroke: builtAt === frame ? 'accent' : 'line' },
    );
  });
  return block(tree.width, tree.height, links);
}

export function termTree(tree: TreeLayout<Term>, frame: number, size: number): Block {
  return layers([
    termLinks(tree, frame),
    ...tree.nodes.map(({ node, box }) => at(box.x, box.y, termPill(node, frame, size))),
  ]);
}

/** The rows of the matrix that the walk has come back to. */
export function rowsHere({ arms, armCount }: Frame): Block {
  const title = pad(label(armCount === 0 ? 'no rows here' : 'rows here', SMALL), 2, 0);
  return sized(row([title, armBadges(arms, arms.length, armCount)], { gap: 3 }), { height: 18 });
}

/** The entries side by side within a width, each over the name of its place. A short one leaves its room to the others. */
export function stackOf({ stack, deeper }: Frame, width: number, size: number, maxLines: number): Block {
  if (stack.length === 0) {
    return column([framed(block(64, 30), LOOKS.absent), label('empty stack', SMALL)], { gap: 4, align: 'center' });
  }
  const more = deeper > 0 && pad(label(`+${deeper}`, SMALL), 2, 7);
  const wishes = stack.map(({ pattern, place }) =>
    Math.max(
      code(pattern, { size, maxWidth: Infinity }).width + 18,
      code(place, { ...SMALL, maxWidth: 150 }).width + 6,
    ),
  );
  let left = width - (more ? more.width + 3 : 0) - 3 * (stack.length - 1);
  const widths: number[] = [];
  [...wishes.entries()]
    .sort((a, b) => a[1] - b[1])
    .forEach(([index, wish], served) => (left -= widths[index] = Math.min(wish, left / (stack.length - served))));
  const entries = stack.map(({ pattern, place, fresh }, index) => {
    const own = widths[index] ?? 0;
    const under = code(place, { ...SMALL, maxWidth: Math.min(150, own - 6) });
    const text = wrapped([codeRun(pattern, { size })], { maxWidth: own - 17.9, maxLines });
    const cell = framed(sized(pad(text, 8.9, 6), { width: under.width + 6 }), fresh ? LOOKS.fresh : LOOKS.plain);
    return column([cell, under], { gap: 4, align: 'center' });
  });
  return row([...entries, more], { gap: 3, align: 'start' });
}

export function describe({ caption, stack, deeper }: Frame): string {
  const entries = stack.map(({ pattern, place }) => `${pattern} for ${place}`).join('; ');
  return `${plainText(caption)}. The stack ${entries ? `holds ${entries}` : 'is empty'}${deeper ? `, and ${deeper} more` : ''}.`;
}
