import { render } from 'svelte/server';
import type { Theme } from '../contract/export-choices';
import type { Scene } from './scene';
import SceneSvg from './SceneSvg.svelte';

/** A scene as an SVG document, from the components that the window draws. It names its fonts but does not hold them. */
export function svgText(scene: Scene, theme: Theme, title: string, transparent = false): string {
  const { body } = render(SceneSvg, { props: { scene, theme, title, transparent } });
  // Svelte's comments only help it to take over a page. Text is escaped, so none of it can look like one.
  // It is escaped as HTML, though, and XML also forbids the end of `Option<&[[u8; 2]]>`.
  return body.replace(/<!--.*?-->/g, '').replaceAll(']]>', ']]&gt;');
}
