<!-- @component A slider over the steps, marked where a step settles a finding. -->
<script lang="ts">
  import type { Step } from '../../../engine/explain';

  interface Props {
    steps: readonly Step[];
    step: number;
    marked: boolean;
    onscrub: (step: number) => void;
  }

  let { steps, step, marked, onscrub }: Props = $props();
  const last = $derived(steps.length - 1);
  const percent = (index: number): number => (last === 0 ? 100 : (100 * index) / last);
  /** Marks that would fall on the same spot are drawn once. */
  const marks = $derived(
    new Map(
      steps.flatMap(({ mark }, index) => (mark && marked ? [[Math.round(percent(index) * 2) / 2, mark] as const] : [])),
    ),
  );
</script>

<div class="scrubber">
  <input
    type="range"
    aria-label="Step"
    aria-valuetext="Step {step + 1} of {steps.length}"
    min="0"
    max={last}
    value={step}
    disabled={last === 0}
    oninput={(event) => onscrub(event.currentTarget.valueAsNumber)}
  />
  <div class="track">
    <div class="done" style:width="{percent(step)}%"></div>
    {#each marks as [position, mark] (position)}<div class="mark {mark}" style:left="{position}%"></div>{/each}
    <div class="thumb" style:left="{percent(step)}%"></div>
  </div>
</div>

<style>
  .scrubber {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 60px;
    height: 30px;
    padding: 0 8px;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .track {
    position: relative;
    flex: 1;
    height: 4px;
    border-radius: 2px;
    background: var(--border);
    pointer-events: none;
  }
  .done {
    height: 100%;
    border-radius: 2px;
    background: var(--accent);
    transition: width 0.15s;
  }
  .mark,
  .thumb {
    position: absolute;
    top: 50%;
    translate: -50% -50%;
  }
  .mark {
    width: 9px;
    height: 9px;
    box-shadow: 0 0 0 2px var(--surface);
  }
  .error {
    border-radius: 50%;
    background: var(--error);
  }
  .warning {
    background: var(--warning);
    rotate: 45deg;
    scale: 0.9;
  }
  .thumb {
    width: 16px;
    height: 16px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    transition: left 0.15s;
  }
  input:focus-visible + .track .thumb {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
</style>
