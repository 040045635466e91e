/** What a program declares, with macros expanded and `cfg` applied. Definitions are compared by identity. */
import type { Edition } from '../../base/edition';
import type { CrateInput } from '../../base/input';
import type { Span } from '../../base/span';
import type { Cfg } from '../expand/cfg';
import type * as ast from '../syntax/ast';

export interface Crate {
  readonly name: string;
  readonly edition: Edition;
  readonly cfg: Cfg;
  readonly input: Pick<CrateInput, 'lints'>;
  readonly features: ReadonlySet<string>;
  readonly root: ModuleDef;
  readonly isStd: boolean;
  /** The modules and functions met so far that `#[cfg(test)]`, at `mark`, leaves out. */
  readonly testCode: readonly { readonly mark: Span; readonly span: Span }[];
}

/** Where names are looked up: a module, or a block that may declare items of its own. */
export interface Scope {
  readonly crate: Crate;
  /** The module itself, or the nearest one around a block. */
  readonly module: ModuleDef;
  /** For a block, the scope around it. */
  readonly parent?: Scope | undefined;
}

/** The module within which something can be named. */
export type Visibility = ModuleDef | 'public';

interface Declared {
  readonly name: string;
  /** Of the name. */
  readonly span: Span;
  readonly crate: Crate;
  readonly visibility: Visibility;
  readonly attributes: readonly ast.Attribute[];
  /** The attributes of everything around it, innermost first, up to the crate's: for lint levels. */
  readonly enclosingAttributes: () => readonly (readonly ast.Attribute[])[];
}

interface DeclaredItem<Kind extends ast.Item['kind']> extends Declared {
  readonly item: ast.ItemOf<Kind>;
  /** Where the names in its signature are looked up. */
  readonly scope: Scope;
  /** For an associated item. */
  readonly owner?: ImplDef | TraitDef | undefined;
}

export interface ModuleDef extends Declared {
  readonly kind: 'module';
  readonly parent?: ModuleDef | undefined;
}

export interface AdtDef extends DeclaredItem<'struct' | 'union' | 'enum'> {
  readonly kind: 'adt';
  readonly flavor: 'struct' | 'union' | 'enum';
  /** A struct or union has one, with its own name. */
  readonly variants: readonly VariantDef[];
  /** For an enum. A struct's mark is on its variant. */
  readonly nonExhaustive: boolean;
  /** The last segment of each derived trait. */
  readonly derives: ReadonlySet<string>;
}

/** An enum's variant, or the body of a struct or union, which as a value is its constructor. */
export interface VariantDef {
  readonly kind: 'variant';
  readonly name: string;
  readonly span: Span;
  readonly adt: AdtDef;
  readonly index: number;
  readonly shape: ast.Shape;
  readonly fields: readonly FieldDef[];
  readonly discriminant?: ast.Expr | undefined;
  readonly nonExhaustive: boolean;
  readonly docHidden: boolean;
  readonly unstable: boolean;
  /** The feature that unlocks it, where it is unstable. */
  readonly feature?: string | undefined;
}

export interface FieldDef {
  /** A tuple field's is its index. */
  readonly name: string;
  readonly type: ast.Type;
  readonly visibility: Visibility;
  readonly docHidden: boolean;
  readonly unstable: boolean;
  /** The feature that unlocks it, where it is unstable. */
  readonly feature?: string | undefined;
}

export interface FnDef extends DeclaredItem<'fn'> {
  readonly kind: 'fn';
}

export interface ConstDef extends DeclaredItem<'const' | 'static'> {
  readonly kind: 'const' | 'static';
}

export interface AliasDef extends DeclaredItem<'alias'> {
  readonly kind: 'alias';
}

export interface MacroDef extends DeclaredItem<'macro-rules'> {
  readonly kind: 'macro';
}

export type AssociatedDef = FnDef | ConstDef | AliasDef;

export interface Members {
  readonly members: () => readonly AssociatedDef[];
  readonly membersNamed: (name: string) => readonly AssociatedDef[];
  /** False where a macro among the members could not be expanded, or one had a syntax error. */
  readonly membersKnown: () => boolean;
}

export interface TraitDef extends DeclaredItem<'trait'>, Members {
  readonly kind: 'trait';
}

export interface ImplDef extends Members {
  readonly kind: 'impl';
  readonly item: ast.ItemOf<'impl'>;
  readonly scope: Scope;
}

export interface PrimitiveDef {
  readonly kind: 'primitive';
  readonly name: string;
}

export type Def = ModuleDef | AdtDef | VariantDef | FnDef | ConstDef | AliasDef | MacroDef | TraitDef | PrimitiveDef;

/** Something with code to check. A snippet's loose statements are the body of a function that nobody wrote. */
export type BodyDef = FnDef | ConstDef;

export function isVisible(visibility: Visibility, from: ModuleDef): boolean {
  for (let module: ModuleDef | undefined = from; module; module = module.parent) {
    if (module === visibility) return true;
  }
  return visibility === 'public';
}

export function isUnstableIn({ features }: Crate, { unstable, feature = '' }: VariantDef | FieldDef): boolean {
  return unstable && !features.has(feature);
}
