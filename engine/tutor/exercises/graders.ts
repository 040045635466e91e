import { bindingTypeGrader } from './binding-type';
import type { Exercise } from './exercise';
import { exhaustiveGrader } from './exhaustive';
import type { Grader, Setting } from './grader';
import { missingValueGrader } from './missing-value';
import { predictionGrader } from './predict';
import { survivorsGrader } from './survivors';
import { trustGrader } from './trust';
import { unreachableArmGrader } from './unreachable-arm';
import { witnessGrader } from './witness';

/** Throws `Unsuitable` where the exercise has no right answer, or is solved already. */
export function graderFor(exercise: Exercise, setting: Setting): Grader {
  switch (exercise.kind) {
    case 'predict':
      return predictionGrader(setting);
    case 'missing-value':
      return missingValueGrader(setting);
    case 'unreachable-arm':
      return unreachableArmGrader(setting);
    case 'exhaustive':
      return exhaustiveGrader(setting);
    case 'survivors':
      return survivorsGrader(setting, exercise.branch);
    case 'witness':
      return witnessGrader(setting);
    case 'trust':
      return trustGrader(setting);
    case 'binding-type':
      return bindingTypeGrader(setting, exercise.binding);
  }
}
