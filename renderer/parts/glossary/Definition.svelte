<!-- @component The popover that defines a term, beside the word that was pressed. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Term } from '../../contract/course';
  import { tutor } from '../../state/tutor.svelte';
  import Prose from '../../ui/Prose.svelte';
  import { popover } from './popover.svelte';
  import RichText from './RichText.svelte';

  let { term, anchor }: { term: Term; anchor: HTMLElement } = $props();
  const WIDTH = 340;
  const MARGIN = 10;
  const id = $props.id();
  let box = $state<HTMLElement>();
  let height = $state(0);

  const lesson = $derived(tutor.lesson(term.lesson));
  const word = $derived(anchor.getBoundingClientRect());
  const left = $derived(Math.max(MARGIN, Math.min(word.left - 16, innerWidth - WIDTH - MARGIN)));
  const fitsBelow = $derived(word.bottom + height + 2 * MARGIN < innerHeight);
  const top = $derived(fitsBelow ? word.bottom + 6 : Math.max(MARGIN, word.top - height - 6));

  $effect(() => void (term && box?.focus({ preventScroll: true })));

  function dismissFrom({ target }: Event): void {
    if (!(target instanceof Node && (box?.contains(target) || popover.shown?.anchor.contains(target))))
      popover.shown = undefined;
  }

  /** The popover stands last in the page, so leaving it by Tab goes back to its word. */
  function onkeydown(event: KeyboardEvent): void {
    const stops = [...(box?.querySelectorAll('button, [role=button]') ?? [])];
    const ends = event.shiftKey ? [box, stops[0]] : [stops.at(-1)];
    const leaves = event.key === 'Tab' && ends.some((end) => end === event.target);
    if (event.key !== 'Escape' && !leaves) return;
    event.preventDefault();
    event.stopPropagation();
    popover.close();
  }

  function leaveFor(go: () => void): void {
    go();
    popover.shown = undefined;
  }
</script>

<svelte:window
  onpointerdowncapture={dismissFrom}
  onwheelcapture={dismissFrom}
  onfocusin={dismissFrom}
  onresize={() => popover.close()}
/>

<div
  bind:this={box}
  bind:offsetHeight={height}
  class="definition"
  role="dialog"
  tabindex="-1"
  aria-labelledby={id}
  data-definition
  style:width="{WIDTH}px"
  style:left="{left}px"
  style:top="{top}px"
  {onkeydown}
>
  <h2 {id}><Prose text={term.name} /></h2>
  <RichText text={term.definition} />
  <div class="links">
    {#if lesson}
      <button class="link one-line" onclick={() => leaveFor(() => tutor.open(lesson))}>
        Lesson: <Prose text={lesson.title} />
      </button>
    {/if}
    <button class="link" onclick={() => leaveFor(() => tutor.show('glossary'))}>Glossary</button>
  </div>
  <button class="button quiet icon" aria-label="Close" onclick={() => popover.close()}><X size={15} /></button>
</div>

<style>
  .definition {
    position: fixed;
    z-index: 35;
    max-height: calc(100vh - 20px);
    padding: 13px 16px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: 12px;
    outline: none;
    background: var(--surface);
    font-size: 13.5px;
    box-shadow: var(--shadow-high);
  }
  h2 {
    margin: 0 24px 6px 0;
    font-size: 15px;
  }
  .icon {
    position: absolute;
    top: 7px;
    right: 7px;
  }
  .links {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    margin-top: 10px;
    padding-top: 9px;
    border-top: 1px solid var(--divider);
    font-size: 12.5px;
  }
</style>
