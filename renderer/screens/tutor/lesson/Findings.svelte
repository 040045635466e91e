<!-- @component The verdict on a step's code, and Try a value. -->
<script lang="ts">
  import TryValue from '../../../parts/verdict/TryValue.svelte';
  import Verdict from '../../../parts/verdict/Verdict.svelte';
  import type { Session } from '../../../state/session.svelte';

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
