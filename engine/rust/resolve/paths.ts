/** What a whole path means: its first segment by the scopes around it, and each later one within the one before. */
import type * as ast from '../syntax/ast';
import { isCapitalized } from '../syntax/keywords';
import type { Def } from './definitions';
import { expandInvocations } from './invocations';
import { isBinding, lookUpInTable, lookUpOwn, lookUpVariant, type Doubt, type Lookup } from './lookup';
import { externCrate, lookUpInPreludes, PRIMITIVES } from './preludes';
import type { Namespace, Resolution } from './program';
import { asLexical, asModule, type LexicalScope, type Module } from './tables';
import { findTextualMacro } from './textual-macros';

export type PathUse = 'import' | 'code';

export function printPath(path: ast.Path): string {
  return (path.global ? '::' : '') + path.segments.map(({ name }) => name).join('::');
}

export function resolvePath(
  scope: LexicalScope,
  path: ast.Path,
  namespace: Namespace,
  use: PathUse = 'code',
): Resolution {
  const { segments } = path;
  const [first] = segments;
  // `use ::*` and `use *` of edition 2015.
  if (!first) return { kind: 'found', def: scope.crate.root, consumed: 0 };

  const resolution = followSegments(scope, path, namespace, use, lookUpFirst(scope, path, first, namespace, use));
  const primitive = use === 'code' && !path.global && PRIMITIVES.get(first.name);
  if (!primitive || (segments.length === 1 && namespace !== 'type')) return resolution;
  // `use std::u8` names a module, yet `u8` and `u8::from` still mean the type. Crates do define an `f16` of their own.
  const meansPrimitive =
    resolution.kind === 'found' ? resolution.def.kind === 'module' : !['f16', 'f128'].includes(first.name);
  return meansPrimitive ? { kind: 'found', def: primitive, consumed: 1 } : resolution;
}

function followSegments(
  scope: LexicalScope,
  path: ast.Path,
  namespace: Namespace,
  use: PathUse,
  start: Lookup,
): Resolution {
  const { segments } = path;
  let lookup = start;
  let within: Def | undefined;
  for (let consumed = 1; ; consumed++) {
    if (!lookup) return { kind: 'missing', segment: consumed - 1, within };
    if (!isBinding(lookup)) return { kind: 'unknown', reason: lookup.doubt };
    if (!lookup.def) return { kind: 'unknown', reason: lookup.reason, declared: consumed === segments.length };
    within = lookup.def;
    const next = segments[consumed];
    if (!next) return { kind: 'found', def: within, consumed };

    const wanted = consumed === segments.length - 1 ? namespace : 'type';
    if (within.kind === 'module') {
      lookup = lookUpInModule(scope, asModule(within), next.name, wanted);
      continue;
    }
    // Through its enum, code reaches a variant of any shape, so that a wrong shape can be reported as such.
    const among = use === 'code' && wanted === 'value' ? 'type' : wanted;
    lookup = within.kind === 'adt' && within.flavor === 'enum' ? lookUpVariant(within, next.name, among) : undefined;
    if (!isBinding(lookup)) return { kind: 'found', def: within, consumed };
  }
}

function lookUpInModule(scope: LexicalScope, module: Module, name: string, namespace: Namespace): Lookup {
  if (name === 'super') return namespace === 'type' ? parentOf(module) : undefined;
  if (module.crate.isStd && module.name === 'primitive' && !scope.crate.isStd) {
    const def = namespace === 'type' ? PRIMITIVES.get(name) : undefined;
    return def && { def, visibility: 'public' };
  }
  const lookup = lookUpInTable(module.table, name, namespace);
  if (isBinding(lookup) || module.parent) return lookup;
  if (namespace === 'macro' && module.crate !== scope.crate) {
    // Another macro may write the exported one, anywhere in its crate.
    for (const { table } of module.crate.modules) expandInvocations(table);
    return lookUpInTable(module.table, name, namespace);
  }
  // Edition 2015 starts each crate with an unwritten `extern crate std`.
  const isImplicit = namespace === 'type' && module.crate.edition === 2015 && ['std', 'core'].includes(name);
  return isImplicit ? externCrate(module.crate, name) : lookup;
}

function lookUpFirst(scope: LexicalScope, path: ast.Path, first: ast.Ident, last: Namespace, use: PathUse): Lookup {
  const { crate, module } = scope;
  const { name } = first;
  const isAlone = path.segments.length === 1;
  const namespace = isAlone ? last : 'type';
  if (name === 'self' || name === 'super' || name === 'crate' || name === '$crate') {
    if (namespace !== 'type') return undefined;
    if (name === 'super') return parentOf(module);
    const home = name === '$crate' ? crate.loader.macros.crateOf(first.span) : undefined;
    return { def: name === 'self' ? module : (home ?? crate).root, visibility: 'public' };
  }

  const lookup = lookUpStart(scope, path, first, namespace, use);
  if (isBinding(lookup)) return lookup;
  const mayBeCrate = path.global || (!isAlone && !isCapitalized(name));
  if (mayBeCrate) return { doubt: `the crate or module \`${name}\` is not available` };
  return namespace === 'macro' ? { doubt: `the macro \`${name}!\` is not known` } : lookup;
}

function lookUpStart(
  scope: LexicalScope,
  path: ast.Path,
  first: ast.Ident,
  namespace: Namespace,
  use: PathUse,
): Lookup {
  const { crate } = scope;
  const { name, span } = first;
  const asCrate = (): Lookup => (namespace === 'type' ? externCrate(crate, name) : undefined);
  const textual = namespace === 'macro' && !path.global ? findTextualMacro(scope, name, span) : undefined;
  if (textual) return { def: textual, visibility: textual.visibility };

  // A path that a macro wrote follows the edition of the macro's crate.
  const edition = span.expansion?.edition ?? crate.edition;
  if (edition === 2015 && (path.global || use === 'import')) {
    const lookup = lookUpInTable(crate.root.table, name, namespace);
    return isBinding(lookup) ? lookup : (asCrate() ?? lookup);
  }
  if (path.global) return asCrate();

  // The names in the body of a `macro` item mean what they mean where it is defined.
  const macro = span.expansion && crate.loader.macros.expansionOf(span.expansion)?.macro;
  const atHome = macro?.item.modern ? lookUpLexically(asLexical(macro.scope), name, namespace, use) : undefined;
  return isBinding(atHome) ? atHome : lookUpLexically(scope, name, namespace, use);
}

/** A name in the blocks around a point, then in its module, then in the preludes. */
export function lookUpLexically(
  scope: LexicalScope,
  name: string,
  namespace: Namespace,
  use: PathUse = 'code',
): Lookup {
  // rustc rejects an import that starts with a name that is both a crate's and a glob's, so globs need no look.
  const ignoresGlobs = use === 'import' && namespace === 'type' && scope.crate.dependency(name) !== undefined;
  let doubt: Doubt | undefined;
  for (let around: LexicalScope | undefined = scope; around; around = around.parent) {
    const lookup = (ignoresGlobs ? lookUpOwn : lookUpInTable)(around.table, name, namespace);
    if (isBinding(lookup)) return lookup;
    doubt ??= lookup;
  }
  return lookUpInPreludes(scope.module, name, namespace) ?? doubt;
}

function parentOf({ parent }: Module): Lookup {
  return parent ? { def: parent, visibility: 'public' } : { doubt: 'the module around this file is not available' };
}
