import { armColour, PALETTES } from '../diagrams/palette';
import { preferences } from './preferences.svelte';

/** Makes each colour of the diagrams' palette a custom property, so that the page and the pictures agree. */
export function applyTheme(): void {
  const root = document.documentElement;
  root.dataset.theme = preferences.theme;
  for (const [name, colour] of Object.entries(PALETTES[preferences.theme])) root.style.setProperty(`--${name}`, colour);
}

export function armColours(arm: number): { fill: string; ink: string } {
  return { fill: `var(--${armColour(arm, 'solid')})`, ink: `var(--${armColour(arm, 'on')})` };
}
