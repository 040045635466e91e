<!-- @component The narration of the current step, and the controls and keys that move between steps. -->
<script lang="ts">
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import type { Session } from '../../state/session.svelte';
  import { isKeyTaken } from '../../ui/keys';
  import Prose from '../../ui/Prose.svelte';
  import GlossedProse from '../glossary/GlossedProse.svelte';
  import Scrubber from './Scrubber.svelte';

  let { session, large = false, compact = false }: { session: Session; large?: boolean; compact?: boolean } = $props();
  const PAUSE_MS = 900;
  const READING_MS_PER_LETTER = 22;
  let element = $state<HTMLElement>();

  const steps = $derived(session.view?.steps ?? []);
  const { step, currentStep } = $derived(session);
  const longest = $derived(steps.reduce((most, { text }) => (text.length > most.length ? text : most), ''));
  const Text = $derived(large ? Prose : GlossedProse);
  const atEnd = $derived(step >= steps.length - 1);
  const isShown = (): boolean => element?.checkVisibility() ?? false;

  $effect(() => {
    if (!session.playing || !currentStep || !isShown()) return;
    if (atEnd) return void (session.playing = false);
    const next = step + 1;
    const timer = setTimeout(() => session.goTo(next), PAUSE_MS + READING_MS_PER_LETTER * currentStep.text.length);
    return () => clearTimeout(timer);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.shiftKey || isKeyTaken(event) || !isShown()) return;
    const target = event.target instanceof Element ? event.target : document.body;
    const moves: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
    // Elsewhere on the page these keys scroll.
    if (large || element?.parentElement?.contains(target)) {
      Object.assign(moves, { PageUp: -1, PageDown: 1, Home: -steps.length, End: steps.length });
    }
    if (large) Object.assign(moves, { ArrowUp: -1, ArrowDown: 1 });
    const move = moves[event.key];
    if (move !== undefined) session.stepBy(move);
    else if (event.key === ' ' && target.matches(large ? 'body, svg, main' : 'svg')) session.togglePlaying();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

{#snippet move(label: string, Icon: typeof Play, by: number)}
  <button
    class="button icon"
    aria-label={label}
    title={label}
    aria-disabled={by < 0 ? step === 0 : atEnd}
    onclick={() => session.stepBy(by)}
  >
    <Icon size={16} />
  </button>
{/snippet}

<div class={['stepper', { large, compact }]} bind:this={element}>
  <div class="narration" role="status" aria-label="Narration">
    <h2><Prose text={currentStep?.title ?? ''} /></h2>
    <div class="text">
      <p><Text text={currentStep?.text ?? ''} /></p>
      <div aria-hidden="true" data-longest={longest}></div>
    </div>
  </div>
  <div class="controls" role="group" aria-label="Steps">
    {#if !large}
      {@render move('First step', ChevronFirst, -steps.length)}
      {@render move('Previous step', ChevronLeft, -1)}
      <button class="button primary play" disabled={steps.length < 2} onclick={() => session.togglePlaying()}>
        {#if session.playing}<Pause size={13} fill="currentColor" />Pause{:else}<Play
            size={13}
            fill="currentColor"
          />Play{/if}
      </button>
      {@render move('Next step', ChevronRight, 1)}
      {@render move('Last step', ChevronLast, steps.length)}
    {/if}
    <Scrubber {steps} {step} marked={!session.concealed} onscrub={(to) => session.stepBy(to - step)} />
    <span class="count">Step {step + 1} of {steps.length}</span>
  </div>
</div>

<style>
  .stepper {
    padding: 14px 22px 12px;
    border-top: 1px solid var(--divider);
    background: var(--surface);
  }
  .narration {
    overflow-wrap: anywhere;
  }
  /* Room is kept for the longest step, so that the picture above holds still from one to the next. */
  .text {
    display: grid;
    min-height: 3em;
  }
  .text > * {
    grid-area: 1 / 1;
  }
  [data-longest]::before {
    content: attr(data-longest);
    visibility: hidden;
  }
  h2 {
    margin-bottom: 0.2em;
    font-size: 1.12em;
  }
  p {
    color: var(--muted);
  }
  .narration :global(code) {
    color: var(--ink);
    line-height: 1;
  }
  .controls {
    display: flex;
    align-items: center;
    gap: 5px;
    margin-top: 8px;
  }
  .play {
    width: 76px;
    padding: 0;
  }
  .icon:last-of-type {
    margin-right: 10px;
  }
  .count {
    min-width: 88px;
    color: var(--muted);
    font-size: 12.5px;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  .compact {
    padding: 8px 16px;
    font-size: 13px;
    line-height: 1.45;
  }
  .compact h2 {
    margin: 0;
    font-size: 1.05em;
  }
  .compact .text {
    min-height: 0;
  }
  .compact .controls {
    margin-top: 4px;
  }
  @container (min-width: 900px) {
    .compact {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 440px;
      align-items: center;
      gap: 20px;
      padding-block: 10px;
    }
    .compact .controls {
      margin: 0;
    }
  }
  .large {
    padding: 2.2vh 3vw 1vh;
    font-size: clamp(17px, 1.5vw, 34px);
  }
  .large .count {
    font-size: 0.8em;
  }
  .large h2 {
    font-size: 1.2em;
  }
  .large .controls {
    margin: 0;
  }
</style>
