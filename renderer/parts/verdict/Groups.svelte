<!-- @component The patterns that sum up what is missing. A click runs a missing value of that shape through the arms. -->
<script lang="ts">
  import type { Finding } from '../../../engine/base';
  import type { Session } from '../../state/session.svelte';
  import ValueChip from './ValueChip.svelte';

  let { session, groups }: { session: Session; groups: NonNullable<Finding['groups']> } = $props();
  const isLong = $derived(groups.reduce((sum, { pattern }) => sum + pattern.length, 0) > 80);
</script>

<div class={{ long: isLong }}>
  {#each groups as { pattern, example }, index (index)}
    <ValueChip {session} {pattern} value={example} />
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    font-size: 15px;
  }
  .long {
    gap: 4px;
    font-size: 13px;
  }
</style>
