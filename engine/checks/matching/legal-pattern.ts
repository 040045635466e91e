/** A witness as a pattern that compiles at its site. rustc's own spelling often does not. */
import { walkPattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { VariantDef } from '../../rust/resolve/definitions';
import { printName } from '../../rust/syntax/keywords';
import { printStruct } from '../../rust/syntax/print-lists';
import { canSeeField, type Viewer } from '../../rust/types/emptiness';
import { PLAIN, printApplied, variantOf } from './print-pattern';
import type { RustWitness } from './rust-match';

export interface Legality {
  readonly site: Site;
  readonly viewer: Viewer;
  /** Write `&`, as the site's other arms do. Otherwise default binding modes supply it. */
  readonly explicitReferences: boolean;
  /** What to write for this one empty place. Every other is `_`. */
  readonly focus?: { readonly place: RustWitness; readonly text: string } | undefined;
  /** For reading only: past this many alternatives, the others are counted. */
  readonly mostAlternatives?: number | undefined;
}

export function legalityAt(site: Site, viewer: Viewer): Legality {
  let [written, implied] = [false, false];
  for (const arm of site.arms) {
    walkPattern(arm.pattern, (pattern) => {
      if (pattern.kind !== 'ref' || pattern.inner.kind === 'str') return;
      if (pattern.implicit) implied = true;
      else written = true;
    });
  }
  return { site, viewer, explicitReferences: written && !implied };
}

export function legalPattern(witness: RustWitness, legality: Legality): string {
  const { ctor, type } = witness;
  if (witness === legality.focus?.place) return legality.focus.text;
  if (ctor.kind === 'or') return legalAlternatives(witness.fields, legality);
  const fields = witness.fields.map((field) => {
    const text = legalPattern(field, legality);
    const isPrefix = ctor.kind === 'ref' ? legality.explicitReferences : ctor.kind === 'deref';
    const inner = behindReferences(field, legality);
    if (inner.ctor.kind === 'or') {
      return isPrefix || (ctor.kind === 'slice' && /\.\.$|\.\. \|/.test(text)) ? `(${text})` : text;
    }
    const range = field.ctor.kind === 'range' || (field.ctor.kind === 'ref' && /^[^([{]*\.\./.test(text));
    const ambiguous = ctor.kind === 'slice' ? text.endsWith('..') : ctor.kind === 'ref' && text.includes('..');
    return range && ambiguous && (ctor.kind === 'slice' || legality.explicitReferences) ? `(${text})` : text;
  });
  const [inner = '_'] = fields;
  if ((ctor.kind === 'ref' || ctor.kind === 'deref') && inner === '_') return '_';
  if (ctor.kind === 'ref' && !legality.explicitReferences) return inner;
  const variant = ['single', 'variant', 'union'].includes(ctor.kind) ? variantOf(type, ctor) : undefined;
  if (variant) return legalVariant(variant, fields, legality);
  return printApplied(type, ctor, fields, { ...PLAIN, box: !legality.site.scope.crate.features.has('deref_patterns') });
}

function behindReferences(witness: RustWitness, legality: Legality): RustWitness {
  const [inner] = witness.fields;
  return witness.ctor.kind === 'ref' && inner && !legality.explicitReferences
    ? behindReferences(inner, legality)
    : witness;
}

function legalAlternatives(alternatives: readonly RustWitness[], legality: Legality): string {
  const { mostAlternatives = Infinity } = legality;
  const shown = alternatives.length > mostAlternatives ? alternatives.slice(0, mostAlternatives - 2) : alternatives;
  const others = shown.length < alternatives.length ? [`… ${alternatives.length - shown.length} more`] : [];
  return [...shown.map((each) => legalPattern(each, legality)), ...others].join(' | ');
}

function legalVariant(variant: VariantDef, fields: readonly string[], { site, viewer }: Legality): string {
  const isEnum = variant.adt.flavor === 'enum';
  const path = site.environment.program.pathTo(site.scope, isEnum ? variant : variant.adt);
  if (!path || (!isEnum && fields.every((field) => field === '_'))) return '_';
  const sealed = variant.nonExhaustive && variant.adt.crate !== site.scope.crate;
  const open = !sealed && variant.fields.every((field) => canSeeField(variant, field, viewer));
  if (open && variant.shape === 'unit') return path;
  if (open && variant.shape === 'tuple') return `${path}(${fields.join(', ')})`;
  const told = variant.fields.flatMap((field, index) => {
    const text = fields[index] ?? '_';
    return text === '_' ? [] : [`${printName(field.name)}: ${text}`];
  });
  const rest = variant.adt.flavor !== 'union' && (sealed || told.length < variant.fields.length || told.length === 0);
  return printStruct(path, told, rest);
}
