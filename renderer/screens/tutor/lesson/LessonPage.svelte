<!-- @component One lesson, open at one of its steps. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { untrack } from 'svelte';
  import type { Lesson, LessonStep } from '../../../contract/course';
  import { NO_WORK, stepKey } from '../../../contract/progress';
  import { studyOf } from '../../../contract/studies';
  import { Session } from '../../../state/session.svelte';
  import { tutor } from '../../../state/tutor.svelte';
  import { Activity } from '../exercise/activity.svelte';
  import { talliesAfterLesson } from '../schedule';
  import Desk from './Desk.svelte';
  import LessonEnd from './LessonEnd.svelte';
  import PageHeader from './PageHeader.svelte';
  import StepTrack from './StepTrack.svelte';

  let { lesson, step }: { lesson: Lesson; step: LessonStep } = $props();
  const session = untrack(() => new Session(studyOf(step.source)));
  session.concealed = true;

  const { lessons } = $derived(tutor.course);
  const number = $derived(lessons.indexOf(lesson) + 1);
  const index = $derived(lesson.steps.indexOf(step));
  const [before, after] = $derived([lesson.steps[index - 1], lesson.steps[index + 1]]);
  const next = $derived(lessons[number]);
  const kind = $derived(step.exercise?.kind === 'predict' ? 'Predict · ' : step.exercise ? 'Exercise · ' : '');
  const key = $derived(stepKey(lesson, step));

  const activity = $derived.by(() => {
    const [own, of] = [key, lesson];
    return new Activity(step, session, untrack(() => tutor.progress.steps[own]) ?? NO_WORK, {
      keep: (work, typing) => tutor.record({ steps: { [own]: work } }, typing),
      missed: () => tutor.record({ tallies: talliesAfterLesson(tutor.progress, of, { ...NO_WORK, misses: 1 }) }),
      // A prediction comes before the teaching, so to miss it says nothing of what was learnt.
      ended: (work) =>
        work.outcome !== 'missed' && tutor.record({ tallies: talliesAfterLesson(tutor.progress, of, work) }),
    });
  });

  $effect(() => {
    if (!tutor.progress.steps[key]) tutor.record({ seen: [key] });
  });
</script>

<Desk {activity} kicker="{kind}Step {index + 1} of {lesson.steps.length}" repeatable>
  {#snippet header()}
    <PageHeader
      back="Course map"
      onback={() => tutor.show('map')}
      title={lesson.title}
      detail="Lesson {number} of {lessons.length} · Rust {lesson.rust}"
    >
      <StepTrack {lesson} current={step} />
    </PageHeader>
  {/snippet}
  {#snippet closing()}
    {#if !after && !activity.isOpen}<LessonEnd {lesson} {next} />{/if}
  {/snippet}
  {#snippet footer()}
    <button class="button" aria-disabled={!before} onclick={() => before && tutor.open(lesson, before)}>Back</button>
    <button
      class={['button', { primary: !activity.isOpen }]}
      data-onward
      onclick={() => (after ? tutor.open(lesson, after) : tutor.open(next))}
    >
      {#if after}{activity.isOpen ? 'Skip' : 'Next'}{:else}{next ? 'Next lesson' : 'Finish'}{/if}
      <ArrowRight size={15} />
    </button>
  {/snippet}
</Desk>
