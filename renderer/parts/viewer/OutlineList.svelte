<!-- @component A diagram as nested lists. Long lists, and deep ones, open a piece at a time. -->
<script lang="ts">
  import Prose from '../../ui/Prose.svelte';
  import type { OutlineItem } from './outline';
  import OutlineList from './OutlineList.svelte';
  import type { Picker } from './picking';

  interface Props {
    items: readonly OutlineItem[];
    picker: Picker;
    /** About how many items this list and those within it may show unasked. */
    budget?: number;
  }

  const PAGE = 40;
  let { items, picker, budget = 2000 }: Props = $props();
  let pages = $state(0);
  const shown = $derived(items.slice(0, Math.min(PAGE, Math.floor(budget)) + pages * PAGE));
  const share = $derived(
    Math.max(budget, pages * PAGE * 4) / Math.max(1, shown.filter(({ children }) => children.length > 0).length),
  );
</script>

<ul>
  {#each shown as { figure, description, children } (figure.id)}
    <li class={{ faded: figure.faded }}>
      {#if picker.accepts(figure)}
        <button class="link" onclick={() => picker.pick(figure)}><Prose text={description} /></button>
      {:else}
        <Prose text={description} />
      {/if}
      {#if children.length > 0}<OutlineList items={children} {picker} budget={share} />{/if}
    </li>
  {/each}
  {#if shown.length < items.length}
    <li><button class="link" onclick={() => pages++}>Show more ({items.length - shown.length} left)</button></li>
  {/if}
</ul>

<style>
  ul {
    padding-left: 18px;
  }
  li {
    margin-top: 3px;
    color: var(--ink);
    overflow-wrap: anywhere;
  }
  .faded {
    color: var(--muted);
  }
  .link {
    font-weight: 400;
    vertical-align: top;
  }
</style>
