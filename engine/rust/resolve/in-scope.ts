/** Lists what is in scope at a point, where the rest of the resolver asks for one name at a time. */
import type { Def, TraitDef } from './definitions';
import { importedBinding } from './imports';
import { expandInvocations } from './invocations';
import { globSources, isBinding, lookUpInTable } from './lookup';
import { lookUpLexically } from './paths';
import { preludeOf } from './preludes';
import type { Namespace } from './program';
import { stdTraitMayHave } from './std-traits';
import type { Binding, ItemTable, LexicalScope } from './tables';
import { sees, type Viewer } from './visibility';

export interface TraitList {
  readonly traits: readonly TraitDef[];
  readonly complete: boolean;
}

/** The tables that a name is looked up in, innermost first, without the prelude. */
export function tablesAround(scope: LexicalScope): ItemTable[] {
  return scope.parent ? [scope.table, ...tablesAround(scope.parent)] : [scope.table];
}

/** Every name that may mean something in a table. */
export function namesOf(table: ItemTable, namespace: Namespace): Set<string> {
  const names = new Set<string>();
  const addOwn = (source: ItemTable): void => {
    for (const name of source.ownNames(namespace)) names.add(name);
  };
  expandInvocations(table);
  addOwn(table);
  for (const source of globSources(table)) {
    if (source.kind === 'table') addOwn(source.table);
    if (source.kind === 'enum') for (const { name } of source.adt.variants) names.add(name);
  }
  names.delete('_');
  return names;
}

export function namesInScope(scope: LexicalScope, namespace: Namespace): ReadonlyMap<string, Def> {
  const defs = new Map<string, Def>();
  for (const table of [...tablesAround(scope), preludeOf(scope.module)]) {
    for (const name of table ? namesOf(table, namespace) : []) {
      const lookup = lookUpLexically(scope, name, namespace);
      if (isBinding(lookup) && lookup.def) defs.set(name, lookup.def);
    }
  }
  return defs;
}

export function isTraitInScope(scope: LexicalScope, trait: TraitDef): boolean {
  const byName = lookUpLexically(scope, trait.name, 'type');
  if (isBinding(byName) && byName.def === trait) return true;
  const prelude = preludeOf(scope.module);
  return traitsInScope(scope, prelude ? preludeTraits(prelude, (name) => name === trait.name) : []).traits.includes(
    trait,
  );
}

export function traitsWithMember(scope: LexicalScope, name: string): TraitList {
  const prelude = preludeOf(scope.module);
  const inScope = traitsInScope(scope, prelude ? preludeTraitsWith(prelude, name) : []);
  const traits = inScope.traits.filter((trait) => trait.membersNamed(name).length > 0);
  return { traits, complete: inScope.complete && inScope.traits.every((trait) => trait.membersKnown()) };
}

function traitsInScope(scope: LexicalScope, ofPrelude: readonly TraitDef[]): TraitList {
  const traits = new Set<TraitDef>();
  let complete = true;
  for (const list of tablesAround(scope).map(traitsOf)) {
    for (const trait of list.traits) traits.add(trait);
    complete &&= list.complete;
  }
  for (const trait of ofPrelude) traits.add(trait);
  for (let around: LexicalScope | undefined = scope; around; around = around.parent) {
    const current = around.currentTrait?.();
    if (current?.kind === 'trait') traits.add(current);
  }
  return { traits: [...traits], complete };
}

const preludeTraitsByMember = new WeakMap<ItemTable, Map<string, readonly TraitDef[]>>();

function preludeTraitsWith(prelude: ItemTable, member: string): readonly TraitDef[] {
  const byMember = preludeTraitsByMember.get(prelude) ?? new Map<string, readonly TraitDef[]>();
  const traits = byMember.get(member) ?? preludeTraits(prelude, (trait) => stdTraitMayHave(trait, member));
  preludeTraitsByMember.set(prelude, byMember.set(member, traits));
  return traits;
}

/** Of the names in std's prelude, only those that `mayMatter` are looked up. */
function preludeTraits(prelude: ItemTable, mayMatter: (name: string) => boolean): readonly TraitDef[] {
  if (!prelude.cursor.scope.crate.isStd) return traitsOf(prelude).traits;
  return prelude
    .ownNames('type')
    .filter(mayMatter)
    .flatMap((name) => {
      const lookup = lookUpInTable(prelude, name, 'type');
      return isBinding(lookup) && lookup.def?.kind === 'trait' ? [lookup.def] : [];
    });
}

const traitLists = new WeakMap<ItemTable, TraitList>();

function traitsOf(start: ItemTable): TraitList {
  const known = traitLists.get(start);
  if (known) return known;
  const list = { traits: [] as TraitDef[], complete: true };
  const addFrom = (table: ItemTable, viewer: Viewer): void => {
    if (table.gap !== undefined) list.complete = false;
    for (const binding of possibleTraits(table, viewer)) {
      if (!binding.def) list.complete = false;
      else if (binding.def.kind === 'trait') list.traits.push(binding.def);
    }
  };
  expandInvocations(start);
  addFrom(start, start.cursor.scope.module);
  for (const source of globSources(start)) {
    if (source.kind === 'table') addFrom(source.table, source.viewer);
    if (source.kind === 'unknown' || (source.kind === 'table' && source.table.cursor.scope.crate.isStd)) {
      list.complete = false;
    }
  }
  traitLists.set(start, list);
  return list;
}

/** An unknown name in lower case is a module, function or macro, and is left out. */
function* possibleTraits(table: ItemTable, viewer: Viewer): Generator<Binding> {
  const counts = (name: string, binding: Binding): boolean =>
    sees(viewer, binding.visibility) && (binding.def !== undefined || !/^\p{Ll}/u.test(name));
  for (const name of table.ownNames('type')) {
    table.stdItems?.declare(name);
    const declared = table.declared.type.get(name);
    if (declared && counts(name, declared)) yield declared;
    for (const leaf of table.imports.get(name) ?? []) {
      const binding = sees(viewer, leaf.visibility) ? importedBinding(leaf, 'type') : undefined;
      if (binding && counts(name, binding)) yield binding;
    }
  }
}
