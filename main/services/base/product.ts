import { RULE_SETS, RULE_SET_NAMES } from '../../../engine/base';
import { version } from '../../../package.json';
import type { Startup } from '../../../renderer/contract/host';

/** What every host says of itself alike. */
export const PRODUCT: Pick<Startup, 'version' | 'ruleSets'> = {
  version,
  ruleSets: RULE_SET_NAMES.map((name) => {
    const { title, summary, proposal } = RULE_SETS[name];
    return { name, title, summary, proposal };
  }),
};
