<!-- @component A session in large type, to be edited before an audience. What was prepared can always be had back. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { DiagramName } from '../../../engine/explain';
  import { DIAGRAMS } from '../../contract/diagram-list';
  import { ACTION_OF_KEY } from '../../contract/present-keys';
  import type { Study } from '../../contract/source';
  import Editor from '../../parts/editor/Editor.svelte';
  import DiagramPane from '../../parts/viewer/DiagramPane.svelte';
  import type { Session } from '../../state/session.svelte';
  import { isKeyTaken } from '../../ui/keys';
  import Prose from '../../ui/Prose.svelte';
  import { setFullScreen } from './full-screen.svelte';

  interface Props {
    session: Session;
    /** What it opens with: the cursor in the code, or another diagram than the prepared one. */
    opening?: 'code' | DiagramName | undefined;
    onleave: () => void;
    /** Called once the edits have been dropped. */
    ondrop?: () => void;
    /** Called where the prepared diagram is chosen again, with no edit made. */
    onreturn?: () => void;
  }

  let { session, opening, onleave, ondrop, onreturn }: Props = $props();
  let stage = $state<HTMLElement>();
  const prepared = untrack(() => session.study);
  /** Each diagram as it was left. */
  const left: Partial<Record<DiagramName, Study>> = {};
  const edited = $derived(
    Object.entries(prepared.source.texts).some(([file, text]) => session.source.texts[file] !== text),
  );
  const fault = $derived.by(() => {
    const findings = [...(session.detail?.findings ?? []), ...(session.report?.findings ?? [])];
    return (
      findings.find(({ topic, level }) => topic === 'syntax' && level === 'error') ??
      findings.find(({ level }) => level === 'error')
    );
  });

  /** The code pane is as wide as the lines of the site, within bounds. Longer lines wrap. */
  const columns = $derived.by(() => {
    const { lo = 0, hi = 0 } = session.detail?.span ?? {};
    const { text } = session;
    const shown = text.length < 1500 ? text : text.slice(text.lastIndexOf('\n', lo) + 1, Math.min(hi, lo + 1500));
    const longest = Math.max(...shown.split('\n').map((line) => line.replaceAll('\t', '    ').length));
    const gutter = 8 + String(text.split('\n').length).length;
    return Math.max(32, Math.min(64, longest)) + gutter;
  });

  $effect(() =>
    untrack(() => {
      stage?.focus();
      if (opening && opening !== 'code') show(opening);
    }),
  );

  // The cursor goes to the step's own code, which is known only once the engine has answered.
  const isReady = $derived(session.view !== undefined || !session.busy);
  let waits = untrack(() => opening === 'code');
  $effect(() => {
    if (!isReady || !waits) return;
    waits = false;
    untrack(edit);
  });

  // An edit keeps the step, even one of a path to a finding.
  $effect(() => {
    void session.source;
    untrack(() => edited && session.currentStep && session.goTo(session.currentStep.id));
  });

  function edit(): void {
    const { file } = session.source;
    session.reveal(session.currentStep?.spans.at(-1) ?? session.detail?.span ?? { file, lo: 0, hi: 0 }, true);
  }

  function show(diagram: DiagramName): void {
    left[session.diagram] = session.study;
    const known = left[diagram];
    session.show(diagram, known?.options ?? {}, known ?? 0);
    if (diagram === prepared.diagram && !edited) onreturn?.();
  }

  function drop(): void {
    for (const [file, text] of Object.entries(prepared.source.texts)) session.setText(file, text);
    session.show(prepared.diagram, prepared.options, prepared);
    stage?.focus();
    ondrop?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (isKeyTaken(event)) return;
    const [diagram, action] = [DIAGRAMS[Number(event.key) - 1], ACTION_OF_KEY[event.key]];
    const picture = stage?.querySelector('.viewport svg');
    if (event.key === 'Escape') onleave();
    else if (event.key === 'F2') edit();
    else if (event.key === 'F4') drop();
    else if (diagram) show(diagram.name);
    else if (action === 'full-screen') setFullScreen(true);
    // The picture zooms by these keys, wherever the focus is.
    else if (action === 'zoom-in' || action === 'zoom-out' || action === 'fit') {
      if (event.target !== picture)
        picture?.dispatchEvent(new KeyboardEvent('keydown', { key: event.key, bubbles: true, cancelable: true }));
    } else return;
    event.preventDefault();
  }

  /** A clicker keeps stepping while the cursor is in the code. F2 or Escape gives the other keys back. */
  function onEditorKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' || event.key === 'F2') stage?.focus();
    else if (event.key === 'F4') drop();
    else if (event.key === 'PageUp' || event.key === 'PageDown') session.stepBy(event.key === 'PageUp' ? -1 : 1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<svelte:window {onkeydown} />

<main bind:this={stage} aria-label="Presentation" tabindex="-1">
  <h1 class="for-screen-readers">Presentation</h1>
  <DiagramPane {session} large>
    {#snippet beside()}
      <div class="code" style:--columns={columns} onkeydowncapture={onEditorKey}>
        <div class="source"><Editor {session} /></div>
        {#if edited}
          <div class={['edited', { fault }]} role="status" aria-label="The edit">
            {#if fault}<p><b>error:</b> <Prose text={fault.headline} /></p>{/if}
            <button class="button" onclick={drop}>Drop the edit <kbd>F4</kbd></button>
          </div>
        {/if}
      </div>
    {/snippet}
  </DiagramPane>
  <div class="corner">
    <span class="keys">
      <kbd>←</kbd> <kbd>→</kbd> step · <kbd>1</kbd>–<kbd>{DIAGRAMS.length}</kbd> diagram · <kbd>F2</kbd> code or keys ·
      <kbd>Esc</kbd> leave
    </span>
    <b>{DIAGRAMS.find(({ name }) => name === session.diagram)?.title}</b>
    <button class="button quiet icon" aria-label="Leave the presentation" onclick={onleave}><X size={18} /></button>
  </div>
</main>

<style>
  main {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    outline: none;
  }
  .code {
    --code-size: max(13px, 1.27vw);
    display: flex;
    flex-direction: column;
    width: min(38vw, var(--columns) * 0.6 * var(--code-size));
    padding: 4vh 0 0 0.6vw;
    border-right: 1px solid var(--divider);
    background: var(--surface);
  }
  .source {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .edited {
    display: grid;
    justify-items: start;
    gap: 8px;
    margin-left: -0.6vw;
    padding: 10px 14px;
    font-size: max(15px, 1.4vw);
  }
  .fault {
    background: var(--error-soft);
    color: var(--error);
  }
  .corner {
    position: absolute;
    top: 0;
    right: 0;
    display: flex;
    align-items: center;
    gap: 14px;
    padding: 8px 12px 6px 16px;
    border-end-start-radius: 12px;
    background: var(--canvas);
    color: var(--muted);
  }
  .keys {
    position: absolute;
    inset: 0 100% 0 auto;
    display: flex;
    align-items: center;
    gap: 4px;
    margin-right: -12px;
    padding: 2px 14px 0;
    border-radius: inherit;
    background: inherit;
    white-space: nowrap;
    visibility: hidden;
    animation: hint 6s step-end;
  }
  .corner:hover .keys {
    visibility: visible;
  }
  @keyframes hint {
    from {
      visibility: visible;
    }
  }
</style>
