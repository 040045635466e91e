import type { Span } from '../../base/span';
import type { Facts } from '../../rust/infer/facts';
import type { Site } from '../../rust/patterns/site';
import type * as ast from '../../rust/syntax/ast';
import type { TypeEnvironment } from '../../rust/types/environment';
import { unknown, type Ty } from '../../rust/types/ty';
import { Graph, type Access, type AccessKind, type Guard, type Node } from './graph';
import type { Path, Variable } from './paths';

/** A loop or a labelled block. */
export interface Exit {
  readonly label: string | undefined;
  readonly isLoop: boolean;
  readonly head: Node | undefined;
  readonly breaks: (Node | undefined)[];
}

/** A function or a closure. */
interface Frame {
  readonly exits: Exit[];
  readonly captures: { readonly variable: Variable; readonly span: Span }[];
  guard?: Guard | undefined;
}

const UNRECORDED = unknown('the expression was not typed');

/** The state of turning one body into a graph. */
export class Lowering {
  readonly graph = new Graph();
  /** By the span of the declaring name. One that a macro declares twice is null, and is not followed. */
  readonly variables = new Map<Span, Variable | null>();
  readonly sites: ReadonlyMap<Site['syntax'], Site>;
  frame: Frame = { exits: [], captures: [] };
  /** The borrow that the latest call of `Deref` made. */
  lastDeref: Access | undefined;
  private readonly copies = new Map<Ty, boolean | 'unknown'>();

  constructor(
    readonly environment: TypeEnvironment,
    readonly facts: Facts,
    readonly finalType: (ty: Ty) => Ty,
    sites: readonly Site[],
  ) {
    this.sites = new Map(sites.map((site) => [site.syntax, site]));
  }

  typeOf(expr: ast.Expr): Ty {
    return this.finalType(this.facts.places.get(expr)?.ty ?? this.facts.types.get(expr) ?? UNRECORDED);
  }

  /** What using a place of this type by value does to it. */
  taking(ty: Ty): 'move' | 'copy' | 'use' {
    if (ty.kind === 'int' || ty.kind === 'bool' || (ty.kind === 'ref' && !ty.mutable)) return 'copy';
    if (['unknown', 'str', 'slice', 'dyn'].includes(ty.kind)) return 'use';
    const isCopy = this.copies.get(ty) ?? this.environment.implementsStd(ty, 'marker::Copy');
    this.copies.set(ty, isCopy);
    return isCopy === 'unknown' ? 'use' : isCopy ? 'copy' : 'move';
  }

  access(kind: AccessKind, path: Path | undefined, span: Span, more?: Partial<Access>): Access | undefined {
    const access = path && { kind, path, span, guard: this.frame.guard, ...more };
    if (access) this.graph.add(access);
    return access;
  }

  /** The nodes that `cfg` keeps. */
  enabled<Part extends { readonly attributes?: readonly ast.Attribute[] | undefined }>(parts: readonly Part[]): Part[] {
    const { cfg } = this.environment.owner.crate;
    return parts.filter(({ attributes }) => !attributes?.length || cfg.isEnabled(attributes));
  }

  /** Lowers code that does not run where it stands. How it captures a variable is not worked out. */
  apart(lower: () => void): void {
    const { frame, graph } = this;
    const { current } = graph;
    if (!current) return;
    const inner: Frame = { exits: [], captures: [] };
    this.frame = inner;
    graph.start();
    lower();
    this.frame = frame;
    graph.current = current;
    for (const { variable, span } of inner.captures) this.access('mention', this.pathTo(variable, span), span);
  }

  /** Undefined for a variable of the code around a closure. */
  pathTo(variable: Variable, span: Span): Path | undefined {
    if (variable.frame === this.frame) return { variable, steps: [] };
    this.frame.captures.push({ variable, span });
    return undefined;
  }
}
