/** What every stage speaks: the part that the hosts and the page use. */
export { EDITIONS, type Edition } from './edition';
export { TOPICS, type Prose, type Topic, type Finding, type Edit } from './finding';
export type { CrateInput, Project, ReadFile, TypeHint } from './input';
export { LIMITS, LimitPassed, type LimitName } from './limits';
export { RULE_SET_NAMES, RULE_SETS, type RuleSetName } from './rules';
export { outermostCall, type Span } from './span';
export { inFigures } from './wording';
