/** What is wrong with a pattern that fits its type: found just before usefulness, and only where it has no other error. */
import type { Finding } from '../../base/finding';
import type { Rules } from '../../base/rules';
import { emptinessOf } from '../types/emptiness';
import { borrowConflict, namedLikeVariant, neverOnInhabited } from './findings/bindings';
import { fault, type Finishing } from './finishing';
import { enumBehind, findVariant } from './name-traps';
import { walkPattern, type Pattern, type PatternOf } from './pattern';
import { viewerOf } from './site';
import type { Surroundings } from './source';

/** Reports them, and gives back the pattern, or an error in its place where it cannot be checked further. */
export function explicitFaults(finishing: Finishing, pattern: Pattern, rules: Rules): Pattern {
  const { site, findings } = finishing;
  const parts: Pattern[] = [];
  walkPattern(pattern, (part) => {
    if (part.kind === 'binding' || part.kind === 'never' || part.kind === 'error') parts.push(part);
  });
  if (parts.some((part) => part.kind === 'error')) return pattern;
  let result = pattern;
  for (const part of parts) {
    if (part.kind === 'binding' && site.assumed === undefined) {
      const finding = part.sub ? borrowConflict(site, part, part.sub) : variantForgotten(site, part);
      if (finding) findings.push(finding);
    } else if (part.kind === 'never') {
      const emptiness = emptinessOf(part.ty, viewerOf({ ...site, arms: [] }, rules));
      if (emptiness === 'empty') continue;
      result =
        emptiness === 'unknown'
          ? {
              kind: 'unknown',
              reason: 'it is not known whether the type under `!` is empty',
              ty: pattern.ty,
              span: pattern.span,
            }
          : { ...fault(finishing, neverOnInhabited(part), pattern.ty), span: pattern.span };
    }
  }
  return result;
}

function variantForgotten(site: Surroundings, binding: PatternOf<'binding'>): Finding | undefined {
  if (binding.mode !== 'move' || binding.mutable) return undefined;
  const matched = enumBehind(binding.ty)?.def;
  const variant = matched && findVariant(matched, binding.name);
  return variant?.shape === 'unit' ? namedLikeVariant(site, binding, variant) : undefined;
}
