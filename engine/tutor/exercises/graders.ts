import { armOrderGrader } from './arm-order';
import { bindingTypeGrader } from './binding-type';
import { exactPatternGrader } from './exact-pattern';
import type { Exercise } from './exercise';
import { exhaustiveGrader } from './exhaustive';
import { functionBodyGrader } from './function-body';
import type { Grader, Setting } from './grader';
import { missingValueGrader } from './missing-value';
import { multipleChoiceGrader } from './multiple-choice';
import { predictionGrader } from './predict';
import { setBytesGrader } from './set-bytes';
import { survivorsGrader } from './survivors';
import { trustGrader } from './trust';
import { unreachableArmGrader } from './unreachable-arm';
import { whichArmGrader } from './which-arm';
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
      return exhaustiveGrader(setting, exercise);
    case 'rewrite':
    case 'mend':
    case 'implement':
      return functionBodyGrader(setting, { ...exercise, kind: exercise.kind });
    case 'pattern':
      return exactPatternGrader(setting, exercise.arms);
    case 'which-arm':
      return whichArmGrader(setting, exercise.value);
    case 'order':
      return armOrderGrader(setting);
    case 'bytes':
      return setBytesGrader(setting, exercise.goal);
    case 'choice':
      return multipleChoiceGrader(exercise.choices, exercise.correct);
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
