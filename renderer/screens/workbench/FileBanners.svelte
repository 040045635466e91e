<!-- @component Whatever the user must decide about their files. Each banner stays for as long as it is true. -->
<script lang="ts">
  import { changedMeanwhile } from '../../contract/document';
  import { fileLabel } from '../../contract/studies';
  import { drafts } from '../../state/drafts.svelte';
  import { openFolderOfMessage } from '../../state/pasted-output';
  import { isAvailable } from '../../state/run-command';
  import { workspace } from '../../state/workspace.svelte';
  import { notices } from '../../ui/notices.svelte';

  $effect(() => notices.withdraw(({ text }) => workspace.tabs.some((file) => text === changedMeanwhile(file))));
</script>

{#each workspace.unsaved as file (file)}
  {@const disk = workspace.documentOf(file)?.disk}
  {@const name = fileLabel(file)}
  {#if disk?.kind === 'gone'}
    <div class="banner" role="alert">
      <p>{name} is gone from the disk. Its text is still here.</p>
      <button class="button" onclick={() => notices.attempt(() => workspace.save(file), 'save')}>Save it again</button>
    </div>
  {:else if disk && workspace.stateOf(file) === 'conflict'}
    <div class="banner" role="alert">
      <p>
        {#if disk.kind === 'text'}{name} changed on disk, and has edits here.
        {:else}{name} changed on disk, and that version cannot be shown. {disk.reason}.{/if}
        If you keep yours, the next save replaces the version on disk.
      </p>
      <button class="button" onclick={() => workspace.resolveConflict(file, 'editor')}>Keep mine</button>
      {#if disk.kind === 'text'}
        <button class="button" onclick={() => workspace.resolveConflict(file, 'disk')}>Load from disk</button>
      {/if}
      <button class="button" onclick={() => notices.attempt(() => workspace.saveFile(file, true), 'save')}>
        Save mine as…
      </button>
    </div>
  {/if}
{/each}
{#if workspace.session.report?.isRebuilt}
  <div class="banner other" role="status">
    <p>This is not your code. It is rebuilt from rustc’s message, and its comments say what is assumed.</p>
    {#if isAvailable('open-folder')}<button class="button" onclick={() => notices.attempt(openFolderOfMessage, 'open')}>
        Open the crate’s folder…
      </button>{/if}
  </div>
{/if}
{#each drafts.others as other (other.revision)}
  <div class="banner other" role="status">
    <p>Unsaved edits to {other.files.map(fileLabel).join(', ')} from another tab are kept too.</p>
    <button class="button" onclick={() => notices.attempt(() => drafts.take(other), 'open')}>Switch to them</button>
    <button class="button" onclick={() => notices.attempt(() => drafts.discard(other))}>Discard them…</button>
  </div>
{/each}

<style>
  .banner {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin: 6px 12px 0;
    padding: 8px 12px;
    border: 1px solid var(--warning-line);
    border-radius: 8px;
    background: var(--warning-soft);
    font-size: 13px;
  }
  .other {
    border-color: var(--divider);
    background: var(--accent-soft);
  }
  p {
    flex: 1 0 100%;
    overflow-wrap: anywhere;
  }
</style>
