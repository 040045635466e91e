/** The Compare rules view: one site under every rule set, with and without never patterns. */
import { judgeSite } from '../../analysis/judge-site';
import type { Prose } from '../../base/finding';
import { RULE_SETS, type Rules } from '../../base/rules';
import { armsNamed, capitalized, code, joined } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { PLAIN, printWitness } from '../../checks/matching/print-pattern';
import { matchOf, witnessesOf, type RustMatch } from '../../checks/matching/rust-match';
import { PlaceNames } from '../../checks/places/place-names';
import type { Validity } from '../../rust/patterns/place';
import type { Site } from '../../rust/patterns/site';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { somePattern } from '../../usefulness/constructors';
import type { SplitStep } from '../../usefulness/step';
import { noticeView, type Notice } from '../notice';
import { casePattern } from '../places/cases';
import type { Narrated, Step } from '../view';
import { partingOf } from './parting';

export interface Outcome {
  readonly tone: 'good' | 'warning' | 'error';
  readonly title: Prose;
  readonly detail: Prose;
}

export interface RuleRow {
  readonly id: string;
  readonly title: string;
  readonly summary: Prose;
  readonly proposal: boolean;
  /** The rule set that the site is being checked under. */
  readonly inForce: boolean;
  readonly atParting?:
    { readonly validity: Validity; readonly treatment: Prose; readonly needsArm: boolean } | undefined;
  readonly plain: Outcome;
  readonly withNever: Outcome;
}

export interface RulesData {
  /** The split at which the rule sets first differ, where they do. */
  readonly parting?: { readonly place: string; readonly type: string; readonly pattern: string } | undefined;
  readonly rows: readonly RuleRow[];
}

const TREATMENTS = {
  required: 'needs an arm',
  optional: 'may be left out',
  unreachable: 'should be left out',
} as const;

const NOT_EMPTY = 'counts as having values';

export function explainRules(checked: CheckedSite): Narrated<RulesData | Notice> {
  const { site } = checked;
  const spans = [site.scrutinee?.span ?? site.span];
  if (!checked.run)
    return noticeView('There is nothing to compare', `This site is not checked: ${checked.reason}.`, site.span);
  const sets = Object.entries<Rules>(RULE_SETS);
  const matches = sets.map(([, rules]) => matchOf(site, rules));
  const splits = partingOf(matches);
  const rows = sets.map(([id, rules], index): RuleRow => {
    const split = splits?.[index];
    return {
      id,
      title: rules.title,
      summary: rules.summary,
      proposal: rules.proposal,
      inForce: rules.title === checked.rules.title,
      atParting: split && treatmentAt(split),
      plain: outcomeOf(site, { ...rules, neverPatterns: false }),
      withNever: outcomeOf(site, { ...rules, neverPatterns: true }),
    };
  });
  const parting = splits && describeParting(checked, splits, matches);
  const opening: Step = parting
    ? {
        id: 'parting',
        title: `The rule sets part at ${code(parting.place)}`,
        text: `Up to here all four take the same steps. Then they split ${code(`${parting.place}: ${parting.type}`)}, where no arm names ${code(parting.pattern)} and no valid value fits it, and they disagree on what follows.`,
        spans,
      }
    : {
        id: 'agreement',
        title: 'The rule sets take the same steps',
        text: 'They differ only over empty cases that no arm names, and the algorithm meets none here that they treat differently.',
        spans,
      };
  const steps = [
    opening,
    ...rows.map((row): Step => ({ ...rowStep(row, parting), spans })),
    { ...neverStep(rows, site), spans },
  ];
  return {
    title: `This match on ${code(printType(site.ty))} under each set of rules`,
    steps,
    controls: [],
    data: { parting, rows },
  };
}

function treatmentAt({ column, split, emptyCases }: SplitStep<Ty>): RuleRow['atParting'] {
  const seenAsEmpty = split.missingEmpty.count > 0;
  return {
    validity: column.valid ? 'known-valid' : 'maybe-invalid',
    treatment: seenAsEmpty ? TREATMENTS[emptyCases] : NOT_EMPTY,
    needsArm: !seenAsEmpty || emptyCases === 'required',
  };
}

function describeParting(
  checked: CheckedSite,
  splits: readonly SplitStep<Ty>[],
  matches: readonly RustMatch[],
): RulesData['parting'] {
  const index = splits.findIndex(({ split }) => split.missingEmpty.count > 0);
  const [step, match] = [splits[index], matches[index]];
  if (!step || !match) return undefined;
  const { column, split } = step;
  const pattern = casePattern({ column, ctor: split.missingEmpty.first(1)[0] }, match);
  return { place: new PlaceNames(checked).of(column), type: printType(column.type), pattern };
}

function outcomeOf(site: Site, rules: Rules): Outcome {
  const { run, findings, reason } = judgeSite(site, rules);
  if (!run) return { tone: 'warning', title: 'Not checked', detail: capitalized(reason ?? '') };
  if (
    !rules.neverPatterns &&
    run.match.arms.some((arm) => somePattern(arm.pattern, ({ source }) => source?.kind === 'never'))
  ) {
    return { tone: 'error', title: 'Rejected', detail: '`!` is not a pattern' };
  }
  if (findings.some(({ subject }) => subject?.kind === 'missing')) {
    const style = { ...PLAIN, never: rules.neverPatterns };
    const missing = witnessesOf(run.verdict)
      .slice(0, 2)
      .map((witness) => code(printWitness(witness, style)));
    return { tone: 'error', title: 'Rejected', detail: `${joined(missing, run.verdict.witnesses.count)} not covered` };
  }
  const unreachable = findings.flatMap(({ subject }) =>
    subject?.kind === 'unreachable' && subject.wholeArm ? [subject.arm] : [],
  );
  const [warning] = findings;
  if (!warning) return { tone: 'good', title: 'Accepted', detail: '' };
  const detail = unreachable.length > 1 ? `${capitalized(armsNamed(unreachable))} never run` : warning.title;
  return { tone: 'warning', title: 'Accepted, with a warning', detail };
}

function rowStep(
  { id, title, summary, atParting, plain, withNever, proposal }: RuleRow,
  parting: RulesData['parting'],
): Omit<Step, 'spans'> {
  // The proposal comes with never patterns.
  const outcome = proposal ? withNever : plain;
  const warning = outcome.tone === 'warning' ? ` The warning: ${outcome.detail}.` : '';
  return {
    id,
    title: `${title}: ${outcome.title.toLowerCase()}`,
    text: summary + partingTold(parting, atParting) + warning,
    mark: outcome.tone === 'good' ? undefined : outcome.tone,
  };
}

function partingTold(parting: RulesData['parting'], atParting: RuleRow['atParting']): Prose {
  if (!parting || !atParting) return '';
  if (atParting.treatment === NOT_EMPTY) {
    return ` But ${code(parting.type)} is not seen as empty here, so ${code(parting.pattern)} needs an arm.`;
  }
  const validity = atParting.validity === 'known-valid' ? 'known valid' : 'maybe invalid';
  return ` Here ${code(parting.place)} is ${validity}, and ${code(parting.pattern)} ${atParting.treatment}.`;
}

function neverStep(rows: readonly RuleRow[], site: Site): Omit<Step, 'spans'> {
  const changed = rows.find(({ plain, withNever }) => plain.detail !== withNever.detail);
  const armless = site.arms.length === 0 && rows.some(({ plain }) => plain.tone === 'good');
  const effect = !changed
    ? armless
      ? 'A lone `!` arm would show the read that this match makes.'
      : 'They make no difference to this verdict.'
    : changed.withNever.tone === 'error'
      ? `Where this match is rejected, the message then reads: ${changed.withNever.detail}.`
      : 'This match has one, so it needs the feature.';
  return {
    id: 'never-patterns',
    title: !changed
      ? 'Never patterns change nothing here'
      : changed.withNever.tone === 'error'
        ? 'Never patterns change only the message'
        : 'This match needs never patterns',
    text: `A never pattern, \`!\`, changes no rule about which cases need an arm. It gives an empty case an arm with no body, and makes its read visible. ${effect}`,
  };
}
