<script lang="ts">
  import MarksSvg from '../../diagrams/MarksSvg.svelte';
  import { PALETTES } from '../../diagrams/palette';
  import type { LegendEntry } from '../../diagrams/scene';
  import { preferences } from '../../state/preferences.svelte';
  import Prose from '../../ui/Prose.svelte';

  let { entries }: { entries: readonly LegendEntry[] } = $props();
</script>

<ul class="bare-list" aria-label="Legend">
  {#each entries as { sample, label }, index (index)}
    <li>
      <svg width="26" height="16" aria-hidden="true">
        <MarksSvg marks={sample} palette={PALETTES[preferences.theme]} />
      </svg>
      <span><Prose text={label} /></span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 14px;
    max-height: 34px;
    overflow: clip;
    line-height: 17px;
    color: var(--muted);
    font-size: 12px;
  }
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  svg {
    flex: none;
    overflow: visible;
  }
</style>
