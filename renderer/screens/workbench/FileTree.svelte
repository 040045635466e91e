<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FileCode from '@lucide/svelte/icons/file-code';
  import { SvelteMap } from 'svelte/reactivity';
  import type { SiteSummary } from '../../../engine/analysis';
  import { standingOf, type Standing } from '../../contract/sites';
  import StandingIcon from '../../parts/verdict/StandingIcon.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { notices } from '../../ui/notices.svelte';
  import { treeOf, type TreeEntry } from './file-tree';
  import { fileOf, searchSites } from './site-search';

  let { files, sites }: { files: readonly string[]; sites: readonly SiteSummary[] } = $props();
  /** Up to this many files, every folder starts open. */
  const SMALL_CRATE = 60;
  const toggled = new SvelteMap<string, boolean>();
  const current = $derived(workspace.session.editing);
  const isOpen = (path: string): boolean =>
    toggled.get(path) ?? (files.length <= SMALL_CRATE || current.startsWith(`${path}/`));

  /** The gravest finding of each file: of equal keys a map keeps the last. */
  const standings: ReadonlyMap<string, Standing> = $derived(
    new Map(
      searchSites(
        sites.filter((site) => site.findings.length > 0),
        '',
      )
        .reverse()
        .map((site) => [fileOf(site.span), standingOf(site)]),
    ),
  );
</script>

{#snippet list(entries: readonly TreeEntry[], depth: number)}
  <ul class="bare-list">
    {#each entries as { name, path, children } (path)}
      {@const standing = standings.get(path)}
      <li style:--depth={depth}>
        {#if children.length > 0}
          <button aria-expanded={isOpen(path)} onclick={() => toggled.set(path, !isOpen(path))}>
            <ChevronRight size={14} color="var(--muted)" /><span class="one-line">{name}</span>
          </button>
          {#if isOpen(path)}{@render list(children, depth + 1)}{/if}
        {:else}
          <button
            aria-current={path === current}
            title={path}
            onclick={() => notices.attempt(() => workspace.showFile(path))}
          >
            <FileCode size={14} color="var(--muted)" /><span class="one-line">{name}</span>
            {#if standing}<StandingIcon {standing} size={14} />{/if}
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/snippet}

{@render list(treeOf(files), 0)}

<style>
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    padding: 3px 8px 3px calc(8px + var(--depth) * 14px);
    border-radius: 6px;
    font-size: 13px;
    outline-offset: -2px;
  }
  button:hover {
    background: var(--sunken);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  [aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  span {
    flex: 1;
  }
</style>
