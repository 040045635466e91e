import type { Site } from '../../rust/patterns/site';
import type { Consequence, Ownership } from './check-ownership';

/** What follows from a site in the code around it. The diagram and the fixes start from this. */
export interface Aftermath {
  readonly consequences: readonly Consequence[];
  /** Shared by the sites of one body. */
  readonly ownership: Ownership;
}

const bySite = new WeakMap<Site, Aftermath>();

export function recordAftermath(site: Site, aftermath: Aftermath): void {
  bySite.set(site, aftermath);
}

/** Undefined for a site that was not checked as part of a body. */
export function aftermathOf(site: Site): Aftermath | undefined {
  return bySite.get(site);
}
