/** Colours the code in view, as lessons and slides colour theirs. */
import { syntaxTree } from '@codemirror/language';
import { Prec, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { CODE_COLOURS, highlightsOf } from '../../diagrams/highlight';

/** The whole of the comment or string that crosses this position, since half of one would read as code. */
function tokenAround(state: EditorState, position: number): { from: number; to: number } {
  let token = { from: position, to: position };
  const cursor = syntaxTree(state).resolveInner(position).cursor();
  do {
    if (/(Comment|String)$/.test(cursor.name)) token = { from: cursor.from, to: cursor.to };
  } while (cursor.parent());
  return token;
}

const marks = EditorView.decorations.of(({ state, viewport }) => {
  const { from } = tokenAround(state, viewport.from);
  const highlights = highlightsOf(state.sliceDoc(from, tokenAround(state, viewport.to).to));
  return Decoration.set(
    highlights.flatMap(({ lo, hi, colour }) =>
      colour === 'ink' ? [] : Decoration.mark({ class: `cm-${colour}` }).range(from + lo, from + hi),
    ),
  );
});

const theme = EditorView.theme(
  Object.fromEntries(CODE_COLOURS.map((colour) => [`.cm-${colour}`, { color: `var(--${colour})` }])),
);

/** A high precedence puts these marks innermost, so that they do not cut the others into pieces. */
export const colours: Extension = [theme, Prec.high(marks)];
