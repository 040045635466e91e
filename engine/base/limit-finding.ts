import type { Finding } from './finding';
import type { LimitPassed } from './limits';
import type { Span } from './span';

export function limitFinding(passed: LimitPassed, span: Span): Finding {
  const why =
    passed.limit === 'work per match' ? 'Checking a match is NP-hard, so a few take astronomically long. ' : '';
  return {
    level: 'error',
    headline: `Matchscope ${passed.message}`,
    span,
    topic: 'limit',
    title: `This passes the limit on ${passed.limit}`,
    explanation: `${why}Matchscope stopped here and gives no verdict on this part. The rest is still checked.`,
  };
}
