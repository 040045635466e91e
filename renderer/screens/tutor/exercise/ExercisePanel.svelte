<!-- @component An exercise: its form, what became of the answer, the hints so far and, in the end, the solution. -->
<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { tick } from 'svelte';
  import GlossedProse from '../../../parts/glossary/GlossedProse.svelte';
  import RichText from '../../../parts/glossary/RichText.svelte';
  import Card from '../../../parts/verdict/Card.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import type { Activity } from './activity.svelte';
  import AnswerForm from './AnswerForm.svelte';

  let { activity, repeatable }: { activity: Activity; repeatable: boolean } = $props();
  let panel = $state<HTMLElement>();
  const { step, work, grade, prepared, isOpen } = $derived(activity);
  const task = $derived(prepared?.task);
  const hints = $derived(step.hints.slice(0, work.hints));
  const isWritten = $derived(task?.form === 'type' || task?.form === 'pattern' || task?.form === 'assemble');
  const spoilt = $derived(work.outcome === 'solved' && activity.live?.result !== 'right' ? activity.live : undefined);
  const isOutdated = $derived(activity.isChanged && !activity.isEdit && task?.form !== 'order');
  const ENDINGS = {
    solved: { standing: 'fine', title: 'That is right' },
    missed: { standing: 'note', title: 'Not this time' },
    shown: { standing: 'note', title: 'The solution' },
  } as const;

  /** What an action adds may lie below the fold. */
  async function thenShow(action: () => unknown, selector: string): Promise<void> {
    await action();
    await tick();
    [...(panel?.querySelectorAll(selector) ?? [])].at(-1)?.scrollIntoView({ block: 'nearest' });
  }

  const check = (): Promise<void> => thenShow(() => activity.check(), '[role=status]');

  function help(): void {
    if (work.hints < step.hints.length) void thenShow(() => activity.takeHint(), '.hint');
    else void thenShow(() => activity.showSolution(), '[role=status]');
  }

  async function tryAgain(): Promise<void> {
    activity.tryAgain();
    await tick();
    panel?.querySelector<HTMLElement>('input, button:enabled')?.focus();
  }

  $effect(() => {
    if (!isOpen) return;
    navigation.checkAnswer = check;
    return () => (navigation.checkAnswer = undefined);
  });
</script>

<section aria-label="Exercise" aria-busy={!prepared || activity.checking} bind:this={panel}>
  {#if task && (isOpen || !(activity.isEdit || (isWritten && work.outcome === 'shown')))}
    <form
      onsubmit={(event) => {
        event.preventDefault();
        void check();
      }}
    >
      <AnswerForm {activity} {task} />
      {#if activity.isAstray}
        <p class="astray">
          You have changed the code, and the question is about the original.
          <button type="button" class="link" onclick={() => activity.reset()}>Bring it back</button>
        </p>
      {:else if isOpen}
        <div class="actions">
          <button type="submit" class="button primary">Check</button>
          {#if step.hints.length > 0}
            <button type="button" class="button quiet" onclick={help}>
              <Lightbulb size={15} />
              {work.hints >= step.hints.length ? 'Show the solution' : work.hints > 0 ? 'Another hint' : 'Hint'}
            </button>
          {/if}
        </div>
      {/if}
    </form>
  {/if}

  <div role="status" aria-label="Feedback">
    {#if spoilt}
      <Card standing="unchecked" title="You solved this, but the code has changed since">
        <p><GlossedProse text={spoilt.text} /></p>
      </Card>
    {:else if work.outcome}
      <Card
        {...ENDINGS[work.outcome]}
        {...isOutdated && { standing: 'note', title: 'About the code before your changes' }}
      >
        {#if work.outcome === 'shown' && isWritten}
          <p><code class="answer">{activity.solution}</code></p>
        {:else if work.outcome === 'shown' && activity.isEdit}
          <p>It is in the editor now. Undo there brings back your own version.</p>
        {:else if grade && step.exercise?.kind !== 'predict'}
          <p><GlossedProse text={grade.text} /></p>
        {/if}
        <div class="solution"><RichText text={step.solution} /></div>
      </Card>
    {:else if grade}
      {#key grade}
        <Card
          standing={grade.result === 'wrong' ? 'error' : 'unchecked'}
          title={grade.result === 'wrong' ? 'Not yet' : 'That cannot be checked'}
        >
          <p><GlossedProse text={grade.text} /></p>
        </Card>
      {/key}
    {/if}
  </div>

  <div class="hints" aria-live="polite">
    {#each isOpen ? hints : [] as hint, index (index)}
      <div class="hint">
        <h3 class="eyebrow">Hint {index + 1} of {step.hints.length}</h3>
        <RichText text={hint} />
      </div>
    {/each}
  </div>
  {#if work.outcome && repeatable}
    <button class="button quiet again" onclick={tryAgain}><RotateCcw size={14} />Try it again</button>
  {/if}
</section>

<style>
  form {
    padding: 13px 14px 14px;
    border: 1px solid var(--divider);
    border-radius: 12px;
    background: var(--canvas);
  }
  .actions {
    display: flex;
    justify-content: space-between;
    margin-top: 12px;
  }
  .primary {
    min-width: 92px;
    min-height: 34px;
  }
  .astray {
    margin-top: 10px;
    font-size: 13.5px;
  }
  [role='status'],
  .hint {
    scroll-margin: 16px;
  }
  form + [role='status'] > :global(article),
  .hint {
    margin-top: 12px;
  }
  [role='status'] > :global(article) {
    animation: arrive 0.2s;
  }
  .solution {
    font-size: 14px;
  }
  p + .solution {
    padding-top: 8px;
    border-top: 1px solid var(--edge, var(--border));
  }
  .answer {
    font-size: 14px;
    font-weight: 600;
  }
  .hint {
    padding: 10px 14px;
    border: 1px solid var(--warning-line);
    border-radius: 10px;
    background: var(--warning-soft);
    font-size: 14px;
  }
  .eyebrow {
    margin-bottom: 3px;
    color: var(--warning);
  }
  .again {
    margin: 8px 0 0 -4px;
  }
  @keyframes arrive {
    from {
      translate: 0 5px;
    }
  }
</style>
