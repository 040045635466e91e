import type { AdtDef, ModuleDef, TraitDef } from '../../rust/resolve/definitions';

/** Names that several modules of std declare. rustc shortens a path only where its last segment is unique. */
const AMBIGUOUS = new Set(
  'Alignment Empty Entry Error IntoIter Iter IterMut Ordering Range RangeFrom RangeInclusive SocketAddr Weak'.split(
    ' ',
  ),
);

/** A type's name in a message of rustc's about code in `from`. */
export function rustcName(def: AdtDef | TraitDef, from: ModuleDef): string {
  if (!AMBIGUOUS.has(def.name)) return def.name;
  const path = [def.name];
  for (let module = def.scope.module; module.parent; module = module.parent) {
    if (!def.crate.isStd || module.visibility === 'public') path.unshift(module.name);
  }
  return (def.crate === from.crate ? path : [def.crate.isStd ? 'std' : def.crate.name, ...path]).join('::');
}
