/** Types that are empty, hold something empty, or point to it: the ones that the Places diagram opens. */
import { emptinessOf, emptinessRule, type Viewer } from '../../rust/types/emptiness';
import { isStdType, type Ty } from '../../rust/types/ty';

const MOST_DEPTH = 4;
const MOST_VISITS = 300;

export function ownedOrRawTarget(ty: Ty): Ty | undefined {
  return ty.kind === 'pointer' ? ty.target : isStdType(ty, 'Box') ? ty.args[0] : undefined;
}

/** The types directly within a type or behind it, whoever looks. What std keeps private is left closed. */
function partTypes(ty: Ty, viewer: Viewer): readonly Ty[] {
  const target = ownedOrRawTarget(ty);
  if (target) return [target];
  const rule = emptinessRule(ty, viewer);
  if ('parts' in rule) return rule.parts;
  if (!('ty' in rule) || (rule.kind === 'struct' && rule.ty.def.crate.isStd)) return [];
  return rule.ty.def.variants.flatMap((variant) =>
    variant.fields.length > 0 ? viewer.environment.fieldTypes(rule.ty, variant) : [],
  );
}

export function hidesEmptyType(ty: Ty, viewer: Viewer): boolean {
  let visits = 0;
  const search = (each: Ty, depth: number): boolean =>
    ++visits < MOST_VISITS &&
    (emptinessOf(each, viewer) === 'empty' ||
      (depth < MOST_DEPTH && partTypes(each, viewer).some((part) => search(part, depth + 1))));
  return search(ty, 0);
}

/** Whether safe code could never make a value of the type, whatever rustc is willing to assume. */
export function looksEmpty(ty: Ty, viewer: Viewer, depth = 0): boolean {
  if (emptinessOf(ty, viewer) === 'empty') return true;
  if (depth >= MOST_DEPTH || ty.kind === 'slice') return false;
  const isEmpty = (part: Ty): boolean => looksEmpty(part, viewer, depth + 1);
  if (ty.kind !== 'adt' || ownedOrRawTarget(ty) || ty.def.flavor === 'struct')
    return partTypes(ty, viewer).some(isEmpty);
  if (ty.def.flavor === 'union') return partTypes(ty, viewer).every(isEmpty);
  return ty.def.variants.every(
    (variant) => variant.fields.length > 0 && viewer.environment.fieldTypes(ty, variant).some(isEmpty),
  );
}
