/** From a diagram and the user's choices to the contents of files. */
import { LimitPassed, LIMITS, type LimitName } from '../../../engine/base';
import { FORMATS, stepsBetween, type FormatName } from '../../../renderer/contract/export-choices';
import { plainText } from '../../../renderer/diagrams/kit';
import { layOutSlides } from '../../../renderer/diagrams/slides/slides';
import { UserError } from '../base/user-error';
import type { Progress } from '../engine/engine-thread';
import type { Frame, Show, Writer } from './formats/writer';
import type { Exported, ExportJob } from './job';

/** A format's libraries load only when it is asked for. */
const WRITERS: Readonly<Record<FormatName, () => Promise<{ write: Writer }>>> = {
  svg: () => import('./formats/svg'),
  png: () => import('./formats/png'),
  pdf: () => import('./formats/pdf'),
  pptx: () => import('./formats/pptx'),
  gif: () => import('./formats/gif'),
  html: () => import('./formats/html'),
};

export async function render(job: ExportJob, report: (progress: Progress) => void = () => {}): Promise<Exported> {
  const { subject, style, format, scale, seconds } = job;
  const steps = stepsBetween(job.steps);
  requireWithin('export length', steps.length, 'Choose a range of steps, or a subtree.');
  const slides = layOutSlides(subject, style, job.steps);
  if (FORMATS[format].scale) {
    const pixels = slides.width * slides.height * scale ** 2;
    requireWithin('picture size', pixels, 'Choose a smaller scale, a subtree, or SVG or PDF.');
    requireWithin('export size', pixels * steps.length, 'Choose a smaller scale, or fewer steps.');
  }

  function* frames(): Generator<Frame> {
    for (const [done, index] of steps.entries()) {
      report({ done, total: steps.length });
      const step = subject.view.steps[index];
      if (step) yield { scene: slides.sceneAt(index), title: plainText(step.title), narration: plainText(step.text) };
    }
    report({ done: steps.length, total: steps.length });
  }

  const { width, height } = slides;
  const title = plainText(subject.view.title);
  const show: Show = { title, width, height, style, scale, seconds, frames: frames(), undrawable: new Set() };
  const files = await (await WRITERS[format]()).write(show);
  return { files, points: slides.points, warnings: warningsOf(show) };
}

function requireWithin(limit: LimitName, amount: number, advice: string): void {
  if (amount > LIMITS[limit].most) throw new UserError(`The export ${new LimitPassed(limit).message}. ${advice}`);
}

function warningsOf({ undrawable }: Show): string[] {
  const letters = [...undrawable].slice(0, 8).join(' ') + (undrawable.size > 8 ? ' …' : '');
  return letters ? [`No font on this machine has ${letters}, so each is drawn as a box. SVG and HTML keep them.`] : [];
}
