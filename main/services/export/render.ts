/** From a diagram or a talk, and the user's choices to the contents of files. */
import { LimitPassed, LIMITS, type LimitName } from '../../../engine/base';
import { FORMATS, stepsBetween, type FormatName } from '../../../renderer/contract/export-choices';
import { plainText, type Size } from '../../../renderer/diagrams/kit';
import { layOutSlides, SLIDE_SIZES } from '../../../renderer/diagrams/slides/slides';
import { slidesOfTalk } from '../../../renderer/diagrams/slides/talk-slides';
import { UserError } from '../base/user-error';
import type { Progress } from '../engine/engine-thread';
import type { Frame, Show, Writer } from './formats/writer';
import type { DiagramJob, Exported, ExportJob, TalkJob } from './job';

/** A format's libraries load only when it is asked for. */
const WRITERS: Readonly<Record<FormatName, () => Promise<{ write: Writer }>>> = {
  svg: () => import('./formats/svg'),
  png: () => import('./formats/png'),
  pdf: () => import('./formats/pdf'),
  pptx: () => import('./formats/pptx'),
  gif: () => import('./formats/gif'),
  html: () => import('./formats/html'),
};

/** What is to be written, before any of it is drawn. */
interface Outline extends Size {
  readonly title: string;
  readonly points?: number;
  readonly frames: readonly (() => Frame)[];
}

export async function render(job: ExportJob, report: (progress: Progress) => void = () => {}): Promise<Exported> {
  const { style, format, scale, seconds } = job;
  const { title, width, height, points, frames: all } = 'talk' in job ? outlineOfTalk(job) : outlineOfDiagram(job);
  if (FORMATS[format].scale) {
    const pixels = width * height * scale ** 2;
    requireWithin('picture size', pixels, 'Choose a smaller scale, a subtree, or SVG or PDF.');
    requireWithin('export size', pixels * all.length, 'Choose a smaller scale, or fewer steps.');
  }

  function* frames(): Generator<Frame> {
    for (const [done, draw] of all.entries()) {
      report({ done, total: all.length });
      yield draw();
    }
    report({ done: all.length, total: all.length });
  }

  const show: Show = { title, width, height, style, scale, seconds, frames: frames(), undrawable: new Set() };
  const files = await (await WRITERS[format]()).write(show);
  return { files, points, warnings: warningsOf(show) };
}

function outlineOfDiagram({ subject, style, steps: range }: DiagramJob): Outline {
  const steps = stepsBetween(range);
  requireWithin('export length', steps.length, 'Choose a range of steps, or a subtree.');
  const { width, height, points, slideAt } = layOutSlides(subject, style, range);
  const frames = steps.map((step) => (): Frame => ({ ...slideAt(step), opens: true }));
  return { title: plainText(subject.view.title), width, height, points, frames };
}

function outlineOfTalk({ talk: { title, scenes }, style }: TalkJob): Outline {
  const slides = slidesOfTalk(scenes, style);
  if (slides.length === 0) throw new UserError('The talk has no scene to export.');
  requireWithin('export length', slides.length, 'Choose fewer steps in its scenes.');
  const frames = slides.map(({ scene, step = 0, draw }, index) => (): Frame => {
    const content = scenes[scene]?.content;
    const own = content?.kind === 'study' && content.steps.length > 1 ? content.subject.view.steps[step] : undefined;
    return { ...draw(), opens: slides[index - 1]?.scene !== scene, within: own && plainText(own.title) };
  });
  return { title, ...SLIDE_SIZES[style.shape], frames };
}

function requireWithin(limit: LimitName, amount: number, advice: string): void {
  if (amount > LIMITS[limit].most) throw new UserError(`The export ${new LimitPassed(limit).message}. ${advice}`);
}

function warningsOf({ undrawable }: Show): string[] {
  const letters = [...undrawable].slice(0, 8).join(' ') + (undrawable.size > 8 ? ' …' : '');
  return letters ? [`No font on this machine has ${letters}, so each is drawn as a box. SVG and HTML keep them.`] : [];
}
