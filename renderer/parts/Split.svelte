<!-- @component Two panes with a divider that can be dragged or moved by arrow keys. Its place is remembered by name. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { preferences } from '../state/preferences.svelte';

  interface Props {
    name: string;
    /** What the divider resizes, for screen readers. */
    label: string;
    axis: 'row' | 'column';
    /** The first pane's size, in CSS, until the user chooses one. With `auto` it fits its content, up to half. */
    initial: string;
    /** The least sizes of the two panes, in pixels. */
    least: readonly [number, number];
    /** Whether a first pane that fits its content gives up height to what the second one asks for. */
    yielding?: boolean;
    first: Snippet;
    second: Snippet;
  }

  let { name, label, axis, initial, least, yielding = false, first, second }: Props = $props();
  const KEY_STEP = 24;
  const box = $state({ width: 0, height: 0, firstWidth: 0, firstHeight: 0 });
  let drag = $state<{ origin: number; size: number }>();

  const total = $derived(axis === 'row' ? box.width : box.height);
  const actual = $derived(axis === 'row' ? box.firstWidth : box.firstHeight);
  const chosen = $derived(drag?.size ?? preferences.settings.panes[name]);
  const along = (event: PointerEvent): number => (axis === 'row' ? event.clientX : event.clientY);
  const bounded = (size: number): number => Math.round(Math.max(least[0], Math.min(size, total - least[1])));

  function remember(size: number): void {
    preferences.change({ panes: { ...preferences.settings.panes, [name]: bounded(size) } });
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = (axis === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']).indexOf(event.key);
    if (direction < 0) return;
    event.preventDefault();
    remember(actual + (direction === 0 ? -KEY_STEP : KEY_STEP));
  }
</script>

<div class={['split', axis, { yielding }]} bind:clientWidth={box.width} bind:clientHeight={box.height}>
  <div
    class={['first', { fitted: chosen === undefined && initial === 'auto' }]}
    style:flex-basis={chosen === undefined ? initial : `${chosen}px`}
    style:--least="{least[0]}px"
    style:--rest="{least[1]}px"
    bind:clientWidth={box.firstWidth}
    bind:clientHeight={box.firstHeight}
  >
    {@render first()}
  </div>
  <div
    class={['divider', { dragging: drag }]}
    role="slider"
    tabindex="0"
    aria-label={label}
    aria-orientation={axis === 'row' ? 'horizontal' : 'vertical'}
    aria-valuemin={least[0]}
    aria-valuemax={Math.max(least[0], total - least[1])}
    aria-valuenow={actual}
    {onkeydown}
    onpointerdown={(event) => {
      event.preventDefault();
      event.currentTarget.setPointerCapture(event.pointerId);
      drag = { origin: along(event) - actual, size: actual };
    }}
    onpointermove={(event) => drag && (drag.size = bounded(along(event) - drag.origin))}
    onlostpointercapture={() => {
      if (drag) remember(drag.size);
      drag = undefined;
    }}
  ></div>
  <div class="second">{@render second()}</div>
</div>

<style>
  .split,
  .first,
  .second {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .split,
  .second {
    flex: 1 1 0;
  }
  .first {
    flex: 0 0 auto;
  }
  .row {
    flex-direction: row;
  }
  .row > .first {
    min-width: var(--least);
    max-width: calc(100% - var(--rest));
  }
  .column > .first {
    min-height: var(--least);
    max-height: calc(100% - var(--rest));
  }
  .column > .fitted {
    max-height: var(--most-fitted, 54%);
  }
  .yielding > .fitted {
    flex-shrink: 10000;
    min-height: max(var(--least), 24%);
  }
  .yielding > .second {
    flex-basis: auto;
  }
  .divider {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    background: var(--divider);
    outline-offset: 0;
    touch-action: none;
  }
  .divider::after {
    content: '';
    position: absolute;
    inset: -3px;
  }
  .row > .divider {
    cursor: col-resize;
  }
  .column > .divider {
    cursor: row-resize;
  }
  .divider:hover,
  .dragging {
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
</style>
