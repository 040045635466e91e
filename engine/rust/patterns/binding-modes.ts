/**
 * Default binding modes. `Some(n)` against `&Option<u8>` looks through the reference, and in exchange `n` borrows.
 * Type checking, edition 2024's restrictions and the Bindings view all take their steps from `bindingStep`.
 */
import { refTo, type Ty } from '../types/ty';
import type { BindingMode } from './pattern';

/** All that the rules need to know of a pattern's outermost form. */
export type Head = Readonly<
  /** It must see a value's structure: a variant, struct, tuple, slice, range, number or `!`. */
  | { kind: 'constructor' }
  | { kind: 'reference' }
  | { kind: 'binding'; byRef: 'ref' | 'ref mut' | undefined; mutable: boolean }
  /** It takes the type as it comes: `_`, an or-pattern, a constant or a string. */
  | { kind: 'transparent' }
>;

export interface BindingStep {
  readonly rule: 'look-through' | 'enter-reference' | 'bind-by-default' | 'bind-as-written' | 'keep';
  /** The default for what lies within; for a binding, its own mode. */
  readonly mode: BindingMode;
  /** Edition 2021 allows this step, and edition 2024 rejects it. */
  readonly reserved: boolean;
}

export function bindingStep(head: Head, place: Ty, inherited: BindingMode): BindingStep {
  const borrowing = inherited !== 'move';
  switch (head.kind) {
    case 'constructor':
      if (place.kind !== 'ref') return { rule: 'keep', mode: inherited, reserved: false };
      // Nothing behind a shared reference can be borrowed mutably, whatever references follow it.
      return { rule: 'look-through', mode: place.mutable && inherited !== 'ref' ? 'ref mut' : 'ref', reserved: false };
    case 'reference':
      return { rule: 'enter-reference', mode: 'move', reserved: borrowing };
    case 'binding':
      if (!head.byRef && !head.mutable) return { rule: 'bind-by-default', mode: inherited, reserved: false };
      return { rule: 'bind-as-written', mode: head.byRef ?? 'move', reserved: borrowing };
    case 'transparent':
      return { rule: 'keep', mode: inherited, reserved: false };
  }
}

/** The type of a variable that binds a place of this type. */
export function typeOfBinding(place: Ty, mode: BindingMode): Ty {
  return mode === 'move' ? place : refTo(place, mode === 'ref mut');
}
