/** Spells a path that names a definition from a given point. */
import { printName } from '../syntax/keywords';
import type { Crate, Def, ModuleDef } from './definitions';
import { namesOf, tablesAround } from './in-scope';
import { isBinding, lookUpInTable, lookUpOwn, type Lookup } from './lookup';
import { lookUpLexically } from './paths';
import { externCrate, standardCrateName } from './preludes';
import type { Namespace } from './program';
import { asModule, type LexicalScope, type Module } from './tables';
import { sees } from './visibility';

type Names = readonly string[];

export function pathTo(scope: LexicalScope, def: Def): string | undefined {
  return namesTo(scope, def)
    ?.map((name) => (['', 'crate', 'super'].includes(name) ? name : printName(name)))
    .join('::');
}

function namesTo(scope: LexicalScope, def: Def): Names | undefined {
  if (def.kind === 'variant' && def.adt.flavor !== 'enum') return namesTo(scope, def.adt);
  const name = nameInScope(scope, def);
  if (name !== undefined) return [name];
  if (def.kind === 'primitive') return [standardCrateName(scope.crate), 'primitive', def.name];
  if (def.kind === 'module' && !def.parent) return namesToCrate(scope, asModule(def));
  if (def.kind === 'variant') {
    const toEnum = namesTo(scope, def.adt);
    return toEnum && [...toEnum, def.name];
  }
  if (def.kind !== 'module' && def.owner) return undefined;
  return throughAncestors(scope, def, def.kind === 'module' ? def.parent : def.scope.module) ?? search(scope, def);
}

function namespaceOf({ kind }: Def): Namespace {
  if (kind === 'macro') return 'macro';
  return ['fn', 'const', 'static'].includes(kind) ? 'value' : 'type';
}

function nameInScope(scope: LexicalScope, def: Def): string | undefined {
  // A lone name in a pattern is a value, so a variant without braces must not be hidden there.
  const namespace = def.kind === 'variant' && def.shape !== 'struct' ? 'value' : namespaceOf(def);
  const renames = tablesAround(scope).flatMap(({ imports }) =>
    [...imports].filter(([, leaves]) => leaves.some(({ path }) => path.segments.at(-1)?.name === def.name)),
  );
  const ownName = def.kind === 'module' && def.crate.isStd && !def.parent ? standardCrateName(scope.crate) : def.name;
  return [ownName, ...renames.map(([name]) => name)].find(
    (name) => name !== '_' && names(lookUpLexically(scope, name, namespace), def),
  );
}

function names(lookup: Lookup, def: Def): boolean {
  return isBinding(lookup) && lookup.def === def;
}

function namesToCrate(scope: LexicalScope, root: Module): Names | undefined {
  if (root === scope.crate.root) return ['crate'];
  const name = crateNames(scope).find((candidate) => names(externCrate(scope.crate, candidate), root));
  if (name === undefined) return undefined;
  return names(lookUpLexically(scope, name, 'type'), root) ? [name] : ['', name];
}

function crateNames({ crate }: LexicalScope): string[] {
  return [...Object.keys(crate.input.externs ?? {}), ...crate.externPrelude.keys(), standardCrateName(crate)];
}

function isReachable(scope: LexicalScope, lookup: Lookup): boolean {
  return isBinding(lookup) && sees(scope.module, lookup.visibility);
}

/** Most things are named through their own module, or re-exported by one around it. Trying those reads little. */
function throughAncestors(scope: LexicalScope, def: Def, home: ModuleDef | undefined): Names | undefined {
  let shortest: Names | undefined;
  for (let module = home; module; module = module.parent) {
    const lookup = lookUpOwn(asModule(module).table, def.name, namespaceOf(def));
    if (!names(lookup, def) || !isReachable(scope, lookup)) continue;
    const inScope = nameInScope(scope, module);
    const toModule =
      inScope !== undefined
        ? [inScope]
        : module.parent
          ? throughAncestors(scope, module, module.parent)
          : namesToCrate(scope, asModule(module));
    if (toModule && (!shortest || toModule.length + 1 < shortest.length)) shortest = [...toModule, def.name];
  }
  return shortest;
}

/** Breadth first through every module in reach, for what is re-exported somewhere else or under another name. */
function search(scope: LexicalScope, def: Def & { crate: Crate }): Names | undefined {
  const queue = new Map<Module, Names>([[scope.crate.root, ['crate']]]);
  for (const name of crateNames(scope)) {
    const root = externCrate(scope.crate, name)?.def;
    if (root?.kind === 'module' && !queue.has(asModule(root))) queue.set(asModule(root), [name]);
  }
  const namespace = namespaceOf(def);
  for (const [{ table, crate }, path] of queue) {
    if (crate.isStd && !def.crate.isStd) continue;
    for (const name of namesOf(table, namespace)) {
      const lookup = lookUpInTable(table, name, namespace);
      if (names(lookup, def) && isReachable(scope, lookup)) return [...path, name];
    }
    for (const name of namesOf(table, 'type')) {
      const lookup = lookUpInTable(table, name, 'type');
      const inner = isBinding(lookup) && lookup.def?.kind === 'module' ? asModule(lookup.def) : undefined;
      if (inner && !queue.has(inner) && isReachable(scope, lookup)) queue.set(inner, [...path, name]);
    }
  }
  return undefined;
}
