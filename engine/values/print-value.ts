import { PLAIN, printApplied } from '../checks/matching/print-pattern';
import type { Value } from '../rust/types/constants/value';
import { INTEGERS } from '../rust/types/integers';
import { printType } from '../rust/types/print-type';

/** More equal elements than this are written `[0; 100]`. */
const MOST_REPEATED = 8;

/** As an expression, which reads back as the same value. */
export function printValue({ type, ctor, fields }: Value): string {
  const [first] = fields;
  if (ctor.kind === 'slice' && first && fields.length > MOST_REPEATED && fields.every((each) => each === first)) {
    return `[${printValue(first)}; ${fields.length}]`;
  }
  if (ctor.kind === 'float' && Number.isNaN(ctor.lo)) return `${printType(type)}::NAN`;
  if (ctor.kind === 'range' && type.kind === 'int') {
    const { min, max } = INTEGERS[type.name];
    if (ctor.lo > max || ctor.lo < min) return ctor.lo > max ? `${type.name}::MAX..` : `..${type.name}::MIN`;
  }
  const printed = fields.map(printValue);
  if (ctor.kind !== 'deref' || type.kind !== 'adt') return printApplied(type, ctor, printed, PLAIN);
  const { name } = type.def;
  return name === 'Vec' ? `vec!${printed[0]}` : `${name}::${name === 'String' ? 'from' : 'new'}(${printed[0]})`;
}
