import type { Finding } from '../../base/finding';
import type { TypeHint } from '../../base/input';
import type { Rules } from '../../base/rules';
import type { Span } from '../../base/span';
import type { Site } from '../patterns/site';
import type { TypedPattern } from '../patterns/typed-pattern';
import type { BodyDef, Scope, VariantDef } from '../resolve/definitions';
import type { Program } from '../resolve/program';
import type * as ast from '../syntax/ast';
import type { Declarations } from '../types/declarations';
import type { BodyEnvironment } from '../types/environment-of';
import { hasNoParts, substitutionOf } from '../types/fold';
import { genericsOf } from '../types/generics';
import type { InferenceTable } from '../types/inference-table';
import { lowerType } from '../types/lower';
import type { Solver } from '../types/traits/solver';
import { unknown, type Ty, type TyOf } from '../types/ty';
import type { PathContext } from '../types/value-paths';
import type { Blame, PatternVariable } from './blame';
import type { Branches } from './coercion';
import type { Facts } from './facts';
import { Locals } from './locals';
import type { TypedBody } from './typed-body';

type UnsafeUse = TypedBody['unsafeUses'][number];

/** A loop or a labelled block. */
export interface BreakTarget {
  readonly label: string | undefined;
  readonly isLoop: boolean;
  readonly values: Branches;
  isLeft: boolean;
}

/** The function, closure or `async` block that `return` leaves. */
export interface Frame {
  readonly output: Ty;
  readonly breakTargets: BreakTarget[];
}

/** The state of inference within one body, as its expressions are visited in order. */
export class Inference {
  readonly program: Program;
  readonly declarations: Declarations;
  readonly solver: Solver;
  readonly table: InferenceTable;
  readonly locals: Locals;

  readonly sites: Site<TypedPattern>[] = [];
  readonly findings: Finding[] = [];
  readonly unsafeUses: UnsafeUse[] = [];
  readonly innerBodies: BodyDef[] = [];
  /** The variables that stand for a value that never arrives. */
  readonly neverVariables: Ty[] = [];
  readonly blames: Blame[] = [];
  /** By the span of the declaring name. */
  readonly patternVariables = new Map<Span, PatternVariable>();
  /** The latest of each name, in scope or not. */
  readonly patternNames = new Map<string, PatternVariable>();
  /** The expressions that are such a variable. */
  readonly variablesUsed = new Map<ast.Expr, PatternVariable>();
  /** A skim keeps none. */
  facts: Facts | undefined;
  /** How often a type was unknown. */
  guesses = 0;
  /** False in a snippet, and once a macro that cannot be read may have declared a variable. */
  seesEveryName = true;
  tainted = false;
  unreadable = false;

  scope: Scope;
  frame: Frame;
  attributes: readonly (readonly ast.Attribute[])[] = [];
  inUnsafe = false;
  /** Whether expressions are only being searched for sites: see skim.ts. */
  skimming = false;
  /** Set throughout a skim, even while a part of the body is inferred in earnest. */
  riskyNames: ReadonlySet<string> | undefined;
  /** Whether control cannot reach the end of what was last visited. */
  diverges = false;
  /** Within the arguments of an unknown macro, which may not be Rust at all: why nothing there is certain. */
  speculation: string | undefined;
  private lastPaths: PathContext | undefined;

  constructor(
    readonly environment: BodyEnvironment,
    readonly rules: Rules,
    /** Those that no site has claimed yet. */
    readonly typeHints: TypeHint[],
  ) {
    this.program = environment.program;
    this.declarations = environment.declarations;
    this.solver = environment.newSolver();
    this.table = this.solver.table;
    this.locals = new Locals(this.program);
    this.scope = environment.owner.scope;
    this.frame = frameOf(this.table.fresh());
  }

  get paths(): PathContext {
    if (this.lastPaths?.scope !== this.scope) this.lastPaths = this.environment.pathContext(this.solver, this.scope);
    return this.lastPaths;
  }

  lower(type: ast.Type): Ty {
    return this.solver.normalize(lowerType(this.paths, type));
  }

  fieldTypes(adt: TyOf<'adt'>, variant: VariantDef): readonly Ty[] {
    const declared = this.declarations.fieldTypesOf(variant);
    return declared.every(hasNoParts)
      ? declared
      : variant.fields.map((_, index) => this.fieldType(adt, variant, index));
  }

  fieldType(adt: TyOf<'adt'>, variant: VariantDef, index: number): Ty {
    const declared = this.declarations.fieldTypesOf(variant)[index] ?? unknown('a field does not exist');
    if (hasNoParts(declared)) return declared;
    return this.solver.instantiate(declared, substitutionOf(genericsOf(adt.def).all, adt.args));
  }

  /** The type that a value has once it is stored: one that never arrives can be of any type. */
  valueType(ty: Ty): Ty {
    if (this.table.shallow(ty).kind !== 'never') return ty;
    const variable = this.table.fresh();
    this.neverVariables.push(variable);
    return variable;
  }

  /** The nodes that `cfg` keeps. */
  enabled<Node extends { readonly attributes?: readonly ast.Attribute[] | undefined }>(
    nodes: readonly Node[],
  ): readonly Node[] {
    if (!nodes.some(hasAttributes)) return nodes;
    const kept = nodes.filter(({ attributes }) => !attributes || this.scope.crate.cfg.isEnabled(attributes));
    return kept.length === nodes.length ? nodes : kept;
  }

  withAttributes<Result>(attributes: readonly ast.Attribute[] | undefined, visit: () => Result): Result {
    if (!attributes?.length) return visit();
    const outer = this.attributes;
    this.attributes = [this.scope.crate.cfg.applied(attributes), ...outer];
    const result = visit();
    this.attributes = outer;
    return result;
  }

  /** Visits code that has a `return` of its own, and does not run where it stands. */
  withFrame<Result>(output: Ty, visit: () => Result): Result {
    const { frame, diverges } = this;
    this.frame = frameOf(output);
    this.diverges = false;
    const result = this.locals.within(visit);
    this.frame = frame;
    this.diverges = diverges;
    return result;
  }

  noteUnsafe(kind: UnsafeUse['kind'], span: Span): void {
    if (!this.inUnsafe && this.speculation === undefined) this.unsafeUses.push({ kind, span });
  }
}

function hasAttributes({ attributes }: { readonly attributes?: readonly ast.Attribute[] | undefined }): boolean {
  return attributes !== undefined && attributes.length > 0;
}

export function frameOf(output: Ty): Frame {
  const breakTargets: BreakTarget[] = [];
  return { output, breakTargets };
}
