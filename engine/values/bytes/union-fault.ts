import type { Prose } from '../../base/finding';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { Value } from '../../rust/types/constants/value';
import { ByteSite } from './byte-site';
import { encode } from './encode';
import type { RunOptions } from './run';
import { holdsUnion } from './unions';
import { ByteWords } from './words';

/** A valid union can make a match undefined, when an arm reads a field that was not written. This tells how. */
export function unionFault(checked: CheckedSite, value: Value, guards: RunOptions['guards']): Prose | undefined {
  const site = holdsUnion(value) && ByteSite.of(checked);
  if (!(site instanceof ByteSite)) return undefined;
  const { memory, madeUp } = encode(site.layouts, site.layout, value);
  const run = site.run(memory, { guards });
  return !madeUp && run.outcome === 'undefined' ? `${new ByteWords(site, memory).outcome(run)}.` : undefined;
}
