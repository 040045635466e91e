<!-- @component The code of a session, with its arm numbers, its findings and the source of the current step. -->
<script lang="ts">
  import { isolateHistory } from '@codemirror/commands';
  import { setDiagnostics } from '@codemirror/lint';
  import { EditorState, type TransactionSpec } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { FileReport } from '../../../engine/analysis';
  import type { Span } from '../../../engine/base';
  import { spanIn } from '../../contract/sites';
  import { fileName } from '../../contract/studies';
  import { host } from '../../state/connect';
  import type { Session } from '../../state/session.svelte';
  import { changeBetween } from '../../state/text-edits';
  import { armColours } from '../../ui/colours';
  import { lit, pointed, setBadges, unreachable, type Stretch } from './annotations';
  import { configuration, editorStateOf, fromSession } from './editor-state';
  import { diagnosticsOf, unreachableStretches } from './findings';
  import { bringIntoView } from './scrolling';

  let { session, readonly = false }: { session: Session; readonly?: boolean } = $props();
  const REMEASURE_MS = 80;
  let editor = $state.raw<EditorView>();
  let height = $state(0);
  const explained = $derived(session.editing === session.source.file);

  /** In a shadow root CodeMirror adopts its style sheet; elsewhere it writes one inline, which the page's policy forbids. */
  function create(element: HTMLElement): () => void {
    const root = element.shadowRoot ?? element.attachShadow({ mode: 'open' });
    void [session.editing, session.loads];
    const created = new EditorView({ state: untrack(() => editorStateOf(session)), parent: root, root });
    editor = created;
    return () => created.destroy();
  }

  function dispatch(...specs: TransactionSpec[]): void {
    const view = editor;
    untrack(() => view?.dispatch(...specs, { annotations: fromSession.of(true) }));
  }

  /** Spans as they show in this file. */
  function visible(spans: readonly (Span | undefined)[]): Span[] {
    const length = editor?.state.doc.length ?? 0;
    return spans.flatMap((span) => (span && spanIn(session.editing, span)) ?? []).filter(({ hi }) => hi <= length);
  }

  $effect(() => {
    const label = `Rust source of ${fileName(session.editing)}. Press Escape and then Tab to leave.`;
    const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
    dispatch({ effects: configuration.reconfigure([EditorState.readOnly.of(readonly), attributes]) });
  });

  $effect(() => {
    const shown = editor?.state.doc.toString();
    if (shown === undefined || shown === session.text) return;
    dispatch({ changes: changeBetween(shown, session.text), annotations: isolateHistory.of('full') });
  });

  function showFindings(report: FileReport | null | undefined): void {
    if (!editor) return;
    dispatch(setDiagnostics(editor.state, report ? diagnosticsOf(report) : []));
    dispatch({ effects: unreachable.set(report ? unreachableStretches(report) : []) });
  }

  $effect(() => {
    if (session.concealed || !session.report) showFindings(undefined);
    else if (explained && session.isFresh('report')) showFindings(session.report);
  });

  // A second crate's tab is not the file being explained, so its own findings are asked for apart.
  $effect(() => {
    const { source, editing: file } = session;
    if (explained || session.concealed || session.busy) return;
    host.call('analyze', { ...source, file, root: source.root ?? source.file }).then(
      (report) => report && source === session.source && file === session.editing && showFindings(report),
      () => showFindings(undefined),
    );
  });

  $effect(() => {
    if (!editor || (session.detail && !session.isFresh('detail'))) return;
    const badges = (session.detail?.arms ?? []).flatMap((span, arm) =>
      visible([span]).map(({ lo }) => ({ arm, offset: lo, ...armColours(arm) })),
    );
    dispatch({ effects: setBadges(editor.state.doc, badges) });
  });

  $effect(() => dispatch({ effects: pointed.set(visible([session.pointedSpan])) }));

  /** A step's source around all of it, and then around the part of it that is in the arms. */
  function withinArms(spans: readonly Span[], arms: readonly Span[] = []): Stretch[] {
    const inArms = spans.filter(({ lo }) => lo >= (arms[0]?.lo ?? Infinity));
    return [spans, inArms].flatMap((some) =>
      some.length > 0 ? { lo: Math.min(...some.map(({ lo }) => lo)), hi: Math.max(...some.map(({ hi }) => hi)) } : [],
    );
  }

  /** The whole site is brought into view when it or the room for it is new, if it fits. Else each step's part is. */
  let framed = '';
  $effect(() => {
    const spans = visible(session.isFresh('view') ? (session.currentStep?.spans ?? []) : []);
    dispatch({ effects: lit.set(spans) });
    if (!session.isFresh('view')) return;
    const site = untrack(() => session.detail);
    const frame = [site?.id, session.loads, height].join();
    const whole = frame === framed ? [] : visible([site?.span]);
    framed = frame;
    const view = editor;
    const scroll = (): void => {
      // The text must not slide away from under someone who is working in it.
      if (view && !view.hasFocus) dispatch(bringIntoView(view, ...whole, ...withinArms(spans, site?.arms)));
    };
    scroll();
    // The heights of wrapped lines are guesses until they have been drawn.
    const timer = setTimeout(scroll, REMEASURE_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    const { revealed } = session;
    if (!editor || !revealed) return;
    untrack(() => {
      const span = spanIn(session.editing, revealed.span);
      if (!span || !editor?.dom.checkVisibility()) return;
      session.revealed = undefined;
      const lo = Math.min(span.lo, editor.state.doc.length);
      dispatch({ selection: { anchor: lo } }, bringIntoView(editor, { lo, hi: lo }));
      if (revealed.focus) editor.focus();
    });
  });
</script>

<div class="editor" bind:clientHeight={height} {@attach create}></div>

<style>
  .editor {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    background: var(--surface);
  }
</style>
