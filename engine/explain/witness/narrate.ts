import type { Prose } from '../../base/finding';
import { capitalized, counted, quote } from '../../base/wording';
import { printType } from '../../rust/types/print-type';
import { headOf } from '../../usefulness/matrix';
import { emptyCasesTold, headSpans, placesNamed, sentences } from '../specialization/phrases';
import { armsOf, type Subject, type Trace } from '../subject';
import type { Step } from '../view';
import type { Move, Undoing } from './moves';

export function leafStep(subject: Subject, leaf: Trace): Step {
  const guarded = armsOf(leaf.matrix.rows);
  const guards = guarded.slice(0, 20).flatMap((arm) => subject.guardOf(arm)?.span ?? []);
  return {
    id: 'empty-matrix',
    title: guarded.length > 0 ? 'Only a guarded row is left' : 'No row is left',
    text: sentences(
      guarded.length > 0
        ? `One branch ended with only ${subject.arms(guarded)}, and a guard may fail, so some value is not handled.`
        : `One branch ran out of rows (the empty matrix), so some value of ${quote(subject.scrutinee)} matches nothing.`,
      'To spell out that value (a witness), the checker retraces its steps, keeping the parts on a stack that starts empty.',
    ),
    spans: guards.length > 0 ? guards : [subject.scrutineeSpan],
  };
}

export function moveStep(subject: Subject, move: Move): Step {
  const { step, trace } = move.last;
  const spans = headSpans(trace.matrix.rows);
  return {
    id: `${move.kind}:${subject.place(step.column)}`,
    ...wordsOf(subject, move),
    spans: spans.length > 0 ? spans : [subject.scrutineeSpan],
  };
}

function wordsOf(subject: Subject, { kind, last, all }: Move): Pick<Step, 'title' | 'text'> {
  switch (kind) {
    case 'missing':
      return missingWords(subject, last);
    case 'wrap':
      return wrapWords(subject, last);
    case 'anything': {
      const places = placesNamed(subject, all.map(({ step }) => step.column).reverse());
      const one = all.length === 1;
      return {
        title: `${one ? places : capitalized(counted(all.length, 'part'))} can be anything`,
        text: sentences(
          `No row that was left looked at ${places}, so any value will do: ${one ? '`_` goes' : 'a `_` for each goes'} on the stack.`,
          emptyCasesTold(subject, last.step),
        ),
      };
    }
    case 'several':
      return {
        title: `${capitalized(counted(all.length, 'step'))} of the same kind`,
        text: `Each of them puts back one constructor, as before, up to ${quote(subject.place(last.step.column))}.`,
      };
  }
}

function missingWords(subject: Subject, { step, trace, made }: Undoing): Pick<Step, 'title' | 'text'> {
  const { column, reported } = step;
  const [place, type, pattern] = [subject.place(column), printType(column.type), subject.witness(made)].map(quote);
  if (made.ctor.kind === 'unlisted' || made.ctor.kind === 'hidden') {
    const reason =
      made.ctor.kind === 'hidden'
        ? `${type} has variants that are hidden from this crate`
        : column.type.kind === 'adt' && column.type.def.flavor === 'enum'
          ? `${type} is \`#[non_exhaustive]\`, so it may gain variants`
          : `No list of patterns exhausts ${type}`;
    return {
      title: 'Other values were missing',
      text: `${reason}. Only \`_\` can stand for those, so it goes on the stack for ${place}.`,
    };
  }
  const asking = armsOf(trace.matrix.rows.filter((row) => headOf(row).ctor.kind !== 'wildcard'));
  const others = reported.count - 1;
  const isEmpty = step.split.missing.count === 0 || column.type.kind === 'ref';
  return {
    title: `${pattern} was missing`,
    text: sentences(
      asking.length > 0
        ? `At ${place}, ${subject.arms(asking)} asked for something else and no row named ${pattern}, so that goes on the stack.`
        : `No row named ${pattern} at ${place}, so that goes on the stack.`,
      isEmpty && emptyCasesTold(subject, step),
      others > 0 &&
        `${counted(others, 'other case')} ${others === 1 ? 'was' : 'were'} missing too, and ${others === 1 ? 'gives' : 'each gives'} a witness of its own.`,
    ),
  };
}

function wrapWords(subject: Subject, { step, made }: Undoing): Pick<Step, 'title' | 'text'> {
  const [place, pattern] = [subject.place(step.column), subject.witness(made)].map(quote);
  const arity = made.fields.length;
  if (arity === 0) {
    return {
      title: `Put back ${pattern}`,
      text: `The path went through the branch for ${pattern} at ${place}. That has no fields, so it goes on the stack as it is.`,
    };
  }
  if (made.ctor.kind === 'ref' || made.ctor.kind === 'deref') {
    const pointer = made.ctor.kind === 'ref' ? 'reference' : 'pointer';
    return {
      title: `Put back the ${pointer}`,
      text: `On the way down, the checker looked through the ${pointer} ${place}. Now the top pattern goes back behind it, which gives ${pattern}.`,
    };
  }
  const name = nameOf(subject, made);
  if (made.ctor.kind === 'union') {
    return {
      title: `${name} keeps one field`,
      text: `The fields of the union ${place} come off the stack. A union pattern may name only one, so each that says something gives a witness of its own; this one is ${pattern}.`,
    };
  }
  const taken =
    arity === 1
      ? 'the top pattern comes off the stack and goes'
      : `the top ${counted(arity, 'pattern')} come off the stack and go`;
  return {
    title: `${capitalized(name)} takes ${counted(arity, made.ctor.kind === 'slice' ? 'element' : 'field')}`,
    text: `On the way down, ${name} was taken off ${place}. Now ${taken} back inside it, which gives ${pattern}.`,
  };
}

function nameOf(subject: Subject, { type, ctor }: Undoing['made']): Prose {
  if (type.kind === 'tuple' || type.kind === 'array' || type.kind === 'slice') return `the ${type.kind}`;
  return quote(subject.constructorName(type, ctor));
}
