<!-- @component The course: its map, a lesson or the glossary, whichever was open last. -->
<script lang="ts">
  import { tutor } from '../../state/tutor.svelte';
  import GlossaryPage from './GlossaryPage.svelte';
  import LessonPage from './lesson/LessonPage.svelte';
  import CourseMap from './map/CourseMap.svelte';

  const { page, bookmark } = $derived(tutor.progress);
  const lesson = $derived(tutor.lesson(bookmark?.lesson));
  const step = $derived(lesson?.steps.find(({ title }) => title === bookmark?.step) ?? lesson?.steps[0]);
</script>

{#if !tutor.loaded}
  <div aria-busy="true"></div>
{:else if page === 'glossary'}
  <GlossaryPage />
{:else if page === 'lesson' && lesson && step}
  {#key lesson}<LessonPage {lesson} {step} />{/key}
{:else}
  <CourseMap />
{/if}
