<!-- @component The talk in hand: its scenes, one of them at full size, and what can be changed in it. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Copy from '@lucide/svelte/icons/copy';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Trash from '@lucide/svelte/icons/trash';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { fileName } from '../../contract/studies';
  import { TALK_LIMITS, type TalkScene } from '../../contract/talk';
  import { machine } from '../../state/machine.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { talks } from '../../state/talks.svelte';
  import { isShortcut } from '../../ui/keys';
  import Menu from '../../ui/Menu.svelte';
  import { notices } from '../../ui/notices.svelte';
  import SceneFields from './SceneFields.svelte';
  import SceneList from './SceneList.svelte';
  import { SlideStore } from './slide-store.svelte';
  import SlidePicture from './SlidePicture.svelte';

  const store = new SlideStore();
  const { talk, selected, file, behind } = $derived(talks);
  const scene = $derived(talk.scenes[selected]);
  const slides = $derived((scene && store.slidesOf(scene, '16:9')) ?? []);
  let wanted = $derived((void selected, 0));
  const place = $derived(Math.min(wanted, slides.length - 1));

  $effect(() => {
    const { scenes } = talk;
    untrack(() => store.prepare(scenes));
  });

  function add(added: TalkScene, at = scene ? selected + 1 : 0): void {
    void notices.attempt(() => talks.insert(at, added), 'add to talk');
  }

  function onkeydown(event: KeyboardEvent): void {
    if (talks.presented || (event.target instanceof Element && event.target.closest('input, textarea, dialog'))) return;
    if (isShortcut(event, 'CmdOrCtrl+Z', machine.platform)) talks.undo();
    else if (isShortcut(event, 'CmdOrCtrl+Shift+Z', machine.platform)) talks.redo();
    else if (scene && isShortcut(event, 'CmdOrCtrl+D', machine.platform)) add({ ...scene });
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

{#snippet tool(label: string, Icon: typeof Copy, enabled: boolean, run: () => void, keys = '')}
  <button
    class="button icon"
    aria-label={label}
    title={label + keys}
    aria-disabled={!enabled}
    onclick={() => enabled && run()}
  >
    <Icon size={15} />
  </button>
{/snippet}

<div class="bar" aria-busy={!talks.loaded}>
  <input
    class="field"
    aria-label="Title of the talk"
    maxlength={TALK_LIMITS.words}
    bind:value={() => talk.title, (title) => talks.change({ title }, selected, 'talk title')}
  />
  <Menu
    label="File"
    align="left"
    items={[
      { label: 'New talk', run: () => talks.start('empty') },
      { label: 'Open a talk…', run: () => talks.open() },
      {
        label: 'Open the example',
        detail: 'Why an empty match is harder than it looks',
        run: () => talks.start('example'),
      },
      { label: 'Save as…', startsGroup: true, run: () => talks.saveAs() },
    ]}
  />
  <Menu
    label="Add a slide"
    align="left"
    items={[
      { label: 'Title slide', run: () => add({ kind: 'title', title: talk.title }) },
      { label: 'Text slide', run: () => add({ kind: 'text', title: 'A new slide' }) },
    ]}
  />
  {@render tool('Undo', Undo, talks.canUndo, () => talks.undo())}
  {@render tool('Redo', Redo, talks.canRedo, () => talks.redo())}
  <p class="one-line" title={file}>
    {behind ? '' : file ? `Saved to ${fileName(file)} as you go` : 'Kept as you go, in no file yet'}
  </p>
  <button class="button" disabled={!scene} onclick={() => (talks.exported = talk)}>Export…</button>
  <button class="button primary" disabled={!scene} onclick={() => (talks.presented = { talk, scene: 0 })}>
    Present from the start
  </button>
</div>
{#if behind}
  <div class="behind" role="alert">
    <span>{behind} The talk is kept here, and the file is left as it is.</span>
    <button class="button" onclick={() => talks.open()}>Open a talk…</button>
    <button class="button" onclick={() => talks.saveAs()}>Save as…</button>
  </div>
{/if}

{#if scene}
  <div class="columns">
    <div class="side"><SceneList {store} /></div>
    <section class="stage" aria-label="Slide">
      <div class="tools">
        {@render tool('Move up', ArrowUp, selected > 0, () => talks.move(selected, selected - 1), ' (Alt+Up)')}
        {@render tool(
          'Move down',
          ArrowDown,
          selected < talk.scenes.length - 1,
          () => talks.move(selected, selected + 1),
          ' (Alt+Down)',
        )}
        {@render tool('Duplicate', Copy, true, () => add({ ...scene }))}
        {@render tool('Delete', Trash, true, () => talks.remove(selected))}
        <p>
          Scene {selected + 1} of {talk.scenes.length}{slides.length > 1
            ? `, slide ${place + 1} of ${slides.length}`
            : ''}
        </p>
        {#if slides.length > 1}
          {@render tool('Previous slide', ChevronLeft, place > 0, () => (wanted = place - 1))}
          {@render tool('Next slide', ChevronRight, place < slides.length - 1, () => (wanted = place + 1))}
        {/if}
      </div>
      <SlidePicture slide={slides[place]?.draw()} />
    </section>
    <div class="side fields">
      {#key selected}<SceneFields {scene} content={store.contentOf(scene)} />{/key}
    </div>
  </div>
{:else if talks.loaded}
  <div class="empty">
    <h2>A talk is a list of scenes</h2>
    <p>
      Find a picture in the workbench or a lesson, and choose <b>Add to talk</b>, beside Export. Here you give it your
      own title and notes, present the whole with a clicker, and export it as one file.
    </p>
    <div class="tools">
      <button class="button primary" onclick={() => talks.start('example')}>Open the example talk</button>
      <button class="button" onclick={() => navigation.go('workbench')}>Go to the workbench</button>
    </div>
  </div>
{/if}

<style>
  .bar,
  .behind,
  .tools {
    display: flex;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }
  .bar,
  .behind {
    padding: 8px 16px;
    border-bottom: 1px solid var(--divider);
    background: var(--surface);
  }
  .behind {
    background: var(--warning-soft);
  }
  .behind span {
    flex: 1;
    white-space: normal;
  }
  .bar .field {
    width: min(28vw, 400px);
    font: 600 14px var(--sans);
  }
  .bar p,
  .tools p {
    flex: 1;
    color: var(--muted);
    font-size: 13px;
    text-align: right;
  }
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(190px, 17vw, 260px) minmax(0, 1fr) clamp(250px, 22vw, 340px);
    min-height: 0;
  }
  .side {
    display: flex;
    flex-direction: column;
    border-inline: 1px solid var(--divider);
    background: var(--surface);
  }
  .fields,
  .stage {
    display: grid;
    align-content: start;
    gap: 12px;
    padding: 14px;
    overflow-y: auto;
  }
  .stage {
    background: var(--sunken);
  }
  .empty {
    display: grid;
    gap: 14px;
    max-width: 520px;
    margin: auto;
    font-size: 15px;
  }
</style>
