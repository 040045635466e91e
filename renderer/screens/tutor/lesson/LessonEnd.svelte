<!-- @component Under a lesson's last step: how it went, what is still open, and what comes next. -->
<script lang="ts">
  import { exercisesIn, type Lesson } from '../../../contract/course';
  import { bestOf, isDone, stepKey } from '../../../contract/progress';
  import { tutor } from '../../../state/tutor.svelte';
  import Prose from '../../../ui/Prose.svelte';

  let { lesson, next }: { lesson: Lesson; next: Lesson | undefined } = $props();
  const open = $derived(lesson.steps.filter((step) => !isDone(tutor.progress, lesson, step)));
  const exercises = $derived(exercisesIn(lesson));
  const solved = $derived(exercises.filter((step) => bestOf(tutor.progress.steps[stepKey(lesson, step)]) === 'solved'));
</script>

<section aria-label="End of the lesson">
  {#if open.length === 0}
    <h3>Lesson complete</h3>
    {#if exercises.length > 1}
      <p>You solved {solved.length} of its {exercises.length} exercises.</p>
    {:else if solved.length > 0}
      <p>You solved its exercise.</p>
    {/if}
  {:else}
    <h3>Still to do in this lesson</h3>
    <ul class="bare-list">
      {#each open as step (step)}
        <li><button class="link" onclick={() => tutor.open(lesson, step)}><Prose text={step.title} /></button></li>
      {/each}
    </ul>
  {/if}
  {#if next}<p>Next: <b><Prose text={next.title} /></b><br /><Prose text={next.summary} /></p>{/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 5px;
    padding-top: 16px;
    border-top: 1px solid var(--divider);
    font-size: 13.5px;
  }
  h3 {
    font-size: 15px;
  }
  p {
    color: var(--muted);
  }
  b {
    color: var(--ink);
    font-weight: 600;
  }
</style>
