<!-- @component The sites and files of an opened crate. -->
<script lang="ts">
  import { isWorthListing } from '../../contract/sites';
  import type { CrateSurvey } from '../../state/crate-survey.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import FileTree from './FileTree.svelte';
  import { fileOf } from './site-search';
  import SiteList from './SiteList.svelte';

  let { crate }: { crate: CrateSurvey } = $props();
  const TABS = [
    { name: 'patterns', title: 'Patterns' },
    { name: 'files', title: 'Files' },
  ] as const;
  let tab = $state<(typeof TABS)[number]['name']>('patterns');

  /** The file in the editor comes first, and from its own analysis, which is ahead of the survey. */
  const sites = $derived.by(() => {
    const { report } = workspace.session;
    const others = crate.sites?.filter((site) => fileOf(site.span) !== report?.file) ?? [];
    return [...(report?.sites.filter(isWorthListing) ?? []), ...others];
  });
  const findings = $derived(sites.reduce((sum, site) => sum + site.findings.length, 0));
</script>

<aside aria-label="Crate">
  <div class="heading">
    <h2 class="one-line" title={crate.name}>{crate.name}</h2>
    <p>
      {#if crate.progress && !crate.sites}Checking file {Math.min(crate.progress.done + 1, crate.progress.total)} of {crate
          .progress.total}
      {:else}{crate.files.length}
        {crate.files.length === 1 ? 'file' : 'files'} · {findings || 'no'}
        {findings === 1 ? 'finding' : 'findings'}{/if}
    </p>
    <Tabs label="Crate" tabs={TABS} selected={tab} onselect={(name) => (tab = name)} />
    {#if crate.progress}<progress aria-label="Checking the crate" value={crate.progress.done} max={crate.progress.total}
      ></progress>{/if}
  </div>
  <div class="list" hidden={tab !== 'patterns'}>
    {#if sites.length > 0 || !crate.progress}<SiteList {sites} withFiles />{/if}
  </div>
  {#if tab === 'files'}<div class="list"><FileTree files={crate.files} {sites} /></div>{/if}
</aside>

<style>
  aside {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: var(--canvas);
  }
  .heading {
    --tab-size: 12.5px;
    position: relative;
    padding: 12px 10px 8px;
  }
  h2 {
    padding: 0 6px;
    font-size: 14px;
  }
  p {
    padding: 0 6px 8px;
    color: var(--muted);
    font-size: 12px;
  }
  progress {
    position: absolute;
    inset: 0 0 auto;
    width: 100%;
    height: 2px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  .list {
    flex: 1 1 0;
    padding: 0 8px 10px;
    overflow: auto;
  }
</style>
