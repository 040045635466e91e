import type { Startup } from '../contract/host';

/** What the host said of itself at startup. */
export const machine: Pick<Startup, 'version' | 'mode' | 'platform' | 'hasRustc' | 'ruleSets' | 'recent'> = $state({
  version: '',
  mode: 'desktop',
  platform: 'linux',
  hasRustc: false,
  ruleSets: [],
  recent: [],
});
