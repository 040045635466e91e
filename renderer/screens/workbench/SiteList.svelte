<!-- @component Sites to choose from, findings first. A long list can be searched, and grows a page at a time. -->
<script lang="ts">
  import type { SiteSummary } from '../../../engine/analysis';
  import { isOwn, standingOf } from '../../contract/sites';
  import { fileLabel } from '../../contract/studies';
  import StandingIcon from '../../parts/verdict/StandingIcon.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { notices } from '../../ui/notices.svelte';
  import { fileOf, searchSites } from './site-search';

  let { sites, withFiles = false }: { sites: readonly SiteSummary[]; withFiles?: boolean } = $props();
  const PAGE = 60;
  const SEARCHABLE_FROM = 8;
  let query = $state('');
  let shown = $state(PAGE);
  let withLibraries = $state(false);
  const own = $derived(sites.filter(isOwn));
  const listed = $derived(withLibraries ? sites : own);
  const found = $derived(searchSites(listed, query));
</script>

{#if listed.length >= SEARCHABLE_FROM || query}
  <input
    class="field"
    type="search"
    aria-label="Search the patterns"
    placeholder="Search {listed.length.toLocaleString('en-US')} patterns"
    spellcheck="false"
    bind:value={query}
    oninput={() => (shown = PAGE)}
  />
{/if}
<ul class={['bare-list', { withFiles }]} aria-label="Patterns">
  {#each found.slice(0, shown) as site (site.id)}
    {@const file = fileOf(site.span)}
    <li>
      <button
        aria-current={site.id === workspace.session.siteId}
        title="{site.title}: {site.type}"
        onclick={() => notices.attempt(() => workspace.showSite(site, file))}
      >
        <StandingIcon standing={standingOf(site)} />
        <code class="one-line">{site.title}</code>
        <span class="one-line">
          {#if withFiles}{fileLabel(file)}:{site.line} · {site.owner}{:else}{site.owner ? `${site.owner}, ` : ''}line {site.line}{/if}
        </span>
      </button>
    </li>
  {/each}
</ul>
{#if found.length > shown}
  <button class="button quiet more" onclick={() => (shown += PAGE)}>
    Show more ({(found.length - shown).toLocaleString('en-US')} left)
  </button>
{:else if found.length === 0}
  <p>No pattern {query ? 'fits the search' : 'to show'}.</p>
{/if}
{#if own.length < sites.length}
  <label>
    <input type="checkbox" bind:checked={withLibraries} />
    Also those that a library's macro wrote ({(sites.length - own.length).toLocaleString('en-US')})
  </label>
{/if}

<style>
  .field {
    flex: none;
    height: 30px;
    margin-bottom: 6px;
  }
  li button {
    display: grid;
    grid-template-columns: auto minmax(40%, 1fr) auto;
    align-items: center;
    gap: 0 8px;
    width: 100%;
    padding: 5px 10px;
    border-radius: 7px;
    outline-offset: -2px;
  }
  li button:hover {
    background: var(--sunken);
  }
  li button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .withFiles button {
    grid-template-columns: auto 1fr;
  }
  .withFiles span {
    grid-column: 2;
  }
  code {
    font-size: 12.5px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 6px;
  }
  label,
  span,
  p {
    color: var(--muted);
    font-size: 12px;
  }
  p {
    padding: 6px 10px;
  }
  .more {
    width: 100%;
  }
</style>
