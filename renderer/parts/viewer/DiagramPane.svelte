<!-- @component Any diagram of a session's site: its tabs, controls, picture and stepper. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import TextAlignStart from '@lucide/svelte/icons/text-align-start';
  import X from '@lucide/svelte/icons/x';
  import { untrack, type Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import type { DiagramName, View } from '../../../engine/explain';
  import { DIAGRAM_GROUPS, diagramFor, DIAGRAMS } from '../../contract/diagram-list';
  import { drawView } from '../../diagrams/draw';
  import type { Figure } from '../../diagrams/scene';
  import { SLIDE_ZOOMS } from '../../diagrams/slides/arrangement';
  import { SLIDE_SIZES } from '../../diagrams/slides/slides';
  import { navigation } from '../../state/navigation.svelte';
  import type { Session } from '../../state/session.svelte';
  import Menu from '../../ui/Menu.svelte';
  import { messageOf } from '../../ui/notices.svelte';
  import Prose from '../../ui/Prose.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import Controls from './Controls.svelte';
  import { outlineOf } from './outline';
  import OutlineList from './OutlineList.svelte';
  import type { Picker } from './picking';
  import Stepper from './Stepper.svelte';
  import Viewport from './Viewport.svelte';

  interface Props {
    session: Session;
    /** The diagrams on offer. With fewer than two there are no tabs. */
    diagrams?: readonly DiagramName[];
    picker?: Picker | undefined;
    /** Holds the picture at its step, with no controls, no narration and nothing of later steps. */
    still?: boolean;
    /** For a projector: larger, and with only the picture and its caption. */
    large?: boolean;
    /** For a pane with little height: a menu stands for the tabs. */
    compact?: boolean;
    /** Whether it asks for the height that its picture needs. */
    insistent?: boolean;
    /** Stands to the left of the picture, above the caption. */
    beside?: Snippet;
  }

  let {
    session,
    diagrams,
    picker: given,
    still = false,
    large = false,
    compact = false,
    insistent = compact,
    beside,
  }: Props = $props();
  const DESK_ZOOMS = { least: 1, most: 1.45 };
  let asText = $state(false);
  /** On a projector, text is at least as large a part of the screen as on a slide. */
  const zooms = $derived.by(() => {
    const screen = Math.min((innerWidth.current ?? 0) / SLIDE_SIZES['16:9'].width, (innerHeight.current ?? 0) / 640);
    return large
      ? { least: Math.max(1, screen * SLIDE_ZOOMS.least), most: Math.max(1, screen * SLIDE_ZOOMS.most) }
      : DESK_ZOOMS;
  });

  const { view } = $derived(session);
  const tabs = $derived(
    DIAGRAM_GROUPS.flatMap(({ question, names }) =>
      names
        .filter((name) => diagrams?.includes(name) ?? !large)
        .flatMap((name) => DIAGRAMS.find((each) => each.name === name) ?? [])
        .map((tab, index) => ({ ...tab, group: index === 0 && !diagrams ? question : undefined })),
    ),
  );
  const followed = $derived(session.detail?.findings[session.options.finding ?? -1]);
  /** Beside an error in a move or a type, a picture of the cases would seem to say that all is well. */
  const elsewhere = $derived.by(() => {
    const [first] = session.detail?.findings ?? [];
    const best = first?.level === 'error' && !first.subject && !diagrams && !compact ? diagramFor(first) : undefined;
    return best === view?.diagram ? undefined : DIAGRAMS.find(({ name }) => name === best);
  });
  const figuresOf = (shown: View): readonly Figure[] =>
    drawView(shown, session.step).figures.filter(({ faded }) => !(still && faded));
  const picker: Picker = $derived(
    given ?? {
      accepts: (figure) => !still && figure.action !== undefined,
      pick: ({ action }) => action && session.act(action),
    },
  );

  $effect(() => {
    if (large) return;
    const shown = session;
    navigation.session = shown;
    return () => untrack(() => navigation.session === shown && (navigation.session = undefined));
  });

  /** The next edit may well give a view that can be drawn. */
  function retryingOnChange(retry: () => void): Attachment {
    const failed = untrack(() => view);
    return () => void (view !== failed && queueMicrotask(retry));
  }

  function absence(): string {
    if (session.busy) return 'Working it out…';
    if (!session.detail) return 'A picture appears here once the code has a pattern to explain.';
    return 'There is no picture of a pattern that could not be checked.';
  }
</script>

{#snippet textSwitch()}
  <button
    class="button quiet as-text"
    aria-label="As text"
    title="The diagram as text"
    aria-pressed={asText}
    onclick={() => (asText = !asText)}
  >
    <TextAlignStart size={14} /><span>As text</span>
  </button>
{/snippet}

{#snippet menu()}
  <Menu
    label="Diagram: {DIAGRAMS.find(({ name }) => name === session.diagram)?.title}"
    align="left"
    items={tabs.map(({ name, title }) => ({
      label: title,
      checked: name === session.diagram,
      run: () => session.show(name),
    }))}
  />
{/snippet}

<section
  class={['pane', { compact, large }]}
  aria-label="Diagram"
  aria-busy={session.busy}
  data-diagram={view?.diagram}
>
  {#if tabs.length > 1 && !compact}
    <div class="tabs">
      <Tabs label="Diagrams" {tabs} selected={session.diagram} onselect={(name) => session.show(name)} />
    </div>
  {/if}
  <div class="stage">
    {@render beside?.()}
    <div class="picture">
      {#if view}
        {#if !large}
          <div class="controls">
            <div class="choices">
              {#if compact && !still}{@render menu()}{/if}
              {#if followed && !still}
                <button class="button following" title="Show every step" onclick={() => session.show(session.diagram)}>
                  <span class="one-line">Why: <Prose text={followed.title} /></span><X size={13} />
                </button>
              {:else if elsewhere && !still}
                <button class="button following" onclick={() => session.show(elsewhere.name)}>
                  See the error in {elsewhere.title}<ArrowRight size={13} />
                </button>
              {:else if still || view.controls.length === 0}
                <p>{DIAGRAMS.find(({ name }) => name === view.diagram)?.question}</p>
              {/if}
              {#if !still}<Controls controls={view.controls} onaction={(action) => session.act(action)} />{/if}
            </div>
            {@render textSwitch()}
          </div>
        {/if}
        {#key `${view.diagram} ${session.detail?.id} ${session.loads}`}
          <svelte:boundary>
            {#if asText}
              <div class="outline" role="group" aria-label="The diagram as text" {...{ tabindex: 0 }}>
                <h2><Prose text={view.title} /></h2>
                <OutlineList items={outlineOf(figuresOf(view))} {picker} />
              </div>
            {:else}
              <Viewport {session} {view} {zooms} {picker} {still} withFooter={!large} {insistent} />
            {/if}
            {#snippet failed(error, reset)}
              <p class="absence" {@attach retryingOnChange(reset)}>
                This diagram could not be drawn: {messageOf(error)}
              </p>
            {/snippet}
          </svelte:boundary>
        {/key}
      {:else}
        <p class="absence"><Prose text={session.viewFailure ?? session.failure ?? absence()} /></p>
      {/if}
    </div>
  </div>
  {#if view && !still}<Stepper {session} {large} {compact} />{/if}
</section>

<style>
  .pane,
  .stage,
  .picture {
    position: relative;
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .pane {
    background: var(--canvas);
    container-type: inline-size;
  }
  .stage {
    flex-direction: row;
  }
  /* A compact pane asks for the height that its picture wants. */
  .compact,
  .compact .stage {
    --footer-padding: 0 6px 0 14px;
    flex-basis: auto;
  }
  .compact .picture {
    min-height: auto;
  }
  /* Present names the diagram in this strip. */
  .large .picture {
    padding-top: 44px;
  }
  .compact .controls {
    padding: 6px 6px 2px 12px;
  }
  .compact .choices {
    column-gap: 12px;
  }
  .compact .choices :global([aria-haspopup]) {
    min-height: 26px;
    padding: 0 8px;
    font-size: 12.5px;
  }
  /* Work that takes long enough to notice shows as a line along the top. */
  .pane[aria-busy='true']::before {
    content: '';
    position: absolute;
    height: 2px;
    background: var(--accent);
    animation: working 1.2s 0.3s infinite;
  }
  .tabs {
    --tab-padding: 11px;
    padding: 6px 12px 0;
  }
  .controls {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 8px 10px 2px 20px;
  }
  .choices {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 16px;
    min-width: 0;
    min-height: 26px;
    color: var(--muted);
    font-size: 12.5px;
  }
  .as-text,
  .following {
    min-height: 26px;
    padding: 0 8px;
    font-size: 12.5px;
  }
  .following {
    max-width: 100%;
    border-color: transparent;
    background: var(--accent-soft);
    color: var(--accent);
    box-shadow: none;
  }
  .outline {
    flex: 1 1 0;
    padding: 10px 22px 20px;
    overflow: auto;
    outline-offset: -3px;
  }
  .outline h2 {
    margin-bottom: 8px;
    font-size: 15px;
  }
  .absence {
    max-width: 440px;
    margin: auto;
    padding: 24px;
    color: var(--muted);
    text-align: center;
  }
  @container (max-width: 920px) {
    .tabs {
      --tab-padding: 8px;
      --tab-group-gap: 12px;
      --tab-size: 12.5px;
      padding-inline: 10px 4px;
    }
  }
  @container (max-width: 700px) {
    .tabs {
      --tab-padding: 6px;
    }
    .as-text span {
      display: none;
    }
  }
  @keyframes working {
    from {
      inset-inline: 0 100%;
    }
    50% {
      inset-inline: 20% 20%;
    }
    to {
      inset-inline: 100% 0;
    }
  }
</style>
