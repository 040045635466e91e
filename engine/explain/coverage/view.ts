/** The Coverage diagram: all of a type's values as a map, which the arms fill in turn. */
import { quote, shortened } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { printCell } from '../../checks/matching/print-pattern';
import type { Pattern } from '../../rust/patterns/pattern';
import { printType } from '../../rust/types/print-type';
import { FILLER, type Deconstructed } from '../../usefulness/constructors';
import type { Notice } from '../notice';
import { otherwiseOf } from '../site-words';
import { withRun } from '../specialization/run';
import type { Subject } from '../subject';
import { followingOf } from '../tried-value';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import type { ArmEntry, CoverageData } from './data';
import { Narrator } from './narrate';
import { notesOf } from './notes';
import { mapOf } from './sheets';

/** In a longer match, only the first arms and those worth a look have steps of their own. */
const MOST_ARM_STEPS = 100;
/** Past this many, the others are also summed up in runs, which are the steps that a study counts. */
const MOST_WITHOUT_RUNS = 40;
const FIRST_ARM_STEPS = 10;
const MOST_IDLE_STEPS = 3;
const LONGEST_PATTERN = 200;

export function explainCoverage(checked: CheckedSite, options: ViewOptions): Narrated<CoverageData | Notice> {
  return withRun(checked, { ...options, allWitnesses: false }, ({ subject }) => explainMap(subject, options));
}

function explainMap(subject: Subject, options: ViewOptions): Narrated<CoverageData> {
  const { site, checked } = subject;
  const unreachable = subject.unreachableArms();
  const { tried, problem, controls } = followingOf(subject, options);
  const armCount = site.arms.length;
  const notable = new Set([
    ...Array(armCount > MOST_WITHOUT_RUNS ? FIRST_ARM_STEPS : armCount).keys(),
    ...unreachable.slice(0, MOST_IDLE_STEPS),
    armCount - 1,
  ]);
  const told = armCount > MOST_ARM_STEPS ? notable : new Set(site.arms.keys());
  const arms = site.arms.flatMap(({ written: { span } }, arm): ArmEntry[] => {
    if (!told.has(arm)) return [];
    const pattern = checked.textOf(span).slice(0, LONGEST_PATTERN);
    return [
      {
        arm,
        pattern,
        brief: briefOf(subject, arm),
        guard: subject.guardOf(arm)?.text.slice(0, LONGEST_PATTERN),
        span,
        unreachable: unreachable.includes(arm),
      },
    ];
  });

  const map = mapOf(subject, options, told, tried?.value);
  const narrator = new Narrator(subject, map);
  const steps: Step[] = [narrator.start()];
  const turns = [-1];
  const add = (step: Step, turn: number): void => {
    steps.push(step);
    turns.push(turn);
  };
  let next = 0;
  for (const entry of arms) {
    const isNotable = notable.has(entry.arm);
    if (isNotable && next < entry.arm) add(narrator.arms(next, entry.arm - 1), entry.arm - 1);
    add(isNotable ? narrator.arm(entry) : { ...narrator.arm(entry), added: true }, entry.arm);
    if (isNotable) next = entry.arm + 1;
  }
  add(narrator.verdict(unreachable, problem ?? (tried && narrator.whereabouts(tried.text))), armCount);

  const heading = `${subject.scrutinee === 'value' ? 'Every' : `${quote(subject.scrutinee)}: every`} value of type ${quote(printType(site.ty))}`;
  const hasArms = site.kind === 'match';
  return {
    title: `${hasArms ? 'Which arm takes which' : 'What the pattern takes of the'} values of ${quote(subject.scrutinee)}`,
    steps,
    controls: [...(map.narrowed ? [WHOLE_MAP] : []), ...controls],
    data: {
      heading,
      sheets: map.sheets,
      unguarded: map.unguarded,
      notes: notesOf(subject, map),
      arms,
      armCount,
      turns,
      otherwise: otherwiseOf(site),
      hasArms,
      tried: map.tiles.some((tile) => tile.tried) ? tried?.text : undefined,
    },
  };
}

/** An arm's pattern without its paths, its bindings and its references. */
function briefOf({ match }: Subject, arm: number): string {
  const bare = (pattern: Deconstructed<Pattern>): Deconstructed<Pattern> => {
    if (pattern.ctor.kind === 'ref') return bare(pattern.fields[0]?.pattern ?? FILLER);
    const fields = pattern.fields.map((field) => ({ ...field, pattern: bare(field.pattern) }));
    if (pattern.ctor.kind !== 'or') return { ...pattern, fields };
    // Alternatives may have differed only in what they bind.
    const distinct = [...new Map(fields.map((field) => [printCell(field.pattern), field.pattern])).values()];
    return { ...pattern, fields: distinct.map((each, index) => ({ index, pattern: each })) };
  };
  return shortened(printCell(bare(match.arms[arm]?.pattern ?? FILLER)), LONGEST_PATTERN);
}

const WHOLE_MAP: Control = {
  kind: 'button',
  label: 'Back to the whole map',
  action: { kind: 'options', set: { subtree: undefined } },
};
