/** What the course asks of the engine's thread. */
import type { Grade } from '../../../engine/exercises/exercise';
import { graderFor } from '../../../engine/exercises/graders';
import type { RequestOf } from '../../../renderer/host';
import type { PreparedStep, StepRequest } from '../../../renderer/tutor/calls';
import { settingOf } from './setting';

export function prepareStep(step: StepRequest): PreparedStep {
  const setting = settingOf(step);
  const grader = step.exercise && graderFor(step.exercise, setting);
  return { siteId: setting.checked?.id, task: grader?.task, solution: grader?.solution };
}

export function gradeAnswer({ exercise, answer, ...step }: RequestOf<'gradeAnswer'>): Grade {
  return graderFor(exercise, settingOf(step)).grade(answer);
}
