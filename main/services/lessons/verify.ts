/** Holds a lesson to the engine: its claims, the diagram steps that it names, and its exercises. */
import { printWitness, rustcStyle, witnessesOf } from '../../../engine/checks';
import { explain } from '../../../engine/explain';
import { printType } from '../../../engine/rust';
import { bindingsOf, runOf, siteOf, Unsuitable, graderFor, type Setting } from '../../../engine/tutor';
import type { Fault, LessonStep } from '../../../renderer/contract/course';
import type { ReadLesson } from './read-lesson';
import type { StepBlock } from './schema';
import { settingOf } from './setting';

/** Gives what is wrong, or throws `Unsuitable`. */
type Check = (setting: Setting, step: LessonStep, block: StepBlock) => string | undefined;

/** By the key at which a fault is reported. */
const CHECKS = {
  verdict({ analysis }, _step, { verdict }) {
    const codes = analysis.findings().map(({ code, level }) => code ?? level);
    const asSet = (words: readonly string[]): string[] => [...new Set(words)].sort();
    const fault = verdict && mismatch('the verdict is', asSet(verdict), codes.length > 0 ? asSet(codes) : ['ok']);
    const unclaimed = analysis.findings().find(({ code, level }) => !verdict?.includes(code ?? level));
    if (!fault || !unclaimed) return fault;
    const { span, headline } = unclaimed;
    const text = analysis.lines(span.file).lineText(analysis.lines(span.file).positionOf(span.lo).line).trim();
    return `${fault}: ${headline}, at \`${text}\` in ${span.file}`;
  },
  missing(setting, _step, { missing }) {
    if (!missing) return undefined;
    const checked = siteOf(setting);
    const style = rustcStyle(checked.site, checked.rules);
    const witnesses = witnessesOf(runOf(checked).verdict).map((witness) => printWitness(witness, style));
    return mismatch('the witnesses are', missing, witnesses);
  },
  unreachable(setting, _step, { unreachable }) {
    if (!unreachable) return undefined;
    const arms = runOf(siteOf(setting)).verdict.redundancies.flatMap(({ arm, wholeArm }) => (wholeArm ? arm + 1 : []));
    return mismatch('the unreachable arms are', unreachable, arms);
  },
  types(setting, _step, { types = {} }) {
    const typeOf = (name: string): string => {
      const found = bindingsOf(siteOf(setting)).get(name);
      return `${name}: ${found ? printType(found.binding.bindingTy) : 'no such binding'}`;
    };
    const claimed = Object.entries(types).map(([name, type]) => `${name}: ${type}`);
    return mismatch('the types are', claimed, Object.keys(types).map(typeOf));
  },
  at(setting, { diagram, options, at }) {
    const ids = explain(setting.analysis, siteOf(setting).id, diagram, options)?.steps.map(({ id }) => id) ?? [];
    if (ids.includes('notice')) return `the ${diagram} diagram has nothing to draw for this site`;
    if (['first', 'last', ...ids].includes(at)) return undefined;
    return `the ${diagram} diagram has no step \`${at}\`; it has ${ids.join(', ')}`;
  },
  exercise(setting, { exercise, answer }) {
    if (!exercise) return undefined;
    const { task, solution, grade } = graderFor(exercise, setting);
    for (const each of [answer, solution]) {
      const graded = each === undefined ? undefined : grade(each);
      const whose = each === answer ? 'the solution' : `the engine's own answer \`${each}\``;
      if (graded && graded.result !== 'right') return `${whose} does not pass: ${graded.text}`;
    }
    const start = task.form === 'edit' ? setting.analysis.text(setting.file) : '';
    // Where no row survives, choosing none is the insight.
    return task.form !== 'rows' && grade(start).result === 'right' ? 'the starting point passes' : undefined;
  },
} satisfies Record<string, Check>;

/** A step with what its author says of it, as plain data. */
export interface ClaimedStep {
  readonly step: LessonStep;
  readonly block: StepBlock;
}

export interface StepFault {
  readonly key: string;
  readonly message: string;
}

export function verifyLesson(read: ReadLesson): Fault[] {
  return placedFaults(read, verifySteps(claimedSteps(read)));
}

export function claimedSteps({ lesson, blocks }: ReadLesson): ClaimedStep[] {
  return lesson.steps.map((step, index) => ({ step, block: blocks[index]?.value ?? {} }));
}

export function placedFaults({ blocks }: ReadLesson, faults: readonly (readonly StepFault[])[]): Fault[] {
  return blocks.flatMap((block, index) => faults[index]?.map(({ key, message }) => ({ ...block.at(key), message })) ?? []);
}

/** The faults of each step. */
export function verifySteps(steps: readonly ClaimedStep[]): StepFault[][] {
  const attempt = (key: string, check: () => string | undefined): StepFault[] => {
    try {
      const message = check();
      return message ? [{ key, message }] : [];
    } catch (error) {
      if (!(error instanceof Unsuitable)) throw error;
      return [{ key, message: error.message }];
    }
  };
  return steps.map(({ step, block }) => {
    const noSite = attempt('site', () => void settingOf(step));
    if (noSite.length > 0) return noSite;
    const setting = settingOf(step);
    return Object.entries<Check>(CHECKS).flatMap(([key, check]) => attempt(key, () => check(setting, step, block)));
  });
}

function mismatch(subject: string, claimed: readonly unknown[], found: readonly unknown[]): string | undefined {
  const [said, is] = [JSON.stringify(claimed), JSON.stringify(found)];
  return said === is ? undefined : `${subject} ${is}, not ${said}`;
}
