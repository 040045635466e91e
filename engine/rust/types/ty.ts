import type { AdtDef, AliasDef, FnDef, TraitDef, VariantDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';

export type IntName = `${'i' | 'u'}${8 | 16 | 32 | 64 | 128 | 'size'}`;
export type FloatName = `f${16 | 32 | 64 | 128}`;

/** A type, without lifetimes. A const generic argument, such as an array's length, is a `Ty` too. */
export type Ty = Readonly<
  /** What the engine could not find. It fits every type, spreads quietly and never causes an error. */
  | { kind: 'unknown'; reason: string }
  /** Yet to be inferred. None is left once a body has been checked. */
  | { kind: 'var'; id: number }
  | { kind: 'never' | 'bool' | 'char' | 'str' }
  | { kind: 'int'; name: IntName }
  | { kind: 'float'; name: FloatName }
  | { kind: 'tuple'; elements: readonly Ty[] }
  | { kind: 'array'; element: Ty; length: Ty }
  | { kind: 'slice'; element: Ty }
  | { kind: 'ref' | 'pointer'; mutable: boolean; target: Ty }
  | { kind: 'adt'; def: AdtDef; args: readonly Ty[] }
  /** Compared by `identity`: its declaration, or the trait for `Self`. */
  | { kind: 'param'; name: string; identity: object }
  /** An associated type that no impl or bound pins down. `args` are those of a generic one. */
  | { kind: 'projection'; self: Ty; bound: Bound; item: AliasDef; args: readonly Ty[] }
  | { kind: 'fn-pointer'; params: readonly Ty[]; output: Ty }
  | { kind: 'fn-item'; def: FnDef | VariantDef; args: readonly Ty[] }
  | { kind: 'closure'; identity: ast.Expr; params: readonly Ty[]; output: Ty }
  /** `impl Trait` in return position, and the future of an `async` function or block. */
  | { kind: 'opaque'; identity: object; bounds: readonly Bound[] }
  | { kind: 'dyn'; bounds: readonly Bound[] }
  | { kind: 'const'; value: bigint }
>;

export type TyOf<Kind extends Ty['kind']> = Ty & { kind: Kind };

/** `Trait<args, Name = Type>`, without its subject. */
export interface Bound {
  readonly trait: TraitDef;
  readonly args: readonly Ty[];
  readonly equalities: readonly { readonly name: string; readonly ty: Ty }[];
}

export const NEVER: Ty = { kind: 'never' };
export const BOOL: Ty = { kind: 'bool' };
export const CHAR: Ty = { kind: 'char' };
export const STR: Ty = { kind: 'str' };
export const UNIT: Ty = { kind: 'tuple', elements: [] };
export const U8: Ty = { kind: 'int', name: 'u8' };
export const I32: Ty = { kind: 'int', name: 'i32' };
export const F64: Ty = { kind: 'float', name: 'f64' };
export const USIZE: Ty = { kind: 'int', name: 'usize' };

export function unknown(reason: string): Ty {
  return { kind: 'unknown', reason };
}

export function refTo(target: Ty, mutable = false): Ty {
  return { kind: 'ref', mutable, target };
}

/** Whether this is the struct or enum of that name from std. */
export function isStdType(ty: Ty, name: string): ty is TyOf<'adt'> {
  return ty.kind === 'adt' && ty.def.name === name && ty.def.crate.isStd;
}

/** An array's length, where it is a known number. */
export function lengthOf(array: TyOf<'array'>): number | undefined {
  return array.length.kind === 'const' ? Number(array.length.value) : undefined;
}
