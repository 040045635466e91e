<script lang="ts">
  import { machine } from '../state/machine.svelte';
  import { keyCaps } from '../ui/keys';

  let { shortcut }: { shortcut: string } = $props();
</script>

<span>
  {#each keyCaps(shortcut, machine.platform) as key (key)}<kbd>{key}</kbd>{/each}
</span>

<style>
  span {
    display: inline-flex;
    gap: 3px;
  }
</style>
