<!-- @component A lesson's steps in a row: a bar for a page of text and a diamond for an exercise, filled once done. -->
<script lang="ts">
  import type { Lesson, LessonStep } from '../../../contract/course';
  import { isDone } from '../../../contract/progress';
  import { plainText } from '../../../diagrams/kit/text';
  import { tutor } from '../../../state/tutor.svelte';

  let { lesson, current }: { lesson: Lesson; current: LessonStep } = $props();
</script>

<nav aria-label="Steps of the lesson">
  {#each lesson.steps as step, index (step)}
    {@const done = isDone(tutor.progress, lesson, step)}
    {@const name = `${index + 1}. ${plainText(step.title)}${step.exercise ? ', exercise' : ''}${done ? ', done' : ''}`}
    <button
      class={{ done, exercise: step.exercise }}
      aria-label={name}
      title={name}
      aria-current={step === current ? 'step' : undefined}
      onclick={() => tutor.open(lesson, step)}
    ></button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    margin: 2px -3px -2px;
  }
  button {
    position: relative;
    display: grid;
    flex: 1 0 24px;
    place-items: center;
    height: 24px;
    border-radius: 6px;
    outline-offset: -2px;
  }
  button:hover {
    background: var(--sunken);
  }
  [aria-current] {
    background: var(--accent-soft);
  }
  button::before {
    content: '';
    width: calc(100% - 8px);
    height: 4px;
    border-radius: 2px;
    background: var(--border);
  }
  .exercise::before {
    box-sizing: border-box;
    width: 10px;
    height: 10px;
    border: 1.5px solid var(--line);
    background: none;
    rotate: 45deg;
  }
  [aria-current]::before {
    border-color: var(--accent);
  }
  .done::before {
    border-color: var(--accent);
    background: var(--accent);
  }
</style>
