/** Types without a fixed size: they make a pointer wide, and pin the last field of a struct. */
import { code } from '../../base/wording';
import type { AdtDef } from '../../rust/resolve/definitions';
import type { TypeEnvironment } from '../../rust/types/environment';
import { parentOf, writtenGenerics, type GenericDef } from '../../rust/types/generics';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { UnknownLayout, type Metadata } from './layout';

const DEEPEST = 64;
const STD_SLICES = ['Path', 'OsStr', 'CStr'];
/** These end in their type argument, in a field that is private. */
const STD_WRAPPERS = ['Cell', 'UnsafeCell', 'RefCell', 'ManuallyDrop', 'Mutex', 'RwLock'];

/** What a pointer to this type holds besides the address. */
export function metadataFor(environment: TypeEnvironment, target: Ty): Metadata | undefined {
  const tail = tailOf(environment, target);
  if (tail.kind === 'dyn') return 'vtable';
  if (isSliceLike(tail)) return 'length';
  if (tail.kind === 'unknown') throw new UnknownLayout(tail.reason);
  if (isRelaxed(environment.owner, tail))
    throw new UnknownLayout(`a pointer to ${code(printType(tail))} may be thin or wide`);
  return undefined;
}

/** Whether a field's type, as the struct declares it, lacks a size for some of the struct's arguments. */
export function declaredMaybeUnsized(environment: TypeEnvironment, def: AdtDef, declared: Ty): boolean {
  const tail = tailOf(environment, declared);
  return tail.kind === 'dyn' || isSliceLike(tail) || isRelaxed(def, tail);
}

function isSliceLike(type: Ty): boolean {
  if (type.kind === 'adt') return type.def.crate.isStd && STD_SLICES.includes(type.def.name);
  return type.kind === 'str' || type.kind === 'slice';
}

function tailOf(environment: TypeEnvironment, type: Ty, depth = 0): Ty {
  const last = depth < DEEPEST ? lastPartOf(environment, type) : undefined;
  return last ? tailOf(environment, last, depth + 1) : type;
}

function lastPartOf(environment: TypeEnvironment, type: Ty): Ty | undefined {
  if (type.kind === 'tuple') return type.elements.at(-1);
  if (type.kind !== 'adt' || type.def.flavor !== 'struct') return undefined;
  if (type.def.crate.isStd) return STD_WRAPPERS.includes(type.def.name) ? type.args[0] : undefined;
  const [body] = type.def.variants;
  return body && environment.fieldTypes(type, body).at(-1);
}

/** Whether the type is a parameter that is declared `?Sized`, or the `Self` of a trait. */
function isRelaxed(def: GenericDef | undefined, type: Ty): boolean {
  if (!def || type.kind !== 'param') return false;
  const waives = writtenGenerics(def).predicates.some(
    (each) =>
      'maybeUnsized' in each && each.subject.kind === 'path' && each.subject.path.segments[0]?.name === type.name,
  );
  return waives || type.name === 'Self' || isRelaxed(parentOf(def), type);
}
