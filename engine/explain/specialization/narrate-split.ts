import type { Prose } from '../../base/finding';
import { counted, quote } from '../../base/wording';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { INFINITY } from '../../usefulness/constructors';
import { headOf } from '../../usefulness/matrix';
import type { SplitStep } from '../../usefulness/step';
import { armsOf, type Subject } from '../subject';
import type { Step } from '../view';
import { armsDo, constructorsNamed, emptyCasesTold, headSpans, sentences } from './phrases';
import type { Visit } from './visit';

/** The step that divides a matrix's first column into cases. */
export function splitStep(subject: Subject, visit: Visit, step: SplitStep<Ty>): Step {
  const spans = headSpans(visit.trace.matrix.rows);
  return {
    id: `split${visit.id}`,
    title: `Split ${quote(subject.place(step.column))}: ${summaryOf(subject, step)}`,
    text: sentences(writtenTold(subject, visit, step), missingTold(subject, step), emptyCasesTold(subject, step)),
    spans: spans.length > 0 ? spans : [subject.scrutineeSpan],
  };
}

function summaryOf(subject: Subject, step: SplitStep<Ty>): Prose {
  const { written, missing, missingEmpty } = step.split;
  const [first] = written;
  if (!first) return missing.count === 0 ? 'its type is empty' : 'no row asks for anything';
  if (first.ctor.kind === 'slice')
    return `${counted(written.length + missing.count + missingEmpty.count, 'case')}, by length`;
  if (missing.count + missingEmpty.count === 0) return 'every case is written';
  if (written.length > 2 && step.split.endless) return 'the rows cannot list every value';
  if (written.length > 2)
    return `${counted(missing.count + missingEmpty.count, 'case')} ${missing.count + missingEmpty.count === 1 ? 'is' : 'are'} not written`;
  const names = constructorsNamed(
    subject,
    step.column,
    written.map(({ ctor }) => ctor),
  );
  return `only ${names} ${written.length === 1 ? 'is' : 'are'} written`;
}

function writtenTold(subject: Subject, visit: Visit, { column, split, wildcardRows }: SplitStep<Ty>): Prose | false {
  const { rows } = visit.trace.matrix;
  const [place, type] = [quote(subject.place(column)), quote(printType(column.type))];
  const [first] = split.written;
  const total = split.written.length + split.missing.count + split.missingEmpty.count;
  if (!first) {
    if (split.missing.count === 0) return false;
    if (wildcardRows.length === 0) return `There is no row, so every value of ${type} is missing.`;
    return `Every row accepts any ${type} at ${place} (a wildcard), so one branch stands for all of its values.`;
  }
  const names = constructorsNamed(
    subject,
    column,
    split.written.map(({ ctor }) => ctor),
  );
  const asking = armsOf(rows.filter((row) => headOf(row).ctor.kind !== 'wildcard'));
  const ask = `${asking.length > 5 ? 'the rows ask' : armsDo(subject, asking, 'asks', 'ask')} for ${names}`;
  switch (first.ctor.kind) {
    case 'range':
      return total === 1
        ? `${ask}, which is all of ${type}.`
        : `Cutting ${type} wherever a row's range starts or ends gives ${counted(total, 'piece')}, and each row accepts all of a piece or none of it.`;
    case 'slice': {
      const long = [
        ...split.written.map(({ ctor }) => ctor),
        ...split.missing.first(Infinity),
        ...split.missingEmpty.first(Infinity),
      ].find((ctor) => ctor.kind === 'slice' && ctor.open);
      if (column.type.kind === 'array' || long?.kind !== 'slice') return `${type} has just one length.`;
      return `From ${counted(long.prefix + long.suffix, 'element')} up, no row can tell one length from another, so all those lengths are one case. Each shorter length is a case of its own.`;
    }
    default: {
      // The term is glossed once, at the first split.
      const isFirst = visit.stepsBack().length === visit.folds.length;
      return `${isFirst ? 'Each case that a row names (a constructor) gets a branch. ' : ''}At ${place}, ${ask}.`;
    }
  }
}

function missingTold(subject: Subject, { column, split }: SplitStep<Ty>): Prose | false {
  const { written, missing, missingEmpty, endless } = split;
  const type = quote(printType(column.type));
  if (written.length === 0) return false;
  if (missing.count === 0) return missingEmpty.count === 0 && `No value of ${type} is left out.`;
  if (endless && column.type.kind !== 'adt') {
    return `No list of patterns exhausts ${type}, so one more branch, the missing one, stands for all other values.`;
  }
  if (endless && missing.count === 1) {
    return `${type} is \`#[non_exhaustive]\`: it may gain variants, and one more branch, the missing one, stands for those.`;
  }
  const ctors = missing.first(4);
  const names = constructorsNamed(subject, column, ctors, missing.count);
  const unbounded = ctors.some((ctor) => ctor.kind === 'range' && (ctor.hi === INFINITY || ctor.lo === -INFINITY));
  return sentences(
    missing.count === 1
      ? `No row names ${names}, so that case is missing.`
      : `No row names the rest: ${names} are missing, and share one branch.`,
    unbounded && `${type} has no fixed end, so only an open range reaches it.`,
  );
}
