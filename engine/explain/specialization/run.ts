/** What the Specialization and Witness diagrams both start from. */
import type { Prose } from '../../base/finding';
import { limitBehind } from '../../base/limits';
import { quote } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { Ty } from '../../rust/types/ty';
import { traceMatch } from '../../usefulness/trace';
import { checkMatch } from '../../usefulness/verdict';
import type { Witnesses } from '../../usefulness/witness';
import { noticeView, type Notice } from '../notice';
import { Subject, type Trace } from '../subject';
import type { Control, Narrated, ViewOptions } from '../view';

export interface Run {
  readonly subject: Subject;
  readonly root: Trace;
  readonly witnesses: Witnesses<Ty>;
}

/** How many of the full set of witnesses there are to choose from. */
const MOST_WITNESSES = 100;

/** Traces a site for a diagram, or says why it cannot. */
export function withRun<Data>(
  checked: CheckedSite,
  options: ViewOptions,
  explain: (run: Run) => Narrated<Data>,
): Narrated<Data | Notice> {
  const { run, reason, site } = checked;
  const span = site.scrutinee?.span ?? site.span;
  if (!run) return noticeView('This site was not checked', `There is no run of the checker to show: ${reason}.`, span);
  const { match, verdict } = run;
  const all = options.allWitnesses === true;
  try {
    const { witnesses } = all ? checkMatch(match, { allWitnesses: true, wanted: MOST_WITNESSES }) : verdict;
    return explain({ subject: new Subject(checked, match, verdict), root: traceMatch(match, all), witnesses });
  } catch (error) {
    const limit = limitBehind(error);
    const work = all ? 'Listing every missing case' : 'Following this match step by step';
    return noticeView('Too large to draw', `${work} ${limit.message}.`, span, all ? [everyWitnessToggle(options)] : []);
  }
}

export function everyWitnessToggle({ allWitnesses = false }: ViewOptions): Control {
  const set = { allWitnesses: !allWitnesses, witness: 0 };
  return {
    kind: 'toggle',
    label: 'Also the cases rustc leaves out',
    on: allWitnesses,
    action: { kind: 'options', set },
  };
}

/** Which witness is chosen. One out of range gives the first. */
export function chosenWitness({ witnesses }: Run, { witness = 0 }: ViewOptions): number {
  return witnesses.first[witness] ? witness : 0;
}

export function witnessControls(run: Run, options: ViewOptions): Control[] {
  const { subject, witnesses } = run;
  if (witnesses.count === 0) return [];
  const choices = witnesses.first.map(({ stack }, witness) => ({
    label: stack ? quote(subject.witness(stack.head)) : '',
    action: { kind: 'options', set: { witness } } as const,
  }));
  const label: Prose =
    witnesses.count > choices.length
      ? `Missing case (first ${choices.length} of ${witnesses.count.toLocaleString('en-US')})`
      : 'Missing case';
  const choice: Control = { kind: 'choice', label, selected: chosenWitness(run, options), choices };
  return [...(choices.length > 1 ? [choice] : []), everyWitnessToggle(options)];
}
