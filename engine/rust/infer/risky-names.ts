/**
 * The names that a skim cannot pass by. A union's field, a `static mut` and an extern `static` may need `unsafe`, and a
 * variable may be a mistake for a variant in lowercase. To find too many costs only time.
 */
import type { LoadedCrate } from '../resolve/crate';
import type { Def, Scope } from '../resolve/definitions';
import { importedBinding } from '../resolve/imports';
import type { Program } from '../resolve/program';
import { asLexical, flatEntries, type ItemTable, type LexicalScope } from '../resolve/tables';

const known = new WeakMap<LoadedCrate | ItemTable, ReadonlySet<string>>();

/** Those of the scope's crate, of its direct dependencies, and of the blocks around the scope. */
export function riskyNamesAt(program: Program, scope: Scope): ReadonlySet<string> {
  const lexical = asLexical(scope);
  const { crate } = lexical;
  const everywhere = remembered(crate, () =>
    withDependencies(crate).flatMap((each) => {
      // Listing a crate's bodies expands the macros that declare its items.
      program.bodies(each);
      return each.modules.flatMap(({ table }) => namesIn(table));
    }),
  );
  const local = blocksAround(lexical).flatMap((table) => [...remembered(table, () => namesWithin(table))]);
  return local.length === 0 ? everywhere : new Set([...everywhere, ...local]);
}

function remembered(key: LoadedCrate | ItemTable, find: () => string[]): ReadonlySet<string> {
  let names = known.get(key);
  if (!names) known.set(key, (names = new Set(find())));
  return names;
}

/** To read the dependencies of dependencies too would take many times as long as the check. */
function withDependencies(crate: LoadedCrate): LoadedCrate[] {
  return [crate, ...Object.keys(crate.input.externs ?? {}).flatMap((name) => crate.dependency(name) ?? [])];
}

function blocksAround(start: LexicalScope): ItemTable[] {
  const tables: ItemTable[] = [];
  for (let scope: LexicalScope | undefined = start; scope; scope = scope.parent ?? scope.module.header.around) {
    if (scope.parent) tables.push(scope.table);
  }
  return tables;
}

/** With those of the modules that it declares. */
function namesWithin(table: ItemTable): string[] {
  const modules = flatEntries(table.cursor.entries).filter((entry) => entry.kind === 'module');
  return [...namesIn(table), ...modules.flatMap((module) => namesWithin(module.table))];
}

function namesIn({ declared, imports }: ItemTable): string[] {
  const names: string[] = [];
  for (const { def } of declared.type.values()) {
    if (def?.kind !== 'adt' || def.flavor === 'struct') continue;
    for (const { name, fields } of def.variants) {
      if (def.flavor === 'union') for (const field of fields) names.push(field.name);
      else if (looksLikeVariable(name)) names.push(name);
    }
  }
  for (const [name, { def }] of declared.value) if (needsUnsafe(def)) names.push(name);
  for (const [name, leaves] of imports) {
    const renamed = leaves.filter(({ path }) => path.segments.at(-1)?.name !== name);
    if (renamed.some((leaf) => needsUnsafe(importedBinding(leaf, 'value')?.def))) names.push(name);
  }
  return names;
}

function needsUnsafe(def: Def | undefined): boolean {
  return def?.kind === 'static' && (def.item.mutable || def.item.foreign === true);
}

export function looksLikeVariable(name: string): boolean {
  return /^[a-z_]/.test(name);
}
