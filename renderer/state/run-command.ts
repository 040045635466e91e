import type { DiagramName } from '../../engine/explain';
import type { CommandId } from '../contract/commands';
import { sourceOf, studyOf } from '../contract/studies';
import { notices } from '../ui/notices.svelte';
import { isOffered } from './abilities';
import { chooseAndOpen } from './file-actions';
import { machine } from './machine.svelte';
import { navigation } from './navigation.svelte';
import { preferences } from './preferences.svelte';
import type { Session } from './session.svelte';
import { effectOnTalk, TALK_EFFECTS } from './talk-actions';
import { tutor } from './tutor.svelte';
import { workspace } from './workspace.svelte';

/** What a command would do at this moment, or why it would do nothing. */
type Effect = (() => unknown) | string;

const NO_DIAGRAM = 'There is no diagram on this screen.';

function onSession(effect: (session: Session) => Effect): Effect {
  const { session } = navigation;
  if (session?.concealed) return 'Answer the exercise first.';
  return session ? effect(session) : NO_DIAGRAM;
}

function onView(run: (session: Session) => unknown): Effect {
  return onSession((session) => (session.view ? () => run(session) : NO_DIAGRAM));
}

function inWorkbench(run: () => unknown): Effect {
  return navigation.screen === 'workbench' ? run : 'That works on the files of the workbench.';
}

const show = (diagram: DiagramName) => (): Effect => onSession((session) => () => session.show(diagram));
const openDialog = (dialog: typeof navigation.dialog) => (): unknown => (navigation.dialog = dialog);

const EFFECTS: Record<CommandId, () => Effect> = {
  new: () => newSnippet,
  'open-file': () => () => chooseAndOpen('file'),
  'open-folder': () => () => chooseAndOpen('folder'),
  examples: () => openDialog('examples'),
  'add-crate': () => inWorkbench(() => workspace.addCrate()),
  save: () => inWorkbench(() => workspace.save()),
  'save-as': () => inWorkbench(() => workspace.saveFile(workspace.session.editing, true)),
  'save-study': () => onSession((session) => () => workspace.saveStudy(session)),
  export: () => onView(openDialog('export')),
  learn: () => () => navigation.go('learn'),
  workbench: () => () => navigation.go('workbench'),
  practice: () => () => navigation.go('practice'),
  present: () => onSession(() => () => (navigation.presenting = !navigation.presenting)),
  palette: () => openDialog('palette'),
  'theme-system': () => () => preferences.change({ theme: 'system' }),
  'theme-light': () => () => preferences.change({ theme: 'light' }),
  'theme-dark': () => () => preferences.change({ theme: 'dark' }),
  'show-specialization': show('specialization'),
  'show-witness': show('witness'),
  'show-places': show('places'),
  'show-coverage': show('coverage'),
  'show-bindings': show('bindings'),
  'show-decision': show('decision'),
  'show-lowering': show('lowering'),
  'show-rules': show('rules'),
  'show-memory': show('memory'),
  'step-forward': () => onView((session) => session.stepBy(1)),
  'step-back': () => onView((session) => session.stepBy(-1)),
  play: () => onView((session) => session.togglePlaying()),
  why: () =>
    onSession((session) =>
      session.detail?.findings.length ? () => session.showWhy(0) : 'This pattern has no finding.',
    ),
  'check-answer': () => navigation.checkAnswer ?? 'No exercise is waiting for an answer.',
  fix: () => onSession(firstFix),
  'next-finding': () => onSession(nextFinding),
  'ask-rustc': () => (machine.hasRustc ? onSession(() => openDialog('rustc')) : 'There is no rustc on the PATH.'),
  ...TALK_EFFECTS,
  glossary: () => () => tutor.show('glossary'),
  shortcuts: () => openDialog('shortcuts'),
};

function effectOf(id: CommandId): Effect {
  return isOffered(id) ? (effectOnTalk(id) ?? EFFECTS[id]()) : 'That needs the Matchscope app.';
}

export function isAvailable(id: CommandId): boolean {
  return typeof effectOf(id) !== 'string';
}

export function runCommand(id: CommandId): void {
  const effect = effectOf(id);
  if (typeof effect === 'string') notices.tell(effect, 'confirmation');
  // A save or an opening that succeeds, in whichever way, answers one that failed.
  else void notices.attempt(effect, /^(save|open)/.exec(id)?.[0] ?? id);
}

async function newSnippet(): Promise<void> {
  const file = 'snippet.rs';
  await workspace.openStudy(studyOf(sourceOf(file, '')));
  if (workspace.session.text === '') workspace.session.reveal({ file, lo: 0, hi: 0 }, true);
}

function firstFix(session: Session): Effect {
  const findings = [...(session.detail?.findings ?? []), ...(session.report?.findings ?? [])];
  const [fix] = findings.flatMap((finding) => finding.fixes ?? []);
  if (!fix) return 'There is no fix to apply here.';
  return () => session.isFresh('detail') && session.applyEdits(fix.edits);
}

function nextFinding(session: Session): Effect {
  const sites = session.report?.sites ?? [];
  const after = sites.findIndex(({ id }) => id === session.siteId) + 1;
  const site = [...sites.slice(after), ...sites.slice(0, after)].find(({ findings }) => findings.length > 0);
  if (!site) return 'No pattern in this file has a finding.';
  return () => {
    session.selectSite(site.id);
    session.reveal(site.span);
  };
}
