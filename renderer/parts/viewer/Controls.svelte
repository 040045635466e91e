<!-- @component The choices that a diagram offers. -->
<script lang="ts">
  import type { Action, Control } from '../../../engine/explain';
  import { plainText } from '../../diagrams/kit/text';
  import Prose from '../../ui/Prose.svelte';
  import Bytes from './Bytes.svelte';

  let { controls, onaction }: { controls: readonly Control[]; onaction: (action: Action) => void } = $props();
  /** Choices stand side by side while their labels, with padding, come to no more letters than this. */
  const ROW_LETTERS = 64;
  const fitsInRow = (labels: readonly { label: string }[]): boolean =>
    labels.reduce((letters, { label }) => letters + label.length + 4, 0) <= ROW_LETTERS;
</script>

{#each controls as control, index (index)}
  {#if control.kind === 'choice' && fitsInRow(control.choices)}
    <div class="choice" role="group" aria-label={plainText(control.label)}>
      <span><Prose text={control.label} /></span>
      <div class="segments">
        {#each control.choices as { label, action }, place (place)}
          <button class="button" aria-pressed={place === control.selected} onclick={() => onaction(action)}>
            <span><Prose text={label} /></span>
          </button>
        {/each}
      </div>
    </div>
  {:else if control.kind === 'choice'}
    <label class="choice">
      <span><Prose text={control.label} /></span>
      <select
        class="button"
        value={control.selected}
        onchange={({ currentTarget }) => {
          const choice = control.choices[currentTarget.selectedIndex];
          if (choice) onaction(choice.action);
        }}
      >
        {#each control.choices as { label }, place (place)}<option value={place}>{plainText(label)}</option>{/each}
      </select>
    </label>
  {:else if control.kind === 'bytes'}
    <Bytes {control} {onaction} />
  {:else if control.kind === 'toggle'}
    <button class="choice" role="switch" aria-checked={control.on} onclick={() => onaction(control.action)}>
      <span class="track"></span><span><Prose text={control.label} /></span>
    </button>
  {:else}
    <button class="button" onclick={() => onaction(control.action)}><span><Prose text={control.label} /></span></button>
  {/if}
{/each}

<style>
  .choice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 8px;
    min-height: 26px;
    border-radius: 6px;
    color: var(--muted);
    font-size: 12.5px;
  }
  .choice > span {
    flex: none;
  }
  .button {
    min-height: 26px;
    padding: 1px 10px;
    font-size: 12.5px;
  }
  select.button {
    max-width: 300px;
    padding: 1px 6px;
    font-family: inherit;
    text-overflow: ellipsis;
  }
  .segments {
    display: flex;
    word-spacing: 2px;
  }
  .segments .button:not(:first-child) {
    margin-left: -1px;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .segments .button:not(:last-child) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .segments [aria-pressed='true'] {
    z-index: 1;
  }
  .track {
    width: 28px;
    height: 16px;
    padding: 2px;
    border-radius: 8px;
    background: var(--line);
  }
  .track::after {
    content: '';
    display: block;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--surface);
    transition: translate 0.15s;
  }
  [aria-checked='true'] .track {
    background: var(--accent);
  }
  [aria-checked='true'] .track::after {
    translate: 12px;
  }
</style>
