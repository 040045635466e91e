/** The nightly lint that asks for every known variant and field of another crate's `#[non_exhaustive]` type. */
import type { Finding } from '../../base/finding';
import { code, joined } from '../../base/wording';
import { subpatterns, walkPattern, type Pattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import { isUnstableIn, isVisible, type VariantDef } from '../../rust/resolve/definitions';
import { emptinessOf, isForeignNonExhaustive, type Viewer } from '../../rust/types/emptiness';

const LINT = { level: 'warning', code: 'non_exhaustive_omitted_patterns', lint: true, topic: 'privacy' } as const;
const MOST_LISTED = 3;

function named(things: readonly { name: string }[]): string {
  return joined(
    things.slice(0, MOST_LISTED).map(({ name }) => code(name)),
    things.length,
  );
}

export function omittedPatterns(site: Site, viewer: Viewer, isExhaustive: boolean): Finding[] {
  if (!site.scope.crate.features.has('non_exhaustive_omitted_patterns_lint')) return [];
  const patterns = site.arms.map(({ pattern }) => pattern);
  const findings = patterns.flatMap((pattern) => omittedFields(site, pattern));
  const variants = site.kind === 'match' && isExhaustive ? omittedVariants(patterns, viewer) : [];
  if (variants.length === 0 || !site.scrutinee) return findings;
  return findings.concat({
    ...LINT,
    headline: 'some variants are not matched explicitly',
    span: site.scrutinee.span,
    title: 'A wildcard takes variants that could be named',
    explanation: `No arm names ${named(variants)}. With every known variant written out, this lint tells you when the crate adds another.`,
  });
}

function heads(pattern: Pattern): Pattern[] {
  return pattern.kind === 'or' || pattern.kind === 'binding' ? subpatterns(pattern).flatMap(heads) : [pattern];
}

/** `column` holds all the patterns that are written for one place. */
function omittedVariants(column: readonly Pattern[], viewer: Viewer): VariantDef[] {
  const written = column.flatMap(heads);
  const places = new Map<string, Pattern[]>();
  const present = new Set<VariantDef>();
  for (const pattern of written) {
    if (pattern.kind === 'variant') present.add(pattern.variant);
    const parts =
      'fields' in pattern ? pattern.fields : subpatterns(pattern).map((part, index) => ({ index, pattern: part }));
    for (const part of parts) {
      const key = `${pattern.kind === 'variant' ? pattern.variant.index : ''}.${part.index}`;
      places.set(key, [...(places.get(key) ?? []), part.pattern]);
    }
  }
  const ty = written.find(({ kind }) => kind === 'variant')?.ty;
  const isOmitted = (variant: VariantDef): boolean =>
    ty?.kind === 'adt' &&
    !present.has(variant) &&
    !variant.docHidden &&
    !isUnstableIn(viewer.module.crate, variant) &&
    !viewer.environment.fieldTypes(ty, variant).some((field) => emptinessOf(field, viewer) === 'empty');
  const own = ty?.kind === 'adt' && isForeignNonExhaustive(ty.def, viewer) ? ty.def.variants.filter(isOmitted) : [];
  return [...own, ...[...places.values()].flatMap((place) => omittedVariants(place, viewer))];
}

function omittedFields({ scope, environment }: Site, whole: Pattern): Finding[] {
  const findings: Finding[] = [];
  walkPattern(whole, (part) => {
    if (part.kind !== 'variant' || !part.variant.nonExhaustive || part.variant.adt.crate === scope.crate) return;
    const omitted = part.variant.fields.filter(
      (field, index) =>
        !part.fields.some((each) => each.index === index) &&
        isVisible(field.visibility, scope.module) &&
        !field.docHidden &&
        !isUnstableIn(environment.owner.crate, field),
    );
    if (omitted.length === 0 || part.constant !== undefined) return;
    findings.push({
      ...LINT,
      headline: 'some fields are not explicitly listed',
      span: part.span,
      title: '`..` skips fields that could be named',
      explanation: `The pattern leaves out ${named(omitted)}. With every known field written out, this lint tells you when the crate adds another.`,
    });
  });
  return findings;
}
