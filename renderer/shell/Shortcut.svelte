<script lang="ts">
  import { keyCaps } from '../ui/keys';
  import { machine } from './machine.svelte';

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
