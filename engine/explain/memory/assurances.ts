/** Keeps apart what the language promises, what is only this compiler's choice, and what is undecided. */
import type { Prose } from '../../base/finding';
import { isStdType } from '../../rust/types/ty';
import { fieldLayouts, type Layout } from '../../values/layout/layout';
import { isFixed, reprOf } from '../../values/layout/repr';
import type { Assurance } from './data';

export const REFERENCE_TARGETS: Prose =
  'In 2026 Rust’s operational-semantics team agreed that a reference need not point to a valid value, though its target’s type must have values. The language team has not ruled, and the Reference still forbids it.';

const THIN_WRAPPERS = ['NonZero', 'NonNull', 'ManuallyDrop', 'MaybeUninit', 'Cell', 'UnsafeCell'];

/** Whether the language fixes every offset. It errs towards no. */
function isPromised(layout: Layout): boolean {
  const { shape, type } = layout;
  if (shape.kind === 'pointer') return !shape.metadata;
  if (shape.kind === 'array') return isPromised(shape.element);
  if (shape.kind === 'number' || shape.kind === 'never') return true;
  if (type.kind !== 'adt') return fieldLayouts(layout).length === 0;
  const fields = shape.kind === 'enum' ? shape.variants.flatMap((each) => each.fields) : shape.fields;
  if (!fields.every((field) => isPromised(field.layout))) return false;
  const inner = fields[0]?.layout;
  const isNeverZero =
    inner?.niche?.first === 1n && (inner.shape.kind === 'pointer' || isStdType(inner.type, 'NonZero'));
  if (isStdType(type, 'Option')) return isNeverZero;
  const repr = reprOf(type.def);
  return isFixed(repr) || repr.transparent === true || THIN_WRAPPERS.some((name) => isStdType(type, name));
}

export function assurancesOf(layouts: readonly Layout[]): { assurances: Assurance[]; footnote: Prose } {
  const promised = layouts.every(isPromised);
  const reads = 'Arms are tried in order, `_` reads nothing, and to read an invalid value is undefined behaviour.';
  const order = 'The order of the tests in a pattern, and which faults a read shows.';
  return {
    footnote: `Layout and reads of rustc 1.95 on x86-64. The language ${promised ? 'promises this layout, but no order of tests' : 'does not promise this layout'}.`,
    assurances: [
      { title: 'Rust promises', text: promised ? `This layout, on this target. ${reads}` : reads },
      {
        title: 'rustc 1.95 chooses',
        text: promised ? order : `This layout: the order of fields, tags and niches. ${order}`,
      },
      {
        title: 'Not yet decided',
        text: 'Whether a reference may point to an invalid value, and which bytes make a valid union. Here it may, and any bytes do.',
      },
    ],
  };
}
