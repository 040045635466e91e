<!-- @component Runs a value through the arms of the chosen site. -->
<script lang="ts">
  import type { ArmTrial, TryOutcome } from '../../../engine/values';
  import { host } from '../../state/connect';
  import type { Session } from '../../state/session.svelte';
  import ArmBadge from '../../ui/ArmBadge.svelte';
  import { messageOf } from '../../ui/notices.svelte';
  import Prose from '../../ui/Prose.svelte';

  let { session }: { session: Session } = $props();
  /** How many characters are shown on either side of a fault. */
  const CONTEXT = 24;
  const id = $props.id();
  /** The text that the outcome is about. */
  let answered = $state('');
  let outcome = $state.raw<TryOutcome>();
  let panel = $state<HTMLElement>();

  const hasChoice = (trial: ArmTrial): boolean => trial.guardChosen || trial.result === 'guard-undecided';
  const trials = $derived(outcome?.kind === 'ran' ? outcome.trials : []);
  /** The user's text, cut around the part that is at fault, where that is not all of it. */
  const fault = $derived.by(() => {
    const at = outcome?.kind === 'unreadable' ? outcome.at : undefined;
    if (!at || at.hi - at.lo >= answered.trim().length) return undefined;
    const [before, after] = [answered.slice(0, at.lo), answered.slice(at.hi)];
    return {
      before: before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before,
      part: answered.slice(at.lo, at.hi) || ' ',
      after: after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after,
    };
  });

  $effect(() => {
    const { source, siteId: site, tried } = session;
    if (site === undefined || tried.value.trim() === '') return void (outcome = undefined);
    if (!session.isFresh('detail')) return;
    let wanted = true;
    void host
      .call('tryValue', { source, site, ...tried })
      .catch((error): TryOutcome => ({ kind: 'unreadable', problem: messageOf(error) }))
      .then((result) => {
        if (wanted && result) [outcome, answered] = [result, tried.value];
      });
    return () => (wanted = false);
  });

  // A click on a witness or a region lands here, and an answer may grow, out of sight.
  const triedValue = $derived(outcome && answered);
  $effect(() => void (triedValue && panel?.scrollIntoView({ block: 'nearest' })));

  function chooseGuard(arm: number, holds: boolean): void {
    session.tryValue(session.tried.value, { ...session.tried.guards, [arm]: holds });
  }
</script>

<div class="try" bind:this={panel}>
  <div class="entry">
    <input
      class="field"
      aria-label="A value to try"
      placeholder="A value of type {session.detail?.type ?? ''}"
      spellcheck="false"
      autocomplete="off"
      aria-invalid={outcome?.kind === 'unreadable'}
      aria-describedby={outcome?.kind === 'unreadable' ? id : undefined}
      value={session.tried.value}
      oninput={(event) => session.tryValue(event.currentTarget.value)}
    />
    <output class={{ filled: outcome?.kind === 'ran' }}>
      {#if outcome?.kind === 'ran'}
        {#if outcome.winner !== undefined}goes to <ArmBadge arm={outcome.winner} />
        {:else if trials.at(-1)?.result === 'guard-undecided'}up to the guard
        {:else}<b>{session.detail?.kind === 'match' ? 'no arm takes it' : 'no match'}</b>{/if}
      {/if}
    </output>
  </div>
  {#if outcome?.kind === 'unreadable'}
    <div class="aside" role="status" {id}>
      {#if fault}<code class="fault">{fault.before}<mark>{fault.part}</mark>{fault.after}</code>{/if}
      <Prose text={outcome.problem} />
    </div>
  {:else if outcome}
    {#if outcome.note}<p class="aside"><Prose text={outcome.note} /></p>{/if}
    {#if outcome.skipped > 0}
      <p class="aside">Not listed: {outcome.skipped.toLocaleString('en-US')} earlier, without a match.</p>
    {/if}
    <ol class="bare-list" aria-label="The arms in turn">
      {#each trials as trial, index (index)}
        <li
          class={trial.result}
          onpointerenter={() => (session.pointedSpan = trial.span)}
          onpointerleave={() => (session.pointedSpan = undefined)}
        >
          <ArmBadge arm={trial.arm} />
          <div>
            <Prose text={trial.text} />
            {#if trial.bindings.length > 0}
              <div class="row">
                {#each trial.bindings as { name, value }, place (place)}<code class="binding">
                    {name} = {value}
                  </code>{/each}
              </div>
            {/if}
            {#if hasChoice(trial)}
              <div class="row" role="group" aria-label="The guard of arm {trial.arm + 1}">
                {#each [true, false] as holds (holds)}
                  <button
                    class="button"
                    aria-pressed={session.tried.guards[trial.arm] === holds}
                    onclick={() => chooseGuard(trial.arm, holds)}
                  >
                    Guard is {holds}
                  </button>
                {/each}
              </div>
            {/if}
          </div>
        </li>
      {/each}
    </ol>
    <button class="link" onclick={() => session.show('decision', session.tried, 0)}>
      Watch it in the decision tree
    </button>
  {/if}
</div>

<style>
  .try {
    display: flex;
    flex-direction: column;
    gap: 6px;
    font-size: 13px;
    scroll-margin: 32px 0 12px;
  }
  .entry,
  output {
    display: flex;
    align-items: center;
  }
  .filled {
    flex: none;
    gap: 6px;
    padding: 0 4px 0 10px;
    color: var(--muted);
  }
  .field {
    text-overflow: ellipsis;
  }
  b {
    color: var(--error);
    font-weight: 600;
  }
  .aside,
  li {
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: 8px;
    padding: 3px 6px;
    border-radius: 6px;
  }
  li:hover {
    background: var(--canvas);
  }
  .taken,
  .guard-undecided {
    color: var(--ink);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin-top: 4px;
  }
  .fault {
    display: block;
    margin-bottom: 3px;
    color: var(--ink);
    white-space: pre-wrap;
  }
  mark {
    background: var(--error-soft);
    color: var(--error);
    text-decoration: underline wavy;
    text-underline-offset: 3px;
  }
  .binding {
    padding: 1px 6px;
    border-radius: 5px;
    background: var(--accent-soft);
  }
  .link {
    align-self: start;
    margin-left: 6px;
  }
</style>
