import type { Finding } from '../../base/finding';
import type { Project, ReadFile } from '../../base/input';
import type { Expansion } from '../../base/span';
import type * as ast from '../syntax/ast';
import { openBlock } from './blocks';
import { bodiesAmong } from './bodies';
import type { Budgets } from './budgets';
import type { LoadedCrate } from './crate';
import type { BodyDef, Crate, Def, ImplDef, Scope, TraitDef } from './definitions';
import { doubtAboutPrelude, isAmbiguous } from './glob-conflicts';
import { isTraitInScope, namesInScope, traitsWithMember, type TraitList } from './in-scope';
import { expandInvocations } from './invocations';
import { Loader } from './loader';
import { ParseCache } from './parse-cache';
import { pathTo } from './path-to';
import { resolvePath } from './paths';
import { itemAt, tableOf } from './preludes';
import type { Expanded, MacroOutputs, Namespace, OpenedBlock, Program, Resolution } from './program';
import { asLexical, asModule, flatEntries } from './tables';

export { ParseCache };

/** Reads nothing yet. Pass the same cache again after an edit, and only the edited files are parsed anew. */
export function loadProgram(project: Project, readFile: ReadFile, cache = new ParseCache()): Program {
  return new LoadedProgram(new Loader(project, readFile, cache));
}

class LoadedProgram implements Program {
  readonly crates: readonly LoadedCrate[];
  readonly std: LoadedCrate;
  readonly budgets: Budgets;
  private readonly crateBodies = new Map<Crate, readonly BodyDef[]>();
  private readonly stdItems = new Map<string, Def | undefined>();

  constructor(private readonly loader: Loader) {
    this.crates = loader.crates;
    this.std = loader.std;
    this.budgets = loader.budgets;
  }

  resolve(scope: Scope, path: ast.Path, namespace: Namespace): Resolution {
    return resolvePath(asLexical(scope), path, namespace);
  }

  doubtAboutPrelude(scope: Scope, name: string, namespace: Namespace): string | undefined {
    return doubtAboutPrelude(asLexical(scope), name, namespace);
  }

  isAmbiguous(scope: Scope, name: string, namespace: Namespace): boolean {
    return isAmbiguous(asLexical(scope), name, namespace);
  }

  stdItem(path: string, namespace: Namespace = 'type'): Def | undefined {
    const key = `${namespace} ${path}`;
    if (!this.stdItems.has(key)) this.stdItems.set(key, itemAt(this.std.root, path, namespace));
    return this.stdItems.get(key);
  }

  openBlock(parent: Scope, block: ast.Block, owner: BodyDef): OpenedBlock {
    return openBlock(asLexical(parent), block, owner);
  }

  expand<Kind extends keyof MacroOutputs>(scope: Scope, call: ast.MacroCall, kind: Kind): Expanded<MacroOutputs[Kind]> {
    const expanded = this.loader.macros.expand(asLexical(scope), call, kind);
    return expanded.kind === 'unresolved' ? { kind: 'unknown', reason: expanded.reason } : expanded;
  }

  expansionOf(expansion: Expansion): ReturnType<Program['expansionOf']> {
    return this.loader.macros.expansionOf(expansion);
  }

  /** An impl may stand anywhere in its crate, so each crate that a path has entered is read to the end. */
  userImpls(): readonly ImplDef[] {
    const { entered, impls } = this.loader;
    for (const crate of entered) {
      entered.delete(crate);
      declareImpls(crate);
    }
    return impls;
  }

  stdImpls(modulePath: string, trait?: string): readonly ImplDef[] {
    const items = tableOf(this.stdItem(modulePath))?.stdItems;
    return (trait === undefined ? items?.allImpls() : items?.implsOf(trait)) ?? [];
  }

  isTraitInScope(scope: Scope, trait: TraitDef): boolean {
    return isTraitInScope(asLexical(scope), trait);
  }

  traitsWithMember(scope: Scope, name: string): TraitList {
    return traitsWithMember(asLexical(scope), name);
  }

  namesInScope(scope: Scope, namespace: Namespace): ReadonlyMap<string, Def> {
    return namesInScope(asLexical(scope), namespace);
  }

  pathTo(scope: Scope, def: Def): string | undefined {
    return pathTo(asLexical(scope), def);
  }

  bodies(crate: Crate): readonly BodyDef[] {
    let bodies = this.crateBodies.get(crate);
    if (!bodies) {
      bodies = bodiesAmong([asModule(crate.root)]);
      this.crateBodies.set(crate, bodies);
    }
    return bodies;
  }

  files(crate: Crate): readonly string[] {
    return [...this.whole(crate).texts.keys()];
  }

  text(file: string): string | undefined {
    return this.crateOf(file)?.texts.get(file);
  }

  crateOf(file: string): LoadedCrate | undefined {
    return this.crates.find(({ texts }) => texts.has(file)) ?? (this.std.texts.has(file) ? this.std : undefined);
  }

  hasUnknownItems(crate: Crate): boolean {
    return crate.isStd || this.whole(crate).modules.some(({ table }) => table.gap !== undefined);
  }

  changesTo(crate: Crate): number {
    const loaded = this.whole(crate);
    this.userImpls();
    return loaded.changes;
  }

  findings(crate: Crate): readonly Finding[] {
    return this.whole(crate).findings;
  }

  private whole(crate: Crate): LoadedCrate {
    this.bodies(crate);
    return asModule(crate.root).crate;
  }
}

function declareImpls({ modules }: LoadedCrate): void {
  for (const { table } of modules) {
    expandInvocations(table);
    // Macros put their impls in `const _: () = { ... };`, and those count everywhere.
    for (const entry of flatEntries(table.cursor.entries)) {
      if (entry.kind !== 'const' || entry.name !== '_' || entry.item.value?.kind !== 'block') continue;
      openBlock(asLexical(entry.scope), entry.item.value.block, entry);
    }
  }
}
