/** The keys of a step's block that make it an exercise. */
import type { Exercise } from '../../../engine/tutor';
import type { LessonStep } from '../../../renderer/contract/course';
import { Broken } from './fault';
import { readSource } from './lesson-files';
import type { Settings, StepBlock } from './schema';

type Keys = Partial<Record<Exercise['kind'], readonly (keyof StepBlock)[]>>;

/** The further keys that an exercise needs, and those that it may have. No other step may have them. */
const NEEDS: Keys = {
  'missing-value': ['answer'],
  witness: ['answer'],
  exhaustive: ['solution'],
  rewrite: ['solution'],
  mend: ['solution'],
  implement: ['solution'],
  survivors: ['branch'],
  'binding-type': ['binding'],
  pattern: ['arms', 'answer'],
  'which-arm': ['value'],
  bytes: ['goal', 'answer'],
  choice: ['choices', 'answer'],
};
const CONDITIONS = ['gives', 'without', 'cannotPanic'] as const;
const ALLOWS: Keys = { exhaustive: [...CONDITIONS, 'bodies'], rewrite: CONDITIONS, mend: CONDITIONS, implement: CONDITIONS };

export function readExercise(folder: string, { value, at }: Settings<StepBlock>): Pick<LessonStep, 'exercise' | 'answer'> {
  const { exercise: kind, answer, solution, choices = [], goal = 1 } = value;
  const [needed = [], allowed = []] = kind ? [NEEDS[kind], ALLOWS[kind]] : [];
  const lacking = needed.find((key) => value[key] === undefined);
  if (lacking) throw new Broken(at('exercise'), `\`${kind}\` needs \`${lacking}\``);
  const stray = [NEEDS, ALLOWS].flatMap((keys) => Object.values(keys).flat()).find((key) => value[key] !== undefined && ![...needed, ...allowed].includes(key));
  if (stray) throw new Broken(at(stray), `this step has no use for \`${stray}\``);
  switch (kind) {
    case undefined:
      return {};
    case 'exhaustive':
    case 'rewrite':
    case 'mend':
    case 'implement': {
      const { texts, file } = readSource(folder, solution ?? '', at('solution'));
      const { gives, without, cannotPanic, bodies } = value;
      return { exercise: { kind, gives, without, cannotPanic, bodies, model: texts[file] }, answer: texts[file] };
    }
    case 'choice': {
      const correct = choices.indexOf(answer ?? '');
      if (correct < 0) throw new Broken(at('answer'), '`answer` must be one of the `choices`, word for word');
      if (new Set(choices).size < choices.length) throw new Broken(at('choices'), 'two choices are the same');
      return { exercise: { kind, choices, correct } };
    }
    case 'survivors':
      return { exercise: { kind, branch: value.branch ?? '' } };
    case 'binding-type':
      return { exercise: { kind, binding: value.binding ?? '' } };
    case 'which-arm':
      return { exercise: { kind, value: value.value ?? '' } };
    case 'pattern':
      return { exercise: { kind, arms: value.arms?.map((arm) => arm - 1) ?? [] }, answer };
    case 'bytes':
      return { exercise: { kind, goal: goal === 'undefined' ? goal : goal - 1 }, answer };
    case 'predict':
    case 'missing-value':
    case 'unreachable-arm':
    case 'witness':
    case 'trust':
    case 'order':
      return { exercise: { kind }, answer };
  }
}
