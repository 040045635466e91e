/** The names that every module has without importing them. */
import { hasAttribute } from '../expand/attributes';
import type { LoadedCrate } from './crate';
import type { Def, PrimitiveDef } from './definitions';
import { resolveImport } from './imports';
import { isBinding, lookUpInTable } from './lookup';
import type { Namespace } from './program';
import { asModule, type Binding, type ItemTable, type Module } from './tables';

export const PRIMITIVES: ReadonlyMap<string, PrimitiveDef> = new Map(
  'bool char str f16 f32 f64 f128 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize'
    .split(' ')
    .map((name) => [name, { kind: 'primitive', name }]),
);

export function externCrate(crate: LoadedCrate, name: string): Binding | undefined {
  crate.root.load();
  const target = crate.dependency(name);
  return crate.externPrelude.get(name) ?? (target && { def: target.root, visibility: 'public' });
}

export function lookUpInPreludes(module: Module, name: string, namespace: Namespace): Binding | undefined {
  const { crate } = module;
  const outer = namespace === 'type' ? externCrate(crate, name) : undefined;
  const binding = outer ?? (namespace === 'macro' ? usedMacro(crate, name) : undefined);
  if (binding) return binding;

  // The prelude is declared in full, so the doubt that attends the rest of std does not apply.
  const prelude = preludeOf(module);
  const lookup = prelude && lookUpInTable(prelude, name, namespace);
  if (isBinding(lookup)) return lookup;
  const def = namespace === 'type' ? PRIMITIVES.get(name) : undefined;
  return def && { def, visibility: 'public' };
}

function usedMacro(crate: LoadedCrate, name: string): Binding | undefined {
  crate.root.load();
  const used = crate.macroUses.filter(({ only }) => only.length === 0 || only.includes(name));
  for (const source of [...used.map((use) => use.crate), standardCrate(crate)]) {
    const lookup = source && lookUpInTable(source.root.table, name, 'macro');
    if (isBinding(lookup)) return lookup;
  }
  return undefined;
}

/** The name by which a crate reaches the standard library. */
export function standardCrateName(crate: LoadedCrate): 'std' | 'core' {
  return hasAttribute(crate.root.attributes, 'no_std') ? 'core' : 'std';
}

function standardCrate(crate: LoadedCrate): LoadedCrate | undefined {
  return hasAttribute(crate.root.attributes, 'no_core') ? undefined : crate.dependency(standardCrateName(crate));
}

const preludes = new WeakMap<Module, ItemTable | undefined>();

export function preludeOf(module: Module): ItemTable | undefined {
  if (preludes.has(module)) return preludes.get(module);
  if (hasAttribute(module.attributes, 'no_implicit_prelude')) {
    preludes.set(module, undefined);
    return undefined;
  }
  const prelude = module.parent ? preludeOf(module.parent) : cratePrelude(module.crate);
  if (prelude) preludes.set(module, prelude);
  return prelude;
}

function cratePrelude(crate: LoadedCrate): ItemTable | undefined {
  if (crate.preludeImport) {
    const resolution = resolveImport(crate.preludeImport, 'type');
    return resolution.kind === 'found' ? tableOf(resolution.def) : undefined;
  }
  const library = standardCrate(crate);
  return tableOf(library && itemAt(library.root, `prelude::rust_${crate.edition}`, 'type'));
}

/** What a path such as `ops::Deref` names from a module, private or not. */
export function itemAt(start: Module, path: string, namespace: Namespace): Def | undefined {
  const names = path === '' ? [] : path.split('::');
  let def: Def | undefined = start;
  for (const [index, name] of names.entries()) {
    if (def?.kind === 'adt') {
      def = def.variants.find((variant) => variant.name === name);
      continue;
    }
    const table = tableOf(def);
    const lookup = table && lookUpInTable(table, name, index === names.length - 1 ? namespace : 'type');
    def = isBinding(lookup) ? lookup.def : undefined;
  }
  return def;
}

export function tableOf(def: Def | undefined): ItemTable | undefined {
  return def?.kind === 'module' ? asModule(def).table : undefined;
}
