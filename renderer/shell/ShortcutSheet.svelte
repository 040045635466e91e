<script lang="ts">
  import { COMMANDS, type Command } from '../contract/commands';
  import Shortcut from '../parts/Shortcut.svelte';
  import { isOffered } from '../state/abilities';
  import { machine } from '../state/machine.svelte';
  import Dialog from '../ui/Dialog.svelte';

  type Row = readonly [label: string, ...shortcuts: string[]];

  let { onclose }: { onclose: () => void } = $props();

  const rowsOf = (...menus: Command['menu'][]): Row[] =>
    COMMANDS.flatMap(({ id, menu, label, shortcut }) =>
      shortcut && isOffered(id) && menus.includes(menu) && !id.startsWith('show-')
        ? [[label.replace('…', ''), shortcut] as const]
        : [],
    );

  const GROUPS: Record<string, readonly Row[]> = {
    Files: rowsOf('File'),
    Code: [...rowsOf('Pattern'), ['Undo', 'CmdOrCtrl+Z'], ['Find', 'CmdOrCtrl+F'], ['Leave the editor', 'Esc', 'Tab']],
    Window: [...rowsOf('View', 'Help'), ['Larger or smaller', 'CmdOrCtrl+=', 'CmdOrCtrl+-']],
    Steps: [
      ['Back, forward', '←', '→'],
      ['The same, from the editor', 'Shift+F7', 'F7'],
      ['Choose a diagram', 'CmdOrCtrl+1…9'],
    ],
    'In the picture': [
      ['First, last step', 'Home', 'End'],
      ['Play or pause', 'Space'],
      ['Move between parts', '↑', '↓'],
      ['Press a part', 'Enter'],
      ['Pan', 'Shift+Arrows'],
      ['Zoom in, out, to fit', '=', '-', '0'],
    ],
    Presenting: [
      ['Back, forward', 'Page Up', 'Page Down'],
      ['Choose a diagram', '1…8'],
      ['Leave', 'Esc'],
    ],
  };
</script>

<Dialog title="Keyboard shortcuts" width={940} {onclose}>
  <div class="groups">
    {#each Object.entries(GROUPS) as [title, rows] (title)}
      <section>
        <h3 class="eyebrow">{title}</h3>
        <dl>
          {#each rows as [label, ...shortcuts] (label)}
            <div>
              <dt>{label}</dt>
              <dd>
                {#each shortcuts as shortcut (shortcut)}<Shortcut {shortcut} />{/each}
              </dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
  <p>Matchscope {machine.version}</p>
</Dialog>

<style>
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    gap: 22px 32px;
    font-size: 13px;
  }
  dl div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-top: 7px;
  }
  dd {
    display: flex;
    gap: 8px;
  }
  p {
    margin-top: 16px;
    color: var(--muted);
    font-size: 12px;
  }
</style>
