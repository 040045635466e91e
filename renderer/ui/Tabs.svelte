<!-- @component A row of choices of which one holds, moved through by arrow keys. -->
<script lang="ts" generics="Name extends string">
  import { indexAfterKey } from './keys';

  interface Props {
    label: string;
    /** A `group` is a heading over that tab and those after it. */
    tabs: readonly { name: Name; title: string; question?: string; group?: string | undefined }[];
    selected: Name;
    onselect: (name: Name) => void;
  }

  let { label, tabs, selected, onselect }: Props = $props();

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const next = indexAfterKey(event.key, index, tabs.length, 'row') ?? -1;
    const tab = tabs[next];
    // After a click the arrow keys are left to the stepper.
    if (!tab || clicked) return;
    event.preventDefault();
    onselect(tab.name);
    event.currentTarget.closest('[role=tablist]')?.querySelectorAll('button')[next]?.focus();
  }

  let clicked = false;
  /** A group wraps as one, under its heading. */
  const groups = $derived.by(() => {
    const starts = tabs.flatMap(({ group }, index) => (group || index === 0 ? index : []));
    return starts.map((first, place) => ({ first, own: tabs.slice(first, starts[place + 1]) }));
  });
</script>

<div role="tablist" aria-label={label}>
  {#each groups as { first, own } (first)}
    <div role="presentation" data-group={own[0]?.group}>
      {#each own as tab, offset (tab.name)}
        <button
          role="tab"
          aria-selected={tab.name === selected}
          tabindex={tab.name === selected ? 0 : -1}
          title={tab.question}
          onclick={(event) => {
            clicked = event.detail > 0;
            onselect(tab.name);
          }}
          onblur={() => (clicked = false)}
          onkeydown={(event) => onkeydown(event, first + offset)}
        >
          {tab.title}
        </button>
      {/each}
    </div>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 0;
  }
  button {
    padding: 5px var(--tab-padding, 14px);
    border: 1px solid transparent;
    border-radius: 999px;
    color: var(--muted);
    font-size: var(--tab-size, 13.5px);
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
    outline-offset: -1px;
  }
  [role='tablist'] {
    column-gap: var(--tab-group-gap, 18px);
  }
  [data-group] {
    position: relative;
    padding-top: 17px;
  }
  [data-group]::before {
    content: attr(data-group);
    position: absolute;
    top: 0;
    left: calc(var(--tab-padding, 14px) + 1px);
    color: var(--muted);
    font-size: 11.5px;
    white-space: nowrap;
  }
  [data-group] button {
    color: var(--ink);
  }
  button:hover {
    color: var(--ink);
  }
  button[aria-selected='true'] {
    border-color: var(--border);
    background: var(--surface);
    color: var(--ink);
    box-shadow: var(--shadow-low);
  }
</style>
