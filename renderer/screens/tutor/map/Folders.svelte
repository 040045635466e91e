<!-- @component The folders of lessons that the user added, and what is wrong in any lesson, by file and line. -->
<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import Card from '../../../parts/verdict/Card.svelte';
  import { tutor } from '../../../state/tutor.svelte';
  import { notices } from '../../../ui/notices.svelte';
  import Prose from '../../../ui/Prose.svelte';
  import { removeFolder, rereadLessons } from './actions';

  const MOST_FAULTS = 20;
  const { folders, faults } = $derived(tutor.course);
</script>

{#if folders.length > 0 || faults.length > 0}
  <section aria-label="Your own lessons">
    {#each folders as folder (folder)}
      <div class="folder">
        <Folder size={16} /><code class="one-line" title={folder}>{folder}</code>
        <button class="link" onclick={() => notices.attempt(rereadLessons)}>Read again</button>
        <button class="link" onclick={() => notices.attempt(() => removeFolder(folder))}>Remove from the course</button>
      </div>
    {/each}
    {#if faults.length > 0}
      <Card standing="warning" title="{faults.length} {faults.length === 1 ? 'fault' : 'faults'} in the lessons’ files">
        <ul class="bare-list">
          {#each faults.slice(0, MOST_FAULTS) as { file, line, message }, index (index)}
            <li><code class="where">{file}:{line}</code> <Prose text={message} /></li>
          {/each}
        </ul>
        {#if faults.length > MOST_FAULTS}<p><Prose text="`matchscope lessons verify` lists them all." /></p>{/if}
      </Card>
    {/if}
  </section>
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 10px;
  }
  .folder {
    display: flex;
    align-items: center;
    gap: 12px;
    color: var(--muted);
    font-size: 13px;
    white-space: nowrap;
  }
  li + li {
    margin-top: 4px;
  }
  .where {
    margin-right: 6px;
    font-weight: 600;
  }
</style>
