/** The Coverage diagram: all of a type's values as a map, which the arms fill in turn. */
import { quote } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { witnessesOf } from '../../checks/matching/rust-match';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Value } from '../../rust/types/constants/value';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import type { Deconstructed } from '../../usefulness/constructors';
import type { Notice } from '../notice';
import { otherwiseOf } from '../site-words';
import { withRun } from '../specialization/run';
import type { Subject } from '../subject';
import { followingOf } from '../tried-value';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import type { ArmEntry, CoverageData } from './data';
import { Narrator } from './narrate';
import { mapOf, type Landmark } from './regions';

/** In a longer match, only the first arms and those worth a look have steps of their own. */
const MOST_ARM_STEPS = 40;
const FIRST_ARM_STEPS = 10;
const MOST_LANDMARKS = 3;
const LONGEST_PATTERN = 200;

export function explainCoverage(checked: CheckedSite, options: ViewOptions): Narrated<CoverageData | Notice> {
  return withRun(checked, { ...options, allWitnesses: false }, ({ subject }) => explainMap(subject, options));
}

function explainMap(subject: Subject, options: ViewOptions): Narrated<CoverageData> {
  const { site, verdict, checked } = subject;
  const unreachable = subject.unreachableArms();
  const { tried, problem, controls } = followingOf(subject, options);
  const landmarks = witnessesOf(verdict)
    .slice(0, MOST_LANDMARKS)
    .map((value): Landmark => ({ kind: 'missing', value }));
  for (const arm of unreachable.slice(0, MOST_LANDMARKS)) {
    const pattern = subject.match.arms[arm]?.pattern;
    if (pattern) landmarks.push({ kind: 'unreachable', value: sketchOf(pattern, site.ty) });
  }
  if (tried) landmarks.push({ kind: 'tried', value: tried.value });
  const { root, triedRegion } = mapOf(subject, options, landmarks);
  const marked = tried && triedRegion !== undefined ? { value: tried.text, region: triedRegion } : undefined;

  const armCount = site.arms.length;
  const told = new Set([
    ...Array(armCount > MOST_ARM_STEPS ? FIRST_ARM_STEPS : armCount).keys(),
    ...unreachable.slice(0, MOST_LANDMARKS),
    armCount - 1,
  ]);
  const arms = site.arms.flatMap(({ written: { span } }, arm): ArmEntry[] => {
    if (!told.has(arm)) return [];
    const pattern = checked.textOf(span).slice(0, LONGEST_PATTERN);
    return [
      {
        arm,
        pattern,
        guard: subject.guardOf(arm)?.text.slice(0, LONGEST_PATTERN),
        span,
        unreachable: unreachable.includes(arm),
      },
    ];
  });

  const narrator = new Narrator(subject, root);
  const steps: Step[] = [narrator.start()];
  const turns = [-1];
  const add = (step: Step, turn: number): void => {
    steps.push(step);
    turns.push(turn);
  };
  for (const entry of arms) {
    const next = (turns.at(-1) ?? -1) + 1;
    if (next < entry.arm) add(narrator.arms(next, entry.arm - 1), entry.arm - 1);
    add(narrator.arm(entry), entry.arm);
  }
  add(narrator.verdict(unreachable, problem ?? (marked && narrator.whereabouts(marked))), armCount);

  const heading = `${subject.scrutinee === 'value' ? 'Every' : `${quote(subject.scrutinee)}: every`} value of type ${quote(printType(site.ty))}`;
  const hasArms = site.kind === 'match';
  return {
    title: `${hasArms ? 'Which arm takes which' : 'What the pattern takes of the'} values of ${quote(subject.scrutinee)}`,
    steps,
    controls: [...(root.id === 'all' ? [] : [WHOLE_MAP]), ...controls],
    data: { heading, root, arms, armCount, turns, otherwise: otherwiseOf(site), hasArms, tried: marked },
  };
}

/** Some of the values that a pattern matches: those of its first alternatives. */
function sketchOf({ ctor, fields, source }: Deconstructed<Pattern>, outer: Ty): Value {
  const type = source?.ty ?? outer;
  if (ctor.kind === 'or' && fields[0]) return sketchOf(fields[0].pattern, type);
  const parts: Value[] = [];
  for (const { index, pattern } of fields) parts[index] = sketchOf(pattern, type);
  return { type, ctor, fields: parts };
}

const WHOLE_MAP: Control = {
  kind: 'button',
  label: 'Back to the whole map',
  action: { kind: 'options', set: { subtree: undefined } },
};
