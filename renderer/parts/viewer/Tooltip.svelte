<!-- @component A figure's whole description, below the figure or else above it. Screen readers get it as the figure's label. -->
<script lang="ts">
  import type { Box, Size } from '../../diagrams/scene';
  import Prose from '../../ui/Prose.svelte';
  import type { Camera } from './camera';

  let { text, box, camera, room }: { text: string; box: Box; camera: Camera; room: Size } = $props();
  const GAP = 8;
  const own = $state({ width: 0, height: 0 });

  const within = (start: number, length: number, extent: number): number =>
    Math.max(GAP, Math.min(start, extent - length - GAP));
  const left = $derived(within(camera.x + camera.k * (box.x + box.width / 2) - own.width / 2, own.width, room.width));
  const top = $derived.by(() => {
    const below = camera.y + camera.k * (box.y + box.height) + GAP;
    const above = camera.y + camera.k * box.y - GAP - own.height;
    return within(below + own.height + GAP <= room.height ? below : above, own.height, room.height);
  });
</script>

<div
  class="tooltip"
  aria-hidden="true"
  bind:offsetWidth={own.width}
  bind:offsetHeight={own.height}
  style:left="{left}px"
  style:top="{top}px"
>
  <Prose {text} />
</div>

<style>
  .tooltip {
    position: absolute;
    width: max-content;
    max-width: 340px;
    padding: 6px 10px;
    border-radius: 7px;
    background: var(--ink);
    color: var(--surface);
    font-size: 12.5px;
    overflow-wrap: anywhere;
    pointer-events: none;
    animation: wait 0.5s step-end;
  }
  @keyframes wait {
    from {
      visibility: hidden;
    }
  }
</style>
