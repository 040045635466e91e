import type { Def, Visibility } from './definitions';
import { printPath, resolvePath } from './paths';
import type { Namespace, Resolution } from './program';
import { NAMESPACES, type Binding, type Import } from './tables';
import { narrower } from './visibility';

/** What an import looks like from within its own resolution. */
const UNDER_WAY: Resolution = { kind: 'missing', segment: 0 };

/** What an import's path names. It is `missing` only while under way: an import that fails is unknown. */
export function resolveImport(leaf: Import, namespace: Namespace): Resolution {
  const { loader } = leaf.scope.crate;
  const { progress } = loader;
  const last = leaf.attempts[namespace];
  if (last && (last.resolution === UNDER_WAY || last.resolution.kind === 'found' || last.progress === progress)) {
    return last.resolution;
  }

  leaf.attempts[namespace] = { resolution: UNDER_WAY, progress };
  let resolution: Resolution | undefined;
  try {
    resolution = loader.nested(() => resolvePath(leaf.scope, leaf.path, namespace, 'import'));
  } finally {
    // A full stack must not leave it under way for good.
    leaf.attempts[namespace] = undefined;
  }
  if (resolution?.kind === 'found' && resolution.consumed === leaf.path.segments.length) loader.progress++;
  else if (resolution?.kind !== 'unknown') {
    resolution = { kind: 'unknown', reason: `the import \`${printPath(leaf.path)}\` was not found` };
  }
  leaf.attempts[namespace] = { resolution, progress };
  return resolution;
}

/** What an import brings into one namespace. */
export function importedBinding(leaf: Import, namespace: Namespace): Binding | undefined {
  if (leaf.typeOnly && namespace !== 'type') return undefined;
  const resolution = resolveImport(leaf, namespace);
  if (resolution.kind === 'missing') return undefined;
  if (resolution.kind === 'found') {
    return { def: resolution.def, visibility: narrower(leaf.visibility, visibilityOf(resolution.def)) };
  }
  // `use std::fmt` is explained by the module, so it casts no doubt on a variable called `fmt`.
  const isExplained =
    !resolution.declared &&
    NAMESPACES.some((other) => other !== namespace && resolveImport(leaf, other).kind === 'found');
  return isExplained ? undefined : { reason: resolution.reason, visibility: leaf.visibility };
}

function visibilityOf(def: Def): Visibility {
  if (def.kind === 'primitive') return 'public';
  return def.kind === 'variant' ? def.adt.visibility : def.visibility;
}
