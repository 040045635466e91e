/** Where the engine cannot be sure how rustc reads a pattern, and so says why instead of reporting an error. */
import { code } from '../../base/wording';
import { hasAttribute } from '../expand/attributes';
import type * as ast from '../syntax/ast';
import type { ValuePath } from '../types/environment';
import { isStdType, type Ty } from '../types/ty';
import type { PatternContext } from './context';

const REFERENCE_FEATURES = ['ref_pat_eat_one_layer_2024', 'ref_pat_eat_one_layer_2024_structural'];

function firstEnabled({ scope }: Pick<PatternContext, 'scope'>, features: readonly string[]): string | undefined {
  const feature = features.find((name) => scope.crate.features.has(name));
  return feature && `the feature ${code(feature)} changes how such a pattern is typed, and is not modelled`;
}

/** For `&`, and for `mut` or `ref` where variables borrow by default. */
export function doubtAboutReferences(context: Pick<PatternContext, 'scope'>): string | undefined {
  return context.scope.crate.features.size > 0 ? firstEnabled(context, REFERENCE_FEATURES) : undefined;
}

/** For a pattern that does not fit its place. */
export function doubtAboutMisfit(context: PatternContext, place: Ty): string | undefined {
  if (isStdType(place, 'Pin')) return firstEnabled(context, ['pin_ergonomics']);
  if (place.kind !== 'opaque') return undefined;
  const { owner } = context.environment;
  if (owner.kind === 'fn' && place.identity === owner.item.output)
    return 'the function is still deciding its own `impl` type';
  const defines = hasAttribute(owner.attributes, 'define_opaque') ? ['type_alias_impl_trait'] : [];
  return firstEnabled(context, [...defines, 'impl_trait_in_assoc_type', 'impl_trait_in_bindings']);
}

/**
 * A glob import that cannot be read counts over the prelude. `Some` and the like are still taken for the prelude's
 * wherever they fit.
 */
export function doubtAboutPrelude(
  context: PatternContext,
  written: ast.Pattern,
  path: ast.Path,
  found: ValuePath,
  slot: Ty,
): string | undefined {
  const [name] = path.segments;
  if (!name || path.qualifier || path.global) return undefined;
  if (
    found.kind === 'variant'
      ? !found.variant.adt.crate.isStd || fits(context, written, found, slot)
      : found.kind === 'const'
  )
    return undefined;
  const namespace = written.kind === 'struct' || path.segments.length > 1 ? 'type' : 'value';
  const reason = context.environment.program.doubtAboutPrelude(context.scope, name.name, namespace);
  return reason && `a glob import may bring in its own ${code(name.name)}: ${reason}`;
}

function fits(
  context: PatternContext,
  written: ast.Pattern,
  { variant }: ValuePath & { kind: 'variant' },
  slot: Ty,
): boolean {
  let place = context.shallow(slot);
  while (place.kind === 'ref') place = context.shallow(place.target);
  if (place.kind === 'adt') return place.def === variant.adt;
  if (variant.adt.flavor !== 'enum' || !['var', 'unknown', 'projection'].includes(place.kind)) return false;
  const count = written.kind === 'tuple-struct' ? written.elements.length : written.kind === 'struct' ? -1 : 0;
  return count === variant.fields.length;
}
