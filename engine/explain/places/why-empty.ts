/** The derivation behind "this type is empty", and behind "this type only looks empty". */
import type { Prose } from '../../base/finding';
import { code } from '../../base/wording';
import { looksEmpty, ownedOrRawTarget } from '../../checks/places/near-empty';
import type { VariantDef } from '../../rust/resolve/definitions';
import { canSeeField, emptinessOf, emptinessRule, variantEmptiness, type Viewer } from '../../rust/types/emptiness';
import { printType } from '../../rust/types/print-type';
import type { Ty, TyOf } from '../../rust/types/ty';
import type { Derivation } from './data';

const MOST_DEPTH = 5;
const MOST_VARIANTS = 3;

export function whyEmpty(ty: Ty, viewer: Viewer, depth = 0): Derivation {
  const empty = emptinessOf(ty, viewer) === 'empty';
  const source = ty.kind === 'adt' && !ty.def.crate.isStd ? ty.def.span : undefined;
  const derived = (because: Prose, parts: () => readonly Derivation[] = () => []): Derivation => ({
    subject: printType(ty),
    empty,
    because,
    parts: depth < MOST_DEPTH ? parts() : [],
    source,
  });
  const culprit = (parts: readonly Ty[]): (() => Derivation[]) => {
    const part =
      parts.find((each) => emptinessOf(each, viewer) === 'empty') ?? parts.find((each) => looksEmpty(each, viewer));
    return () => (part ? [whyEmpty(part, viewer, depth + 1)] : []);
  };
  const boxed = ty.kind === 'adt' ? ownedOrRawTarget(ty) : undefined;
  if (boxed)
    return derived('A box is a pointer, and its fields are private: it counts as having values.', culprit([boxed]));

  const rule = emptinessRule(ty, viewer);
  switch (rule.kind) {
    case 'never':
      return derived('The never type has no values, by definition.');
    case 'enum': {
      const { variants, item } = rule.ty.def;
      const macro = item.span.expansion ? ` The macro ${code(`${item.span.expansion.macroName}!`)} wrote it.` : '';
      if (variants.length === 0) return derived(`An enum with no variants has no values.${macro}`);
      return derived(empty ? 'Every variant is empty.' : 'Not every variant is visibly empty.', () =>
        variants.slice(0, MOST_VARIANTS).map((variant) => whyVariantEmpty(rule.ty, variant, viewer, depth + 1)),
      );
    }
    case 'struct': {
      const [variant] = rule.ty.def.variants;
      return variant
        ? { ...whyVariantEmpty(rule.ty, variant, viewer, depth), subject: printType(ty), source }
        : derived('');
    }
    case 'tuple':
      return derived('A tuple needs a value for each element.', culprit(rule.parts));
    case 'array':
      return derived('It needs at least one element.', culprit(rule.parts));
    case 'trusted-reference':
      return derived('The proposal trusts a reference to point to a valid value.', culprit(rule.parts));
    case 'reference':
      return derived('A reference always counts as having values, whatever it points to.', culprit(rule.parts));
    case 'pointer':
      return derived('A raw pointer is only an address, and any address will do.', culprit(rule.parts));
    case 'slice':
    case 'zero-length':
      return derived('`[]` needs no element, so it is a value.', culprit(rule.parts));
    case 'generic-length':
      return derived('Its length may be 0, and `[]` needs no element.', culprit(rule.parts));
    case 'union':
      return derived('A union always counts as having values: its bytes need not be any of its fields.');
    case 'non-exhaustive':
      return derived('It is `#[non_exhaustive]` in another crate, which may add a variant one day.');
    case 'generic':
      return derived('It may stand for a type that has values.');
    case 'plain':
      return derived('It has values.');
    case 'unknown':
      return derived(`It is taken to have values: ${rule.reason}.`);
  }
}

export function whyVariantEmpty(ty: TyOf<'adt'>, variant: VariantDef, viewer: Viewer, depth = 0): Derivation {
  const empty = variantEmptiness(ty, variant, viewer) === 'empty';
  const { environment } = viewer;
  const fields = environment
    .fieldTypes(ty, variant)
    .map((type, index) => ({ type, index, def: variant.fields[index] }));
  const decisive = fields.find(({ type, def }) =>
    empty
      ? def && canSeeField(variant, def, viewer) && emptinessOf(type, viewer) === 'empty'
      : looksEmpty(type, viewer),
  );
  const subject = { subject: variant.name, empty, source: ty.def.crate.isStd ? undefined : variant.span };
  if (!decisive?.def) return { ...subject, because: 'It has values.', parts: [] };

  const field = code(variant.shape === 'struct' ? decisive.def.name : `.${decisive.def.name}`);
  const written = environment.writtenFieldTypes(ty, variant)[decisive.index];
  const resolved =
    written && printType(written) !== printType(decisive.type)
      ? `, and ${code(printType(written))} is ${code(printType(decisive.type))}`
      : '';
  const because = canSeeField(variant, decisive.def, viewer)
    ? `It needs a value for its field ${field}${resolved}.`
    : `Its field ${field} is ${decisive.def.unstable ? 'unstable' : 'private'}, so code out here may not rely on what it holds.`;
  return { ...subject, because, parts: depth < MOST_DEPTH ? [whyEmpty(decisive.type, viewer, depth + 1)] : [] };
}
