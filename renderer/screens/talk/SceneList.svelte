<!-- @component The scenes of the talk as thumbnails, to choose and to reorder. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { talks } from '../../state/talks.svelte';
  import { indexAfterKey } from '../../ui/keys';
  import type { SlideStore } from './slide-store.svelte';
  import SlidePicture from './SlidePicture.svelte';

  let { store }: { store: SlideStore } = $props();
  let list = $state<HTMLElement>();
  let dragged = $state<number>();
  const { scenes } = $derived(talks.talk);
  const chosen = (): HTMLElement | null | undefined => list?.querySelector('[aria-selected=true]');

  $effect(() => {
    void talks.selected;
    chosen()?.scrollIntoView({ block: 'nearest' });
  });

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const at = talks.selected;
    const next = indexAfterKey(event.key, at, scenes.length, 'column');
    const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.altKey && way) talks.move(at, at + way);
    else if (next !== undefined) talks.selected = next;
    else if (event.key === 'Delete' || event.key === 'Backspace') talks.remove(at);
    else return;
    event.preventDefault();
    await tick();
    chosen()?.focus();
  }

  function drop(at: number): void {
    if (dragged !== undefined) talks.move(dragged, at);
  }
</script>

<div class="scenes" role="listbox" aria-label="Scenes" bind:this={list}>
  {#each scenes as scene, at (at)}
    {@const slides = store.slidesOf(scene, '16:9')}
    {@const slide = slides?.at(scene.kind === 'study' ? -1 : 0)?.draw()}
    <div
      role="option"
      aria-selected={at === talks.selected}
      aria-label="{at + 1}. {slide?.title ?? ''}"
      tabindex={at === talks.selected ? 0 : -1}
      draggable="true"
      {onkeydown}
      onclick={() => (talks.selected = at)}
      ondragstart={() => (dragged = at)}
      ondragend={() => (dragged = undefined)}
      ondragover={(event) => dragged !== undefined && event.preventDefault()}
      ondrop={() => drop(at)}
    >
      <SlidePicture {slide} />
      <p>
        <b>{at + 1}</b><span class="one-line">{slide?.title}</span>
        {#if slides && slides.length > 1}<small>{slides.length} slides</small>{/if}
      </p>
    </div>
  {/each}
</div>

<style>
  .scenes {
    flex: 1;
    padding: 8px;
    overflow-y: auto;
  }
  [role='option'] {
    padding: 8px 8px 4px;
    border-radius: 9px;
    outline-offset: -2px;
    cursor: pointer;
    content-visibility: auto;
    contain-intrinsic-height: auto 155px;
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  p {
    display: flex;
    align-items: baseline;
    gap: 7px;
    margin-top: 4px;
    font-size: 13px;
  }
  small {
    flex: none;
    margin-left: auto;
    color: var(--muted);
    font-size: 12px;
  }
</style>
