/** Long lines wrap, and their later rows hang under the first, so that each arm still stands out. */
import { countColumn, RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';

const HANG = 2;
/** Past this, the hanging rows would have no room left. */
const DEEPEST = 40;

// The page's policy forbids inline styles, so each depth has a class.
const DEPTHS = Array.from({ length: DEEPEST + 1 }, (_, depth) => Decoration.line({ class: `cm-hang-${depth}` }));
const THEME = EditorView.theme(
  Object.fromEntries(
    DEPTHS.map((_, depth) => [
      `.cm-line.cm-hang-${depth}`,
      { paddingLeft: `calc(4px + ${depth + HANG}ch)`, textIndent: `-${depth + HANG}ch` },
    ]),
  ),
);

function hangingIndents({ state, viewportLineBlocks }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (const { from } of viewportLineBlocks) {
    const { text } = state.doc.lineAt(from);
    const depth = DEPTHS[Math.min(DEEPEST, countColumn(text, state.tabSize, Math.max(0, text.search(/\S/))))];
    if (depth) builder.add(from, from, depth);
  }
  return builder.finish();
}

const HANGING = ViewPlugin.define(
  (view) => ({
    decorations: hangingIndents(view),
    update({ docChanged, viewportChanged }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.decorations = hangingIndents(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

export const wrapping: Extension = [EditorView.lineWrapping, HANGING, THEME];
