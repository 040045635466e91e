<!-- @component A value with holes, and the constructors that fit the next one. -->
<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { tick } from 'svelte';
  import { indexAfterKey } from '../../../ui/keys';
  import { assemble, partsOf } from './assembly';
  import type { FormProps } from './form';

  let { task, answer, right, onanswer }: FormProps<'assemble'> = $props();
  let tray = $state<HTMLElement>();
  const { parts, next, choices } = $derived(assemble(task.hole, answer));
  const pieceButtons = (): HTMLElement[] => [...(tray?.querySelectorAll<HTMLElement>('.piece') ?? [])];

  /** The pressed piece goes with its hole, so the focus moves on: to the next hole's pieces, or to Check. */
  async function choose(now: readonly number[]): Promise<void> {
    onanswer(now.join(','));
    await tick();
    (pieceButtons()[0] ?? tray?.closest('form')?.querySelector<HTMLElement>('[type=submit]'))?.focus();
  }

  function onkeydown(event: KeyboardEvent, index: number): void {
    const buttons = pieceButtons();
    const to = indexAfterKey(event.key, index, buttons.length, 'row');
    if (to !== undefined) buttons[to]?.focus();
    else if (event.key === 'Backspace') void choose(choices.slice(0, -1));
    else return;
    event.preventDefault();
  }
</script>

<div class="built">
  <output aria-label="The value so far">
    {#each parts as part, index (index)}{#if typeof part === 'string'}{part}{:else}<span
          class={['hole', { next: part === next }]}
        >
          {part.type}
        </span>{/if}{/each}
  </output>
  {#if right === undefined}
    <button
      type="button"
      class="button quiet icon"
      aria-label="Take back the last piece"
      title="Take back the last piece"
      disabled={choices.length === 0}
      onclick={() => choose(choices.slice(0, -1))}
    >
      <Undo2 size={16} />
    </button>
  {/if}
</div>
<div class="tray" role="group" aria-label="Pieces" bind:this={tray}>
  {#if next && right === undefined}
    <p>Which <code>{next.type}</code> goes in the marked hole?</p>
    {#each next.pieces as piece, index (piece)}
      <button
        type="button"
        class="button piece"
        onclick={() => choose([...choices, index])}
        onkeydown={(event) => onkeydown(event, index)}
      >
        <code>
          {partsOf(piece)
            .map((part) => (typeof part === 'string' ? part : '…'))
            .join('')}
        </code>
      </button>
    {/each}
  {/if}
</div>

<style>
  .built {
    display: flex;
    align-items: center;
    min-height: 52px;
    padding: 6px 6px 6px 12px;
    border: 1px solid var(--border);
    border-radius: 9px;
    background: var(--surface);
  }
  output {
    flex: 1;
    font: 600 14px/2 var(--mono);
    font-variant-ligatures: none;
    overflow-wrap: anywhere;
  }
  .hole {
    margin: 0 1px;
    padding: 3px 7px;
    border: 1.5px dashed var(--line);
    border-radius: 6px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
  }
  .next {
    border: 1.5px solid var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .tray {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  p {
    width: 100%;
    color: var(--muted);
    font-size: 13px;
  }
  .piece {
    min-width: 40px;
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  .piece:hover {
    border-color: var(--accent);
  }
</style>
