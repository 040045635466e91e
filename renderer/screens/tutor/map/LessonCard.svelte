<!-- @component One lesson on the course map. The ring around its number fills as it is worked through. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { exercisesIn, type Lesson } from '../../../contract/course';
  import { shareDone } from '../../../contract/progress';
  import { tutor } from '../../../state/tutor.svelte';
  import Prose from '../../../ui/Prose.svelte';

  let { lesson, isNext }: { lesson: Lesson; isNext: boolean } = $props();
  const share = $derived(shareDone(tutor.progress, lesson));
  const exercises = $derived(exercisesIn(lesson).length);
</script>

<button class={{ next: isNext, done: share === 1 }} data-lesson={lesson.id} onclick={() => tutor.open(lesson)}>
  <span class="ring" style:--share="{share}turn">
    {#if share === 1}<Check size={16} strokeWidth={3} />{:else}{tutor.course.lessons.indexOf(lesson) + 1}{/if}
  </span>
  <b><Prose text={lesson.title} /></b>
  <span class="summary"><Prose text={lesson.summary} /></span>
  <small>
    {lesson.minutes} min · {exercises}
    {exercises === 1 ? 'exercise' : 'exercises'}
    {#if share > 0}<em>{share === 1 ? 'Done' : `${Math.round(share * 100)}% done`}</em>{/if}
  </small>
</button>

<style>
  button {
    display: grid;
    grid-template: auto 1fr auto / 32px minmax(0, 1fr);
    gap: 3px 12px;
    width: 100%;
    height: 100%;
    padding: 14px 16px 12px 14px;
    border: 1px solid var(--divider);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow-low);
    overflow-wrap: anywhere;
    transition: box-shadow 0.15s;
  }
  button:hover,
  .next {
    border-color: var(--accent);
  }
  button:hover {
    box-shadow: var(--shadow-high);
  }
  .ring {
    display: grid;
    grid-row: span 3;
    place-items: center;
    height: 32px;
    border: 3px solid transparent;
    border-radius: 50%;
    background:
      linear-gradient(var(--surface), var(--surface)) padding-box,
      conic-gradient(var(--accent) var(--share), var(--divider) 0) border-box;
    font-size: 12.5px;
    font-weight: 700;
  }
  .done .ring {
    background: var(--good);
    color: var(--surface);
  }
  b {
    font-size: 15px;
    font-weight: 600;
    line-height: 1.35;
  }
  .summary,
  small {
    color: var(--muted);
    font-size: 13px;
  }
  small {
    display: flex;
    justify-content: space-between;
    margin-top: 4px;
    font-size: 12px;
  }
  em {
    color: var(--accent);
    font-style: normal;
    font-weight: 600;
  }
  .done em {
    color: var(--good);
  }
</style>
