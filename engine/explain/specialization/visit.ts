/** The trace as the diagram tells it: steps that leave no choice and drop no row are folded into the next. */
import type { Ty } from '../../rust/types/ty';
import { isEmptySet, type Constructor } from '../../usefulness/constructors';
import { Exploration } from '../../usefulness/explore';
import { toArray, type List } from '../../usefulness/list';
import type { SplitStep } from '../../usefulness/step';
import { applyConstructor, unconstrained, type WitnessPattern } from '../../usefulness/witness';
import type { Subject, Trace, TraceRow } from '../subject';
import type { Edge } from './data';

/** `open`: the column has one constructor, so its fields take its place. `drop`: no row looks at it. */
export interface Fold {
  readonly kind: 'open' | 'drop';
  readonly step: SplitStep<Ty>;
}

const ROOT_ID = '/';

/** One node of the drawn tree. */
export class Visit {
  readonly id: string;
  readonly folds: readonly Fold[];
  /** The matrix that is drawn: `arrival`, after the folds. */
  readonly trace: Trace;
  /** The path here takes an empty constructor that needs no arm, so no valid value follows it. */
  readonly impossible: boolean;
  private hasHole: boolean | undefined;
  private readonly children = new Map<number, Visit>();

  constructor(
    private readonly subject: Subject,
    /** The matrix that the parent's branch gave. */
    readonly arrival: Trace,
    readonly parent?: Visit,
    readonly branch = 0,
  ) {
    const folds: Fold[] = [];
    let trace = arrival;
    for (let fold = foldOf(trace); fold; fold = foldOf(trace)) {
      const [next] = trace.children();
      if (!next || (!parent && !foldsAtRoot(fold, trace, next))) break;
      folds.push(fold);
      trace = next;
    }
    this.folds = folds;
    this.trace = trace;
    this.id = parent ? `${parent.parent ? parent.id : ''}/${parent.segmentOf(branch)}` : ROOT_ID;
    this.impossible = parent !== undefined && (parent.impossible || parent.edgeKind(branch) === 'empty');
  }

  get split(): SplitStep<Ty> | undefined {
    return this.trace.step.kind === 'split' ? this.trace.step : undefined;
  }

  /** Whether a missing value that rustc lists, and that is an error here, lies at or below this node. */
  get holdsHole(): boolean {
    const { match, verdict, mayFail } = this.subject;
    const { matrix } = this.trace;
    if (mayFail || verdict.witnesses.count === 0 || !matrix.wantsWitnesses) return false;
    return (this.hasHole ??= new Exploration(match, { prune: true }).explore(matrix, 0).count > 0);
  }

  get branchCount(): number {
    return this.split?.branches.length ?? (this.trace.step.kind === 'alternatives' ? 1 : 0);
  }

  child(branch: number): Visit {
    let child = this.children.get(branch);
    if (!child) {
      const arrival = this.trace.children()[branch];
      if (!arrival) throw new Error(`The matrix ${this.id} has no branch ${branch}.`);
      this.children.set(branch, (child = new Visit(this.subject, arrival, this, branch)));
    }
    return child;
  }

  /** The node of that id, at or below this one. */
  find(id: string): Visit | undefined {
    if (id === this.id) return this;
    const [segment] = id.slice(this.parent ? this.id.length + 1 : 1).split('/');
    for (let branch = 0; branch < this.branchCount; branch++) {
      if (this.segmentOf(branch) === segment) return this.child(branch).find(id);
    }
    return undefined;
  }

  edgeKind(branch: number): Exclude<Edge['kind'], 'more'> {
    const step = this.split;
    if (!step) return 'alternatives';
    if (step.branches[branch]?.ctor.kind !== 'missing') return 'written';
    if (step.split.missing.count === 0) return step.reported.count > 0 ? 'required' : 'empty';
    if (step.split.written.length === 0 && step.wildcardRows.length > 0) return 'anything';
    return isReferenceToEmpty(this.subject, step.column) ? 'reference' : 'missing';
  }

  /** A branch as a pattern: its constructor, or the first few that are missing. */
  edgeLabel(branch: number): string {
    const step = this.split;
    const { ctor, rows } = step?.branches[branch] ?? {};
    if (!step || !ctor) return 'or';
    if (ctor.kind === 'opaque')
      return this.trace.matrix.rows[rows?.[0] ?? 0]?.cells?.head.source?.constant ?? 'constant';
    if (ctor.kind !== 'missing') return this.subject.pattern(step.column, ctor);
    if (this.edgeKind(branch) === 'anything') return '_';
    const { first, count } = unwrittenOf(step, 3);
    const labels = first.map((each) => this.subject.pattern(step.column, each));
    while (labels.length > 1 && labels.join(' | ').length > (labels.length < count ? 22 : 29)) labels.pop();
    return [...labels, ...(labels.length < count ? ['…'] : [])].join(' | ');
  }

  /**
   * The values that lead here, as a pattern. Each `missing` branch on the way stands for `count` cases, of which this
   * takes the `nth` in the order of the witnesses. It is `exact` where it says all that the path says, and no more.
   */
  values(nth = 0): { pattern: string; count: number; exact: boolean } {
    const { types } = this.subject.match;
    let stack = toArray(this.trace.matrix.columns).reduceRight<List<WitnessPattern<Ty>>>(
      (tail, { type }) => ({ head: { ctor: { kind: 'wildcard' }, type, fields: [] }, tail }),
      undefined,
    );
    let [count, exact] = [1, true];
    for (const { step, ctor } of this.stepsBack()) {
      const { type } = step.column;
      if (ctor.kind !== 'missing') {
        const stacks = applyConstructor(types, type, ctor, stack);
        stack = stacks[Math.floor(nth / count) % stacks.length];
        count *= stacks.length;
        exact &&= ctor.kind !== 'opaque';
        continue;
      }
      const choices = step.reported.count > 0 ? step.reported : step.split.missingEmpty;
      const first = choices.first((Math.floor(nth / count) % choices.count) + 1).at(-1) ?? ctor;
      stack = { head: unconstrained(types, type, first), tail: stack };
      count *= Math.max(1, step.reported.count);
      exact &&= first.kind !== 'unlisted' && first.kind !== 'hidden';
    }
    return { pattern: stack ? this.subject.witness(stack.head) : '_', count, exact: exact && count === 1 };
  }

  /** Every specialization between here and the first matrix, folded or not, latest first. */
  stepsBack(): { step: SplitStep<Ty>; ctor: Constructor }[] {
    const taken = (step: SplitStep<Ty> | undefined, branch: number): { step: SplitStep<Ty>; ctor: Constructor }[] => {
      const ctor = step?.branches[branch]?.ctor;
      return step && ctor ? [{ step, ctor }] : [];
    };
    return [
      ...this.folds.flatMap(({ step }) => taken(step, 0)).reverse(),
      ...taken(this.parent?.split, this.branch),
      ...(this.parent?.stepsBack() ?? []),
    ];
  }

  private segmentOf(branch: number): string {
    const step = this.split;
    const ctor = step?.branches[branch]?.ctor;
    if (!step || !ctor) return 'or';
    if (ctor.kind === 'missing') return 'missing';
    if (ctor.kind === 'slice') return `len-${ctor.prefix + ctor.suffix}${ctor.open ? '+' : ''}`;
    if (ctor.kind === 'opaque') return `constant-${branch + 1}`;
    const name = this.subject.constructorName(step.column.type, ctor);
    return name.replace(/[%/]/g, encodeURIComponent).replace(/^missing$/, 'r#missing');
  }
}

/** What a `missing` branch stands for: the constructors that need an arm or, with none of those, the empty ones. */
export function unwrittenOf(
  { split, emptyCases }: SplitStep<Ty>,
  most: number,
): { first: Constructor[]; count: number } {
  const withEmpty = emptyCases === 'required' || split.missing.count === 0;
  const lists = withEmpty ? [split.missing, split.missingEmpty] : [split.missing];
  return {
    first: lists.flatMap((list) => list.first(most)).slice(0, most),
    count: lists.reduce((count, list) => count + list.count, 0),
  };
}

/** Whether a column is a reference to an empty type, which rustc counts as having values. */
export function isReferenceToEmpty({ match }: Subject, { type }: SplitStep<Ty>['column']): boolean {
  return type.kind === 'ref' && !match.rules.trustReferences && isEmptySet(match.types.constructorsOf(type.target));
}

function foldOf({ step }: Trace): Fold | undefined {
  if (step.kind !== 'split' || step.branches.length !== 1) return undefined;
  const kind = step.branches[0]?.ctor.kind;
  // Dropping a column of an empty type is a decision, so it is drawn.
  if (kind === 'private' || (kind === 'missing' && step.split.missing.count > 0)) return { kind: 'drop', step };
  const oneShape = kind === 'single' || kind === 'ref' || kind === 'deref' || kind === 'union';
  return oneShape || (kind === 'slice' && step.column.type.kind === 'array') ? { kind: 'open', step } : undefined;
}

/** The first matrix keeps its columns, so that the arms can be recognized in it: all but a wide struct's idle ones. */
function foldsAtRoot({ kind }: Fold, { matrix }: Trace, next: Trace): boolean {
  if (kind === 'open') return next.matrix.columns !== matrix.columns?.tail;
  const looksFurther = (row: TraceRow): boolean => toArray(row.cells).some((cell) => cell.ctor.kind !== 'wildcard');
  return toArray(matrix.columns).length > 3 && matrix.rows.some(looksFurther);
}
