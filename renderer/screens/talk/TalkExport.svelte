<!-- @component Exports a whole talk or lesson as one file. -->
<script lang="ts" module>
  import type { TalkLook } from '../../contract/talk-calls';

  const look = $state<{ -readonly [Name in keyof TalkLook]: TalkLook[Name] }>({
    format: 'pdf',
    theme: 'light',
    shape: '16:9',
  });
</script>

<script lang="ts">
  import { FORMATS } from '../../contract/export-choices';
  import { talkFileName, type Talk } from '../../contract/talk';
  import { TALK_FORMATS } from '../../contract/talk-calls';
  import Segments from '../../parts/export/Segments.svelte';
  import { askWhere } from '../../state/ask-where';
  import { host } from '../../state/connect';
  import Dialog from '../../ui/Dialog.svelte';
  import { messageOf, notices } from '../../ui/notices.svelte';

  let { talk, onclose }: { talk: Talk; onclose: () => void } = $props();
  const ABOUT = {
    pdf: 'Each slide is a page, and each scene has a bookmark.',
    pptx: 'Titles, captions, code and notes stay text that you can edit.',
    html: 'One file that needs no network, with the keys of Present. It holds your notes.',
  };
  let progress = $state.raw<{ done: number; total: number }>();
  let failure = $state<string>();
  let typed: string | undefined;

  async function save(): Promise<void> {
    if (progress) return;
    const where = await askWhere(
      'Export the talk',
      'Save',
      typed?.replace(/\.(pdf|pptx|html)$/, `.${look.format}`) ?? talkFileName(talk, look.format),
    );
    if (!where) return;
    [typed, failure, progress] = [where.path, undefined, { done: 0, total: 1 }];
    const stopListening = host.on('exportProgress', (latest) => (progress = latest));
    const saved = await host
      .call('exportTalk', { talk, ...look, ...where })
      .catch((error: unknown) => void (failure = messageOf(error)));
    stopListening();
    progress = undefined;
    if (!saved) return;
    notices.tell(`Exported ${saved.path}.`, 'confirmation');
    for (const warning of saved.warnings) notices.tell(warning);
    onclose();
  }

  const cancel = (): Promise<void> => notices.attempt(() => host.call('cancelTalkExport', null));
</script>

<Dialog title="Export the talk" width={540} onclose={() => (progress ? cancel() : onclose())}>
  <div class="fields">
    <Segments
      label="Format"
      choices={TALK_FORMATS.map((name) => [name, FORMATS[name].name])}
      bind:value={look.format}
    />
    <Segments
      label="Theme"
      choices={[
        ['light', 'Light'],
        ['dark', 'Dark'],
        ['print', 'Print'],
      ]}
      bind:value={look.theme}
    />
    <Segments
      label="Shape"
      choices={[
        ['16:9', '16:9'],
        ['4:3', '4:3'],
      ]}
      bind:value={look.shape}
    />
    <div class="end">
      {#if progress}
        <progress aria-label="Export" value={progress.done} max={progress.total}></progress>
        <button class="button" onclick={cancel}>Cancel</button>
      {:else if failure}
        <p class="failure" role="alert">{failure}</p>
      {:else}
        <p>{ABOUT[look.format]}</p>
      {/if}
      <button class="button primary" aria-disabled={!!progress} data-first-focus onclick={save}>Save…</button>
    </div>
  </div>
</Dialog>

<style>
  .fields {
    display: grid;
    gap: 14px;
  }
  .end {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  p,
  progress {
    flex: 1;
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  .failure {
    color: var(--error);
  }
</style>
