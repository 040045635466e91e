<!-- @component The missing values that a finding names, or on request all of them. A click runs one through the arms. -->
<script lang="ts">
  import { host } from '../../state/connect';
  import type { Session } from '../../state/session.svelte';
  import { notices } from '../../ui/notices.svelte';
  import ValueChip from './ValueChip.svelte';

  interface Props {
    session: Session;
    witnesses: readonly string[];
    count: number;
    small?: boolean;
  }

  let { session, witnesses, count, small = false }: Props = $props();
  const SHOWN = 4;
  const others = $derived(count - Math.min(SHOWN, witnesses.length));
  /** The full set holds only for the witnesses that it was asked beside. */
  let asked = $state.raw<{ beside: readonly string[]; witnesses: readonly string[]; remark: string }>();
  const all = $derived(asked?.beside === witnesses ? asked : undefined);

  async function listAll(): Promise<void> {
    const { source, siteId: site = '' } = session;
    const beside = witnesses;
    const view = await host.call('explain', { source, site, diagram: 'witness', options: { allWitnesses: true } });
    if (view?.diagram !== 'witness') return;
    if (!('missing' in view.data)) return notices.tell(view.steps[0]?.text ?? view.title);
    const { first, count: total } = view.data.missing;
    const whole = total > count ? `${total} in all; rustc stops at ${count}` : 'That is all';
    const remark = total > first.length ? `The first ${first.length} of ${total.toLocaleString('en-US')}` : whole;
    asked = { beside, witnesses: first, remark };
  }
</script>

<div class={{ many: small || (all && all.witnesses.length > SHOWN) }}>
  {#each all?.witnesses ?? witnesses.slice(0, SHOWN) as witness, index (index)}
    <ValueChip {session} pattern={witness} value={witness} />
  {/each}
  {#if all}
    <span class="aside" role="status">{all.remark}</span>
  {:else}
    <button
      class="link aside"
      title="rustc may name only some of the missing values"
      onclick={() => notices.attempt(listAll)}
    >
      {others > 0 ? `and ${others.toLocaleString('en-US')} more` : 'List all'}
    </button>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    font-size: 15px;
  }
  .many {
    gap: 4px;
    font-size: 13px;
  }
  .aside {
    margin-left: auto;
    font-size: 12.5px;
  }
  span {
    color: var(--muted);
  }
</style>
