/** A compiler's message that is pasted into the window leads to the code that it is about. */
import { REBUILT_FILE } from '../contract/pastes';
import { firstSite } from '../contract/sites';
import { fileName, sourceOf, studyOf } from '../contract/studies';
import { notices } from '../ui/notices.svelte';
import { host } from './connect';
import { chooseAndOpen } from './file-actions';
import { navigation } from './navigation.svelte';
import { workspace } from './workspace.svelte';

const { session } = workspace;

/** The editor takes a paste as ever. If the host finds it to be output, it is then taken out again. */
export function watchPastes(): void {
  const heed = (event: Event, text: string | null | undefined): void => {
    const [target] = event.composedPath();
    const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    const isElsewhere = (navigation.screen ?? 'workbench') !== 'workbench' || navigation.presenting;
    if (!text || !/error|warning/.test(text) || isField || isElsewhere || document.querySelector('dialog[open]'))
      return;
    void notices.attempt(() => follow(text.replace(/\r\n?/g, '\n')), 'open');
  };
  addEventListener('paste', (event) => heed(event, event.clipboardData?.getData('text/plain')), true);
  // An input method or a tool may insert text with no paste.
  addEventListener('beforeinput', (event) => event.inputType === 'insertText' && heed(event, event.data), true);
}

async function follow(pasted: string): Promise<void> {
  const { source, editing: file, text: before, loads } = session;
  const wasEdited = workspace.isUnsaved(file);
  const output = await host.call('followOutput', { source, pasted });
  // Nothing that was typed meanwhile may be lost.
  const [head = '', tail = ''] = session.text.split(pasted);
  const isAsPasted =
    session.text === before || (session.text.includes(pasted) && before.startsWith(head) && before.endsWith(tail));
  if (!output || session.loads !== loads || session.editing !== file || !isAsPasted) return;

  if (output.kind === 'rebuilt' && !workspace.documentOf(file) && !workspace.studyFile) {
    if (session.text.trim() === pasted.trim()) {
      session.setText(file, output.text);
      session.change({ edition: output.edition });
      return workspace.showChosenSite(firstSite);
    }
    // Beside the user's own snippet the message stays, and is passed over.
    if (wasEdited && session.text !== before && !session.report?.isRebuilt) return;
  }
  session.setText(file, before);
  if (output.kind === 'rebuilt') {
    await workspace.openStudy(studyOf(sourceOf(REBUILT_FILE, output.text, output.edition)));
    return session.loads === loads ? undefined : workspace.showChosenSite(firstSite);
  }
  if (output.kind === 'unrelated') return notices.tell(`The paste was left out, since ${output.reason}.`);
  await workspace.showPlace(output.file, output.place);
  notices.tell(`The pasted message is about line ${output.place.line} of ${fileName(output.file)}.`, 'confirmation');
}

/** From rebuilt code to the user's own, in a folder that they choose. */
export async function openFolderOfMessage(): Promise<void> {
  const { text: pasted, loads } = session;
  await chooseAndOpen('folder');
  if (session.loads === loads) return;
  const output = await host.call('followOutput', { source: session.source, pasted });
  if (output?.kind === 'place') await workspace.showPlace(output.file, output.place);
  else notices.tell('This folder does not have the file that the message names.');
}
