<!-- @component A slide, as large as its place allows. -->
<script lang="ts">
  import SceneSvg from '../../diagrams/SceneSvg.svelte';
  import type { Slide } from '../../diagrams/slides/slide';
  import { preferences } from '../../state/preferences.svelte';

  let { slide }: { slide: Slide | undefined } = $props();
</script>

<div class="slide" aria-busy={!slide}>
  {#if slide}<SceneSvg scene={slide.scene} theme={preferences.theme} title={slide.title} />{/if}
</div>

<style>
  .slide {
    width: 100%;
    aspect-ratio: 16 / 9;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--canvas);
  }
  .slide :global(svg) {
    display: block;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
</style>
