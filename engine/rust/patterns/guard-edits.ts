/** Moving a test that no pattern can make into a guard. */
import { insertAfter, insertBefore } from '../../base/edits';
import type { Edit } from '../../base/finding';
import type { Ty } from '../types/ty';
import type { SiteArm } from './site';

/** Makes `test` the arm's guard, or the first condition of the guard that it has. */
export function addGuard({ written, syntax }: SiteArm, test: string): Edit[] {
  const guard = syntax?.guard;
  if (!guard) return [insertAfter(written.span, ` if ${test}`)];
  if (guard.kind !== 'binary' || guard.operator !== '||') return [insertBefore(guard.span, `${test} && `)];
  return [insertBefore(guard.span, `${test} && (`), insertAfter(guard.span, ')')];
}

/** What lies behind all the references that a type starts with, and how many they are. */
export function behindReferences(ty: Ty): { readonly core: Ty; readonly depth: number } {
  if (ty.kind !== 'ref') return { core: ty, depth: 0 };
  const { core, depth } = behindReferences(ty.target);
  return { core, depth: depth + 1 };
}
