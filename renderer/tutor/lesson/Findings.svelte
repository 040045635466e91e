<!-- @component The verdict on a step's code, and Try a value. -->
<script lang="ts">
  import type { Session } from '../../session/session.svelte';
  import TryValue from '../../verdict/TryValue.svelte';
  import Verdict from '../../verdict/Verdict.svelte';

  let { session }: { session: Session } = $props();
</script>

<Verdict {session} />
{#if session.detail && session.detail.status !== 'unchecked'}
  <section>
    <h2 class="eyebrow">Try a value</h2>
    <TryValue {session} />
  </section>
{/if}

<style>
  h2 {
    margin: 14px 4px 6px;
  }
</style>
