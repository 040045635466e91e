<!-- @component Every term of the course, with a search. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { termKey, wordsOf } from '../../contract/course';
  import RichText from '../../parts/glossary/RichText.svelte';
  import { tutor } from '../../state/tutor.svelte';
  import Prose from '../../ui/Prose.svelte';
  import Sheet from './Sheet.svelte';

  let query = $state('');
  const left = $derived(tutor.lesson(tutor.progress.bookmark?.lesson));
  /** Terms that have the words in their name come before those that have them in their definition. */
  const found = $derived.by(() => {
    const has = (text: string): boolean => termKey(text).includes(termKey(query));
    const { glossary } = tutor.course;
    const named = glossary.filter(({ name, forms }) => [name, ...forms].some(has));
    return [...named, ...glossary.filter((term) => !named.includes(term) && has(wordsOf(term.definition)))];
  });
</script>

<Sheet
  title="Glossary"
  lead="Every term of the course. Wherever one has a dotted line under it, press it for its meaning."
>
  <div class="tools">
    <button class="button" onclick={() => tutor.show('map')}><ArrowLeft size={15} />Course map</button>
    {#if left}<button class="button" onclick={() => tutor.open(left)}>Back to the lesson</button>{/if}
    <input class="field" type="search" aria-label="Find a term" placeholder="Find a term" bind:value={query} />
    <span role="status">{found.length} {found.length === 1 ? 'term' : 'terms'}</span>
  </div>
  <dl>
    {#each found as term (term)}
      {@const lesson = tutor.lesson(term.lesson)}
      <div>
        <dt><Prose text={term.name} /></dt>
        <dd>
          <RichText text={term.definition} />
          {#if lesson}
            <button class="link" onclick={() => tutor.open(lesson)}>Lesson: <Prose text={lesson.title} /></button>
          {/if}
        </dd>
      </div>
    {/each}
  </dl>
  {#if found.length === 0}<p>No term or definition has those words.</p>{/if}
</Sheet>

<style>
  .tools {
    display: flex;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }
  .field {
    width: 300px;
    margin-left: auto;
    font-family: var(--sans);
  }
  span {
    min-width: 64px;
    color: var(--muted);
    font-size: 12.5px;
    text-align: right;
  }
  dl > div {
    display: grid;
    grid-template-columns: 220px minmax(0, 680px);
    gap: 24px;
    padding: 16px 0;
    border-top: 1px solid var(--divider);
    font-size: 14.5px;
  }
  dt {
    font-size: 15.5px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .link {
    margin-top: 4px;
    font-size: 12.5px;
  }
</style>
