<!-- @component Above the editor: a tab for each file, and the ways to get at others. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import X from '@lucide/svelte/icons/x';
  import { COMMANDS } from '../../contract/commands';
  import { fileLabel, fileName } from '../../contract/studies';
  import { openRecent } from '../../state/file-actions';
  import { machine } from '../../state/machine.svelte';
  import { isAvailable, runCommand } from '../../state/run-command';
  import { workspace } from '../../state/workspace.svelte';
  import { notices } from '../../ui/notices.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import FileBanners from './FileBanners.svelte';

  let { crateShown = $bindable() }: { crateShown: boolean } = $props();
  const MOST_RECENT = 5;
  const { session } = workspace;

  const items: MenuItem[] = $derived([
    ...COMMANDS.filter(({ menu, id }) => menu === 'File' && isAvailable(id)).map(({ id, label, startsGroup }) => ({
      label,
      startsGroup,
      run: () => runCommand(id),
    })),
    ...machine.recent.slice(0, MOST_RECENT).map((path, index) => ({
      label: `Reopen ${fileName(path)}`,
      startsGroup: index === 0,
      run: () => notices.attempt(() => openRecent(path), 'open'),
    })),
  ]);
</script>

{#if workspace.studyFile}
  <p class="study one-line" title={workspace.studyFile.file}>Study: {fileName(workspace.studyFile.file)}</p>
{/if}
<div class="bar">
  {#if workspace.crate}
    <button
      class="button quiet icon"
      aria-label="Crate panel"
      title="Show or hide the crate"
      aria-expanded={crateShown}
      onclick={() => (crateShown = !crateShown)}
    >
      <PanelLeft size={16} />
    </button>
  {/if}
  <ul class="bare-list" aria-label="Open files">
    {#each workspace.tabs as file (file)}
      {@const crate = Object.entries(session.source.externs).find(([, root]) => root === file)?.[0]}
      <li class={{ current: file === session.editing }}>
        <button
          class="name"
          aria-current={file === session.editing}
          title={crate ? `The crate ${crate}` : file}
          onclick={() => workspace.showFile(file)}
        >
          <span class="one-line">{fileLabel(file)}</span>
          {#if crate}<small>crate</small>{/if}
          {#if workspace.isUnsaved(file)}<span class="dot" role="img" aria-label="not saved"></span>{/if}
        </button>
        {#if workspace.canClose(file)}
          <button
            class="close"
            aria-label="Close {fileName(file)}"
            onclick={() => notices.attempt(() => workspace.close(file))}
          >
            <X size={13} />
          </button>
        {/if}
      </li>
    {/each}
  </ul>
  {#if !workspace.crate}
    <button class="button quiet examples" onclick={() => runCommand('examples')}>
      <LayoutGrid size={14} />Examples
    </button>
  {/if}
  <Menu label="File" {items} quiet>{#snippet icon()}<Ellipsis size={17} />{/snippet}</Menu>
</div>
<FileBanners />

<style>
  .bar {
    display: flex;
    align-items: start;
    padding: 10px 8px 0;
  }
  ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 2px;
    min-width: 0;
  }
  li {
    display: flex;
    align-items: center;
    min-width: 0;
    height: 30px;
    border-radius: 7px;
    color: var(--muted);
  }
  .current {
    color: var(--ink);
  }
  .current:not(:only-child) {
    background: var(--sunken);
  }
  .name {
    display: flex;
    align-items: center;
    min-width: 0;
    height: 100%;
    padding: 0 8px;
    border-radius: 7px;
    font-size: 13px;
    font-weight: 600;
  }
  /* Not a `gap`, which older Chromium leaves out of a button's width. */
  small,
  .dot {
    margin-left: 6px;
  }
  small {
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }
  .dot {
    flex: none;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
  }
  .close {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: 5px;
  }
  .examples {
    padding: 0 8px;
  }
  .study {
    flex: none;
    margin: 8px 16px -8px;
    color: var(--muted);
    font-size: 13px;
  }
</style>
