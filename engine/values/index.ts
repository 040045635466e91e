/** Values, and running them through the arms: the part that the hosts and the page use. */
export type { TryOutcome, TryRequest, ArmTrial } from './outcome';
export { tryValue } from './try-value';
export { tryBytes, type Attempt } from './bytes/try-bytes';
export { tryWritten } from './try-written';
