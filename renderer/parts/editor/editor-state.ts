import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { rust } from '@codemirror/lang-rust';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { host } from '../../state/connect';
import type { Session } from '../../state/session.svelte';
import { annotations } from './annotations';
import { look } from './look';
import { wrapping } from './wrapping';

/** Marks a change that came from the session, which therefore need not be told of it. */
export const fromSession = Annotation.define<true>();
/** Holds what depends on the editor's props. */
export const configuration = new Compartment();

/** Undo histories by file. They outlive the editor, so leaving a screen or a tab loses nothing. */
const kept = new WeakMap<Session, { loads: number; states: Map<string, EditorState> }>();

function statesOf(session: Session): Map<string, EditorState> {
  let entry = kept.get(session);
  if (entry?.loads !== session.loads) kept.set(session, (entry = { loads: session.loads, states: new Map() }));
  return entry.states;
}

/** The editor's state for the file that the session is editing. */
export function editorStateOf(session: Session): EditorState {
  const file = session.editing;
  const states = statesOf(session);
  const keep = EditorView.updateListener.of(({ state }) => states.set(file, state));
  return (
    states.get(file) ??
    EditorState.create({
      doc: session.text,
      extensions: [BASICS, configuration.of([]), keep, linkTo(session, file), bindingHover(session)],
    })
  );
}

const BASICS: Extension = [
  // Offsets are the engine's, so a stray carriage return has to stay in the text.
  EditorState.lineSeparator.of('\n'),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
  lineNumbers(),
  annotations,
  wrapping,
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  rust(),
  indentUnit.of('    '),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  placeholder('Paste or type Rust here. A bare match is enough.'),
  keymap.of([
    ...closeBracketsKeymap,
    // Mod-Enter is "Show me why".
    ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
    ...historyKeymap,
    ...searchKeymap,
    indentWithTab,
  ]),
  look,
];

function linkTo(session: Session, file: string): Extension {
  return [
    EditorView.updateListener.of((update) => {
      if (update.transactions.every((transaction) => transaction.annotation(fromSession))) return;
      if (update.docChanged) session.setText(file, update.state.doc.toString());
      if (update.docChanged || update.selectionSet) session.moveCursor(update.state.selection.main.head);
    }),
    EditorView.domEventHandlers({
      mousemove: (event, view) => {
        const overText = event.target instanceof Element && !event.target.matches('.cm-content');
        session.pointedOffset = overText ? (view.posAtCoords(event) ?? undefined) : undefined;
      },
      mouseleave: () => void (session.pointedOffset = undefined),
      beforeinput: replaceSelection,
      // A dropped file is opened, not inserted.
      drop: (event) => Boolean(event.dataTransfer?.files.length),
    }),
  ];
}

/** Left to itself, the browser styles text typed over a selection inline, which the page's policy reports as a breach. */
function replaceSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  if (inputType !== 'insertText' || !data || from === to || state.readOnly) return false;
  const typed = state.update(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  const handled = state.facet(EditorView.inputHandler).some((handler) => handler(view, from, to, data, () => typed));
  if (!handled) view.dispatch(typed);
  return true;
}

function bindingHover(session: Session): Extension {
  return hoverTooltip(async (_view, offset) => {
    const { source } = session;
    if (session.concealed || session.editing !== source.file) return null;
    // The verdict pane already reports an engine that fails.
    const binding = await host.call('bindingAt', { source, offset }).catch(() => null);
    if (!binding || source !== session.source) return null;
    const dom = document.createElement('div');
    const code = document.createElement('code');
    dom.className = 'cm-binding';
    code.textContent = `${binding.name}: ${binding.type}`;
    dom.append(code, binding.action);
    return { pos: binding.span.lo, end: binding.span.hi, above: true, create: () => ({ dom }) };
  });
}
