/** The decision tree in full, a point at a time. A point is a node together with the one path that led to it. */
import type { Span } from '../../base/span';
import { PlaceNames } from '../../checks/places/place-names';
import { isSingleton } from '../../usefulness/constructors';
import { prepend, toArray } from '../../usefulness/list';
import { fieldColumns, headOf } from '../../usefulness/matrix';
import { allValues, patternOf, type Case, type CaseRow, type Place } from '../../values/cases';
import { Untold } from '../../values/mismatch';
import { boundPlace } from '../../values/pattern-places';
import { decide, edgeTaken, type Decision, type Edge } from '../../values/tree';
import type { GuardOutcome, Tried } from '../../values/tried';
import { printRegion } from '../coverage/labels';
import { otherwiseOf } from '../site-words';
import type { Subject } from '../subject';
import type { Content, TestKind } from './data';

export const LONGEST_TEXT = 200;

export interface Point {
  /** The positions of the branches taken: `t.0.2`. */
  readonly id: string;
  readonly level: number;
  readonly from?: { readonly point: Point; readonly position: number } | undefined;
  readonly decision: Decision;
  readonly content: Exclude<Content, { kind: 'same' | 'folded' }>;
  readonly span?: Span | undefined;
  /** Set where the value being tried comes by. */
  readonly visit?: Visit | undefined;
}

export interface Visit {
  /** The position of the branch that it takes. */
  readonly next?: number | undefined;
  readonly guard?: GuardOutcome | undefined;
  readonly untold?: Untold | undefined;
}

export function branchCount({ decision, content }: Point): number {
  return decision.kind === 'test' ? decision.edges.length : content.kind === 'guard' ? 2 : 0;
}

/** The rows that may still take a value at a point. */
export function rowsAt({ decision }: Point): readonly CaseRow[] {
  if (decision.kind === 'none') return [];
  return decision.kind === 'test' ? decision.rows : [decision.row, ...(decision.otherwise?.matrix.rows ?? [])];
}

export function isHole(content: Content): boolean {
  return content.kind === 'none' && content.fate === 'hole';
}

export class Points {
  private readonly names: PlaceNames;

  constructor(
    readonly subject: Subject,
    private readonly tried: Tried | undefined,
  ) {
    this.names = new PlaceNames(subject.checked);
  }

  /** The root, or the point that `subtree` names. */
  top(subtree: string | undefined): Point {
    let top = this.pointOf({ id: 't', level: 0 }, allValues(this.subject.match), this.tried !== undefined);
    for (const position of subtree?.split('.').slice(1).map(Number) ?? []) {
      const isBranch = top.content.kind === 'guard' ? position === 1 : edgesOf(top)[position] !== undefined;
      if (isBranch) top = { ...this.below(top, position), level: 0 };
    }
    return top;
  }

  /** `position` is under the point's `branchCount`. */
  below(point: Point, position: number): Point {
    const { decision, visit } = point;
    const path = { id: `${point.id}.${position}`, level: point.level + 1, from: { point, position } };
    const isVisited = visit?.next === position;
    if (decision.kind === 'arm' && position === 0) {
      const content = { kind: 'arm', arm: decision.row.arm, bindings: [] } as const;
      const span = this.subject.rowSpan(decision.row);
      return {
        ...path,
        content,
        span,
        decision: { ...decision, otherwise: undefined },
        visit: isVisited ? {} : undefined,
      };
    }
    const values = decision.kind === 'arm' ? decision.otherwise : edgesOf(point)[position]?.follow();
    if (!values) throw new Error(`The decision tree has no branch ${path.id}.`);
    return this.pointOf(path, values, isVisited);
  }

  private pointOf(path: Pick<Point, 'id' | 'level' | 'from'>, values: Case, isVisited: boolean): Point {
    const decision = decide(this.subject.site, this.subject.match, values);
    return { ...path, decision, visit: isVisited ? this.visitOf(decision) : undefined, ...this.faceOf(decision, path) };
  }

  private visitOf(decision: Decision): Visit {
    if (!this.tried || decision.kind === 'none') return {};
    if (decision.kind === 'arm') {
      const guard = decision.otherwise && this.tried.guard(decision.row.arm, decision.bound);
      return { guard, next: guard?.holds === undefined ? undefined : guard.holds ? 0 : 1 };
    }
    try {
      return { next: edgeTaken(decision, this.tried.value) };
    } catch (thrown) {
      if (thrown instanceof Untold) return { untold: thrown };
      throw thrown;
    }
  }

  private faceOf(decision: Decision, path: Pick<Point, 'from'>): Pick<Point, 'content' | 'span'> {
    const { subject } = this;
    switch (decision.kind) {
      case 'test': {
        const [place, pointers] = [subject.place(decision.place), decision.pointers.map((each) => subject.place(each))];
        const span = decision.rows[0] && headOf(decision.rows[0]).source?.span;
        return { content: { kind: 'test', test: testKindOf(decision), place, pointers }, span };
      }
      case 'arm': {
        const { arm } = decision.row;
        const bindings = decision.bound.map((bound) => `${bound.binding.name} = ${boundPlace(this.names, bound)}`);
        const guard = subject.guardOf(arm);
        if (!guard) return { content: { kind: 'arm', arm, bindings }, span: subject.rowSpan(decision.row) };
        return {
          content: { kind: 'guard', arm, bindings, guard: guard.text.slice(0, LONGEST_TEXT) },
          span: guard.span,
        };
      }
      case 'none': {
        const pattern = this.exampleOf(decision.values, path).slice(0, LONGEST_TEXT);
        const otherwise = otherwiseOf(subject.site);
        const isImpossible = decision.impossible || subject.verdict.witnesses.count === 0;
        const fate = isImpossible ? 'impossible' : otherwise ? 'otherwise' : 'hole';
        const label = isImpossible
          ? 'cannot happen'
          : (otherwise ?? (subject.site.kind === 'match' ? 'no arm' : 'not covered'));
        return { content: { kind: 'none', fate, label, pattern } };
      }
    }
  }

  /** Where the path took an `else`, the first thing that it stands for is named: `_` would claim too much. */
  private exampleOf(values: Case, path: Pick<Point, 'from'>): string {
    const { match } = this.subject;
    const rests = new Map<Place, Edge | undefined>();
    for (let way = path.from; way; way = way.point.from) {
      const { decision } = way.point;
      if (decision.kind === 'test') rests.set(decision.place, decision.edges[way.position]);
    }
    const facts = toArray(values.facts).map((fact) => {
      const [ctor] = (fact.ctor.kind === 'missing' && rests.get(fact.place)?.others?.first(1)) || [];
      return ctor ? { ...fact, ctor, fields: fieldColumns(match, fact.place, ctor) } : fact;
    });
    return printRegion(patternOf(match, { ...values, facts: prepend(facts, undefined) }));
  }
}

export function edgesOf({ decision }: Point): readonly Edge[] {
  return decision.kind === 'test' ? decision.edges : [];
}

function testKindOf({ place, edges }: Decision & { kind: 'test' }): TestKind {
  if (place.type.kind === 'adt') return 'discriminant';
  if (place.type.kind === 'slice' || place.type.kind === 'array') return 'length';
  const isWide = ({ ctors, isRest }: Edge): boolean =>
    !isRest &&
    ctors.some((ctor) => (ctor.kind === 'range' ? !isSingleton(ctor) : ctor.kind === 'float' && ctor.lo !== ctor.hi));
  return edges.some(isWide) ? 'range' : 'compare';
}
