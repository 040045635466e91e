<!-- @component The whole course by chapter, how far the learner has come, and where to go on. -->
<script lang="ts">
  import BookA from '@lucide/svelte/icons/book-a';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import type { Lesson } from '../../../contract/course';
  import { lessonToContinue, shareDone } from '../../../contract/progress';
  import { canCall } from '../../../state/abilities';
  import { navigation } from '../../../state/navigation.svelte';
  import { tutor } from '../../../state/tutor.svelte';
  import Menu from '../../../ui/Menu.svelte';
  import { notices } from '../../../ui/notices.svelte';
  import LeadButton from '../LeadButton.svelte';
  import Sheet from '../Sheet.svelte';
  import { addFolder, exportProgress, importProgress, resetProgress } from './actions';
  import Folders from './Folders.svelte';
  import LessonCard from './LessonCard.svelte';
  import Review from './Review.svelte';

  const { lessons } = $derived(tutor.course);
  const next = $derived(lessonToContinue(tutor.progress, lessons));
  const begun = $derived(Object.keys(tutor.progress.steps).length > 0);
  const chapters = $derived(
    tutor.course.chapters
      .map((about) => ({ ...about, own: lessons.filter(({ chapter }) => chapter === about.id) }))
      .filter(({ own }) => own.length > 0),
  );
  const doneOf = (some: readonly Lesson[]): number =>
    some.filter((lesson) => shareDone(tutor.progress, lesson) === 1).length;
  const PROGRESS_MENU = [
    { label: 'Export progress…', run: () => void notices.attempt(exportProgress) },
    { label: 'Import progress…', run: () => void notices.attempt(importProgress) },
    { label: 'Reset progress…', startsGroup: true, run: () => void notices.attempt(resetProgress) },
  ];
</script>

<Sheet
  title="From a first match to never patterns"
  lead="Each lesson opens on a puzzle. Make your guess, see the picture, then change the code and watch it follow."
>
  {#snippet aside()}
    <LeadButton
      above={next ? `${begun ? 'Continue' : 'Start'} with lesson ${lessons.indexOf(next) + 1}` : 'Every lesson is done'}
      title={next?.title ?? 'Keep it fresh in Practice'}
      onclick={() => (next ? tutor.open(next) : navigation.go('practice'))}
    />
  {/snippet}
  <div class="tools">
    <progress aria-label="Lessons done" max={lessons.length} value={doneOf(lessons)}></progress>
    <p>{doneOf(lessons)} of {lessons.length} lessons done</p>
    <button class="button" onclick={() => tutor.show('glossary')}><BookA size={15} />Glossary</button>
    {#if canCall('addLessonFolder')}
      <button class="button" onclick={() => notices.attempt(addFolder)}>
        <FolderPlus size={15} />Add a folder of lessons
      </button>
    {/if}
    <Menu label="Progress" items={PROGRESS_MENU} />
  </div>
  <Folders />
  <Review />
  {#each chapters as { id, title, summary, own }, index (id)}
    <section aria-label={title}>
      <div class="chapter">
        <p class="eyebrow">Chapter {index + 1}</p>
        <h3>{title}</h3>
        <p>{summary}</p>
        <p class="count">{doneOf(own)} of {own.length} done</p>
      </div>
      <ol class="bare-list">
        {#each own as lesson (lesson.id)}<li><LessonCard {lesson} isNext={lesson === next} /></li>{/each}
      </ol>
    </section>
  {/each}
</Sheet>

<style>
  .tools {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-top: -6px;
  }
  .tools p {
    flex: 1;
    margin-left: 4px;
    font-size: 13px;
  }
  progress {
    width: 180px;
    height: 8px;
    overflow: hidden;
    border-radius: 4px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--border);
  }
  progress::-webkit-progress-value {
    background: var(--good);
  }
  section {
    display: grid;
    grid-template-columns: 190px minmax(0, 1fr);
    gap: 28px;
    padding-top: 26px;
    border-top: 1px solid var(--divider);
  }
  .chapter {
    position: sticky;
    top: 0;
    align-self: start;
  }
  h3 {
    margin: 2px 0 5px;
    font-size: 20px;
    font-weight: 700;
    letter-spacing: -0.01em;
  }
  p {
    color: var(--muted);
  }
  .eyebrow {
    color: var(--accent);
  }
  .count {
    margin-top: 8px;
    font-size: 12.5px;
    font-weight: 600;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
    gap: 12px;
  }
</style>
