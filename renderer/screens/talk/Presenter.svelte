<!-- @component What the speaker sees in a window of their own: the slide, the next one, the notes and a clock. -->
<script lang="ts">
  import type { Run } from './run.svelte';
  import SlidePicture from './SlidePicture.svelte';

  let { run }: { run: Run } = $props();
  let now = $state(Date.now());
  const seconds = $derived(Math.floor((now - run.started) / 1000));
  const { slide, next, place } = $derived(run);

  $effect(() => {
    const timer = setInterval(() => (now = Date.now()), 1000);
    return () => clearInterval(timer);
  });
</script>

<main aria-label="Presenter">
  <div class="top">
    <b role="timer">{Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}</b>
    <span>{new Date(now).toLocaleTimeString([], { timeStyle: 'short' })}</span>
    <h1>
      Scene {place.scene + 1} of {run.talk.scenes.length}{run.blank
        ? ' (the screen is blank)'
        : run.live
          ? ' (live)'
          : ''}
    </h1>
    <button class="button" onclick={() => run.moveBy(-1)}>Back</button>
    <button class="button" onclick={() => run.moveBy(1)}>Next</button>
  </div>
  <section aria-label="Now">
    <h2 class="eyebrow">Now</h2>
    <SlidePicture {slide} />
  </section>
  <section aria-label="Next">
    <h2 class="eyebrow">Next</h2>
    {#if next === null}<p>This is the last slide.</p>{:else}<SlidePicture slide={next} />{/if}
  </section>
  <section class="notes" aria-label="Notes">{slide?.notes}</section>
</main>

<style>
  main {
    display: grid;
    grid-template: auto auto 1fr / 3fr 2fr;
    gap: 14px 20px;
    height: 100vh;
    padding: 14px 20px;
  }
  .top,
  .notes {
    grid-column: 1 / -1;
  }
  .top {
    display: flex;
    align-items: center;
    gap: 14px;
    color: var(--muted);
    font-size: 16px;
  }
  b {
    color: var(--ink);
    font-size: 30px;
    font-variant-numeric: tabular-nums;
  }
  h1 {
    flex: 1;
    font: inherit;
    text-align: right;
  }
  .notes {
    overflow-y: auto;
    font-size: 22px;
    line-height: 1.45;
    white-space: pre-wrap;
  }
</style>
