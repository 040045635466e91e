import type { Settings } from '../contract/settings';
import { preferences } from './preferences.svelte';
import type { Session } from './session.svelte';

export type Screen = NonNullable<Settings['screen']>;

/** Where the user is. */
class Navigation {
  /** The session whose diagram is on screen. Present, Export and the rules and edition menus act on it. */
  session = $state.raw<Session>();
  presenting = $state(false);
  dialog = $state<'examples' | 'export' | 'palette' | 'rustc' | 'shortcuts'>();
  /** Set while an exercise on screen waits for its answer. */
  checkAnswer = $state.raw<() => unknown>();

  /** Undefined on a first launch, until the user has chosen. */
  get screen(): Screen | undefined {
    return preferences.settings.screen;
  }

  go(screen: Screen): void {
    this.presenting = false;
    if (screen !== this.screen) preferences.change({ screen });
  }
}

export const navigation = new Navigation();
