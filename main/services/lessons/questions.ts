/** What the course asks of the engine's thread. */
import { graderFor, type Grade } from '../../../engine/tutor';
import type { PreparedStep, StepRequest } from '../../../renderer/contract/exercises';
import type { RequestOf } from '../../../renderer/contract/host';
import { settingOf } from './setting';

export function prepareStep(step: StepRequest): PreparedStep {
  const setting = settingOf(step);
  const grader = step.exercise && graderFor(step.exercise, setting);
  return { siteId: setting.checked?.id, task: grader?.task, solution: grader?.solution };
}

export function gradeAnswer({ exercise, answer, ...step }: RequestOf<'gradeAnswer'>): Grade {
  return graderFor(exercise, settingOf(step)).grade(answer);
}
