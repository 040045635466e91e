/**
 * A body as a graph of what it does to its variables. It holds only what is certain: every edge is one that rustc
 * has too, and every access is one that rustc sees. So what is left out can hide an error, but never invent one.
 */
import type { Span } from '../../base/span';
import type { PatternOf } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { Path, Variable } from './paths';

export type AccessKind =
  | 'move'
  | 'copy'
  /** Reads which variant it is, or compares it, and looks at nothing within. */
  | 'test'
  | 'borrow'
  | 'borrow-mut'
  | 'assign'
  /** Reads a number and assigns to it, as `+=` does. */
  | 'update'
  /** Needs the value in some way that is not known. */
  | 'use'
  /** Keeps the variable alive, and no more is known. */
  | 'mention';

export interface Access {
  readonly kind: AccessKind;
  readonly path: Path;
  readonly span: Span;
  /** The variable that a pattern binds by this access, and the name in this alternative of the pattern. */
  readonly by?: { readonly variable: Variable; readonly binding: PatternOf<'binding'> } | undefined;
  /** A mutable borrow for a call is only reserved while the arguments are worked out: see `activate`. */
  readonly reserved?: boolean | undefined;
  /** rustc's span turns on whether the old value has a destructor, and that is not known. */
  readonly misplaced?: boolean | undefined;
  /** The innermost guard that it stands in. */
  readonly guard?: Guard | undefined;
}

export interface Guard {
  readonly site: Site;
  /** What the patterns of the match have tested. */
  readonly tested: readonly Path[];
  /** Those of its own arm. */
  readonly variables: readonly Variable[];
  /** The places that those variables stand for while it runs. */
  readonly bound: readonly Path[];
}

/** A borrow that lasts for as long as a pattern's variable is still to be used. */
export interface Loan {
  readonly path: Path;
  readonly mutable: boolean;
  readonly span: Span;
}

export type Event =
  | Access
  | Readonly<
      | { kind: 'declare'; variable: Variable }
      | { kind: 'hold'; variable: Variable; loan: Loan }
      | { kind: 'activate'; borrow: Access; span: Span }
      /** Something unknown, which may never return and may assign to anything. No fact is carried past it. */
      | { kind: 'unknown' }
      /** A `fork` tests a `bool`, or whether a `for` has more to do. */
      | { kind: 'join' | 'fork' }
    >;

export interface Node {
  /** Nodes are numbered in the order of the code, so an edge to a lower number closes a loop. */
  readonly index: number;
  /** Its place in the order in which rustc checks the body. */
  rank: number;
  readonly event: Event;
  readonly next: Node[];
  readonly previous: Node[];
}

export function accessAt({ event }: Node): Access | undefined {
  return 'path' in event ? event : undefined;
}

export class Graph {
  readonly nodes: Node[] = [];
  /** The node that control has just left, or none in code that cannot be reached. */
  current: Node | undefined;

  /** Begins a function or a closure. */
  start(): void {
    this.current = this.node({ kind: 'join' });
  }

  add(event: Event): void {
    if (this.current) this.current = this.linked([this.current], this.node(event));
  }

  /** Goes on from wherever one of these ends. */
  join(ends: readonly (Node | undefined)[]): Node | undefined {
    const live = ends.filter((end) => end !== undefined);
    return (this.current = live.length > 1 ? this.linked(live, this.node({ kind: 'join' })) : live[0]);
  }

  jump(target: Node | undefined): void {
    if (this.current && target) this.linked([this.current], target);
    this.current = undefined;
  }

  /** Reverse postorder. It decides which of several uses after one move is reported. */
  rankNodes(): void {
    let rank = this.nodes.length;
    const seen = new Set<Node>();
    // rustc takes the arms of a match in order, but what follows a failed condition before what follows a met one.
    const visiting = (node: Node): [Node, Node[]] => [
      node,
      node.event.kind === 'fork' ? node.next.toReversed() : [...node.next],
    ];
    const stack = this.nodes.filter(({ previous }) => previous.length === 0).map(visiting);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top[1].pop();
      if (!next) {
        top[0].rank = rank--;
        stack.pop();
      } else if (!seen.has(next)) stack.push(visiting(next));
      if (next) seen.add(next);
    }
  }

  private node(event: Event): Node {
    const node: Node = { index: this.nodes.length, rank: 0, event, next: [], previous: [] };
    this.nodes.push(node);
    return node;
  }

  private linked(sources: readonly Node[], target: Node): Node {
    for (const source of sources) {
      source.next.push(target);
      target.previous.push(source);
    }
    return target;
  }
}

/**
 * Visits each node that can be reached after `start` once, nearest first, and goes past it where `visit` says so.
 * With `once`, it goes round no loop.
 */
export function search(start: Node, visit: (node: Node) => boolean, once = false): void {
  const after = ({ next, index }: Node): Node[] => (once ? next.filter((each) => each.index > index) : next);
  const seen = new Set(after(start));
  for (const node of seen) {
    if (node.event.kind !== 'unknown' && visit(node)) for (const each of after(node)) seen.add(each);
  }
}
