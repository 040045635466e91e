<!-- @component Finds a command, an example or a lesson by a few letters of its name. -->
<script lang="ts">
  import { COMMANDS } from '../contract/commands';
  import { plainText } from '../diagrams/kit/text';
  import Shortcut from '../parts/Shortcut.svelte';
  import { EXAMPLES } from '../state/examples';
  import { isAvailable, runCommand } from '../state/run-command';
  import { tutor } from '../state/tutor.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { indexAfterKey } from '../ui/keys';
  import { notices } from '../ui/notices.svelte';

  interface Entry {
    readonly group: string;
    readonly label: string;
    readonly shortcut?: string | undefined;
    readonly run: () => unknown;
  }

  let { onclose }: { onclose: () => void } = $props();
  const id = $props.id();
  const entries: Entry[] = [
    ...COMMANDS.filter((command) => command.id !== 'palette' && isAvailable(command.id)).map((command) => ({
      ...command,
      group: command.menu,
      run: () => runCommand(command.id),
    })),
    ...EXAMPLES.map(({ title, study }) => ({
      group: 'Example',
      label: plainText(title),
      run: () => workspace.openStudy(study),
    })),
    ...tutor.course.lessons.map((lesson) => ({
      group: 'Lesson',
      label: plainText(lesson.title),
      run: () => tutor.open(lesson),
    })),
  ];
  let query = $state('');
  let active = $state(0);
  const found = $derived(
    entries.filter(({ group, label }) =>
      query
        .toLowerCase()
        .split(' ')
        .every((word) => `${group} ${label}`.toLowerCase().includes(word)),
    ),
  );

  function choose(entry: Entry | undefined): void {
    if (!entry) return;
    onclose();
    void notices.attempt(entry.run);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') choose(found[active]);
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown')
      active = indexAfterKey(event.key, active, found.length, 'column') ?? 0;
    else return;
    event.preventDefault();
  }

  $effect(() => document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' }));
</script>

<Dialog title="Command palette" width={560} {onclose}>
  <input
    class="field"
    role="combobox"
    aria-label="Command"
    aria-expanded={found.length > 0}
    aria-controls={id}
    aria-activedescendant={found.length > 0 ? `${id}-${active}` : undefined}
    placeholder="Type a command, an example or a lesson"
    spellcheck="false"
    data-first-focus
    bind:value={query}
    oninput={() => (active = 0)}
    {onkeydown}
  />
  <div class="list" {id} role="listbox" aria-label="Commands" hidden={found.length === 0}>
    {#each found as entry, index (entry)}
      <button
        id="{id}-{index}"
        role="option"
        aria-selected={index === active}
        tabindex="-1"
        onclick={() => choose(entry)}
        onpointermove={() => (active = index)}
      >
        <small>{entry.group}</small><span>{entry.label}</span>
        {#if entry.shortcut}<Shortcut shortcut={entry.shortcut} />{/if}
      </button>
    {/each}
  </div>
  {#if found.length === 0}<p role="status">Nothing has that name.</p>{/if}
</Dialog>

<style>
  .field {
    height: 38px;
    margin-bottom: 8px;
    font: 14px var(--sans);
  }
  .list {
    max-height: min(396px, 50vh);
    overflow: auto;
  }
  button {
    display: flex;
    align-items: center;
    width: 100%;
    height: 33px;
    padding: 0 10px;
    border-radius: 7px;
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
  small {
    width: 70px;
    font-size: 12px;
  }
  small,
  p {
    color: var(--muted);
  }
  span {
    flex: 1;
  }
</style>
