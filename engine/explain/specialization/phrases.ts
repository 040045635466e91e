/** Sentences that several steps share. */
import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import { capitalized, joined, plural, quote } from '../../base/wording';
import type { Place } from '../../rust/patterns/place';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import type { Constructor } from '../../usefulness/constructors';
import { headOf, type Column } from '../../usefulness/matrix';
import type { SplitStep } from '../../usefulness/step';
import type { Subject, TraceRow } from '../subject';
import { isReferenceToEmpty, type Fold } from './visit';

const MOST_LISTED = 4;
const MOST_SPANS = 60;
const POINTER_NAMES = { reference: 'reference', box: 'box', raw: 'raw pointer', smart: 'smart pointer' };

/** Joins the sentences that apply. */
export function sentences(...parts: readonly (Prose | false | undefined)[]): Prose {
  return parts.flatMap((part) => (part ? [capitalized(part)] : [])).join(' ');
}

/** `arm 1 stays`, `arms 1 and 2 stay`. */
export function armsDo(subject: Subject, arms: readonly number[], one: string, several: string): Prose {
  return `${subject.arms(arms)} ${arms.length === 1 ? one : several}`;
}

export function placesNamed(subject: Subject, columns: readonly Column<Ty>[]): Prose {
  const names = columns.slice(0, MOST_LISTED).map((column) => quote(subject.place(column)));
  return joined(names, columns.length);
}

export function constructorsNamed(
  subject: Subject,
  column: Column<Ty>,
  ctors: readonly Constructor[],
  count = ctors.length,
): Prose {
  const names = ctors.slice(0, MOST_LISTED).map((ctor) => {
    if (ctor.kind === 'hidden') return 'the hidden variants';
    if (ctor.kind === 'unlisted') return column.type.kind === 'adt' ? 'any variant added later' : 'any other value';
    return ctor.kind === 'opaque' ? 'a constant' : quote(subject.pattern(column, ctor));
  });
  return joined(names, count);
}

/** The source of the rows' first cells. */
export function headSpans(rows: readonly TraceRow[]): Span[] {
  return rows.slice(0, MOST_SPANS).flatMap((row) => headOf(row).source?.span ?? []);
}

export function rowSpans(subject: Subject, rows: readonly TraceRow[]): Span[] {
  return rows.slice(0, MOST_SPANS).map((row) => subject.rowSpan(row));
}

/** Owns up to the steps that the picture folds away. */
export function foldsTold(subject: Subject, folds: readonly Fold[]): Prose {
  const columnsOf = (holds: (fold: Fold) => boolean): Column<Ty>[] =>
    folds.filter(holds).map((fold) => fold.step.column);
  const isPointer = ({ step }: Fold): boolean => ['ref', 'deref'].includes(step.branches[0]?.ctor.kind ?? '');
  const pointers = columnsOf(isPointer);
  const opened = columnsOf((fold) => fold.kind === 'open' && !isPointer(fold));
  const secret = columnsOf((fold) => fold.step.column.privatelyEmpty === true);
  const dropped = columnsOf((fold) => fold.kind === 'drop' && !fold.step.column.privatelyEmpty);
  const pointer = pointers.every(({ type }) => type.kind === 'ref') ? 'reference' : 'pointer';
  const named = (columns: Column<Ty>[]): Prose => placesNamed(subject, columns);
  return sentences(
    opened.length === 1 && `${named(opened)} can have only one shape, so it is opened into its parts at once.`,
    opened.length > 1 && `${named(opened)} can each have only one shape, so they are opened into their parts at once.`,
    pointers.length > 0 && `The checker looks through the ${plural(pointers.length, pointer)} ${named(pointers)}.`,
    dropped.length > 0 &&
      `No row looks at ${named(dropped)}, so ${dropped.length === 1 ? 'it is' : 'they are'} passed over.`,
    secret.length > 0 && `The checker may not look at the private ${named(secret)}.`,
  );
}

/** Why the empty constructors of a column do or do not need an arm. */
export function emptyCasesTold(subject: Subject, { column, split, emptyCases }: SplitStep<Ty>): Prose | false {
  const [place, type] = [quote(subject.place(column)), quote(printType(column.type))];
  if (isReferenceToEmpty(subject, column)) {
    return `${type} points to an empty type, but a reference always counts as having values.`;
  }
  const { count } = split.missingEmpty;
  if (count === 0) return false;
  const wholeType = split.written.length + split.missing.count === 0;
  const empties = constructorsNamed(subject, column, split.missingEmpty.first(MOST_LISTED), count);
  const fact = wholeType ? `${type} has no values` : `${empties} can hold no value`;
  const them = wholeType || count === 1 ? 'it' : 'them';
  if (emptyCases !== 'required') {
    const because = column.valid
      ? `${place} is known to be valid`
      : 'these rules do not ask whether the place is valid';
    return `${fact}, and ${because}, so no arm is needed for ${them}.`;
  }
  if (subject.match.rules.omitEmptyArms === 'at-scrutinee')
    return `${fact}, but these rules ask for an arm all the same.`;
  return `${fact}, but ${place} ${distrustOf(subject, column)} and may be invalid, so an arm is still required.`;
}

/** The hop that makes a column maybe invalid: within the pattern, or else within the scrutinee. */
function distrustOf(subject: Subject, { origin }: Column<Ty>): Prose {
  if (!origin) return distrustOfPlace(subject.site.scrutinee, subject.match.rules.trustReferences);
  if (!origin.column.valid) return distrustOf(subject, origin.column);
  const outer = quote(subject.place(origin.column));
  if (origin.ctor.kind === 'union') return `lies in the union ${outer}`;
  return `lies behind the ${origin.ctor.kind === 'ref' ? 'reference' : 'pointer'} ${outer}`;
}

function distrustOfPlace(place: Place | undefined, trustReferences: boolean): Prose {
  if (place?.kind === 'union-field') return 'lies in a union';
  if (place?.kind === 'static') return 'lies in a static, which is reached through a pointer,';
  if (place?.kind === 'deref' && (place.pointer === 'raw' || !trustReferences)) {
    return `lies behind a ${POINTER_NAMES[place.pointer]}`;
  }
  const inner = place?.kind === 'temporary' ? place.castFrom : place && 'base' in place ? place.base : undefined;
  return inner ? distrustOfPlace(inner, trustReferences) : 'is not trusted';
}

/** Said with every conclusion about a site whose type was worked out from its patterns. */
export function assumptionTold({ checked }: Subject): Prose | false {
  return checked.status === 'assumed' && `This rests on an assumption, and is never an error: ${checked.reason}.`;
}
