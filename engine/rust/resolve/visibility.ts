import type * as ast from '../syntax/ast';
import { isVisible, type ModuleDef, type Visibility } from './definitions';
import type { LexicalScope } from './tables';

/** `pub(in path)` can only name a module around the item, so no lookup is needed. */
export function resolveVisibility(written: ast.Visibility, { module, crate }: LexicalScope): Visibility {
  if (written.kind !== 'restricted') return written.kind === 'public' ? 'public' : module;
  const { segments } = written.path;
  const isRelative = segments[0]?.name === 'self' || segments[0]?.name === 'super';
  let depth = isRelative ? module.depth : 0;
  for (const { name } of segments) {
    if (name === 'super') depth--;
    else if (!['self', 'crate', '$crate'].includes(name)) depth++;
  }
  let within = module;
  while (within.depth > depth && within.parent) within = within.parent;
  return depth > 0 ? within : crate.root;
}

export function narrower(a: Visibility, b: Visibility): Visibility {
  return a !== 'public' && isVisible(b, a) ? a : b;
}

/** Who is looking: a module, or `outside` for one that sees only what is public. */
export type Viewer = ModuleDef | 'outside';

export function sees(viewer: Viewer, visibility: Visibility): boolean {
  return viewer === 'outside' ? visibility === 'public' : isVisible(visibility, viewer);
}

/** The viewer that sees just what both of these see. */
export function commonViewer(viewer: Viewer, module: ModuleDef): Viewer {
  if (viewer === 'outside') return viewer;
  for (let around: ModuleDef | undefined = viewer; around; around = around.parent) {
    if (isVisible(around, module)) return around;
  }
  return 'outside';
}
