/** What glob imports do to a name besides bringing it in: two may clash, and an unknown one may hide the prelude's. */
import type { Def } from './definitions';
import { resolveImport } from './imports';
import { globSources, isBinding, lookUpInTable, lookUpOwn, lookUpVariant } from './lookup';
import type { Namespace } from './program';
import { asModule, type LexicalScope } from './tables';
import { sees } from './visibility';

/** Why a glob import around a point cannot be read, where nothing that can be read has the name. */
export function doubtAboutPrelude(scope: LexicalScope, name: string, namespace: Namespace): string | undefined {
  let doubt: string | undefined;
  for (let around: LexicalScope | undefined = scope; around; around = around.parent) {
    if (isBinding(lookUpInTable(around.table, name, namespace))) return undefined;
    for (const source of globSources(around.table)) if (source.kind === 'unknown') doubt ??= source.doubt;
  }
  return doubt;
}

/** Whether two globs of the nearest scope that has a name each bring in something else by it. */
export function isAmbiguous(scope: LexicalScope, name: string, namespace: Namespace): boolean {
  for (let around: LexicalScope | undefined = scope; around; around = around.parent) {
    const { table } = around;
    if (lookUpOwn(table, name, namespace) || table.gap !== undefined) return false;
    const defs = new Set<Def>();
    for (const glob of table.globs) {
      const target = resolveImport(glob, 'type');
      const source = target.kind === 'found' ? target.def : undefined;
      const lookup =
        source?.kind === 'adt'
          ? lookUpVariant(source, name, namespace)
          : source?.kind === 'module' && !source.crate.isStd
            ? asModule(source).table.declared[namespace].get(name)
            : undefined;
      if (isBinding(lookup) && lookup.def && sees(scope.module, lookup.visibility)) defs.add(lookup.def);
    }
    if (defs.size > 1) return true;
    if (table.globs.length > 0 && isBinding(lookUpInTable(table, name, namespace))) return false;
  }
  return false;
}
