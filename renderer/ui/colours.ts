import type { Theme } from '../contract/export-choices';
import { armColour, PALETTES } from '../diagrams/palette';

/** Makes each colour of the diagrams' palette a custom property, so that the page and the pictures agree. */
export function applyTheme(theme: Theme): void {
  const root = document.documentElement;
  root.dataset.theme = theme;
  for (const [name, colour] of Object.entries(PALETTES[theme])) root.style.setProperty(`--${name}`, colour);
}

export function armColours(arm: number): { fill: string; ink: string } {
  return { fill: `var(--${armColour(arm, 'solid')})`, ink: `var(--${armColour(arm, 'on')})` };
}
