/** Turns the value of a constant into the pattern that matches exactly that value. */
import { LIMITS, LimitPassed } from '../../base/limits';
import type { Span } from '../../base/span';
import { roundFloat, wrap } from '../types/constants/arithmetic';
import { evaluateConstant } from '../types/constants/evaluate';
import { giveUp, giveUpAt, NotEvaluated } from '../types/constants/not-evaluated';
import {
  boolIn,
  elementsIn,
  expect,
  floatIn,
  integerIn,
  mistyped,
  targetIn,
  textIn,
  variantIn,
} from '../types/constants/operands';
import { kindOf, type Value } from '../types/constants/value';
import type { ConstUse, TypeEnvironment } from '../types/environment';
import { findPart } from '../types/fold';
import { U8, isStdType, lengthOf, type Ty, type TyOf } from '../types/ty';
import type { ConstantFault } from './findings/values';
import type { FieldPattern, Pattern } from './pattern';

/** A few constants that name each other can describe a value far larger than their text. */
const MOST_NODES = LIMITS['constant size'].most;

/** The types of std that a constant can hold, and that define `==` by hand. */
const HAND_COMPARED = ['Cow', 'Vec', 'VecDeque', 'LinkedList', 'BTreeMap', 'BTreeSet', 'Cell', 'RefCell', 'PathBuf'];

export type ExpandedConstant = Readonly<
  | { kind: 'pattern'; pattern: Pattern }
  | { kind: 'fault'; fault: ConstantFault }
  | { kind: 'unknown'; reason: string; limit: LimitPassed | undefined }
>;

class Unusable {
  constructor(readonly fault: ConstantFault) {}
}

export function expandConstant(environment: TypeEnvironment, constant: ConstUse, ty: Ty, span: Span): ExpandedConstant {
  // A literal that is too large wraps around, where arithmetic would fail.
  const { value: written } = constant.def.item;
  if (ty.kind === 'int' && !constant.def.owner && written?.kind === 'literal' && written.literal.kind === 'int') {
    const number = wrap(written.literal.value, ty.name);
    return { kind: 'pattern', pattern: { kind: 'range', lo: number, hi: number, inclusive: true, ty, span } };
  }
  try {
    const value = evaluateConstant(environment, constant);
    if (value instanceof NotEvaluated) {
      if (!value.generic && ty.kind === 'adt' && ty.def.flavor !== 'union') requireStructural(environment, ty);
      throw value;
    }
    const pattern = patternOfValue(environment, value, ty, span);
    // Even a variant that holds none of the offending type, such as `None`, needs `==` on the whole.
    const lacksEquality = (part: Ty): boolean => environment.implementsStd(part, 'cmp::PartialEq') === false;
    const culprit = findPart(ty, (part) => part.kind === 'adt' && !part.def.crate.isStd && lacksEquality(part));
    if (culprit && lacksEquality(ty)) throw new Unusable({ kind: 'non-structural', ty });
    return { kind: 'pattern', pattern };
  } catch (thrown) {
    if (thrown instanceof Unusable) return { kind: 'fault', fault: thrown.fault };
    if (!(thrown instanceof NotEvaluated)) throw thrown;
    const { generic, reason, limit } = thrown;
    return generic ? { kind: 'fault', fault: { kind: 'generic' } } : { kind: 'unknown', reason, limit };
  }
}

function requireStructural(environment: TypeEnvironment, ty: TyOf<'adt'>): void {
  const { def } = ty;
  // A `String` derives `==` from the vector within it.
  const vec = isStdType(ty, 'String') ? environment.program.stdItem('vec::Vec') : undefined;
  if (vec?.kind === 'adt') requireStructural(environment, { kind: 'adt', def: vec, args: [U8] });
  if (def.crate.isStd ? !HAND_COMPARED.includes(def.name) : def.derives.has('PartialEq')) return;
  // An attribute macro may add the derive, and nightly code may state the property outright.
  const mayBeHidden =
    environment.implementsStd(ty, 'cmp::PartialEq') === 'unknown' || def.crate.features.has('structural_match');
  if (mayBeHidden) giveUp(`it is not known how \`${def.name}\` is compared`);
  throw new Unusable({ kind: 'non-structural', ty });
}

function patternOfValue(environment: TypeEnvironment, whole: Value, wholeTy: Ty, span: Span): Pattern {
  let nodes = 0;
  const fieldsOf = (values: readonly Value[], types: readonly Ty[]): FieldPattern[] =>
    values.map((value, index) => ({
      index,
      pattern: convert(value, types[index] ?? mistyped()),
    }));

  function convert(value: Value, ty: Ty): Pattern {
    if (++nodes > MOST_NODES) giveUpAt(new LimitPassed('constant size'));
    const kind = kindOf(value);
    if (kind === 'function' || kind === 'union') throw new Unusable({ kind });
    switch (ty.kind) {
      case 'bool':
        return { kind: 'bool', value: boolIn(value), ty, span };
      case 'int':
      case 'char': {
        const number = integerIn(value, ty.kind);
        if (ty.kind === 'int' && wrap(number, ty.name) !== number) giveUp('it overflows');
        return { kind: 'range', lo: number, hi: number, inclusive: true, ty, span };
      }
      case 'float': {
        const number = roundFloat(floatIn(value), ty.name) ?? giveUp(`\`${ty.name}\` is not modelled`);
        if (Number.isNaN(number)) throw new Unusable({ kind: 'nan' });
        return { kind: 'float', lo: number, hi: number, inclusive: true, ty, span };
      }
      case 'str':
        return { kind: 'str', value: textIn(value), ty, span };
      case 'dyn':
        throw new Unusable({ kind: 'object', ty });
      case 'pointer':
        if (kind === 'ref') throw new Unusable({ kind: 'function' });
        expect(value, 'address');
        return { kind: 'opaque', ty, span };
      case 'ref':
        if (isStdType(ty.target, 'CStr')) throw new Unusable({ kind: 'unsized', ty: ty.target });
        return { kind: 'ref', implicit: true, inner: convert(targetIn(value), ty.target), ty, span };
      case 'tuple':
        return { kind: 'tuple', fields: fieldsOf(elementsIn(value), ty.elements), ty, span };
      case 'array':
      case 'slice': {
        const elements = elementsIn(value);
        if (ty.kind === 'array' && lengthOf(ty) !== elements.length)
          giveUp('the length of an array in it is not known');
        return { kind: 'slice', prefix: elements.map((element) => convert(element, ty.element)), suffix: [], ty, span };
      }
      case 'adt': {
        const variant = variantIn(value);
        if (variant.adt !== ty.def) mistyped();
        requireStructural(environment, ty);
        return {
          kind: 'variant',
          variant,
          fields: fieldsOf(value.fields, environment.fieldTypes(ty, variant)),
          ty,
          span,
        };
      }
      default:
        return giveUp(ty.kind === 'unknown' ? ty.reason : 'a type in it is not modelled');
    }
  }
  return convert(whole, wholeTy);
}
