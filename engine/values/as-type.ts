/** Checks an evaluated value against the type that is asked for, and gives each of its parts its full type. */
import { roundFloat } from '../rust/types/constants/arithmetic';
import {
  floatIn,
  floatNameOf,
  integerIn,
  intNameOf,
  variantIn,
  withoutReferences,
} from '../rust/types/constants/operands';
import { floatValue, integerValue, kindOf, listValue, UNTYPED, type Value } from '../rust/types/constants/value';
import type { TypeEnvironment } from '../rust/types/environment';
import { INTEGERS } from '../rust/types/integers';
import { lengthOf, NEVER, type Ty } from '../rust/types/ty';
import { contentsOf } from './parts';

/** Undefined where the value is not of that type. References are supplied, or dropped, as the type asks. */
export function asType(environment: TypeEnvironment, given: Value, type: Ty): Value | undefined {
  const value = withoutReferences(given);
  const made = (
    ctor: Value['ctor'],
    parts: readonly Value[],
    typeAt: (index: number) => Ty | undefined,
  ): Value | undefined => {
    const fields = parts.flatMap((part, index) => asType(environment, part, typeAt(index) ?? NEVER) ?? []);
    return fields.length === parts.length ? { type, ctor, fields } : undefined;
  };
  const contents = contentsOf(type);
  if (contents) return made({ kind: 'deref' }, [value], () => contents);
  if (type.kind === 'ref') return made({ kind: 'ref' }, [value], () => type.target);
  switch (kindOf(value)) {
    case 'bool':
    case 'str':
    case 'char':
      return type.kind === value.type.kind ? value : undefined;
    case 'int': {
      const [number, name] = [integerIn(value), intNameOf(value)];
      if (type.kind === 'float' && !name) return asType(environment, floatValue(UNTYPED, Number(number)), type);
      if (type.kind !== 'int' || (name ?? type.name) !== type.name) return undefined;
      const { min, max } = INTEGERS[type.name];
      return number < min || number > max ? undefined : integerValue(type, number);
    }
    case 'float':
      if (type.kind !== 'float' || (floatNameOf(value) ?? type.name) !== type.name) return undefined;
      return floatValue(type, roundFloat(floatIn(value), type.name) ?? floatIn(value));
    case 'list': {
      const { fields } = value;
      if (type.kind === 'tuple' && type.elements.length === fields.length) {
        return made({ kind: 'single' }, fields, (index) => type.elements[index]);
      }
      const fits =
        type.kind === 'slice' || (type.kind === 'array' && (lengthOf(type) ?? fields.length) === fields.length);
      return fits ? made(listValue(type, fields).ctor, fields, () => type.element) : undefined;
    }
    case 'variant': {
      const variant = variantIn(value);
      if (type.kind !== 'adt' || type.def !== variant.adt) return undefined;
      const types = environment.fieldTypes(type, variant);
      return made(value.ctor, value.fields, (index) => types[index]);
    }
    default:
      return undefined;
  }
}
