<!-- @component A session on the whole screen, in large type: the code, the diagram and its caption. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { DIAGRAMS } from '../../contract/diagram-list';
  import Editor from '../../parts/editor/Editor.svelte';
  import DiagramPane from '../../parts/viewer/DiagramPane.svelte';
  import { host } from '../../state/connect';
  import type { Session } from '../../state/session.svelte';
  import { isKeyTaken } from '../../ui/keys';
  import { notices } from '../../ui/notices.svelte';

  let { session, onleave }: { session: Session; onleave: () => void } = $props();
  let stage = $state<HTMLElement>();

  /** The code pane is as wide as the lines of the site, within bounds. Longer lines wrap. */
  const columns = $derived.by(() => {
    const { lo = 0, hi = 0 } = session.detail?.span ?? {};
    const { text } = session;
    const shown = text.length < 1500 ? text : text.slice(text.lastIndexOf('\n', lo) + 1, Math.min(hi, lo + 1500));
    const longest = Math.max(...shown.split('\n').map((line) => line.replaceAll('\t', '    ').length));
    const gutter = 8 + String(text.split('\n').length).length;
    return Math.max(32, Math.min(64, longest)) + gutter;
  });

  function setFullScreen(on: boolean): void {
    void notices.attempt(() => host.call('setFullScreen', on));
  }

  $effect(() => {
    setFullScreen(true);
    return () => setFullScreen(false);
  });

  $effect(() => stage?.focus());

  function onkeydown(event: KeyboardEvent): void {
    const diagram = DIAGRAMS[Number(event.key) - 1];
    if (!isKeyTaken(event)) {
      if (event.key === 'Escape') onleave();
      else if (diagram) session.show(diagram.name, {}, 0);
    }
  }

  /** A clicker keeps stepping while the cursor is in the code, and Escape gives the other keys back. */
  function onEditorKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') stage?.focus();
    else if (event.key === 'PageUp' || event.key === 'PageDown') session.stepBy(event.key === 'PageUp' ? -1 : 1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<svelte:window {onkeydown} />
<svelte:document onfullscreenchange={() => !document.fullscreenElement && onleave()} />

<main bind:this={stage} aria-label="Presentation" tabindex="-1">
  <h1 class="for-screen-readers">Presentation</h1>
  <DiagramPane {session} large>
    {#snippet beside()}
      <div class="code" style:--columns={columns} onkeydowncapture={onEditorKey}><Editor {session} /></div>
    {/snippet}
  </DiagramPane>
  <div class="corner">
    <span class="keys">
      <kbd>←</kbd> <kbd>→</kbd> step · <kbd>1</kbd>–<kbd>{DIAGRAMS.length}</kbd> diagram · <kbd>Esc</kbd> leave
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
    width: min(38vw, var(--columns) * 0.6 * var(--code-size));
    padding: 4vh 0 0 0.6vw;
    border-right: 1px solid var(--divider);
    background: var(--surface);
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
