/** The same arms against the same type, reached by value, behind a reference, behind a raw pointer and in a union. */
import type { Pattern } from '../../rust/patterns/pattern';
import type { Place } from '../../rust/patterns/place';
import type { Site } from '../../rust/patterns/site';
import { refTo, type Ty } from '../../rust/types/ty';
import type { PlacesInput } from './place-tree';

export type Way = 'value' | 'reference' | 'raw' | 'union';

export function otherWays({
  site,
  rules,
}: PlacesInput): (PlacesInput & { readonly way: Way; readonly text: string })[] {
  const bare = withoutReferences(site);
  const { ty, span } = bare;
  const local = (name: string, type: Ty): Place => ({ kind: 'local', name, mutable: false, ty: type, span });
  const behind = (name: string, pointer: 'reference' | 'raw', type: Ty): Place => ({
    kind: 'deref',
    base: local(name, type),
    pointer,
    implicit: false,
    ty,
    span,
  });
  const slot = local('u', { kind: 'param', name: 'union Slot', identity: {} });
  const ways: [Way, string, Place][] = [
    ['value', 'v', local('v', ty)],
    ['reference', '*r', behind('r', 'reference', refTo(ty))],
    ['raw', '*p', behind('p', 'raw', { kind: 'pointer', mutable: false, target: ty })],
    ['union', 'u.it', { kind: 'union-field', base: slot, name: 'it', ty, span }],
  ];
  return ways.map(([way, text, scrutinee]) => ({
    way,
    text,
    rules,
    textOf: () => text,
    site: { ...bare, scrutinee, syntax: { kind: 'elided', span } },
  }));
}

/** `match r { Ok(n) => .. }` on a reference has the arms of `match *r { Ok(ref n) => .. }`. */
function withoutReferences(site: Site): Site {
  const { ty } = site;
  if (ty.kind !== 'ref' || ty.target.kind === 'str' || ty.target.kind === 'slice' || ty.target.kind === 'dyn')
    return site;
  const inner = (pattern: Pattern): Pattern => {
    if (pattern.kind === 'ref') return pattern.inner;
    if (pattern.kind === 'or') return { ...pattern, ty: ty.target, alternatives: pattern.alternatives.map(inner) };
    if (pattern.kind === 'binding')
      return { ...pattern, ty: ty.target, mode: 'ref', sub: pattern.sub && inner(pattern.sub) };
    return { ...pattern, ty: ty.target };
  };
  return withoutReferences({
    ...site,
    ty: ty.target,
    arms: site.arms.map((arm) => ({ ...arm, pattern: inner(arm.pattern) })),
  });
}
