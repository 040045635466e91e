<script lang="ts">
  import type { Theme } from '../contract/export-choices';
  import FigureSvg from './FigureSvg.svelte';
  import { printable } from './kit/measure';
  import { PALETTES } from './palette';
  import type { Scene } from './scene';

  interface Props {
    scene: Scene;
    theme: Theme;
    /** What a screen reader calls the picture. */
    title: string;
    transparent?: boolean;
  }

  let { scene, theme, title, transparent = false }: Props = $props();
  const palette = $derived(PALETTES[theme]);
</script>

<svg
  xmlns="http://www.w3.org/2000/svg"
  width={scene.width}
  height={scene.height}
  viewBox="0 0 {scene.width} {scene.height}"
  role="img"
>
  <title>{printable(title)}</title>
  {#if !transparent}<rect width={scene.width} height={scene.height} fill={palette.canvas} />{/if}
  {#each scene.figures as figure (figure.id)}
    <FigureSvg {figure} {palette} />
  {/each}
</svg>
