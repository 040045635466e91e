/** Between the values that are tried and those of the evaluator of constants, which reads numbers and runs guards. */
import { variantOf } from '../checks/matching/print-pattern';
import { roundFloat } from '../rust/types/constants/arithmetic';
import { withoutReferences, type Value as Constant } from '../rust/types/constants/value';
import type { TypeEnvironment } from '../rust/types/environment';
import { INTEGERS } from '../rust/types/integers';
import { lengthOf, type Ty } from '../rust/types/ty';
import { contentsOf, floatValue, integerValue, listValue, type Value } from './value';

/** Nothing can be worked out from it. */
const SECRET: Constant = { kind: 'function' };

/** Undefined where the constant is not of that type. References are supplied, or dropped, as the type asks. */
export function fromConstant(environment: TypeEnvironment, given: Constant, type: Ty): Value | undefined {
  const constant = withoutReferences(given);
  const made = (
    ctor: Value['ctor'],
    parts: readonly Constant[],
    typeAt: (index: number) => Ty | undefined,
  ): Value | undefined => {
    const fields = parts.flatMap(
      (part, index) => fromConstant(environment, part, typeAt(index) ?? { kind: 'never' }) ?? [],
    );
    return fields.length === parts.length ? { type, ctor, fields } : undefined;
  };
  const contents = contentsOf(type);
  if (contents) return made({ kind: 'deref' }, [constant], () => contents);
  if (type.kind === 'ref') return made({ kind: 'ref' }, [constant], () => type.target);
  switch (constant.kind) {
    case 'bool':
    case 'str':
      return type.kind === constant.kind ? { type, ctor: constant, fields: [] } : undefined;
    case 'char':
      return type.kind === 'char' ? integerValue(type, constant.value) : undefined;
    case 'int': {
      if (type.kind === 'float' && !constant.type)
        return fromConstant(environment, { kind: 'float', value: Number(constant.value) }, type);
      if (type.kind !== 'int' || (constant.type ?? type.name) !== type.name) return undefined;
      const { min, max } = INTEGERS[type.name];
      return constant.value < min || constant.value > max ? undefined : integerValue(type, constant.value);
    }
    case 'float':
      if (type.kind !== 'float' || (constant.type ?? type.name) !== type.name) return undefined;
      return floatValue(type, roundFloat(constant.value, type.name) ?? constant.value);
    case 'list': {
      const { elements } = constant;
      if (type.kind === 'tuple' && type.elements.length === elements.length) {
        return made({ kind: 'single' }, elements, (index) => type.elements[index]);
      }
      const fits =
        type.kind === 'slice' || (type.kind === 'array' && (lengthOf(type) ?? elements.length) === elements.length);
      const list = fits ? made({ kind: 'single' }, elements, () => type.element) : undefined;
      return list && listValue(type, list.fields);
    }
    case 'variant': {
      const { variant, fields } = constant;
      if (type.kind !== 'adt' || type.def !== variant.adt) return undefined;
      const types = environment.fieldTypes(type, variant);
      const ctor: Value['ctor'] =
        type.def.flavor === 'enum' ? { kind: 'variant', index: variant.index } : { kind: 'single' };
      return made(ctor, fields, (index) => types[index]);
    }
    default:
      return undefined;
  }
}

/** The elements of `[x; 1000]` are one object, and are converted once. */
const converted = new WeakMap<Value, Constant>();

export function toConstant(value: Value): Constant {
  let constant = converted.get(value);
  if (!constant) converted.set(value, (constant = convert(value)));
  return constant;
}

function convert({ type, ctor, fields }: Value): Constant {
  switch (ctor.kind) {
    case 'bool':
      return { kind: 'bool', value: ctor.value };
    case 'str':
      return { kind: 'str', value: ctor.value };
    case 'range':
      return type.kind === 'int' ? { kind: 'int', value: ctor.lo, type: type.name } : { kind: 'char', value: ctor.lo };
    case 'float':
      return type.kind === 'float' ? { kind: 'float', value: ctor.lo, type: type.name } : SECRET;
    case 'ref':
    case 'deref':
      return { kind: 'ref', target: fields[0] ? toConstant(fields[0]) : SECRET };
    case 'single':
    case 'variant':
    case 'slice': {
      const [variant, parts] = [variantOf(type, ctor), fields.map(toConstant)];
      return variant ? { kind: 'variant', variant, fields: parts } : { kind: 'list', elements: parts };
    }
    default:
      return SECRET;
  }
}
