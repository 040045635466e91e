import type { Finding } from '../../base/finding';
import type { Expansion } from '../../base/span';
import type * as ast from '../syntax/ast';
import type { Budgets } from './budgets';
import type { TokenTree } from '../syntax/tokens';
import type { BodyDef, Crate, Def, ImplDef, MacroDef, Scope, TraitDef } from './definitions';

export type Namespace = 'type' | 'value' | 'macro';

export type Resolution = Readonly<
  /** `consumed` segments name `def`. Any others are associated items, which take types to resolve. */
  | { kind: 'found'; def: Def; consumed: number }
  /** It may well exist: behind an unknown crate, glob import or macro, or in a part of std that is not declared. */
  | { kind: 'unknown'; reason: string; /** The name does exist, but no more is known. */ declared?: boolean }
  /** Certainly nothing has this name. `within` is what the segments before `segment` name. */
  | { kind: 'missing'; segment: number; within?: Def | undefined }
>;

export interface MacroOutputs {
  expr: ast.Expr;
  pattern: ast.Pattern;
  type: ast.Type;
}

export type Expanded<Node> = Readonly<
  | { kind: 'expanded'; node: Node }
  /** One of the compiler's own, such as `format_args!` or `deref!`. */
  | { kind: 'builtin'; name: string }
  /** `malformed` where the macro is known, and it or its output is not valid Rust. */
  | { kind: 'unknown'; reason: string; malformed?: boolean }
>;

/** A block with `cfg` applied, its items declared, and its statement macros replaced by their output where known. */
export interface OpenedBlock {
  readonly scope: Scope;
  readonly statements: readonly ast.Statement[];
  /** The functions, methods and constants declared directly in it, or in modules and impls there. */
  readonly bodies: readonly BodyDef[];
}

/** The crates of a project and std, and what each name in them means. Modules load when first looked into. */
export interface Program {
  readonly crates: readonly Crate[];
  readonly std: Crate;
  readonly budgets: Budgets;
  /** Locals, generic parameters and `Self` are the caller's: ask only about a first segment that is none of them. */
  resolve(scope: Scope, path: ast.Path, namespace: Namespace): Resolution;
  /** Why a glob import may hide what the prelude calls by this name. */
  doubtAboutPrelude(scope: Scope, name: string, namespace: Namespace): string | undefined;
  /** Whether two glob imports bring in different things by this name. */
  isAmbiguous(scope: Scope, name: string, namespace: Namespace): boolean;
  /** A definition in std, as in `stdItem('ops::Deref')`. */
  stdItem(path: string, namespace?: Namespace): Def | undefined;
  /** The same block gives the same result. */
  openBlock(parent: Scope, block: ast.Block, owner: BodyDef): OpenedBlock;
  /** The same call gives the same result. */
  expand<Kind extends keyof MacroOutputs>(scope: Scope, call: ast.MacroCall, kind: Kind): Expanded<MacroOutputs[Kind]>;
  /** The macro behind an expansion, and what the call turned into. */
  expansionOf(expansion: Expansion): { readonly macro: MacroDef; readonly trees: readonly TokenTree[] } | undefined;
  /** Every impl outside std that is known so far: opening a block can append more. */
  userImpls(): readonly ImplDef[];
  /** The impls in one module of std, or those of one trait: `stdImpls('primitive::int', 'Add')`. `''` is for none. */
  stdImpls(modulePath: string, trait?: string): readonly ImplDef[];
  /** Whether a method of this trait may be called from here. */
  isTraitInScope(scope: Scope, trait: TraitDef): boolean;
  /** The traits in scope that have a member of this name. `complete` is false where an unknown import may add one. */
  traitsWithMember(scope: Scope, name: string): { readonly traits: readonly TraitDef[]; readonly complete: boolean };
  /** The definitions that a single name reaches from here, by that name: for suggestions. */
  namesInScope(scope: Scope, namespace: Namespace): ReadonlyMap<string, Def>;
  /** The shortest path that names `def` from here and compiles, or undefined where it is out of reach. */
  pathTo(scope: Scope, def: Def): string | undefined;
  /** The bodies of a crate, in source order, but for those inside blocks. */
  bodies(crate: Crate): readonly BodyDef[];
  /** The files that a crate is made of. */
  files(crate: Crate): readonly string[];
  /** The text of a file that has been loaded, std's included. */
  text(file: string): string | undefined;
  /** The first crate that loaded a file. */
  crateOf(file: string): Crate | undefined;
  /** Whether a macro, derive or broken item that could not be read may add impls to a crate. */
  hasUnknownItems(crate: Crate): boolean;
  /** Grows when a crate gains an impl, an exported macro or a finding: all that one body can do to the others. */
  changesTo(crate: Crate): number;
  /** Syntax errors, missing module files and passed limits in a crate, so far. */
  findings(crate: Crate): readonly Finding[];
}
