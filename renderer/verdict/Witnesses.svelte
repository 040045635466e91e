<!-- @component The missing values that a finding names. A click runs one through the arms. -->
<script lang="ts">
  import type { Session } from '../session/session.svelte';

  let { session, witnesses, count }: { session: Session; witnesses: readonly string[]; count: number } = $props();
  const SHOWN = 4;
  const others = $derived(count - Math.min(SHOWN, witnesses.length));
</script>

<div>
  {#each witnesses.slice(0, SHOWN) as witness, index (index)}
    <button class="witness" title="Try this value" onclick={() => session.tryValue(witness)}>
      <code>{witness}</code>
    </button>
  {/each}
  <button
    class="link"
    title="rustc names only some of the missing values"
    onclick={() => session.show('witness', { allWitnesses: true })}
  >
    {others > 0 ? `and ${others.toLocaleString('en-US')} more` : 'List all'}
  </button>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .witness {
    padding: 2px 9px;
    border: 1px solid var(--edge, var(--divider));
    border-radius: 6px;
    background: var(--surface);
    font-size: 15px;
  }
  .witness:hover {
    border-color: var(--tone);
  }
  .link {
    margin-left: auto;
    font-size: 12.5px;
  }
</style>
