<script lang="ts">
  import { COMMANDS } from '../contract/commands';
  import ExportDialog from '../parts/export/ExportDialog.svelte';
  import Definition from '../parts/glossary/Definition.svelte';
  import { popover } from '../parts/glossary/popover.svelte';
  import RustcDialog from '../parts/verdict/RustcDialog.svelte';
  import Present from '../screens/talk/Present.svelte';
  import TalkLayers from '../screens/talk/TalkLayers.svelte';
  import TalkScreen from '../screens/talk/TalkScreen.svelte';
  import Learn from '../screens/tutor/Learn.svelte';
  import Practice from '../screens/tutor/practice/Practice.svelte';
  import Gallery from '../screens/workbench/Gallery.svelte';
  import Workbench from '../screens/workbench/Workbench.svelte';
  import { openDropped } from '../state/file-actions';
  import { machine } from '../state/machine.svelte';
  import { navigation } from '../state/navigation.svelte';
  import { isAvailable, runCommand } from '../state/run-command';
  import { preferences } from '../state/preferences.svelte';
  import { talks } from '../state/talks.svelte';
  import { applyTheme } from '../ui/colours';
  import { isShortcut } from '../ui/keys';
  import { notices } from '../ui/notices.svelte';
  import QuestionDialog from '../ui/QuestionDialog.svelte';
  import { questions } from '../ui/questions.svelte';
  import NoticeList from './NoticeList.svelte';
  import Palette from './Palette.svelte';
  import ShortcutSheet from './ShortcutSheet.svelte';
  import TopBar from './TopBar.svelte';
  import Welcome from './Welcome.svelte';

  const { screen, session, dialog } = $derived(navigation);
  const presented = $derived(navigation.presenting ? session : undefined);
  const onclose = (): void => void (navigation.dialog = undefined);
  let dropping = $state(false);

  $effect.pre(() => applyTheme(preferences.theme));

  function onkeydown(event: KeyboardEvent): void {
    const commands = COMMANDS.filter(({ shortcut }) => shortcut && isShortcut(event, shortcut, machine.platform));
    const command = commands.find(({ id }) => isAvailable(id)) ?? commands[0];
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    if (!document.querySelector('dialog[open]')) runCommand(command.id);
  }

  function ondragover(event: DragEvent): void {
    dropping = event.dataTransfer?.types.includes('Files') ?? false;
    if (dropping) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    dropping = false;
    if (!file) return;
    event.preventDefault();
    void notices.attempt(() => openDropped(file));
  }
</script>

<svelte:window
  onkeydowncapture={onkeydown}
  {ondragover}
  {ondrop}
  ondragleave={(event) => !event.relatedTarget && (dropping = false)}
/>

<!-- The screen stays mounted during a presentation, so that it is found as it was left. -->
<div class="page" hidden={presented !== undefined || talks.presented !== undefined}>
  <TopBar />
  <main>
    {#if screen === 'workbench'}
      <Workbench />
    {:else if screen === 'learn'}
      <Learn />
    {:else if screen === 'practice'}
      <Practice />
    {:else if screen === 'talk'}
      <TalkScreen />
    {:else}
      <Welcome />
    {/if}
  </main>
</div>
{#if presented}<Present session={presented} onleave={() => (navigation.presenting = false)} />{/if}
<TalkLayers />

{#if dialog === 'examples'}
  <Gallery {onclose} />
{:else if dialog === 'palette'}
  <Palette {onclose} />
{:else if dialog === 'shortcuts'}
  <ShortcutSheet {onclose} />
{:else if dialog === 'export' && session?.siteId}
  <ExportDialog {session} {onclose} />
{:else if dialog === 'rustc' && session}
  <RustcDialog source={session.source} {onclose} />
{/if}
{#each questions.open ? [questions.open] : [] as question (question)}
  <QuestionDialog {question} reply={question.reply} />
{/each}
{#if popover.shown}<Definition {...popover.shown} />{/if}
<NoticeList />
{#if dropping}<div class="drop">Drop a Rust file or a study to open it</div>{/if}

<style>
  .page:not([hidden]),
  main {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
  }
  /* Or the editor, in scrolling to a line, would scroll the whole page by what sticks out of it. */
  .page {
    position: relative;
    overflow-y: clip;
  }
  .drop {
    position: fixed;
    inset: 12px;
    z-index: 40;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 16px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 20px;
    font-weight: 600;
    opacity: 0.94;
    pointer-events: none;
  }
</style>
