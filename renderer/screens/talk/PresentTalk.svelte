<!-- @component A whole talk on the whole screen, slide by slide. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { DIAGRAMS } from '../../contract/diagram-list';
  import { ACTION_OF_KEY, type PresentAction } from '../../contract/present-keys';
  import type { Talk } from '../../contract/talk';
  import FigureSvg from '../../diagrams/FigureSvg.svelte';
  import { PALETTES } from '../../diagrams/palette';
  import { SLIDE_SIZES } from '../../diagrams/slides/slides';
  import { PanZoom } from '../../parts/viewer/pan-zoom.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import { isKeyTaken } from '../../ui/keys';
  import { notices } from '../../ui/notices.svelte';
  import { fillScreen, setFullScreen } from './full-screen.svelte';
  import Live from './Live.svelte';
  import { openPresenter } from './presenter-window';
  import { Run } from './run.svelte';

  let { talk, scene, onleave }: { talk: Talk; scene: number; onleave: () => void } = $props();
  const ZOOM_STEP = 1.3;
  /** A screen that is narrower than this for its height gets slides of 4:3. */
  const WIDE = 1.5;
  const run = untrack(() => new Run(talk, scene));
  const panZoom = new PanZoom();
  const { slide, live } = $derived(run);
  const { camera } = $derived(panZoom);
  const [width, height] = $derived([innerWidth.current ?? 1, innerHeight.current ?? 1]);
  let presenter: Window | null = null;

  // In a browser, to open the presenter's window also ends the full screen.
  fillScreen(
    () => onleave(),
    () => presenter?.closed === false,
  );
  $effect(() => () => presenter?.close());
  $effect.pre(() => void (run.shape = width / height < WIDE ? '4:3' : '16:9'));
  $effect(() => {
    void [slide, live, width, height];
    untrack(fit);
  });

  function fit(): void {
    const size = SLIDE_SIZES[run.shape];
    const k = Math.min(width / size.width, height / size.height);
    panZoom.moveTo({ k, x: (width - k * size.width) / 2, y: (height - k * size.height) / 2 }, false);
  }

  function showPresenter(): void {
    if (presenter?.closed === false) return presenter.focus();
    presenter = openPresenter(run, (event) => act(event));
    if (!presenter) notices.tell("The browser did not allow the presenter's window. Allow pop-ups for this page.");
  }

  const step = (by: number) => (): void => (run.walksLive(by) ? run.live?.session.stepBy(by) : run.moveBy(by));
  const ACTIONS: Record<PresentAction, () => void> = {
    next: step(1),
    back: step(-1),
    first: () => run.goTo('first'),
    last: () => run.goTo('last'),
    blank: () => (run.blank = !run.blank),
    'full-screen': () => setFullScreen(true),
    presenter: showPresenter,
    'zoom-in': () => panZoom.zoomBy(ZOOM_STEP),
    'zoom-out': () => panZoom.zoomBy(1 / ZOOM_STEP),
    fit,
  };

  function act(event: KeyboardEvent): void {
    const action = ACTION_OF_KEY[event.key];
    const isForButton = event.key === ' ' && (event.target as Element | null)?.localName === 'button';
    if (!action || isForButton || event.ctrlKey || event.metaKey || event.altKey) return;
    if (live && (action === 'zoom-in' || action === 'zoom-out' || action === 'fit')) return;
    event.preventDefault();
    event.stopPropagation();
    ACTIONS[action]();
  }

  function onkeydown(event: KeyboardEvent): void {
    // A clicker works while the cursor is in the code, too.
    if (isKeyTaken(event) && !(live && event.key.startsWith('Page'))) return;
    const diagram = DIAGRAMS[Number(event.key) - 1];
    if (live || !(diagram || event.key === 'F2' || event.key === 'Escape')) return act(event);
    event.preventDefault();
    if (event.key === 'Escape') onleave();
    else run.goLive(diagram?.name ?? 'code');
  }

  const endLive = (): void => void (run.live = undefined);
</script>

<svelte:window onkeydowncapture={onkeydown} onpagehide={() => presenter?.close()} />

{#if live}
  <Live {...live} {onleave} ondrop={endLive} onreturn={endLive} />
{:else}
  <main aria-label="Presentation" aria-busy={!slide} tabindex="-1" {@attach (stage) => stage.focus()}>
    <h1 class="for-screen-readers">{talk.title}</h1>
    <svg {@attach panZoom.attach} role="img" aria-label="Diagram: {slide?.alt ?? ''}">
      <g transform="translate({camera.x} {camera.y}) scale({camera.k})">
        {#each slide?.scene.figures ?? [] as figure (figure.id)}<FigureSvg
            {figure}
            palette={PALETTES[preferences.theme]}
          />{/each}
      </g>
    </svg>
    <p class="for-screen-readers" role="status" aria-label="Narration">{slide?.title}. {slide?.narration}</p>
    <div class="corner">
      <span>
        <kbd>←</kbd> <kbd>→</kbd> slide · <kbd>+</kbd> <kbd>−</kbd> zoom · <kbd>B</kbd> blank
        {#if talk.scenes[run.place.scene]?.kind === 'study'}· <kbd>F2</kbd> edit · <kbd>1</kbd>–<kbd>
            {DIAGRAMS.length}
          </kbd> diagram{/if}
      </span>
      <button class="button" onclick={showPresenter}>Presenter's window <kbd>P</kbd></button>
      <button class="button icon" aria-label="Leave the presentation" onclick={onleave}><X size={18} /></button>
    </div>
  </main>
{/if}
{#if run.blank}<div class="blank"></div>{/if}

<style>
  main {
    position: relative;
    flex: 1;
    min-height: 0;
    outline: none;
    background: var(--canvas);
  }
  main > svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  main > svg > g {
    pointer-events: none;
  }
  .corner {
    position: absolute;
    right: 0;
    bottom: 0;
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px 12px;
    border-start-start-radius: 12px;
    background: var(--canvas);
    color: var(--muted);
    opacity: 0;
    animation: hint 6s step-end;
  }
  .corner:is(:hover, :focus-within) {
    opacity: 1;
  }
  @keyframes hint {
    from {
      opacity: 1;
    }
  }
  .blank {
    position: fixed;
    inset: 0;
    z-index: 50;
    background: black;
  }
</style>
