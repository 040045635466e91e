<!-- @component A pattern for missing values. A click runs `value`, which is one of them, through the arms. -->
<script lang="ts">
  import type { Session } from '../../state/session.svelte';

  let { session, pattern, value }: { session: Session; pattern: string; value: string | undefined } = $props();
</script>

{#if value === undefined}
  <span class="witness"><code>{pattern}</code></span>
{:else}
  <button
    class="witness"
    title={value === pattern ? 'Try this value' : `Try one of them: ${value}`}
    onclick={() => session.tryValue(value)}
  >
    <code>{pattern}</code>
  </button>
{/if}

<style>
  .witness {
    max-width: 100%;
    padding: 2px 9px;
    border: 1px solid var(--edge, var(--divider));
    border-radius: 6px;
    background: var(--surface);
    text-align: left;
    overflow-wrap: anywhere;
  }
  button:hover {
    border-color: var(--tone);
  }
</style>
