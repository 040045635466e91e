/** From any view to the scene of one of its steps. */
import type { Notice, Narrated, Step, View } from '../../engine/explain';
import { drawBindings } from './bindings/draw';
import { drawCoverage } from './coverage/draw';
import { drawDecision } from './decision/draw';
import { noticeScene } from './kit';
import { drawLowering } from './lowering/draw';
import { drawMemory } from './memory/draw';
import { drawPlaces } from './places/draw';
import { drawRules } from './rules/draw';
import type { Drawing, Scene } from './scene';
import { drawSpecialization } from './specialization/draw';
import { drawWitness } from './witness/draw';

const drawings = new WeakMap<View, Drawing>();

/** A view is laid out the first time that it is drawn. A step out of range gives the nearest one. */
export function drawingOf(view: View): Drawing {
  const known = drawings.get(view);
  if (known) return known;
  const { whole, closeUp, ...traits } = layOut(view);
  const nearest = (step: number): number => Math.max(0, Math.min(step, view.steps.length - 1));
  const drawing: Drawing = {
    whole: (step) => whole(nearest(step)),
    closeUp: (step, room) => closeUp(nearest(step), room),
    ...traits,
  };
  drawings.set(view, drawing);
  return drawing;
}

/** The whole of a view, at one step. */
export function drawView(view: View, step: number): Scene {
  return drawingOf(view).whole(step);
}

function layOut(view: View): Drawing {
  switch (view.diagram) {
    case 'specialization':
      return orNotice(view, drawSpecialization);
    case 'witness':
      return orNotice(view, drawWitness);
    case 'places':
      return orNotice(view, drawPlaces);
    case 'coverage':
      return orNotice(view, drawCoverage);
    case 'decision':
      return orNotice(view, drawDecision);
    case 'rules':
      return orNotice(view, drawRules);
    case 'bindings':
      return orNotice(view, drawBindings);
    case 'lowering':
      return orNotice(view, drawLowering);
    case 'memory':
      return orNotice(view, drawMemory);
  }
}

/** For a diagram that may have nothing to draw. */
function orNotice<Data extends object>(
  { title, steps, data }: Narrated<Data | Notice>,
  draw: (data: Data, steps: readonly Step[]) => Drawing,
): Drawing {
  const notice = (): Scene => noticeScene(title, steps[0]?.text ?? '');
  return 'notice' in data ? { whole: notice, closeUp: notice } : draw(data, steps);
}
