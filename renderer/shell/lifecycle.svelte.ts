/** Ties the page to its host: what is restored at startup, what is heard afterwards, and what is kept as the user goes. */
import { COMMANDS } from '../contract/commands';
import { fileName } from '../contract/studies';
import { host } from '../state/connect';
import { drafts } from '../state/drafts.svelte';
import { openPicked } from '../state/file-actions';
import { machine } from '../state/machine.svelte';
import { watchPastes } from '../state/pasted-output';
import { preferences } from '../state/preferences.svelte';
import { runCommand } from '../state/run-command';
import { tutor } from '../state/tutor.svelte';
import { workspace } from '../state/workspace.svelte';
import { notices } from '../ui/notices.svelte';

const DRAFT_PAUSE_MS = 300;

export async function startUp(): Promise<void> {
  host.on('notice', (text) => notices.tell(text));
  host.on('opened', (opened) => notices.attempt(() => openPicked(opened), 'open'));
  host.on('crateChanged', () => workspace.noticeCrateChange());
  host.on('draftReplaced', (page) => notices.attempt(() => drafts.noticeReplaced(page), 'draft'));
  host.on('fileChanged', (change) => workspace.noticeChange(change));
  host.on('command', (id) => COMMANDS.forEach((command) => command.id === id && runCommand(command.id)));

  const startup = await host.call('startup', null);
  const { version, mode, platform, hasRustc, ruleSets, recent, opened } = startup;
  Object.assign(machine, { version, mode, platform, hasRustc, ruleSets, recent });
  preferences.settings = startup.settings;
  void tutor.load();
  for (const text of startup.notices) notices.tell(text);
  drafts.restore(startup);
  if (opened) {
    const opening = notices.attempt(() => openPicked(opened), 'open');
    // With unsaved edits in the draft or the talk in hand, opening waits on a question, and so on the page.
    if (workspace.unsaved.length === 0 && opened.kind !== 'talk') await opening;
  }
  watchPastes();
  $effect.root(keepHostInformed);
}

function keepHostInformed(): void {
  let saveDraft: (() => void) | undefined;
  $effect(() => {
    void workspace.draft;
    const save = (saveDraft = () => {
      saveDraft = undefined;
      void notices.attempt(() => drafts.save(), 'draft');
    });
    const timer = setTimeout(save, DRAFT_PAUSE_MS);
    return () => clearTimeout(timer);
  });
  addEventListener('beforeunload', () => saveDraft?.());

  // Closing asks only about edits made since the launch: a restored draft has been asked about already.
  const restored = workspace.session.source.texts;
  const edited = $derived(workspace.unsaved.find((file) => workspace.session.source.texts[file] !== restored[file]));
  const title = $derived(fileName(workspace.studyFile?.file ?? edited ?? workspace.session.source.file));
  const unsaved = $derived(edited !== undefined);
  $effect(() => void notices.attempt(() => host.call('setDocument', { title, unsaved })));
}
