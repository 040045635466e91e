import type { SiteSummary } from '../../engine/analysis';
import type { HostEvents } from '../contract/host';
import type { Source } from '../contract/source';
import { notices } from '../ui/notices.svelte';
import { host } from './connect';

/** An opened crate: its files, and the sites in all of them. */
export class CrateSurvey {
  files = $state.raw<readonly string[]>([]);
  /** Undefined until the first survey ends. */
  sites = $state.raw<readonly SiteSummary[]>();
  progress = $state.raw<HostEvents['progress']>();
  /** Grows when a file of the crate changes on disk. */
  revision = $state(0);
  #round = 0;

  constructor(
    readonly name: string,
    files: readonly string[],
  ) {
    this.files = files;
  }

  get hasRun(): boolean {
    return this.#round > 0;
  }

  async run(source: Source): Promise<void> {
    const round = ++this.#round;
    this.progress = { done: 0, total: this.files.length };
    const stopListening = host.on('progress', (progress) => round === this.#round && (this.progress = progress));
    await notices.attempt(async () => {
      const survey = await host.call('surveyCrate', source);
      if (survey && round === this.#round) this.sites = survey.sites;
    });
    stopListening();
    if (round === this.#round) this.progress = undefined;
  }
}
