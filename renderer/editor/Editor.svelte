<!-- @component The code of a session, with its arm numbers, its findings and the source of the current step. -->
<script lang="ts">
  import { isolateHistory } from '@codemirror/commands';
  import { setDiagnostics } from '@codemirror/lint';
  import { EditorState, type TransactionSpec } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { Span } from '../../engine/syntax/span';
  import type { Session } from '../session/session.svelte';
  import { spanIn } from '../session/sites';
  import { fileName } from '../session/studies';
  import { changeBetween } from '../session/text-edits';
  import { armColours } from '../ui/colours';
  import { lit, pointed, setBadges, unreachable } from './annotations';
  import { configuration, editorStateOf, fromSession } from './editor-state';
  import { diagnosticsOf, unreachableStretches } from './findings';

  let { session, readonly = false }: { session: Session; readonly?: boolean } = $props();
  let editor = $state.raw<EditorView>();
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

  $effect(() => {
    const report = explained && !session.concealed ? session.report : undefined;
    if (!editor || (report && !session.isFresh('report'))) return;
    dispatch(setDiagnostics(editor.state, report ? diagnosticsOf(report) : []));
    dispatch({ effects: unreachable.set(report ? unreachableStretches(report) : []) });
  });

  $effect(() => {
    if (!editor || (session.detail && !session.isFresh('detail'))) return;
    const badges = (session.detail?.arms ?? []).flatMap((span, arm) =>
      visible([span]).map(({ lo }) => ({ arm, offset: lo, ...armColours(arm) })),
    );
    dispatch({ effects: setBadges(editor.state.doc, badges) });
  });

  $effect(() => {
    const spans = visible(session.isFresh('view') ? (session.currentStep?.spans ?? []) : []);
    dispatch({ effects: lit.set(spans) });
    // The text must not slide away from under someone who is working in it.
    if (spans[0] && !editor?.hasFocus) dispatch({ effects: EditorView.scrollIntoView(spans[0].lo, NEAREST) });
  });

  $effect(() => dispatch({ effects: pointed.set(visible([session.pointedSpan])) }));

  $effect(() => {
    const { revealed } = session;
    if (!editor || !revealed) return;
    untrack(() => {
      const { lo } = spanIn(session.editing, revealed.span) ?? {};
      if (lo === undefined || !editor?.dom.checkVisibility()) return;
      const anchor = Math.min(lo, editor.state.doc.length);
      dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, revealed.focus ? NEAREST : TOP) });
      if (revealed.focus) editor.focus();
    });
  });

  const NEAREST = { y: 'nearest', yMargin: 40, xMargin: 60 } as const;
  const TOP = { y: 'start', yMargin: 48 } as const;
</script>

<div class="editor" {@attach create}></div>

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
