<!-- @component The arms of a match, each of which can be moved up or down. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { tick } from 'svelte';
  import Prose from '../../../ui/Prose.svelte';
  import type { FormProps } from './form';

  let { task, answer, right, onanswer }: FormProps<'order'> = $props();
  const ordered = $derived.by(() => {
    const found = (right ?? answer).split(',').flatMap((id) => task.choices.filter((each) => each.id === id));
    return new Set(found).size === task.choices.length ? [...new Set(found)] : task.choices;
  });
  let said = $state('');
  const WAYS = [
    { name: 'up', by: -1, Icon: ArrowUp },
    { name: 'down', by: 1, Icon: ArrowDown },
  ];

  async function move(from: number, to: number, button: HTMLElement): Promise<void> {
    if (!ordered[to]) return;
    const ids = ordered.map(({ id }) => id);
    ids.splice(to, 0, ...ids.splice(from, 1));
    onanswer(ids.join(','));
    said = `Moved to place ${to + 1} of ${ids.length}`;
    // An element that is moved in the page loses the focus.
    await tick();
    button.focus();
  }
</script>

<ol class="bare-list">
  {#each ordered as { id, label }, at (id)}
    <li>
      <span><Prose text={label} /></span>
      {#each right === undefined ? WAYS : [] as { name, by, Icon } (name)}
        <button
          type="button"
          class="button quiet"
          aria-label="Move {label.replaceAll('`', '')} {name}"
          aria-disabled={!ordered[at + by]}
          onclick={({ currentTarget }) => move(at, at + by, currentTarget)}
        >
          <Icon size={15} />
        </button>
      {/each}
    </li>
  {/each}
</ol>
<p class="for-screen-readers" aria-live="polite">{said}</p>

<style>
  ol {
    display: grid;
    gap: 6px;
  }
  li {
    display: flex;
    align-items: center;
    min-height: 38px;
    padding: 3px 4px 3px 11px;
    border: 1px solid var(--border);
    border-radius: 9px;
    background: var(--surface);
    font-size: 14px;
  }
  span {
    flex: 1;
    min-width: 0;
  }
  button {
    padding: 0 7px;
  }
</style>
