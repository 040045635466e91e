import type { BodyDef, Scope, VariantDef } from '../resolve/definitions';
import type { Program } from '../resolve/program';
import type * as ast from '../syntax/ast';
import { declarationsOf, type Declarations } from './declarations';
import type { ConstUse, TypeEnvironment, ValuePath } from './environment';
import { findPart, substitute, substitutionOf, type Substitution } from './fold';
import { genericsOf } from './generics';
import { lowerType } from './lower';
import { assumptionsWithin } from './traits/assumptions';
import type { Predicate } from './traits/predicates';
import { Solver } from './traits/solver';
import { unknown, type Ty, type TyOf } from './ty';
import { resolveValuePath, type PathContext } from './value-paths';

const LEFT_OPEN = unknown('nothing decides a type argument');

export function environmentOf(program: Program, body: BodyDef): BodyEnvironment {
  const declarations = declarationsOf(program);
  let assumptions: readonly Predicate[] | undefined;
  return new BodyEnvironment(
    declarations,
    body,
    () => (assumptions ??= assumptionsWithin(declarations, body)),
    new Map(),
  );
}

export class BodyEnvironment implements TypeEnvironment {
  readonly program: Program;

  constructor(
    readonly declarations: Declarations,
    readonly owner: BodyDef,
    private readonly assumptions: () => readonly Predicate[],
    /** Within a constant that is being read for one use of it: that use's arguments. */
    private readonly substitution: Substitution,
  ) {
    this.program = declarations.program;
  }

  newSolver(): Solver {
    return new Solver(this.declarations, this.assumptions);
  }

  pathContext(solver: Solver, scope: Scope): PathContext {
    return {
      declarations: this.declarations,
      owner: this.owner,
      scope,
      solver,
      infer: () => solver.table.fresh(),
      adapt: (ty) => solver.instantiate(ty, this.substitution),
    };
  }

  fieldTypes(adt: TyOf<'adt'>, variant: VariantDef): readonly Ty[] {
    return this.writtenFieldTypes(adt, variant).map((ty) => this.normalize(ty));
  }

  writtenFieldTypes(adt: TyOf<'adt'>, variant: VariantDef): readonly Ty[] {
    const fields = this.declarations.fieldTypesOf(variant);
    if (adt.args.length === 0 || fields.length === 0) return fields;
    const substitution = substitutionOf(genericsOf(adt.def).all, adt.args);
    return fields.map((ty) => substitute(ty, substitution));
  }

  implementsStd(ty: Ty, traitPath: string): boolean | 'unknown' {
    const solver = this.newSolver();
    const trait = this.declarations.stdTrait(traitPath);
    // What a trait such as `PartialEq` leaves out is `Self`.
    const args = trait ? genericsOf(trait).declared.map(() => ty) : [];
    const { kind } = solver.holdsStd(ty, traitPath, args);
    // std's own crates declare these traits for themselves, apart from our declarations.
    const hasOwnTraits = this.owner.crate.features.has('prelude_import') || this.owner.crate.features.has('no_core');
    return kind === 'yes' || (kind === 'no' && !hasOwnTraits ? false : 'unknown');
  }

  lowerType(scope: Scope, type: ast.Type): Ty {
    const written = lowerType({ declarations: this.declarations, owner: this.owner, scope }, type);
    return this.normalize(substitute(written, this.substitution));
  }

  resolveValue(scope: Scope, path: ast.Path): ValuePath {
    const solver = this.newSolver();
    const value = resolveValuePath(this.pathContext(solver, scope), path);
    const finish = (ty: Ty): Ty => settled(solver, ty);
    switch (value.kind) {
      case 'const':
        return { ...value, ty: finish(value.ty), args: value.args.map(finish) };
      case 'variant':
        return { ...value, ty: { ...value.ty, args: value.ty.args.map(finish) } };
      case 'fn':
        return { ...value, ty: finish(value.ty) };
      case 'missing':
        return { ...value, within: value.within && finish(value.within) };
      case 'const-param':
      case 'unknown':
        return value;
    }
  }

  enter({ def, args }: ConstUse): { readonly ty: Ty; readonly environment: TypeEnvironment } {
    const substitution = substitutionOf(genericsOf(def).all, args);
    const ty = this.normalize(substitute(this.declarations.declaredType(def), substitution));
    return { ty, environment: new BodyEnvironment(this.declarations, def, this.assumptions, substitution) };
  }

  private normalize(ty: Ty): Ty {
    if (!findPart(ty, (part) => part.kind === 'projection')) return ty;
    const solver = this.newSolver();
    return settled(solver, solver.normalize(ty));
  }
}

function settled(solver: Solver, ty: Ty): Ty {
  solver.settle();
  return solver.table.resolved(ty, () => LEFT_OPEN);
}
