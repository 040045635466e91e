<!-- @component A button that drops a list of actions or of choices. -->
<script lang="ts" module>
  export interface MenuItem {
    readonly label: string;
    /** A second line, as prose. */
    readonly detail?: string | undefined;
    /** Present where the items are choices of which one holds. */
    readonly checked?: boolean;
    readonly startsGroup?: boolean | undefined;
    readonly run: () => void;
  }
</script>

<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';
  import { indexAfterKey } from './keys';
  import Prose from './Prose.svelte';

  interface Props {
    label: string;
    items: readonly MenuItem[];
    /** Shown in place of the label. */
    icon?: Snippet;
    align?: 'left' | 'right';
    quiet?: boolean;
  }

  let { label, items, icon, align = 'right', quiet = false }: Props = $props();
  let open = $state(false);
  let opener = $state<HTMLButtonElement>();

  const buttonsOf = (menu: Element): HTMLButtonElement[] => [...menu.querySelectorAll('button')];

  function focusChoice(menu: HTMLElement): void {
    (menu.querySelector<HTMLElement>('[aria-checked=true]') ?? buttonsOf(menu)[0])?.focus();
  }

  function close(): void {
    opener?.focus();
    open = false;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const buttons = buttonsOf(event.currentTarget);
    const focused = buttons.findIndex((button) => button === document.activeElement);
    const next = indexAfterKey(event.key, focused, buttons.length, 'column');
    if (next !== undefined) buttons[next]?.focus();
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  }

  function onfocusout({ currentTarget, relatedTarget }: FocusEvent & { currentTarget: HTMLElement }): void {
    if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) open = false;
  }
</script>

<div class="anchor" {onfocusout}>
  <button
    bind:this={opener}
    class={['button', { icon, quiet }]}
    aria-haspopup="menu"
    aria-expanded={open}
    aria-label={icon && label}
    title={icon && label}
    onclick={() => (open = !open)}
  >
    {#if icon}{@render icon()}{:else}{label}<ChevronDown size={14} />{/if}
  </button>
  {#if open}
    <div class="menu {align}" role="menu" aria-label={label} tabindex="-1" {onkeydown} {@attach focusChoice}>
      {#each items as item, index (index)}
        {#if item.startsGroup}<hr />{/if}
        <button
          role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
          aria-checked={item.checked}
          tabindex="-1"
          onclick={() => {
            close();
            item.run();
          }}
        >
          {#if item.checked !== undefined}<span class="check">
              {#if item.checked}<Check size={15} />{/if}
            </span>{/if}
          <span>
            {item.label}
            {#if item.detail}<small><Prose text={item.detail} /></small>{/if}
          </span>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .anchor {
    position: relative;
    flex: none;
  }
  .menu {
    position: absolute;
    top: calc(100% + 6px);
    z-index: 30;
    width: max-content;
    min-width: 180px;
    max-width: 340px;
    max-height: calc(100vh - 120px);
    padding: 5px;
    overflow: auto;
    border: 1px solid var(--divider);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow-high);
  }
  .left {
    left: 0;
  }
  .right {
    right: 0;
  }
  .menu button {
    display: flex;
    gap: 8px;
    width: 100%;
    padding: 6px 10px;
    border-radius: 6px;
    font-size: 13.5px;
    font-weight: 500;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  .menu button:hover {
    background: var(--sunken);
  }
  .check {
    flex: 0 0 15px;
    padding-top: 3px;
    color: var(--accent);
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 12.5px;
    font-weight: 400;
  }
  hr {
    margin: 5px;
    border: 0;
    border-top: 1px solid var(--divider);
  }
</style>
