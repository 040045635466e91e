<!-- @component The picture that will be written, a way through the steps, and a warning where its text is too small. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Subject } from '../../contract/export';
  import { smallTextWarning } from '../../contract/export-choices';
  import { plainText } from '../../diagrams/kit/text';
  import SceneSvg from '../../diagrams/SceneSvg.svelte';
  import type { Slides } from '../../diagrams/slides/slides';
  import { subtreeFor } from '../../diagrams/slides/subtrees';
  import Prose from '../../ui/Prose.svelte';
  import type { ExportForm } from './export-form.svelte';

  let { form, subject, slides }: { form: ExportForm; subject: Subject; slides: Slides } = $props();
  const { style } = $derived(form.look);
  const { view } = $derived(subject);
  const warning = $derived(smallTextWarning(slides.points));
  const [first, last] = $derived(form.extent === 'one' ? [0, form.stepCount - 1] : form.steps);
</script>

<div class="preview">
  <div class="easel" role="group" aria-label="Preview">
    <div class="sheet" class:dark={style.theme === 'dark'} style:--ratio={slides.width / slides.height}>
      <SceneSvg
        scene={slides.sceneAt(form.step)}
        title={plainText(view.title)}
        theme={style.theme}
        transparent={style.transparent}
      />
    </div>
  </div>
  <label class="steps">
    <input
      type="range"
      aria-label="Step in the preview"
      min={first}
      max={last}
      disabled={first === last}
      bind:value={() => form.step, (step) => (form.wantedStep = step)}
    />
    <span>Step {form.step + 1} of {form.stepCount}</span>
  </label>
  <div role="status">
    {#if warning}
      {@const subtree = subtreeFor(view, form.step)}
      <p class="warning">
        <TriangleAlert size={16} />
        <span class="words">{warning}</span>
        {#if subtree}
          <button class="button" onclick={() => form.choose({ subtree: subtree.id })}>
            <span class="one-line">Show only <Prose text={subtree.label} /></span>
          </button>
        {/if}
        {#if style.whole && style.shape !== 'cropped'}
          <button class="button" onclick={() => (style.whole = false)}>Show close-ups</button>
        {:else if style.code}<button class="button" onclick={() => (style.code = false)}>
            Leave out the code
          </button>{/if}
      </p>
    {/if}
  </div>
</div>

<style>
  .preview {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .easel {
    display: grid;
    flex: 1;
    place-items: center;
    min-height: 0;
    padding: 14px;
    border-radius: 10px;
    background: var(--sunken);
    container-type: size;
  }
  /* The squares show only through a transparent picture. */
  .sheet {
    width: min(100cqw, 100cqh * var(--ratio));
    background: repeating-conic-gradient(#ffffff 0 25%, #e6e8ec 0 50%) 0 0 / 16px 16px;
    box-shadow: 0 0 0 1px var(--border);
  }
  .dark {
    background-image: repeating-conic-gradient(#14171e 0 25%, #262b36 0 50%);
  }
  .sheet :global(svg) {
    display: block;
    width: 100%;
    height: auto;
  }
  .steps {
    display: flex;
    align-items: center;
    gap: 12px;
    padding-top: 8px;
    color: var(--muted);
    font-size: 12.5px;
    font-variant-numeric: tabular-nums;
  }
  input {
    flex: 1;
    accent-color: var(--accent);
  }
  .steps span {
    min-width: 8em;
    text-align: right;
  }
  .warning {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-top: 8px;
    padding: 7px 8px 7px 12px;
    border: 1px solid var(--warning-line);
    border-radius: 9px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 13px;
  }
  .words {
    flex: 1;
    color: var(--ink);
  }
  .button {
    max-width: 34%;
    white-space: nowrap;
  }
</style>
