<script lang="ts">
  import { DIAGRAMS } from '../../contract/diagram-list';
  import { EXAMPLES, type Example } from '../../state/examples';
  import { workspace } from '../../state/workspace.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { notices } from '../../ui/notices.svelte';
  import Prose from '../../ui/Prose.svelte';

  let { onclose }: { onclose: () => void } = $props();
  const groups = [...new Set(EXAMPLES.map(({ group }) => group))];

  function open({ study }: Example): void {
    onclose();
    void notices.attempt(() => workspace.openStudy(study));
  }
</script>

<Dialog title="Examples" width={960} {onclose}>
  {#each groups as group (group)}
    <h3 class="eyebrow">{group}</h3>
    <ul class="bare-list">
      {#each EXAMPLES.filter((example) => example.group === group) as example (example.title)}
        <li>
          <button onclick={() => open(example)}>
            <span class="heading">
              <b><Prose text={example.title} /></b>
              <small>{DIAGRAMS.find(({ name }) => name === example.study.diagram)?.title}</small>
            </span>
            <span class="summary"><Prose text={example.summary} /></span>
          </button>
        </li>
      {/each}
    </ul>
  {/each}
</Dialog>

<style>
  h3:not(:first-child) {
    margin-top: 20px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(270px, 1fr));
    gap: 8px;
    margin-top: 8px;
  }
  button {
    display: flex;
    flex-direction: column;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding: 10px 13px;
    border: 1px solid var(--divider);
    border-radius: 10px;
  }
  button:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 8px;
    width: 100%;
  }
  b {
    font-size: 13.5px;
    font-weight: 600;
  }
  small {
    flex: none;
    color: var(--accent);
    font-size: 11px;
    font-weight: 500;
  }
  .summary {
    color: var(--muted);
    font-size: 13px;
  }
</style>
