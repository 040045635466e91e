/** The first step of a walk, and the last ones, which draw its conclusions. */
import type { Prose } from '../../base/finding';
import { capitalized, counted, joined, quote } from '../../base/wording';
import { summarizeMissing } from '../../checks/matching/missing-summary';
import { printCell } from '../../checks/matching/print-pattern';
import { printScalar } from '../../checks/matching/print-values';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Ty } from '../../rust/types/ty';
import type { Deconstructed } from '../../usefulness/constructors';
import type { RangeSlip } from '../../usefulness/range-slips';
import type { Redundancy } from '../../usefulness/reachability';
import type { Witnesses } from '../../usefulness/witness';
import { armsOf, type Subject } from '../subject';
import type { Step } from '../view';
import { armsDo, assumptionTold, foldsTold, rowSpans, sentences } from './phrases';
import type { Visit } from './visit';

export function startStep(subject: Subject, top: Visit): Step {
  const { rows } = top.trace.matrix;
  const spans = rows.length > 0 ? rowSpans(subject, rows) : [subject.scrutineeSpan];
  const scrutinee = quote(subject.scrutinee);
  if (top.parent) {
    const left =
      rows.length > 0 ? `${armsDo(subject, armsOf(rows), 'is', 'are')} still in the running.` : 'No row is left.';
    const text = sentences(`This is the part of the tree for values like ${quote(top.values().pattern)}.`, left);
    return { id: 'start', title: 'Start from one branch', text, spans };
  }

  const isMatch = subject.site.kind === 'match';
  const layout = isMatch
    ? `The checker lays the arms out as a table (a matrix): a row for each arm, and a column for each part of ${scrutinee} that is still to be tested.`
    : `The checker treats the pattern as a match on ${scrutinee} with one arm, and lays it out as a table (a matrix) of one row.`;
  return {
    id: 'start',
    title: isMatch && rows.length === 0 ? 'Start with no rows at all' : `Start with ${counted(rows.length, 'row')}`,
    text: sentences(layout, foldsTold(subject, top.folds), assumptionTold(subject)),
    spans,
  };
}

export function unreachableStep(subject: Subject, redundancy: Redundancy<Pattern>): Step {
  const { arm, pattern, wholeArm, coveredBy } = redundancy;
  const earlier = subject.verdict.redundancies.filter((each) => each.arm === arm).indexOf(redundancy);
  const others = [...new Set(coveredBy.map((each) => each.arm))].filter((each) => each !== arm);
  const siblings = coveredBy.filter((each) => each.arm === arm).map((each) => quote(printCell(each.pattern)));
  const winners = [...(others.length > 0 ? [subject.arms(others)] : []), ...siblings.slice(0, 3)];
  const itself = wholeArm ? subject.arms([arm]) : `the alternative ${quote(printCell(pattern))}`;
  const comes = others.length + siblings.length === 1 ? 'comes' : 'come';
  return {
    id: `unreachable-${arm + 1}${earlier > 0 ? `.${earlier + 1}` : ''}`,
    title: capitalized(wholeArm ? `${itself} never runs` : `${itself} of ${subject.arms([arm])} never matches`),
    text:
      coveredBy.length === 0
        ? `The row of ${itself} never gets to the end of a branch, because no value has its shape. So it is unreachable (not useful).`
        : `Wherever the row of ${itself} gets to the end of a branch, ${joined(winners)} ${comes} before it. It takes no value of its own, so it is unreachable (not useful).`,
    spans: spansOf([pattern]),
    mark: 'warning',
  };
}

export function slipStep(subject: Subject, { kind, arm, pattern, value, others }: RangeSlip<Pattern>): Step {
  const number = quote(printScalar(value, pattern.source?.ty ?? subject.site.ty, 'plain'));
  const written = (each: Deconstructed<Pattern>): Prose =>
    quote(each.source ? subject.checked.textOf(each.source.span) : printCell(each));
  const neighbours = joined(others.slice(0, 3).map(written), others.length);
  const earlier = subject.verdict.rangeSlips.filter((each) => each.kind === kind && each.arm === arm);
  const position = earlier.findIndex((each) => each.pattern === pattern && each.value === value);
  return {
    id: `${kind}-${arm + 1}${position > 0 ? `.${position + 1}` : ''}`,
    title: kind === 'overlap' ? `Two ranges share just ${number}` : `A range stops just short of ${number}`,
    text:
      kind === 'overlap'
        ? `${number} is a piece of its own, because ${written(pattern)} and ${neighbours} meet there and both hold it. The earlier one takes it; an overlap of exactly one value is usually a slip.`
        : `${written(pattern)} leaves out its end, ${number}, and no other range holds that one value. A gap of exactly one usually means that \`..=\` was meant.`,
    spans: spansOf([pattern, ...others.slice(0, 20)]),
    mark: 'warning',
  };
}

export function verdictStep(subject: Subject, witnesses: Witnesses<Ty>, all: boolean): Step {
  const step = conclusionOf(subject, witnesses, all);
  return { ...step, text: sentences(step.text, assumptionTold(subject)) };
}

function conclusionOf(subject: Subject, { count, first }: Witnesses<Ty>, all: boolean): Step {
  const spans = [subject.scrutineeSpan];
  const isMatch = subject.site.kind === 'match';
  if (count === 0) {
    const term = isMatch ? 'the match is exhaustive' : 'the pattern cannot fail (it is irrefutable)';
    const text = `Whichever branch a value goes down, a row is left for it, so ${term}.`;
    return { id: 'verdict', title: isMatch ? 'Every value is handled' : 'The pattern always matches', text, spans };
  }
  const shown = first.slice(0, 3).flatMap(({ stack }) => (stack ? [quote(subject.witness(stack.head))] : []));
  const found = `${all ? 'In all, no row is left for' : 'No row is left for'} ${joined(shown, count)}`;
  if (subject.mayFail) {
    const text = `${found}, so the pattern is refutable. That is what this kind of \`let\` is for.`;
    return { id: 'verdict', title: 'The pattern can fail', text, spans };
  }
  const { title, sentence, listedByRustc } = summarizeMissing(subject.site, subject.match, subject.verdict);
  const so = isMatch
    ? 'the match is not exhaustive'
    : 'the pattern can fail (it is refutable), which is not allowed here';
  return {
    id: 'verdict',
    title,
    text: listedByRustc ? `${found}, so ${so}.` : `${sentence} So ${so}.`,
    spans,
    mark: 'error',
  };
}

function spansOf(patterns: readonly Deconstructed<Pattern>[]): Step['spans'] {
  return patterns.flatMap((each) => each.source?.span ?? []);
}
