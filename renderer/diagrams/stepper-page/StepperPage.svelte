<!-- The body of an exported web page. It is rendered once, to text; `stepper.js` makes it work. -->
<script lang="ts">
  import type { SlideStyle } from '../../contract/export-choices';
  import { ACTION_OF_KEY } from '../../contract/present-keys';
  import { printable } from '../kit/measure';
  import { PALETTES } from '../palette';
  import type { Scene } from '../scene';
  import SceneSvg from '../SceneSvg.svelte';

  interface Props {
    title: string;
    /** The figures of all the steps. Those of the first come first. */
    scene: Scene;
    style: SlideStyle;
    seconds: number;
    steps: readonly { title: string; narration: string; notes: string; figures: readonly number[] }[];
  }

  let { title, scene, style, seconds, steps }: Props = $props();
  const palette = $derived(PALETTES[style.theme]);
  const first = $derived(new Set(steps[0]?.figures).size);
</script>

<svelte:head><title>{printable(title)}</title></svelte:head>

<main
  class="matchscope"
  data-seconds={seconds}
  data-keys={JSON.stringify(ACTION_OF_KEY)}
  style:--canvas={style.transparent ? 'transparent' : palette.canvas}
  style:--surface={palette.surface}
  style:--ink={palette.ink}
  style:--border={palette.line}
  style:--accent={palette.accent}
>
  <h1 class="unseen">{printable(title)}</h1>
  <SceneSvg scene={{ ...scene, figures: scene.figures.slice(0, first) }} theme={style.theme} {title} transparent />
  <div hidden>
    <SceneSvg scene={{ ...scene, figures: scene.figures.slice(first) }} theme={style.theme} {title} transparent />
    <ol>
      {#each steps as step, index (index)}
        <li data-figures={step.figures.join(' ')} data-notes={step.notes.split('\n').map(printable).join('\n')}>
          {printable(step.title)}. {printable(step.narration)}
        </li>
      {/each}
    </ol>
  </div>
  <p class="unseen" aria-live="polite"></p>
  <nav aria-label="Steps" hidden>
    <button name="back">Back</button>
    <button name="play">Play</button>
    <button name="next">Next</button>
    <input type="range" aria-label="Step" min="0" max={steps.length - 1} value="0" />
    <span></span>
  </nav>
</main>
