import type { Span } from '../../base/span';
import type { Ty } from '../types/ty';

/** Whether the checker may assume that a place holds a valid value of its type. */
export type Validity = 'known-valid' | 'maybe-invalid';

/** `smart` is a call of `Deref::deref` or `Index::index`, whose result is a reference. */
export type PointerKind = 'reference' | 'box' | 'raw' | 'smart';

/** A location in memory. Any other expression is evaluated into a temporary. */
export type Place = { readonly ty: Ty; readonly span: Span } & Readonly<
  /** `declared` is the name in the pattern that binds it. */
  | { kind: 'local'; name: string; mutable: boolean; declared?: Span | undefined }
  | { kind: 'static'; name: string; mutable: boolean }
  /** `castFrom` is the operand of an `as`, which rustc looks through to decide validity. */
  | { kind: 'temporary'; castFrom?: Place | undefined }
  | { kind: 'field' | 'union-field'; base: Place; name: string }
  /** Of an array or slice by a `usize`. Every other index is a `smart` deref with `index` set. */
  | { kind: 'index'; base: Place; index: Span }
  /** `implicit` where the source has no `*`, as in `self.field`. */
  | { kind: 'deref'; base: Place; pointer: PointerKind; implicit: boolean; index?: Span | undefined }
>;

export function validityOf(place: Place, trustReferences: boolean): Validity {
  switch (place.kind) {
    case 'local':
      return 'known-valid';
    case 'temporary':
      return place.castFrom ? validityOf(place.castFrom, trustReferences) : 'known-valid';
    case 'field':
    case 'index':
      return validityOf(place.base, trustReferences);
    // The compiler reaches a static through a pointer to it.
    case 'static':
      return trustReferences && !place.mutable ? 'known-valid' : 'maybe-invalid';
    // Unsafe code may have left anything behind a pointer or in a union.
    case 'deref':
      return trustReferences && place.pointer !== 'raw' ? validityOf(place.base, trustReferences) : 'maybe-invalid';
    case 'union-field':
      return 'maybe-invalid';
  }
}

/** Whether the way to a place passes a raw pointer or a union field, where even a correct program may keep anything. */
export function isUnsafePlace(place: Place): boolean {
  if (place.kind === 'union-field' || (place.kind === 'deref' && place.pointer === 'raw')) return true;
  return 'base' in place && isUnsafePlace(place.base);
}
