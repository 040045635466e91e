<!-- @component An arm's number in the arm's colour. `arm` counts from 0. -->
<script lang="ts">
  import { armColours } from './colours';

  let { arm }: { arm: number } = $props();
  const { fill, ink } = $derived(armColours(arm));
</script>

<span role="img" aria-label="arm {arm + 1}" style:background={fill} style:color={ink}>{arm + 1}</span>

<style>
  span {
    display: inline-block;
    flex: none;
    min-width: 18px;
    height: 18px;
    padding: 0 4px;
    border-radius: 9px;
    font: 700 11px/18px var(--sans);
    text-align: center;
  }
</style>
