/** The ways between the other screens and the talk. */
import type { Finding } from '../../engine/base';
import type { Lesson } from '../contract/course';
import { talkOfLesson } from '../contract/lesson-talk';
import type { Study } from '../contract/source';
import { LAST_STEP } from '../contract/studies';
import { ownWords, TALK_LIMITS, type Example, type StudyScene, type TalkScene } from '../contract/talk';
import { notices } from '../ui/notices.svelte';
import { host } from './connect';
import { navigation } from './navigation.svelte';
import type { Session } from './session.svelte';
import { talks } from './talks.svelte';
import { withEdits } from './text-edits';
import { tutor } from './tutor.svelte';
import { workspace } from './workspace.svelte';

type Fix = NonNullable<Finding['fixes']>[number];

async function exampleOf(study: Study): Promise<Example> {
  const [{ source, site }] = await Promise.all([host.call('packStudy', study), talks.refresh()]);
  return { source, site };
}

async function sceneOf({ study, currentStep }: Session, extent: 'step' | 'all'): Promise<StudyScene> {
  const steps = extent === 'step' && currentStep ? [currentStep.id] : undefined;
  return { kind: 'study', diagram: study.diagram, options: study.options, steps, ...(await exampleOf(study)) };
}

function append(...scenes: TalkScene[]): void {
  const at = talks.talk.scenes.length;
  talks.insert(at, ...scenes);
  notices.tell(
    `Added to the talk as scene ${at + 1}${scenes.length > 1 ? ` to ${at + scenes.length}` : ''}.`,
    'confirmation',
  );
}

export async function addToTalk(session: Session, extent: 'step' | 'all'): Promise<void> {
  append(await sceneOf(session, extent));
}

/** The code as it is, beside the code as the fix would leave it. */
export async function addFixToTalk(session: Session, { title, edits }: Fix): Promise<void> {
  const { study } = session;
  if (edits.some(({ span }) => !(span.file in study.source.texts)))
    throw new Error('This fix changes a file that is not open.');
  const texts = Object.entries(study.source.texts).map(([file, text]) => [
    file,
    withEdits(
      text,
      edits.filter(({ span }) => span.file === file),
    ),
  ]);
  const fixed = { ...study, source: { ...study.source, texts: Object.fromEntries(texts) } };
  append({ kind: 'comparison', title, before: await exampleOf(study), after: await exampleOf(fixed) });
}

/** The code of an earlier scene, beside the code on screen. */
export async function addComparison(session: Session, { source, site, line }: Example): Promise<void> {
  append({ kind: 'comparison', before: { source, site, line }, after: await exampleOf(session.study) });
}

/** As a row of the grid that ends the talk, or else of a new one. */
export async function addToGrid(session: Session): Promise<void> {
  const example = await exampleOf(session.study);
  const at = talks.talk.scenes.length - 1;
  const last = talks.talk.scenes[at];
  if (last?.kind !== 'grid' || last.examples.length >= TALK_LIMITS.examples)
    return append({ kind: 'grid', examples: [example] });
  talks.replace(at, { ...last, examples: [...last.examples, example] });
  notices.tell(`Added to the grid of scene ${at + 1}.`, 'confirmation');
}

export async function addLessonToTalk(lesson: Lesson): Promise<void> {
  await talks.refresh();
  append(...talkOfLesson(lesson).scenes);
}

/** The programs of a scene, in the order in which its slide has them. */
export function examplesIn(scene: TalkScene): readonly Example[] {
  if (scene.kind === 'comparison') return [scene.before, scene.after];
  return scene.kind === 'grid' ? scene.examples : scene.kind === 'study' ? [scene] : [];
}

export function withExample(scene: TalkScene, at: number, example: Example): TalkScene {
  if (scene.kind === 'comparison') return { ...scene, [at === 0 ? 'before' : 'after']: example };
  return scene.kind === 'grid' ? { ...scene, examples: scene.examples.with(at, example) } : scene;
}

/** `example` counts among `examplesIn(scene)`. */
export async function openInWorkbench(scene: TalkScene, example: number): Promise<void> {
  const own = examplesIn(scene)[example];
  if (!own) return;
  const shown: StudyScene =
    scene.kind === 'study'
      ? scene
      : { ...own, kind: 'study', diagram: scene.kind === 'grid' ? 'rules' : 'coverage', options: {} };
  const content = await host.call('resolveScene', shown);
  const { source, diagram, options } = shown;
  const found = content.kind === 'study' ? content : undefined;
  const step = found?.steps.at(-1) ?? LAST_STEP;
  const { loads } = workspace.session;
  await workspace.openStudy({
    source,
    site: found?.site,
    diagram,
    options,
    step,
    stepId: found?.subject.view.steps[step]?.id,
  });
  if (workspace.session.loads !== loads) talks.opened = { scene, example, loads: workspace.session.loads };
}

/** The place of the scene that this session was opened from, or -1. */
export function sceneOpenIn(session: Session): number {
  const { opened, talk } = talks;
  return opened && session === workspace.session && session.loads === opened.loads
    ? talk.scenes.indexOf(opened.scene)
    : -1;
}

/** Puts what is on screen back where it came from. The speaker's words stay, and so does a choice of several steps. */
export async function updateScene(session: Session): Promise<void> {
  const fresh = await sceneOf(session, 'step');
  const [at, { opened }] = [sceneOpenIn(session), talks];
  if (!opened || at < 0) return append(fresh);
  const { scene, example } = opened;
  if (scene.kind === 'study') {
    const keepsSteps = !scene.steps || (scene.steps.length > 1 && scene.diagram === fresh.diagram);
    talks.replace(at, { ...ownWords(scene), ...fresh, steps: keepsSteps ? scene.steps : fresh.steps });
  } else {
    const { label } = examplesIn(scene)[example] ?? {};
    talks.replace(at, withExample(scene, example, { label, source: fresh.source, site: fresh.site }));
  }
  navigation.go('talk');
}

export function lessonOnScreen(): Lesson | undefined {
  const { page, bookmark } = tutor.progress;
  return navigation.screen === 'learn' && page === 'lesson' ? tutor.lesson(bookmark?.lesson) : undefined;
}

export function presentLesson(lesson: Lesson): void {
  talks.presented = { talk: talkOfLesson(lesson), scene: 0 };
}

export function exportLesson(lesson: Lesson): void {
  talks.exported = talkOfLesson(lesson);
}

/** What a command would do at this moment, or why it would do nothing. */
type Effect = (() => unknown) | string;

function onLesson(run: (lesson: Lesson) => void): Effect {
  const lesson = lessonOnScreen();
  return lesson ? () => run(lesson) : 'Open a lesson first.';
}

export const TALK_EFFECTS = {
  talk: (): Effect => () => navigation.go('talk'),
  'add-to-talk': (): Effect => {
    const { session } = navigation;
    return session?.view && !session.concealed ? () => addToTalk(session, 'step') : 'There is no diagram to add.';
  },
  'present-lesson': () => onLesson(presentLesson),
  'export-lesson': () => onLesson(exportLesson),
};

/** The commands that mean the whole talk on its own screen. Undefined for any other, and elsewhere. */
export function effectOnTalk(id: string): Effect | undefined {
  if (talks.presented) return id === 'present' ? () => undefined : 'Leave the presentation first.';
  if (navigation.screen !== 'talk') return undefined;
  const { talk, selected } = talks;
  const ifAny = (run: () => unknown): Effect => (talk.scenes.length > 0 ? run : 'The talk has no scene yet.');
  if (id === 'present') return ifAny(() => (talks.presented = { talk, scene: selected }));
  if (id === 'export') return ifAny(() => (talks.exported = talk));
  if (id === 'save' && talks.file && !talks.behind) return () => talks.save();
  return id === 'save' || id === 'save-as' ? () => talks.saveAs() : undefined;
}
