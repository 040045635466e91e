<!-- @component A view, whole or in close-up, to pan, zoom and point at. Only the figures in sight are drawn. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { tick, untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { fade } from 'svelte/transition';
  import type { View } from '../../../engine/explain';
  import { innermostAt } from '../../contract/sites';
  import { drawView } from '../../diagrams/draw';
  import { frameView, type Zooms } from '../../diagrams/framing';
  import { plainText } from '../../diagrams/kit/text';
  import MarksSvg from '../../diagrams/MarksSvg.svelte';
  import { PALETTES } from '../../diagrams/palette';
  import type { Figure, Scene } from '../../diagrams/scene';
  import { FADED_OPACITY } from '../../diagrams/svg';
  import { preferences } from '../../state/preferences.svelte';
  import type { Session } from '../../state/session.svelte';
  import { indexAfterKey } from '../../ui/keys';
  import { centred, figuresInSight, heightsFor, showing, spaceIn } from './camera';
  import { atScale, gistsOf, LEAST_READABLE_SCALE } from './detail';
  import Legend from './Legend.svelte';
  import { PanZoom } from './pan-zoom.svelte';
  import type { Picker } from './picking';
  import { tooltipText } from './tooltip-text';
  import Tooltip from './Tooltip.svelte';

  interface Props {
    session: Session;
    view: View;
    zooms: Zooms;
    picker: Picker;
    /** Leaves out what later steps would show. */
    still: boolean;
    /** Whether the legend and the zoom buttons stand below. */
    withFooter: boolean;
    /** Whether it asks for the height that its picture needs. */
    insistent: boolean;
  }

  let { session, view, zooms, picker, still, withFooter, insistent }: Props = $props();
  const FADE_MS = 140;
  const NO_SCENE: Scene = { width: 1, height: 1, figures: [], legend: [] };
  const ZOOM_STEP = 1.25;
  const PAN_STEP = 120;
  const PANS: Record<string, [number, number]> = {
    ArrowLeft: [-PAN_STEP, 0],
    ArrowRight: [PAN_STEP, 0],
    ArrowUp: [0, -PAN_STEP],
    ArrowDown: [0, PAN_STEP],
  };

  const panZoom = new PanZoom();
  const size = $state({ width: 0, height: 0 });
  let svg = $state<SVGSVGElement>();
  let pointedId = $state<string>();
  let focusedId = $state<string>();
  /** The user asked for the whole of a picture that does not fit. */
  let overview = $state(false);

  const heights = $derived(heightsFor(drawView(view, view.steps.length - 1), size.width));
  const composed = $derived(size.width > 0 && size.height > 0 ? frameView(view, spaceIn(size), zooms) : undefined);
  const framing = $derived(
    composed?.kind === 'close-up' && overview ? frameView(view, spaceIn(size), zooms, true) : composed,
  );
  const { scene: full, scale } = $derived(framing?.sceneAt(session.step) ?? { scene: NO_SCENE, scale: 1 });
  const scene = $derived(
    still ? { ...full, figures: full.figures.filter(({ faded, onMap }) => !faded && !onMap) } : full,
  );

  const { camera } = $derived(panZoom);
  const palette = $derived(PALETTES[preferences.theme]);
  /** Detail changes in steps, so that a pinch does not redraw every figure at every frame. */
  const detailScale = $derived(framing?.kind === 'whole' ? Math.floor(camera.k * 20) / 20 || camera.k : 1);
  const detailed = $derived(atScale(scene.figures, detailScale));
  const drawn = $derived(figuresInSight(detailed, camera, size));
  const pointed = $derived(drawn.find(({ id }) => id === pointedId));
  const tip = $derived(pointed && (detailScale < LEAST_READABLE_SCALE ? pointed.description : tooltipText(pointed)));
  /** The buttons among the figures share one tab stop, and the up and down keys move between them. */
  const tabStop = $derived(
    drawn.find((figure) => figure.id === focusedId && picker.accepts(figure)) ?? drawn.find(picker.accepts),
  );
  const litSource = $derived.by(() => {
    const offset = session.isFresh('view') ? session.pointedOffset : undefined;
    return offset === undefined
      ? undefined
      : innermostAt(drawn, (figure) => figure.source, session.editing, offset)?.source;
  });

  function isLit({ id, source, role }: Figure): boolean {
    if (role === 'link' || !source) return false;
    return (
      id === pointedId || (source.lo === litSource?.lo && source.hi === litSource.hi && source.file === litSource.file)
    );
  }

  // A close-up is shown whole at each step. On the poster the user's own zoom stays, and follows the step.
  let framed = '';
  $effect(() => {
    if (!framing) return;
    const { kind } = framing;
    const frame = [kind, scale, size.width, size.height].join();
    const { focus } = scene;
    untrack(() => {
      if (kind === 'close-up' || !framed.startsWith(kind)) panZoom.steered = false;
      if (!panZoom.steered) panZoom.moveTo(centred(scene, size, scale), framed.startsWith(kind));
      else if (focus) panZoom.moveTo(showing(panZoom.target, focus, scene, size));
      framed = frame;
    });
  });

  $effect(() => {
    session.pointedSpan = session.isFresh('view') ? pointed?.source : undefined;
    return () => (session.pointedSpan = undefined);
  });

  function fit(): void {
    panZoom.moveTo(centred(scene, size, scale));
    panZoom.steered = false;
  }

  /** Stepping back from a close-up shows what lies around it. */
  function zoomOut(): void {
    if (framing?.kind === 'close-up' && panZoom.target.k <= scale * 1.01) overview = true;
    else panZoom.zoomBy(1 / ZOOM_STEP);
  }

  /** The figure under an event, or the nearest one around it that passes a test. */
  function figureAt({ target }: Event, wanted: (figure: Figure) => unknown): Figure | undefined {
    const id = target instanceof Element ? target.closest<SVGElement>('[data-figure]')?.dataset.figure : undefined;
    const byId = (sought?: string): Figure | undefined => drawn.find((figure) => figure.id === sought);
    let figure = byId(id);
    while (figure && !wanted(figure)) figure = byId(figure.inside);
    return figure;
  }

  function point(event: Event): void {
    pointedId = figureAt(event, (figure) => figure.description ?? figure.source ?? figure.action)?.id;
  }

  function activate(event: Event): void {
    const figure = figureAt(event, picker.accepts);
    if (figure) picker.pick(figure);
  }

  async function focusFigure(figure: Figure): Promise<void> {
    panZoom.moveTo(showing(panZoom.target, figure.box, scene, size), false);
    focusedId = figure.id;
    await tick();
    svg?.querySelector<SVGElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const buttons = scene.figures.filter(picker.accepts);
    const current = event.target === svg ? -1 : buttons.findIndex(({ id }) => id === focusedId);
    const next =
      event.key.startsWith('Arrow') && buttons[indexAfterKey(event.key, current, buttons.length, 'column') ?? -1];
    const pan = PANS[event.key];
    if (pan && event.shiftKey) panZoom.panBy(...pan);
    else if (next) void focusFigure(next);
    else if ((event.key === 'Enter' || event.key === ' ') && event.target !== svg) activate(event);
    else if (event.key === '+' || event.key === '=') panZoom.zoomBy(ZOOM_STEP);
    else if (event.key === '-') zoomOut();
    else if (event.key === '0') fit();
    else if (event.key === 'w') overview = !overview;
    else return;
    event.preventDefault();
  }
</script>

<div
  class="viewport"
  role="presentation"
  data-framing={framing?.kind}
  style:flex-basis="{heights.wanted}px"
  style:min-height="{insistent ? heights.least : 0}px"
  bind:clientWidth={size.width}
  bind:clientHeight={size.height}
  {onkeydown}
  onclick={activate}
  onpointerover={point}
  onpointerleave={() => (pointedId = undefined)}
  onfocusin={(event) => {
    if (!(event.target instanceof Element) || !event.target.matches(':focus-visible')) return;
    point(event);
    focusedId = pointedId ?? focusedId;
  }}
  onfocusout={() => (pointedId = undefined)}
>
  <svg
    bind:this={svg}
    {@attach panZoom.attach}
    {...{ role: 'group', tabindex: 0 }}
    aria-label="Diagram: {plainText(view.title)}"
    aria-roledescription="diagram"
  >
    <g transform="translate({camera.x} {camera.y}) scale({camera.k})">
      {#each drawn as figure (figure.id)}
        {@const { box, description } = figure}
        {@const isButton = picker.accepts(figure)}
        {@const label = plainText(description ?? figure.id)}
        <g
          class={['figure', { node: figure.role === 'node', pressable: isButton }]}
          data-figure={figure.id}
          out:fade={{ duration: framing?.kind === 'close-up' && !prefersReducedMotion.current ? FADE_MS : 0 }}
          style:transform="translate({box.x}px, {box.y}px)"
          style:opacity={figure.faded && figure.id !== pointedId ? FADED_OPACITY : 1}
          {...isButton
            ? { role: 'button', 'aria-label': label, tabindex: figure === tabStop ? 0 : -1 }
            : description
              ? { role: 'img', 'aria-label': label }
              : { 'aria-hidden': true }}
        >
          {#if figure.role === 'node' || figure.onMap}<rect
              width={box.width}
              height={box.height}
              fill="transparent"
            />{/if}
          <MarksSvg marks={figure.marks} {palette} />
          {#if isButton || isLit(figure)}
            <rect
              class={['ring', { lit: isLit(figure) }]}
              x="-2"
              y="-1"
              width={box.width + 4}
              height={box.height + 2}
              rx="6"
            />
          {/if}
        </g>
      {/each}
    </g>
    {#if detailScale < LEAST_READABLE_SCALE}
      <svg x={camera.x} y={camera.y} class="gists" aria-hidden="true">
        <MarksSvg marks={gistsOf(drawn, camera.k)} {palette} />
      </svg>
    {/if}
  </svg>
  {#if pointed && tip}
    {#key pointed.id}<Tooltip text={tip} box={pointed.box} {camera} room={size} />{/key}
  {/if}
</div>

{#if withFooter}
  <div class="footer">
    <Legend entries={scene.legend} />
    <div class="zoom" role="group" aria-label="Zoom">
      {#if composed?.kind === 'close-up'}
        <button
          class="button quiet"
          title="All of the diagram, however small (W)"
          aria-pressed={overview}
          onclick={() => (overview = !overview)}
        >
          Whole
        </button>
      {/if}
      <button class="button quiet icon" aria-label="Zoom out" onclick={zoomOut}>
        <Minus size={15} />
      </button>
      <button class="button quiet scale" title="Actual size" onclick={() => panZoom.zoomBy(1 / panZoom.target.k)}>
        {Math.round(camera.k * 100)}%
      </button>
      <button class="button quiet icon" aria-label="Zoom in" onclick={() => panZoom.zoomBy(ZOOM_STEP)}>
        <Plus size={15} />
      </button>
      <button class="button quiet" onclick={fit}>Fit</button>
    </div>
  </div>
{/if}

<style>
  .viewport {
    position: relative;
    flex: 1 1 0;
    min-height: 0;
    overflow: clip;
  }
  .gists {
    overflow: visible;
    pointer-events: none;
  }
  .viewport > svg {
    position: absolute;
    width: 100%;
    height: 100%;
    outline-offset: -3px;
    cursor: grab;
    user-select: none;
  }
  svg:focus:not(:focus-visible),
  .figure {
    outline: none;
  }
  svg:active {
    cursor: grabbing;
  }
  .figure {
    transition:
      transform 0.38s ease-out,
      opacity 0.3s;
    animation: appear 0.4s ease-in;
  }
  .figure :global(:is(rect, path, circle, tspan)) {
    transition:
      fill 0.25s,
      stroke 0.25s,
      width 0.38s ease-out,
      height 0.38s ease-out;
  }
  .pressable {
    cursor: pointer;
  }
  .ring {
    fill: none;
    stroke-width: 1.5;
    pointer-events: none;
  }
  .lit,
  .pressable.node:hover .ring,
  .pressable:focus-visible .ring {
    fill: var(--accent);
    fill-opacity: 0.08;
    stroke: var(--accent);
  }
  .pressable:focus-visible .ring {
    stroke-width: 3;
  }
  .footer {
    display: flex;
    align-items: center;
    height: 42px;
    overflow: clip;
    box-sizing: border-box;
    padding: var(--footer-padding, 2px 10px 6px 20px);
  }
  .zoom {
    display: flex;
  }
  .zoom .button:not(.icon) {
    padding: 0 8px;
  }
  .scale {
    width: 46px;
    font-variant-numeric: tabular-nums;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
