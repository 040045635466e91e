/** The Witness diagram: one missing value, rebuilt from the empty matrix back to the first. */
import { capitalized, quote } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { printWitness, rustcStyle, variantOf } from '../../checks/matching/print-pattern';
import type { RustWitness } from '../../checks/matching/rust-match';
import { someWithin } from '../../checks/matching/shape-pattern';
import { toArray } from '../../usefulness/list';
import { noticeView, type Notice } from '../notice';
import { assumptionTold, sentences } from '../specialization/phrases';
import { chosenWitness, withRun, witnessControls, type Run } from '../specialization/run';
import { armsOf, type Subject, type Trace } from '../subject';
import type { Narrated, Step, ViewOptions } from '../view';
import type { Frame, Term, WitnessData } from './data';
import { movesOf, type Move } from './moves';
import { leafStep, moveStep } from './narrate';

const MOST_ARMS = 5;
const MOST_ENTRIES = 4;
const MOST_FIELDS = 5;
const MOST_LEVELS = 6;
const MOST_TERMS = 20;

export function explainWitness(checked: CheckedSite, options: ViewOptions): Narrated<WitnessData | Notice> {
  return withRun(checked, options, (run) => explainRun(run, options));
}

function explainRun(run: Run, options: ViewOptions): Narrated<WitnessData | Notice> {
  const { subject, root, witnesses } = run;
  const witness = witnesses.first[chosenWitness(run, options)];
  const whole = witness?.stack?.head;
  if (!witness || !whole) {
    const text = `A witness is a value that no pattern here matches, and ${quote(subject.scrutinee)} has none.`;
    const hint =
      subject.site.kind === 'match' && subject.site.arms.length > 0 && 'Remove an arm to see one being built.';
    return noticeView('Nothing is missing', sentences(text, hint, assumptionTold(subject)), subject.scrutineeSpan);
  }

  const { leaf, moves } = movesOf(root, witness);
  const told = [leafStep(subject, leaf), ...moves.map((move) => moveStep(subject, move))];
  const steps = told.map((step, index): Step => {
    if (index === moves.length) return finished(subject, step, whole, leaf.matrix.rows.length > 0);
    // Long names are shortened, and so two places may read alike.
    return told.findIndex((each) => each.id === step.id) < index ? { ...step, id: `${step.id}.${index}` } : step;
  });
  const frames = steps.map((step, index): Frame => {
    const move = moves[index - 1];
    const state = { ...armsAt(move?.last.trace ?? leaf), caption: (told[index] ?? step).title };
    return move
      ? { ...state, ...stackAfter(subject, move), kind: move.kind }
      : { ...state, kind: 'leaf', stack: [], deeper: 0 };
  });
  const builtAt = new Map(moves.flatMap((move, index) => move.all.map(({ made }) => [made, index + 1] as const)));
  const first = witnesses.first.flatMap(({ stack }) => (stack ? subject.witness(stack.head) : []));
  return {
    title: `How the witness ${quote(subject.witness(whole))} is built`,
    steps,
    controls: witnessControls(run, options),
    data: { missing: { first, count: witnesses.count }, term: termOf(subject, whole, builtAt), frames },
  };
}

function finished(subject: Subject, step: Step, whole: RustWitness, guarded: boolean): Step {
  const asRustc = printWitness(whole, rustcStyle(subject.site, subject.checked.rules));
  const spelling = asRustc === subject.witness(whole) || subject.mayFail ? '' : `; rustc writes it ${quote(asRustc)}`;
  // There `_` stands for the values that no arm names, and not for all.
  const isPartial = someWithin(whole, ({ ctor }) => ctor.kind === 'unlisted' || ctor.kind === 'hidden');
  const meaning =
    subject.site.kind === 'match' ? `no arm ${guarded ? 'is sure to take' : 'takes'}` : 'the pattern does not match';
  return {
    ...step,
    id: 'witness',
    title: `${capitalized(meaning)} ${isPartial ? 'the rest of ' : ''}${quote(subject.witness(whole))}`,
    text: sentences(step.text, `That is the whole witness${spelling}.`, assumptionTold(subject)),
    mark: subject.mayFail ? undefined : 'error',
  };
}

function armsAt(trace: Trace): Pick<Frame, 'arms' | 'armCount'> {
  const arms = armsOf(trace.matrix.rows);
  return { arms: arms.slice(0, MOST_ARMS), armCount: arms.length };
}

function stackAfter(subject: Subject, { kind, last, all }: Move): Pick<Frame, 'stack' | 'deeper'> {
  const patterns = toArray(last.witness.stack);
  const columns = toArray(last.trace.matrix.columns).slice(0, MOST_ENTRIES);
  const stack = columns.flatMap((column, index) => {
    const pattern = patterns[index];
    const fresh = index < (kind === 'anything' ? all.length : 1);
    return pattern ? [{ pattern: subject.witness(pattern), place: subject.place(column), fresh }] : [];
  });
  return { stack, deeper: patterns.length - stack.length };
}

/** The witness as a tree. A large one keeps its top, and of many fields the first few that say something. */
function termOf(subject: Subject, whole: RustWitness, builtAt: ReadonlyMap<RustWitness, number>): Term {
  let room = MOST_TERMS;
  const build = (pattern: RustWitness, parentBuiltAt: number, level: number, name?: string): Term => {
    // The fields of a missing constructor come with it.
    const at = builtAt.get(pattern) ?? parentBuiltAt;
    const most = level >= MOST_LEVELS || room <= 0 ? 0 : MOST_FIELDS;
    const telling = pattern.fields.filter((field) => field.ctor.kind !== 'wildcard');
    const kept = new Set(pattern.fields.length <= most ? pattern.fields : telling.slice(0, Math.max(0, most - 1)));
    room -= kept.size;
    const fields: Term[] = [];
    const variant = pattern.fields.length > 0 ? variantOf(pattern.type, pattern.ctor) : undefined;
    const names = variant?.shape === 'struct' && variant.fields.length === pattern.fields.length ? variant.fields : [];
    let [skipped, blank] = [0, true];
    pattern.fields.forEach((field, index) => {
      if (kept.has(field)) {
        [skipped, blank] = [0, true];
        fields.push(build(field, at, level + 1, names[index]?.name));
        return;
      }
      if (skipped++ > 0) fields.pop();
      blank &&= field.ctor.kind === 'wildcard';
      const label = !blank ? `${skipped} more` : skipped > 1 ? `_ × ${skipped}` : '_';
      fields.push({ label, builtAt: builtAt.get(field) ?? at, fields: [], elided: true });
    });
    const label = subject.constructorName(pattern.type, pattern.ctor);
    return { label, field: name, builtAt: at, fields };
  };
  return build(whole, 0, 0);
}
