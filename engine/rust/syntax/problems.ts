import { LimitPassed, type LimitName } from '../../base/limits';
import type { Span } from '../../base/span';
import type { SyntaxProblem } from './ast';

export function limitProblem(limit: LimitName, span: Span): SyntaxProblem {
  return { message: `this code ${new LimitPassed(limit).message}`, span, limit };
}
