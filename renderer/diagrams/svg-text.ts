import { render } from 'svelte/server';
import type { Theme } from './palette';
import type { Scene } from './scene';
import SceneSvg from './SceneSvg.svelte';

/** A scene as an SVG document, from the components that the window draws. It names its fonts but does not hold them. */
export function svgText(scene: Scene, theme: Theme, title: string, transparent = false): string {
  // Svelte's comments only help it to take over a page. Text is escaped, so none of it can look like one.
  return render(SceneSvg, { props: { scene, theme, title, transparent } }).body.replace(/<!--.*?-->/g, '');
}
