<!-- @component Above a lesson's editor: its files, and the ways to reset the code or to take it along. -->
<script lang="ts">
  import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
  import ChevronsDown from '@lucide/svelte/icons/chevrons-down';
  import ChevronsUp from '@lucide/svelte/icons/chevrons-up';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { tick } from 'svelte';
  import { LAST_STEP } from '../../../contract/studies';
  import { workspace } from '../../../state/workspace.svelte';
  import { notices } from '../../../ui/notices.svelte';
  import Tabs from '../../../ui/Tabs.svelte';
  import type { Activity } from '../exercise/activity.svelte';

  let { activity, folded = $bindable() }: { activity: Activity; folded: boolean } = $props();
  const { session } = $derived(activity);
  const tabs = $derived(Object.keys(session.source.texts).map((name) => ({ name, title: name })));

  /** The bar is built anew in the other layout, and the focus goes with it. */
  async function fold(): Promise<void> {
    folded = !folded;
    await tick();
    document.querySelector<HTMLElement>('[data-fold]')?.focus();
  }

  function takeToWorkbench(): void {
    const { diagram } = activity.step;
    const study = activity.isOpen ? { ...session.study, diagram, options: {}, step: LAST_STEP } : session.study;
    void notices.attempt(() => workspace.openStudy(study));
  }
</script>

<div class="bar">
  <div class="files">
    {#if tabs.length > 1}
      <Tabs label="Files" {tabs} selected={session.editing} onselect={(file) => (session.editing = file)} />
    {:else}
      <span class="one-line">{session.editing}</span>
    {/if}
    {#if session.concealed && session.source.edition !== 2021}<span>Edition {session.source.edition}</span>{/if}
    {#if session.concealed && session.source.rules !== 'stable'}<span>Rules: {session.source.rules}</span>{/if}
  </div>
  <button
    class="button quiet"
    aria-disabled={!activity.isChanged}
    title="Bring back this step's code"
    onclick={() => activity.reset()}
  >
    <RotateCcw size={13} />Reset
  </button>
  <button
    class="button quiet"
    aria-label="Open in the workbench"
    title="Open in the workbench"
    onclick={takeToWorkbench}
  >
    <ArrowUpRight size={14} />Workbench
  </button>
  {#if !session.concealed}
    {@const label = folded ? 'Show the code' : 'Hide the code, for a larger picture'}
    <button class="button quiet" aria-label={label} title={label} data-fold onclick={fold}>
      {#if folded}<ChevronsDown size={15} />{:else}<ChevronsUp size={15} />{/if}
    </button>
  {/if}
</div>

<style>
  .bar,
  .files {
    display: flex;
    align-items: center;
  }
  .bar {
    flex: none;
    min-height: 34px;
    padding: 3px 6px 3px 14px;
  }
  .files {
    --tab-size: 12.5px;
    --tab-padding: 9px;
    flex: 1;
    gap: 12px;
    min-width: 0;
    color: var(--muted);
    font-size: 12.5px;
    font-weight: 600;
    white-space: nowrap;
  }
  .button {
    gap: 4px;
    min-height: 26px;
    padding: 0 8px;
    font-size: 12.5px;
  }
</style>
