<!-- @component Exports a session's diagram, with a preview of what will be written. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { FORMATS } from '../../contract/export-choices';
  import type { Session } from '../../state/session.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { ExportForm } from './export-form.svelte';
  import ExportFields from './ExportFields.svelte';
  import ExportPreview from './ExportPreview.svelte';

  let { session, onclose }: { session: Session; onclose: () => void } = $props();
  const form = untrack(() => new ExportForm(session));
  const { subject, slides, progress, look } = $derived(form);

  const summary = $derived.by(() => {
    const { name, filePerStep, scale } = FORMATS[look.format];
    const count = form.steps[1] - form.steps[0] + 1;
    const what = count === 1 ? name : filePerStep ? `${count} numbered ${name}s` : `${name} of ${count} steps`;
    const pixels = (units: number): number => Math.round(units * look.scale);
    return slides && scale ? `${what}, ${pixels(slides.width)} × ${pixels(slides.height)} pixels` : what;
  });

  $effect(() => {
    session.playing = false;
    return () => form.cancel();
  });

  async function closeAfter(work: Promise<boolean>): Promise<void> {
    if (await work) onclose();
  }
</script>

<Dialog title="Export" width={1180} onclose={() => (progress ? form.cancel() : onclose())}>
  <div class="columns" aria-busy={!subject && !form.failure}>
    {#if subject && slides}<ExportPreview {form} {subject} {slides} />{:else}<div></div>{/if}
    <ExportFields {form} findings={session.detail?.findings ?? []} />
  </div>
  <div class="actions">
    {#if progress}
      <progress aria-label="Export" value={progress.done} max={progress.total}></progress>
      <p>{progress.done} of {progress.total}</p>
      <button class="button" onclick={() => form.cancel()}>Cancel</button>
    {:else if form.failure}
      <p class="failure" role="alert">{form.failure}</p>
    {:else}
      <p role="status">
        {#if form.cancelled}<strong>Cancelled: nothing was written.</strong>{/if}
        {summary}
      </p>
    {/if}
    <!-- While the host works these stay in place, so that the focus is not lost. -->
    <button class="button" aria-disabled={!!progress} onclick={() => closeAfter(form.copy())}>
      Copy {look.format === 'svg' ? 'SVG' : 'picture'}
    </button>
    <button class="button primary" aria-disabled={!!progress} data-first-focus onclick={() => closeAfter(form.save())}>
      Save…
    </button>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 288px;
    gap: 22px;
    grid-template-rows: minmax(0, 1fr);
    height: clamp(300px, 84vh - 126px, 560px);
  }
  .actions {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 12px 0 -4px;
  }
  p {
    flex: 1;
    color: var(--muted);
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  .failure {
    color: var(--error);
  }
  progress {
    width: 40%;
    accent-color: var(--accent);
  }
  .primary {
    min-width: 96px;
  }
</style>
