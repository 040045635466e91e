import type { Value } from '../../rust/types/constants/value';
import { fieldLayouts, UnknownLayout } from '../layout/layout';
import type { Layouts } from '../layout/layout-of';
import { valueAt } from './decode';
import { encode } from './encode';
import { MOST_BYTES } from './memory';
import { Inspector } from './validity';

/** Gives the other fields of each union what they read in the bytes of the one that was written. */
export function withUnionsRead(layouts: Layouts, value: Value): Value {
  const { type, ctor } = value;
  const read = new Map([...new Set(value.fields)].map((field) => [field, withUnionsRead(layouts, field)]));
  const fields = value.fields.map((field) => read.get(field) ?? field);
  const layout = ctor.kind === 'union' && layouts.find(type);
  if (!layout || layout instanceof UnknownLayout || layout.size > MOST_BYTES) return { type, ctor, fields };
  const inspector = new Inspector(layouts, encode(layouts, layout, value, true).memory);
  const views = fieldLayouts(layout).map((field) => valueAt(inspector, { block: 0, ...field }));
  return { type, ctor, fields: fields.map((field, at) => (field.ctor.kind === 'wildcard' && views[at]) || field) };
}

export function holdsUnion({ ctor, fields }: Value): boolean {
  return ctor.kind === 'union' || [...new Set(fields)].some(holdsUnion);
}
