import { LimitPassed, type LimitName } from '../limits';
import type { SyntaxProblem } from './ast';
import type { Span } from './span';

export function limitProblem(limit: LimitName, span: Span): SyntaxProblem {
  return { message: `this code ${new LimitPassed(limit).message}`, span, limit };
}
