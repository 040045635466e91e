<!-- @component Every value of a type, sorted by whether a pattern should take it and whether it does. -->
<script lang="ts">
  import type { Region } from '../../../../engine/tutor';

  /** There are no `regions` until there is a pattern. */
  let { regions }: { regions: readonly Region[] | undefined } = $props();
  const QUARTERS = [
    { title: 'Taken, as asked', tone: 'good', wanted: true, taken: true },
    { title: 'Too much: taken, but not asked for', tone: 'error', wanted: false, taken: true },
    { title: 'Too little: still to take', tone: 'warning', wanted: true, taken: false },
    { title: 'Left alone, as asked', tone: 'plain', wanted: false, taken: false },
  ];
  const takesTooMuch = $derived(regions?.some(({ wanted, taken }) => taken && !wanted));
</script>

<div class="map" role="group" aria-label="What your pattern takes" {...{ tabindex: 0 }}>
  {#each QUARTERS as { title, tone, wanted, taken } (title)}
    {@const own = regions?.filter((each) => each.wanted === wanted && each.taken === taken) ?? []}
    <section class={[own.length > 0 && tone]} aria-label={title}>
      <h3>{title}</h3>
      {#if own.length === 0}
        <p class="none">{regions ? 'Nothing' : 'This fills in as you type.'}</p>
      {:else if wanted && taken && takesTooMuch}
        <!-- Spelt out, these would be the answer, for the price of typing `_`. -->
        <p class="none">Some values. They are named once your pattern takes no others.</p>
      {:else}
        <ul class="bare-list">
          {#each own as { values }, index (index)}<li><code>{values}</code></li>{/each}
        </ul>
      {/if}
    </section>
  {/each}
</div>

<style>
  .map {
    display: grid;
    flex: 1 1 0;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
    padding: 12px;
    overflow: auto;
    outline-offset: -3px;
    background: var(--canvas);
  }
  section {
    padding: 9px 12px;
    border: 1px solid var(--tone, var(--border));
    border-radius: 10px;
  }
  .good {
    --tone: var(--good);
    background: var(--good-soft);
  }
  .error {
    --tone: var(--error);
    background: var(--error-soft);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }
  h3 {
    margin-bottom: 7px;
    color: var(--tone, var(--muted));
    font-size: 13.5px;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    font-size: 13.5px;
  }
  li {
    padding: 3px 8px;
    border: 1px solid var(--tone, var(--border));
    border-radius: 6px;
    background: var(--surface);
  }
  code {
    font-size: 13.5px;
  }
  .none {
    color: var(--muted);
  }
</style>
