/** Grows the decision tree from its root, for as long as there is room, and along the path of the value being tried. */
import { counted } from '../../base/wording';
import { PlaceNames } from '../../checks/places/place-names';
import { isSingleton } from '../../usefulness/constructors';
import { headOf } from '../../usefulness/matrix';
import { allValues, patternOf, type Case } from '../../values/cases';
import { Untold } from '../../values/mismatch';
import { boundPlace } from '../../values/pattern-places';
import { decide, edgeTaken, type Decision, type Edge } from '../../values/tree';
import type { GuardOutcome, Tried } from '../../values/tried';
import { printRegion, unspeakable } from '../coverage/labels';
import { otherwiseOf } from '../site-words';
import { elide, toggled } from '../specialization/elide';
import type { Subject } from '../subject';
import type { ViewOptions } from '../view';
import type { Content, TestKind, TreeNode } from './data';

const MOST_ENDS = 22;
const MOST_LEVELS = 6;
/** How far the path of a value is drawn. */
const LONGEST_PATH = 80;
const MOST_EDGES = 14;
const FIRST_EDGES = 8;
const MOST_ON_AN_EDGE = 4;
const LONGEST_TEXT = 200;

/** A node with what it was made from. A run of answers that is left out has no decision. */
export interface Grown extends TreeNode {
  readonly decision?: Decision | undefined;
  readonly children: readonly Grown[];
  /** Where the value being tried comes by: the position of its answer, if it has one. */
  readonly visit?: Visit | undefined;
}

export interface Visit {
  readonly next?: number | undefined;
  readonly guard?: GuardOutcome | undefined;
  readonly untold?: Untold | undefined;
}

type Draft = { -readonly [Key in keyof Grown]: Grown[Key] } & { readonly level: number };

export class Grower {
  private readonly names: PlaceNames;

  constructor(
    private readonly subject: Subject,
    private readonly options: ViewOptions,
    private readonly tried: Tried | undefined,
  ) {
    this.names = new PlaceNames(subject.checked);
  }

  grow(): Grown {
    const { expanded = [], collapsed = [] } = this.options;
    const root = this.topOf();
    const queue = [root];
    let ends = 1;
    for (const node of queue) {
      const { decision, id, level, visit } = node;
      if (decision?.kind !== 'test' && node.content.kind !== 'guard') continue;
      const more = (decision?.kind === 'test' ? Math.min(decision.edges.length, MOST_EDGES) : 2) - 1;
      const hasRoom = level === 0 || (level < MOST_LEVELS && ends + more <= MOST_ENDS);
      const isOpen = (visit && level < LONGEST_PATH) || expanded.includes(id) || (hasRoom && !collapsed.includes(id));
      if (!visit) node.action = toggled(this.options, id, !isOpen);
      if (!isOpen) {
        node.content = { kind: 'folded', label: 'more tests' };
        node.action = toggled(this.options, id, true);
        continue;
      }
      const children = this.childrenOf(node);
      node.children = children;
      queue.push(...children);
      // What the user opens or closes leaves the rest of the tree as it was.
      if (hasRoom) ends += children.length - 1;
    }
    return root;
  }

  /** The root, or the node that the `subtree` option names. */
  private topOf(): Draft {
    let top = this.nodeOf('t', allValues(this.subject.match), 0, this.tried !== undefined);
    for (const position of this.options.subtree?.split('.').slice(1).map(Number) ?? []) {
      const { decision, id, visit } = top;
      const values =
        decision?.kind === 'test'
          ? decision.edges[position]?.follow()
          : decision?.kind === 'arm' && position === 1 && decision.otherwise;
      if (values) top = this.nodeOf(`${id}.${position}`, values, 0, visit?.next === position);
    }
    return top;
  }

  private childrenOf({ id, decision, level, visit, content }: Draft): Draft[] {
    const below = (position: number, values: Case, answer: TreeNode['answer']): Draft => ({
      ...this.nodeOf(`${id}.${position}`, values, level + 1, visit?.next === position),
      answer,
    });
    if (decision?.kind === 'arm' && decision.otherwise && content.kind === 'guard') {
      const taken: Draft = {
        id: `${id}.0`,
        answer: { text: 'true', code: true },
        content: { kind: 'arm', arm: content.arm, bindings: [] },
        decision: { ...decision, otherwise: undefined },
        span: this.subject.rowSpan(decision.row),
        visit: visit?.next === 0 ? {} : undefined,
        children: [],
        level: level + 1,
      };
      return [taken, below(1, decision.otherwise, { text: 'false', code: true })];
    }
    if (decision?.kind !== 'test') return [];
    const count = decision.edges.length;
    const keep = [count - 1, ...(visit?.next === undefined ? [] : [visit.next])];
    const opens = { name: id, options: this.options };
    return elide({ count, whole: MOST_EDGES, head: FIRST_EDGES, keep, opens }).flatMap((shown, index): Draft[] => {
      if (typeof shown !== 'number') {
        const folded: Content = { kind: 'folded', label: counted(shown.count, 'more answer') };
        return [{ id: `${id}+${index}`, content: folded, action: shown.action, children: [], level: level + 1 }];
      }
      const edge = decision.edges[shown];
      return edge ? [below(shown, edge.follow(), this.answerOf(decision, edge))] : [];
    });
  }

  private nodeOf(id: string, values: Case, level: number, isVisited: boolean): Draft {
    const decision = decide(this.subject.site, this.subject.match, values);
    const visit = isVisited ? this.visitOf(decision) : undefined;
    return { id, level, decision, visit, children: [], ...this.faceOf(decision) };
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

  private faceOf(decision: Decision): Pick<TreeNode, 'content' | 'span'> {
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
        const pattern = printRegion(patternOf(subject.match, decision.values));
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

  private answerOf({ place }: Decision & { kind: 'test' }, { ctors, isRest }: Edge): TreeNode['answer'] {
    const isNamed =
      ctors.length > 0 &&
      ctors.every(
        (ctor) => ['variant', 'bool', 'slice'].includes(ctor.kind) || (ctor.kind === 'range' && isSingleton(ctor)),
      );
    if (isRest && !isNamed) return { text: 'else', code: false };
    const names = ctors.slice(0, MOST_ON_AN_EDGE).map((ctor) => {
      if (ctor.kind === 'slice') return `${ctor.prefix + ctor.suffix}${ctor.open ? ' or more' : ''}`;
      if (ctor.kind === 'variant') return this.subject.constructorName(place.type, ctor);
      return (
        (ctor.kind === 'float' && unspeakable(place.type, ctor)) || printRegion({ type: place.type, ctor, fields: [] })
      );
    });
    const text = [...names, ...(ctors.length > names.length ? ['…'] : [])].join(' | ');
    return { text: text.slice(0, LONGEST_TEXT), code: true };
  }
}

function testKindOf({ place, edges }: Decision & { kind: 'test' }): TestKind {
  if (place.type.kind === 'adt') return 'discriminant';
  if (place.type.kind === 'slice' || place.type.kind === 'array') return 'length';
  const isWide = ({ ctors, isRest }: Edge): boolean =>
    !isRest &&
    ctors.some((ctor) => (ctor.kind === 'range' ? !isSingleton(ctor) : ctor.kind === 'float' && ctor.lo !== ctor.hi));
  return edges.some(isWide) ? 'range' : 'compare';
}
