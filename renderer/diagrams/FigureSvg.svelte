<svelte:options namespace="svg" />

<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SVGAttributes } from 'svelte/elements';
  import { printable } from './kit/measure';
  import MarksSvg from './MarksSvg.svelte';
  import type { Palette } from './palette';
  import type { Figure } from './scene';
  import { FADED_OPACITY, rounded } from './svg';

  interface Props extends SVGAttributes<SVGGElement> {
    figure: Figure;
    palette: Palette;
    /** Drawn over the figure, from its corner: a highlight, or an area to point at. */
    children?: Snippet;
  }

  let { figure, palette, children, ...attributes }: Props = $props();
</script>

<g
  data-figure={printable(figure.id)}
  transform="translate({rounded(figure.box.x)} {rounded(figure.box.y)}){figure.zoom ? ` scale(${figure.zoom})` : ''}"
  opacity={figure.faded ? FADED_OPACITY : undefined}
  {...attributes}
>
  {#if figure.description}<title>{printable(figure.description)}</title>{/if}
  <MarksSvg marks={figure.marks} {palette} />
  {@render children?.()}
</g>
