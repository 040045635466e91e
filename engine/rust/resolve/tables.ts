/** What the resolver records about each module and block. */
import type { Span } from '../../base/span';
import type * as ast from '../syntax/ast';
import type { LoadedCrate } from './crate';
import type { BodyDef, Def, ImplDef, MacroDef, ModuleDef, Scope, TraitDef, Visibility } from './definitions';
import type { ModuleFolder } from './module-files';
import type { Namespace, OpenedBlock, Resolution } from './program';
import type { StdItems } from './std-items';

export const NAMESPACES: readonly Namespace[] = ['type', 'value', 'macro'];

/** A name that certainly exists. Without `def`, `reason` says why nothing more is known about it. */
export type Binding = { readonly visibility: Visibility } & Readonly<
  { def: Def; reason?: undefined } | { def?: undefined; reason: string }
>;

/** One leaf of a `use` tree. */
export interface Import {
  readonly path: ast.Path;
  readonly scope: LexicalScope;
  readonly visibility: Visibility;
  /** `use a::{self}` brings in the module alone, and no function of the same name. */
  readonly typeOnly: boolean;
  readonly attempts: Partial<Record<Namespace, { resolution: Resolution; progress: number } | undefined>>;
}

/** A macro call that may declare things. */
export interface Invocation {
  readonly kind: 'invocation';
  readonly call: ast.MacroCall;
  readonly scope: LexicalScope;
  /** Where the call is a statement. */
  readonly statement?: (ast.Statement & { kind: 'macro' }) | undefined;
  output?: Cursor | undefined;
  /** No further attempt to expand it will be made. */
  settled: boolean;
}

export type Entry =
  | Module
  | BodyDef
  | ImplDef
  | TraitDef
  | Invocation
  | { readonly kind: 'statement'; readonly statement: ast.Statement };

/** Collects a run of items in source order. `scope` moves on past each one that may define a macro. */
export interface Cursor {
  scope: LexicalScope;
  readonly entries: Entry[];
}

/** A `macro_rules!` is visible to the text after it: these are the things before a point, nearest first. */
export interface MacroChain {
  readonly link: MacroDef | Module | Invocation;
  readonly previous: MacroChain | undefined;
  /** What earlier searches from here found. An answer holds until another macro is declared. */
  answers: Map<string, { readonly macro: MacroDef | undefined; readonly macrosDeclared: number }> | undefined;
}

/** A point in a module or block. */
export interface LexicalScope extends Scope {
  readonly crate: LoadedCrate;
  readonly module: Module;
  readonly parent?: LexicalScope | undefined;
  readonly table: ItemTable;
  readonly macros: MacroChain | undefined;
  readonly folder: ModuleFolder;
  /** The files that lead here from the crate's root. */
  readonly fileStack: readonly string[];
  /** How many macro calls that declare items enclose this point. */
  readonly macroDepth: number;
  readonly enclosingAttributes: () => readonly (readonly ast.Attribute[])[];
  /** Inside a trait or an impl of one, its methods may be called without an import. */
  readonly currentTrait?: (() => Def | undefined) | undefined;
}

/** The names that one module or block declares. */
export class ItemTable {
  readonly declared: Record<Namespace, Map<string, Binding>> = { type: new Map(), value: new Map(), macro: new Map() };
  /** By the name that each brings in, which may be `_`. */
  readonly imports = new Map<string, Import[]>();
  readonly globs: Import[] = [];
  /** Whatever may declare further names here, with the reason why they cannot be listed. */
  readonly gaps = new Map<object, string>();
  readonly cursor: Cursor;
  /** In std, a name must be declared through this before it is looked up. */
  stdItems: StdItems | undefined;
  macroCalls: 'settled' | 'pending' | 'expanding' = 'settled';
  /** The program's progress when the pending calls were last tried. */
  triedAt = -1;

  constructor(start: Omit<LexicalScope, 'table'>) {
    this.cursor = { scope: { ...start, table: this }, entries: [] };
  }

  /** Of two items with one name, which rustc rejects, the first counts. */
  declare(namespace: Namespace, name: string, binding: Binding): void {
    if (name !== '_' && !this.declared[namespace].has(name)) this.declared[namespace].set(name, binding);
  }

  /** The names that are declared or imported here. Some may mean nothing in this namespace. */
  ownNames(namespace: Namespace): string[] {
    return this.stdItems?.names() ?? [...new Set([...this.declared[namespace].keys(), ...this.imports.keys()])];
  }

  get gap(): string | undefined {
    return this.gaps.size === 0 ? undefined : this.gaps.values().next().value;
  }
}

export interface ModuleHeader {
  readonly name: string;
  readonly span: Span;
  readonly crate: LoadedCrate;
  readonly visibility: Visibility;
  readonly attributes: readonly ast.Attribute[];
  /** Absent for a crate's root. */
  readonly around?: LexicalScope | undefined;
}

export interface ModuleContents {
  readonly table: ItemTable;
  /** Those written at the top of its file. */
  readonly innerAttributes: readonly ast.Attribute[];
}

/** A module whose items are read when first asked for. */
export class Module implements ModuleDef {
  readonly kind = 'module';
  readonly name: string;
  readonly span: Span;
  readonly crate: LoadedCrate;
  readonly visibility: Visibility;
  readonly parent: Module | undefined;
  readonly depth: number;
  /** Kept by module because `#[path]` can put one file's syntax into several. */
  readonly openedBlocks = new Map<ast.Block, OpenedBlock>();
  private contents: ModuleContents | undefined;

  constructor(
    readonly header: ModuleHeader,
    private readonly read: (module: Module) => ModuleContents,
  ) {
    this.name = header.name;
    this.span = header.span;
    this.crate = header.crate;
    this.visibility = header.visibility;
    this.parent = header.around?.module;
    this.depth = this.parent ? this.parent.depth + 1 : 0;
  }

  get table(): ItemTable {
    return this.load().table;
  }

  get attributes(): readonly ast.Attribute[] {
    const { innerAttributes } = this.load();
    return innerAttributes.length === 0 ? this.header.attributes : [...this.header.attributes, ...innerAttributes];
  }

  readonly enclosingAttributes = (): readonly (readonly ast.Attribute[])[] =>
    this.header.around?.enclosingAttributes() ?? [];

  load(): ModuleContents {
    return (this.contents ??= this.read(this));
  }
}

export function asModule(module: ModuleDef): Module {
  if (module instanceof Module) return module;
  throw new TypeError(`the module \`${module.name}\` does not come from a loaded program`);
}

/** A scope that a caller put together from a module means the end of that module. */
export function asLexical(scope: Scope): LexicalScope {
  return 'table' in scope ? (scope as LexicalScope) : asModule(scope.module).table.cursor.scope;
}

/** The entries in source order, with each expanded macro call replaced by its output. */
export function flatEntries(entries: readonly Entry[], flat: Entry[] = []): Entry[] {
  for (const entry of entries) {
    if (entry.kind === 'invocation' && entry.output) flatEntries(entry.output.entries, flat);
    else flat.push(entry);
  }
  return flat;
}
