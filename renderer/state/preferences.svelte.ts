import { MediaQuery } from 'svelte/reactivity';
import { DEFAULT_SETTINGS, type Settings } from '../contract/settings';
import { notices } from '../ui/notices.svelte';
import { host } from './connect';

class Preferences {
  settings = $state.raw(DEFAULT_SETTINGS);
  readonly #systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');

  /** The theme in force, with `system` worked out. */
  get theme(): 'light' | 'dark' {
    const { theme } = this.settings;
    if (theme !== 'system') return theme;
    return this.#systemIsDark.current ? 'dark' : 'light';
  }

  change(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    void notices.attempt(() => host.call('saveSettings', changes));
  }
}

export const preferences = new Preferences();
