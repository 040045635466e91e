<!-- @component The exercises that have ended, those that went worst first. Each opens with its answer, to read or to try again. -->
<script lang="ts">
  import { exercisesIn } from '../../../contract/course';
  import { bestOf, stepKey, type Work } from '../../../contract/progress';
  import { tutor } from '../../../state/tutor.svelte';
  import Prose from '../../../ui/Prose.svelte';

  const GROUPS = [
    'You asked for the solution',
    'You predicted otherwise',
    'Solved after a wrong answer',
    'Solved at once',
  ];

  function groupOf(work: Work | undefined): number | undefined {
    const best = bestOf(work);
    return best && { shown: 0, missed: 1, solved: work?.misses ? 2 : 3 }[best];
  }

  const finished = $derived(
    tutor.course.lessons
      .flatMap((lesson) =>
        exercisesIn(lesson).map((step) => ({
          lesson,
          step,
          group: groupOf(tutor.progress.steps[stepKey(lesson, step)]),
        })),
      )
      .filter(({ group }) => group !== undefined),
  );
</script>

{#if finished.length > 0}
  <details>
    <summary>Review {finished.length} finished {finished.length === 1 ? 'exercise' : 'exercises'}</summary>
    {#each GROUPS as title, index (title)}
      {@const own = finished.filter(({ group }) => group === index)}
      {#if own.length > 0}
        <h3 class="eyebrow">{title}</h3>
        <ul class="bare-list" aria-label={title}>
          {#each own as { lesson, step } (step)}
            <li>
              <button class="link" onclick={() => tutor.open(lesson, step)}><Prose text={step.title} /></button>
              <small><Prose text={lesson.title} /></small>
            </li>
          {/each}
        </ul>
      {/if}
    {/each}
  </details>
{/if}

<style>
  details {
    padding: 10px 16px;
    border: 1px solid var(--divider);
    border-radius: 12px;
    background: var(--surface);
    font-size: 14px;
  }
  summary {
    font-weight: 600;
    cursor: pointer;
  }
  h3 {
    margin: 14px 0 6px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
    gap: 8px 16px;
  }
  button {
    text-align: left;
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 12.5px;
  }
</style>
