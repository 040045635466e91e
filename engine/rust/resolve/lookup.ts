/** What one name means inside one module, block or enum. */
import type { LoadedCrate } from './crate';
import type { AdtDef, Def, VariantDef } from './definitions';
import { importedBinding, resolveImport } from './imports';
import { expandInvocations } from './invocations';
import { itemAt, tableOf } from './preludes';
import type { Namespace } from './program';
import { asModule, type Binding, type ItemTable } from './tables';
import { commonViewer, sees, type Viewer } from './visibility';

/** A name that was not found, but that something unknown may declare. It hides no name further out. */
export interface Doubt {
  readonly doubt: string;
}

/** Undefined where certainly nothing has the name. */
export type Lookup = Binding | Doubt | undefined;

export function isBinding(lookup: Lookup): lookup is Binding {
  return lookup !== undefined && 'visibility' in lookup;
}

/** Something whose names a glob import brings in, and who must be able to see them. */
export type GlobSource = Readonly<
  { kind: 'table'; table: ItemTable; viewer: Viewer } | { kind: 'enum'; adt: AdtDef } | ({ kind: 'unknown' } & Doubt)
>;

/** An item or import of the table itself, private or not. */
export function lookUpOwn(table: ItemTable, name: string, namespace: Namespace): Binding | undefined {
  const written = lookUpWritten(table, name, namespace);
  if (written?.def || table.macroCalls !== 'pending') return written;
  expandInvocations(table);
  return lookUpWritten(table, name, namespace);
}

function lookUpWritten(table: ItemTable, name: string, namespace: Namespace): Binding | undefined {
  table.stdItems?.declare(name);
  const declared = table.declared[namespace].get(name);
  if (declared) return declared;
  let unknown: Binding | undefined;
  for (const leaf of table.imports.get(name) ?? []) {
    const binding = importedBinding(leaf, namespace);
    if (binding?.def) return binding;
    unknown ??= binding;
  }
  if (namespace !== 'macro') return unknown;
  const { module, parent, crate } = table.cursor.scope;
  const def = module.parent || parent ? undefined : exportedMacro(crate, name);
  return def ? { def, visibility: 'public' } : unknown;
}

function exportedMacro(crate: LoadedCrate, name: string): Def | undefined {
  if (crate.isStd) tableOf(itemAt(crate.root, 'macros', 'type'))?.stdItems?.declare(name);
  else if (!crate.exportedMacros.has(name)) crate.readAllModules();
  return crate.exportedMacros.get(name);
}

/** A name in a table, or failing that in what its glob imports bring in. */
export function lookUpInTable(table: ItemTable, name: string, namespace: Namespace): Lookup {
  const own = lookUpOwn(table, name, namespace);
  if (own) return own;
  let doubt = doubtAbout(table, name);
  if (table.globs.length === 0) return doubt;

  let unknown: Binding | undefined;
  const shadows = (source: ItemTable): boolean => lookUpOwn(source, name, namespace) !== undefined;
  for (const source of globSources(table, shadows)) {
    const lookup = lookUpInSource(source, name, namespace);
    if (!isBinding(lookup)) doubt ??= lookup;
    else if (lookup.def) return lookup;
    else unknown ??= lookup;
  }
  return unknown ?? doubt;
}

function lookUpInSource(source: GlobSource, name: string, namespace: Namespace): Lookup {
  switch (source.kind) {
    case 'unknown':
      return source;
    case 'enum':
      return lookUpVariant(source.adt, name, namespace);
    case 'table': {
      const binding = lookUpOwn(source.table, name, namespace);
      if (!binding) return doubtAbout(source.table, name);
      return sees(source.viewer, binding.visibility) ? binding : undefined;
    }
  }
}

function doubtAbout(table: ItemTable, name: string): Doubt | undefined {
  const { gap } = table;
  if (gap !== undefined) return { doubt: `\`${name}\` was not found, and ${gap}` };
  return table.cursor.scope.crate.isStd ? undeclaredInStd(name) : undefined;
}

function undeclaredInStd(name: string): Doubt {
  return { doubt: `\`${name}\` is not among the parts of std that Matchscope knows` };
}

const variantsByName = new WeakMap<AdtDef, ReadonlyMap<string, VariantDef>>();

/** A variant with braces is no value, so its bare name in a pattern declares a variable. */
export function lookUpVariant(adt: AdtDef, name: string, namespace: Namespace): Lookup {
  if (namespace === 'macro') return undefined;
  let variants = variantsByName.get(adt);
  if (!variants) {
    variants = new Map(adt.variants.map((variant) => [variant.name, variant]));
    variantsByName.set(adt, variants);
  }
  const def = variants.get(name);
  if (def) return namespace === 'value' && def.shape === 'struct' ? undefined : { def, visibility: adt.visibility };
  return adt.crate.isStd && adt.nonExhaustive ? undeclaredInStd(name) : undefined;
}

/**
 * Everything that a table's glob imports reach, directly or through other globs, nearest first. Each table is visited
 * once per viewer, so circles end. The globs of a table for which `stopsAt` holds are not followed.
 */
export function* globSources(start: ItemTable, stopsAt?: (table: ItemTable) => boolean): Generator<GlobSource> {
  const queue: { table: ItemTable; viewer: Viewer }[] = [{ table: start, viewer: start.cursor.scope.module }];
  const visited = new Map<ItemTable, Viewer[]>();
  for (const { table, viewer: outer } of queue) {
    const viewer = commonViewer(outer, table.cursor.scope.module);
    for (const glob of table.globs) {
      if (!sees(outer, glob.visibility)) continue;
      const target = resolveImport(glob, 'type');
      if (target.kind === 'unknown') yield { kind: 'unknown', doubt: target.reason };
      if (target.kind !== 'found') continue;
      if (target.def.kind === 'adt') yield { kind: 'enum', adt: target.def };
      if (target.def.kind !== 'module') continue;

      const source = asModule(target.def).table;
      const viewers = visited.get(source) ?? [];
      if (source === start || viewers.includes(viewer)) continue;
      visited.set(source, [...viewers, viewer]);
      expandInvocations(source);
      yield { kind: 'table', table: source, viewer };
      if (source.globs.length > 0 && !stopsAt?.(source)) queue.push({ table: source, viewer });
    }
  }
}
