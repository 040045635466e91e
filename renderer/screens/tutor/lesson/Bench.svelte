<!-- @component A step's live code, with its verdict beside it and its diagram below, as far as an exercise lets them show. -->
<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Editor from '../../../parts/editor/Editor.svelte';
  import Split from '../../../parts/Split.svelte';
  import DiagramPane from '../../../parts/viewer/DiagramPane.svelte';
  import type { Activity } from '../exercise/activity.svelte';
  import ValueMap from '../exercise/ValueMap.svelte';
  import CodeBar from './CodeBar.svelte';
  import Findings from './Findings.svelte';

  let { activity, withFindings }: { activity: Activity; withFindings: boolean } = $props();
  const { session, isOpen } = $derived(activity);
  const counterexample = $derived(isOpen && activity.grade?.picture !== undefined);
  const hasMap = $derived(isOpen && activity.step.exercise?.kind === 'pattern');
  const hidden = $derived(session.concealed && !counterexample && !hasMap);
  /** The editor keeps its height while the learner is at work in it. */
  const yielding = $derived(!session.concealed && (activity.isEdit || !activity.isChanged));
  /** New code, or a question about it, has to be seen. */
  let folded = $derived((void [session.loads, session.concealed], false));
</script>

{#snippet code()}
  <div class="code">
    <div class="source">
      <CodeBar {activity} bind:folded />
      <Editor {session} />
    </div>
    {#if withFindings && !session.concealed}
      <div class="findings">
        <div role="group" aria-label="Findings" {...{ tabindex: 0 }}>
          <Findings {session} />
        </div>
      </div>
    {/if}
  </div>
{/snippet}

{#snippet picture()}
  {#if hasMap}
    <ValueMap regions={activity.live?.map} />
  {:else if hidden}
    <div class="veil" aria-busy={session.busy}>
      <EyeOff size={22} />
      <p>The verdict and the picture appear once you have answered.</p>
    </div>
  {:else}
    <DiagramPane {session} compact insistent={yielding || folded} still={counterexample} />
  {/if}
{/snippet}

<div class={['bench', { hidden, large: hidden && !activity.isEdit }]}>
  {#if folded}
    <div class="folded"><CodeBar {activity} bind:folded /></div>
    {@render picture()}
  {:else}
    <Split
      name="lesson-code"
      label="Height of the editor"
      axis="column"
      initial="auto"
      least={[150, 120]}
      {yielding}
      first={code}
      second={picture}
    />
  {/if}
</div>

<style>
  .bench,
  .source {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .folded {
    border-bottom: 1px solid var(--divider);
  }
  .bench {
    --code-size: 12.5px;
    --code-leading: 1.55;
    --most-fitted: 44%;
    overflow-x: clip;
  }
  @media (max-height: 780px) {
    .bench:not(.large) {
      --code-size: 12px;
      --code-leading: 1.45;
    }
  }
  .hidden {
    --most-fitted: 80%;
  }
  /* Not while the code is being edited, since its size would change with each counterexample. */
  .large {
    --code-size: 14px;
    --code-leading: 1.7;
  }
  .code {
    display: flex;
    flex: 1 1 auto;
    min-height: 0;
  }
  .findings {
    position: relative;
    flex: 0 0 min(40%, 460px);
    border-left: 1px solid var(--divider);
  }
  /* However long the verdict, it asks for only so much of the picture's height. */
  .findings::before {
    content: '';
    display: block;
    height: 27vh;
  }
  .findings > div {
    position: absolute;
    inset: 0;
    padding: 10px;
    overflow: auto;
    outline-offset: -3px;
  }
  .veil {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 8px;
    background: var(--canvas);
    color: var(--muted);
  }
</style>
