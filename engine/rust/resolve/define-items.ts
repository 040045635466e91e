/** Makes the definition of one item. */
import { attributeWords, hasAttribute, listedBy, stringOf } from '../expand/attributes';
import type * as ast from '../syntax/ast';
import { isToken } from '../syntax/tokens';
import { derivedTraits, proceduralMacroAmong, withShortPath, type ProceduralMacro } from './attribute-macros';
import type { AdtDef, AssociatedDef, FieldDef, ImplDef, TraitDef, VariantDef, Visibility } from './definitions';
import type { LexicalScope } from './tables';
import { resolveVisibility } from './visibility';

/** An item that `cfg` has kept, with its `cfg_attr`s applied. */
export interface Placement {
  readonly scope: LexicalScope;
  readonly attributes: readonly ast.Attribute[];
  readonly visibility: Visibility;
  readonly procedural: ProceduralMacro | undefined;
  readonly owner?: ImplDef | TraitDef | undefined;
}

/** Undefined for an item that is configured out. */
export function placeItem(item: ast.Item, scope: LexicalScope): Placement | undefined {
  const { cfg, isStd } = scope.crate;
  if (!cfg.isEnabled(item.attributes)) return undefined;
  const attributes = cfg.applied(item.attributes).map(withShortPath);
  // std's declarations carry marks of our own, such as `#[provided]`.
  const procedural = isStd ? undefined : proceduralMacroAmong(attributes);
  return { scope, attributes, procedural, visibility: resolveVisibility(item.visibility, scope) };
}

type Header<Item> = Omit<AssociatedDef, 'kind' | 'item'> & { readonly item: Item };

export function headerOf<Item extends ast.Item & { name: ast.Ident }>(item: Item, placement: Placement): Header<Item> {
  const { scope, attributes, visibility, owner } = placement;
  const { crate, enclosingAttributes } = scope;
  const { name, span } = item.name;
  return { name, span, crate, visibility, attributes, enclosingAttributes, item, scope, owner };
}

export function defineAdt(item: ast.ItemOf<'struct' | 'union' | 'enum'>, placement: Placement): AdtDef {
  const { attributes, scope } = placement;
  const { cfg } = scope.crate;
  const variants: VariantDef[] = [];
  const adt: AdtDef = Object.assign(headerOf(item, placement), {
    kind: 'adt' as const,
    flavor: item.kind,
    variants,
    nonExhaustive: item.kind === 'enum' && hasAttribute(attributes, 'non_exhaustive'),
    derives: new Set(derivedTraits(attributes)),
  });

  const written: readonly ast.Variant[] = item.kind === 'enum' ? item.variants : [item];
  for (const variant of written) {
    if (!cfg.isEnabled(variant.attributes)) continue;
    const marks = cfg.applied(variant.attributes);
    variants.push({
      kind: 'variant',
      name: variant.name.name,
      span: variant.name.span,
      adt,
      index: variants.length,
      shape: variant.shape,
      fields: defineFields(variant.fields, scope, item.kind === 'enum' ? placement.visibility : undefined),
      discriminant: variant.discriminant,
      nonExhaustive: hasAttribute(marks, 'non_exhaustive'),
      docHidden: isDocHidden(marks),
      unstable: hasAttribute(marks, 'unstable'),
      feature: unlockedBy(marks),
    });
  }
  return adt;
}

/** The fields of an enum's variant are as visible as the enum. */
function defineFields(fields: readonly ast.Field[], scope: LexicalScope, shared: Visibility | undefined): FieldDef[] {
  if (fields.length === 0) return [];
  const { cfg } = scope.crate;
  return fields
    .filter((field) => cfg.isEnabled(field.attributes))
    .map((field, index) => {
      const marks = cfg.applied(field.attributes);
      return {
        name: field.name?.name ?? String(index),
        type: field.type,
        visibility: shared ?? resolveVisibility(field.visibility, scope),
        docHidden: isDocHidden(marks),
        unstable: hasAttribute(marks, 'unstable'),
        feature: unlockedBy(marks),
      };
    });
}

function isDocHidden(attributes: readonly ast.Attribute[]): boolean {
  return attributes.length > 0 && attributeWords(attributes, 'doc').includes('hidden');
}

function unlockedBy(attributes: readonly ast.Attribute[]): string | undefined {
  const mark = attributes.find(({ path }) => path === 'unstable');
  return mark && stringOf(listedBy(mark).find(([name]) => isToken(name, 'feature'))?.[2]);
}
