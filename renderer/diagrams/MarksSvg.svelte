<svelte:options namespace="svg" />

<script lang="ts">
  import type { Mark, MarkOf } from './marks';
  import type { Palette } from './palette';
  import {
    baselineOf,
    cornerRadius,
    fontAttributes,
    hatchData,
    paintAttributes,
    pathData,
    piecesOf,
    rounded,
  } from './svg';

  let { marks, palette }: { marks: readonly Mark[]; palette: Palette } = $props();
</script>

{#snippet line(mark: MarkOf<'text'>)}
  <text
    y={baselineOf(mark)}
    xml:space="preserve"
    text-rendering="geometricPrecision"
    style:white-space="pre"
    style:font-kerning="none"
    style:font-variant-ligatures="none"
  >
    {#each piecesOf(mark) as { x, run }, index (index)}<tspan {x} {...fontAttributes(run, palette)}>
        {run.text}
      </tspan>{/each}
  </text>
{/snippet}

{#each marks as mark, index (index)}
  {#if mark.kind === 'rect'}
    <rect
      x={rounded(mark.x)}
      y={rounded(mark.y)}
      width={rounded(mark.width)}
      height={rounded(mark.height)}
      rx={cornerRadius(mark)}
      {...paintAttributes(mark, palette)}
    />
    {#if mark.hatch}
      <path d={hatchData(mark)} {...paintAttributes({ stroke: mark.hatch }, palette)} />
    {/if}
  {:else if mark.kind === 'circle'}
    <circle cx={rounded(mark.x)} cy={rounded(mark.y)} r={rounded(mark.radius)} {...paintAttributes(mark, palette)} />
  {:else if mark.kind === 'path'}
    <path d={pathData(mark)} {...paintAttributes(mark, palette)} />
  {:else if mark.whole}
    <g><title>{mark.whole}</title>{@render line(mark)}</g>
  {:else}
    {@render line(mark)}
  {/if}
{/each}
