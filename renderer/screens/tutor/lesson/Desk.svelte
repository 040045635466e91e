<!-- @component A step at work: its page on the left, and on the right the live code, verdict and diagram. -->
<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import RichText from '../../../parts/glossary/RichText.svelte';
  import Split from '../../../parts/Split.svelte';
  import Card from '../../../parts/verdict/Card.svelte';
  import Prose from '../../../ui/Prose.svelte';
  import type { Activity } from '../exercise/activity.svelte';
  import ExercisePanel from '../exercise/ExercisePanel.svelte';
  import Bench from './Bench.svelte';
  import Findings from './Findings.svelte';

  interface Props {
    activity: Activity;
    /** The small capitals above the step's title. */
    kicker: string;
    /** Whether an exercise that has ended may be tried again. */
    repeatable?: boolean;
    header: Snippet;
    /** Follows the step's text and its exercise. */
    closing?: Snippet;
    /** Its `[data-onward]` button takes the focus when an exercise ends. */
    footer: Snippet;
  }

  let { activity, kicker, repeatable = false, header, closing, footer }: Props = $props();
  /** In a narrow window the verdict goes under the text, and leaves the whole width to the code. */
  const wide = new MediaQuery('(min-width: 1280px)');
  let foot = $state<HTMLElement>();
  const { session, step, isOpen } = $derived(activity);

  $effect(() => {
    const started = activity;
    untrack(() => void started.start());
    return () => started.leave();
  });

  $effect(() => {
    void session.source;
    untrack(() => activity.noteEdits());
  });

  let asked: Activity | undefined;
  $effect(() => {
    if (asked === activity && !isOpen)
      void tick().then(() => foot?.querySelector<HTMLElement>('[data-onward]')?.focus());
    asked = isOpen ? activity : undefined;
  });

  /** From one page of text to the next, the focus stays on the button that turns them. */
  function takeFocus(title: HTMLElement): void {
    if (untrack(() => isOpen) || !untrack(() => foot)?.contains(document.activeElement))
      title.focus({ preventScroll: true });
  }
</script>

{#snippet page()}
  <section class="page" aria-label="Lesson" aria-busy={!activity.prepared}>
    {@render header()}
    <p class="for-screen-readers" role="status"><Prose text="{kicker}: {step.title}" /></p>
    {#key activity}
      <div class="reading" role="group" aria-label="Text" {...{ tabindex: 0 }}>
        <div>
          <p class="eyebrow">{kicker}</p>
          <h2 tabindex="-1" {@attach takeFocus}><Prose text={step.title} /></h2>
        </div>
        <RichText text={step.text} />
        {#if activity.failure}
          <Card standing="unchecked" title="This step could not be set"><p><Prose text={activity.failure} /></p></Card>
        {:else if step.fault}
          <Card standing="warning" title="This exercise has a fault, and is left out">
            <p>For the lesson’s author: <Prose text={step.fault} />. The course map names the file and the line.</p>
          </Card>
        {:else if step.exercise}
          <ExercisePanel {activity} {repeatable} />
        {/if}
        {@render closing?.()}
        {#if !wide.current && !session.concealed}
          <div class="findings">
            <h2 class="eyebrow">Verdict</h2>
            <Findings {session} />
          </div>
        {/if}
      </div>
    {/key}
    <div class="foot" bind:this={foot}>{@render footer()}</div>
  </section>
{/snippet}

<Split
  name="lesson"
  label="Width of the lesson"
  axis="row"
  initial="clamp(350px, 30vw, 560px)"
  least={[300, 560]}
  first={page}
>
  {#snippet second()}
    <Bench {activity} withFindings={wide.current} />
  {/snippet}
</Split>

<style>
  .page {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .reading {
    position: relative;
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    gap: 16px;
    padding: 20px clamp(18px, 1.8vw, 32px) 24px;
    overflow: auto;
    outline-offset: -3px;
    font-size: clamp(14.5px, 1.05vw, 17px);
  }
  p.eyebrow {
    margin-bottom: 4px;
    color: var(--accent);
  }
  .findings {
    margin-top: auto;
    padding-top: 14px;
    border-top: 1px solid var(--divider);
    font-size: 14px;
  }
  .findings h2 {
    margin: 0 4px 6px;
  }
  p + h2 {
    outline: none;
    font-size: 1.45em;
    font-weight: 700;
    letter-spacing: -0.015em;
    overflow-wrap: anywhere;
  }
  .foot {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    padding: 11px 16px;
    border-top: 1px solid var(--divider);
  }
  .foot :global(.button) {
    min-width: 92px;
    min-height: 34px;
  }
</style>
