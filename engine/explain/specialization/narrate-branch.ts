import type { Prose } from '../../base/finding';
import { capitalized, counted, joined, quote } from '../../base/wording';
import type { Ty } from '../../rust/types/ty';
import { isSingleton } from '../../usefulness/constructors';
import { fieldColumns, headOf } from '../../usefulness/matrix';
import type { SplitStep } from '../../usefulness/step';
import { armsOf, type Subject } from '../subject';
import type { Step } from '../view';
import type { Gap, Leaf } from './data';
import { contestOf } from './leaf-data';
import { armsDo, foldsTold, headSpans, placesNamed, rowSpans, sentences } from './phrases';
import type { Visit } from './visit';

type Outcome = Exclude<Leaf, Gap>;

/** The step that goes down one branch. Where the branch ends there, it also says how. */
export function branchStep(subject: Subject, parent: Visit, visit: Visit, leaf: Outcome | undefined): Step {
  const id = `branch${visit.id}`;
  const step = parent.split;
  if (!step) return { id, ...expansionOf(subject, parent, visit, leaf) };
  const supposed = supposition(subject, parent, step, visit.branch);
  const survivors = visit.arrival.matrix.rows.flatMap((row) => row.parent ?? []);
  if (!leaf) {
    const spans = headSpans(survivors);
    return {
      id,
      title: `Suppose ${supposed}`,
      text: sentences(
        survivorsTold(subject, parent, visit),
        fieldsTold(subject, step, visit),
        foldsTold(subject, visit.folds),
      ),
      spans: spans.length > 0 ? spans : [subject.scrutineeSpan],
    };
  }
  const isVoid = step.split.missing.count === 0 && parent.edgeLabel(visit.branch) === '_';
  const { guarded, winner } = contestOf(visit);
  const guards = guarded.slice(0, 20).flatMap((arm) => subject.guardOf(arm)?.span ?? []);
  const reached = visit.trace.matrix.rows.filter((row) => row.arm === winner || guarded.includes(row.arm));
  return {
    id,
    title: isVoid
      ? `${quote(subject.place(step.column))} has no value to test`
      : `If ${supposed}, ${outcomeTitle(subject, leaf)}`,
    text: outcomeTold(subject, visit, leaf),
    spans: reached.length > 0 ? [...rowSpans(subject, reached), ...guards] : [subject.scrutineeSpan],
    mark: leaf.kind === 'uncovered' ? 'error' : undefined,
  };
}

export function supposition(
  subject: Subject,
  parent: Visit,
  step: SplitStep<Ty>,
  branch: number,
  name = subject.place(step.column),
): Prose {
  const place = quote(name);
  const label = parent.edgeLabel(branch);
  const { written, missing } = step.split;
  const [only] = missing.count === 1 ? missing.first(1) : [];
  const ctor = written[branch]?.ctor ?? (step.reported.count === 1 ? only : undefined);
  if (parent.edgeKind(branch) === 'anything') return `${place} is anything`;
  if (ctor?.kind === 'range' && !isSingleton(ctor)) return `${place} is in ${quote(label)}`;
  if (ctor?.kind === 'slice') {
    return `${place} has ${ctor.open ? 'at least ' : ''}${counted(ctor.prefix + ctor.suffix, 'element')}`;
  }
  if (label === '_' && missing.count === 0) return `${place} held a value`;
  if (label === '_' || label.endsWith('…')) return `${place} is anything${written.length > 0 ? ' else' : ''}`;
  return `${place} is ${quote(label)}`;
}

function survivorsTold(subject: Subject, parent: Visit, visit: Visit): Prose {
  const before = visit.arrival.matrix.rows.flatMap((row) => row.parent ?? []);
  const staying = new Set(armsOf(before));
  const gone = armsOf(parent.trace.matrix.rows).filter((arm) => !staying.has(arm));
  const asking = armsOf(before.filter((row) => headOf(row).ctor.kind !== 'wildcard'));
  const asks = new Set(asking);
  const wild = [...staying].filter((arm) => !asks.has(arm));
  if (staying.size === 0) return 'No row accepts that, so none is kept.';
  const reasons = [
    asking.length > 0 && armsDo(subject, asking, 'asks for that', 'ask for that'),
    wild.length > 0 && armsDo(subject, wild, 'accepts anything there', 'accept anything there'),
  ].filter((reason) => reason !== false);
  const kept = `${reasons.join(' and ')}, so ${staying.size === 1 ? 'it is' : 'they are'} kept (specialization)`;
  return gone.length > 0 ? `${kept}; ${armsDo(subject, gone, 'drops out', 'drop out')}.` : `${kept}.`;
}

function fieldsTold(subject: Subject, step: SplitStep<Ty>, visit: Visit): Prose | false {
  const ctor = step.branches[visit.branch]?.ctor;
  const fields = ctor ? fieldColumns(subject.match, step.column, ctor) : [];
  if (fields.length === 0) return false;
  const noun = ctor?.kind === 'slice' ? 'element' : 'field';
  const names = placesNamed(subject, fields);
  return fields.length === 1 ? `The ${noun} ${names} becomes a column.` : `The ${noun}s ${names} become columns.`;
}

function expansionOf(subject: Subject, parent: Visit, visit: Visit, leaf: Outcome | undefined): Omit<Step, 'id'> {
  const { rows, columns } = parent.trace.matrix;
  const withOr = rows.filter((row) => headOf(row).ctor.kind === 'or');
  const place = quote(columns ? subject.place(columns.head) : subject.scrutinee);
  const [from, to] = [rows, visit.arrival.matrix.rows].map(({ length }) => counted(length, 'row'));
  return {
    title: 'Give each alternative a row of its own',
    text: sentences(
      `${armsDo(subject, armsOf(withOr), 'has', 'have')} alternatives at ${place} (an or-pattern).`,
      `Each is checked by itself, in the order written, so ${from} ${rows.length === 1 ? 'becomes' : 'become'} ${to}.`,
      leaf ? outcomeTold(subject, visit, leaf) : foldsTold(subject, visit.folds),
    ),
    spans: headSpans(withOr),
    mark: leaf?.kind === 'uncovered' ? 'error' : undefined,
  };
}

function outcomeTitle(subject: Subject, leaf: Outcome): Prose {
  switch (leaf.kind) {
    case 'taken':
      if (leaf.guarded.length > 0) return 'a guard decides';
      return subject.site.kind === 'match' ? `${subject.arms([leaf.winner])} takes it` : 'the pattern matches';
    case 'uncovered':
      return leaf.guarded.length > 0 ? 'only a guarded row is left' : 'no row is left';
    case 'fails':
      return 'the pattern does not match';
    case 'no-value':
      return 'there is no such value';
    case 'skipped':
      return leaf.bare ? 'nothing more is reported' : 'there is nothing new to learn';
  }
}

function outcomeTold(subject: Subject, visit: Visit, leaf: Outcome): Prose {
  const { guarded, beaten } = contestOf(visit);
  const { pattern, exact } = visit.values();
  const values = exact ? quote(pattern) : 'these values';
  const guardsMayFail =
    guarded.length > 0 &&
    `${armsDo(subject, guarded, 'matches, but has a guard', 'match, but have guards')}, and the checker assumes that any guard may fail.`;
  switch (leaf.kind) {
    case 'taken': {
      const winner = subject.arms([leaf.winner]);
      const done = nothingLeftTold(subject, visit);
      if (subject.site.kind !== 'match') return sentences(`${done}, so the pattern matches ${values}.`);
      if (guardsMayFail)
        return sentences(guardsMayFail, `${winner} is the first row without one, and takes the rest of ${values}.`);
      if (beaten.length === 0)
        return sentences(`Only ${winner} gets here. ${capitalized(done)}, so it takes ${values}.`);
      return sentences(
        `${done}, so the first row wins: ${winner} takes ${values}.`,
        `${armsDo(subject, beaten, 'matches too, but comes', 'match too, but come')} later.`,
      );
    }
    case 'uncovered':
    case 'fails': {
      const witnesses = joined([leaf.witness, ...leaf.others].map(quote), leaf.count);
      const meaning =
        leaf.kind === 'fails' ? 'the pattern rejects' : guardsMayFail ? 'no arm is sure to take' : 'no arm takes';
      const found = leaf.count === 1 ? `a value that ${meaning} (a witness)` : `values that ${meaning} (witnesses)`;
      return sentences(
        guardsMayFail || 'No row accepts that, which leaves the empty matrix.',
        `The path that led here spells out ${found}: ${witnesses}.`,
      );
    }
    case 'no-value':
      return leaf.written === undefined
        ? 'No row is left, but no valid value gets here either, so nothing is missing.'
        : `No valid value gets here. ${capitalized(subject.arms([leaf.written]))} counts as reachable all the same: rustc does not warn of an arm for an empty case here.`;
    case 'skipped':
      return skipTold(subject, visit, leaf.place, guardsMayFail);
  }
}

function nothingLeftTold(subject: Subject, { folds }: Visit): Prose {
  const ignored = folds.filter((fold) => fold.kind === 'drop').map((fold) => fold.step.column);
  if (ignored.length === 0) return 'nothing is left to test';
  return `${placesNamed(subject, ignored)} can be anything`;
}

function skipTold(subject: Subject, visit: Visit, place: string, guardsMayFail: Prose | false): Prose {
  const arms = armsOf(visit.trace.matrix.rows);
  if (guardsMayFail || arms.length === 0) {
    return sentences(
      guardsMayFail || 'No row is left here.',
      `But the missing branch of ${quote(place)} has no more rows than this one, and gives a simpler example. So rustc looks for none here (the branch is irrelevant).`,
    );
  }
  const [is, it] = arms.length === 1 ? ['is', 'it'] : ['are', 'each'];
  return sentences(
    `${subject.arms(arms)} ${is} left, but ${it} came here by way of a wildcard, and so also goes down a missing branch, where fewer rows stand in its way.`,
    'That branch tells all that this one could, so the checker skips this one (it is irrelevant).',
  );
}
