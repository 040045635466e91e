import { partsOf, sameHead } from '../../rust/types/fold';
import type { Ty } from '../../rust/types/ty';

export function isSameType(a: Ty, b: Ty): boolean {
  const [these, those] = [partsOf(a), partsOf(b)];
  const agrees = (part: Ty, index: number): boolean => those[index] !== undefined && isSameType(part, those[index]);
  return sameHead(a, b) && these.length === those.length && these.every(agrees);
}
