<!-- @component A matrix whose rows can be ticked. Its first column is the one being split. -->
<script lang="ts">
  import ArmBadge from '../../../ui/ArmBadge.svelte';
  import type { FormProps } from './form';
  import Option from './Option.svelte';

  let { task, answer, right, onanswer }: FormProps<'rows'> = $props();
  const chosen = $derived((right ?? answer).split(',').filter(Boolean).map(Number));
  const guarded = $derived(task.rows.some(({ guard }) => guard));
  /** The text is monospace, so each column's share of the width is that of its longest cell. */
  const columns = $derived.by(() => {
    const widths = task.columns.map((name, at) =>
      Math.max(name.length, ...task.rows.map(({ cells }) => cells[at]?.length ?? 0)),
    );
    if (guarded) widths.push(Math.max(...task.rows.map(({ guard = '' }) => guard.length)));
    return widths.map((width) => `minmax(0, ${width + 2}fr)`).join(' ');
  });

  function toggle(row: number): void {
    onanswer((chosen.includes(row) ? chosen.filter((each) => each !== row) : [...chosen, row]).join(','));
  }
</script>

<div class="cells names" style:grid-template-columns={columns}>
  {#each task.columns as name, index (index)}<code>{name}</code>{/each}
</div>
{#each task.rows as { arm, cells, guard }, row (row)}
  {@const checked = chosen.includes(row)}
  <Option
    type="checkbox"
    {checked}
    mark={checked && right !== undefined ? 'right' : undefined}
    onchange={() => toggle(row)}
  >
    <ArmBadge {arm} />
    <span class="cells" style:grid-template-columns={columns}>
      {#each cells as cell, index (index)}<code>{cell}</code>{/each}
      {#if guard}<code>{guard}</code>{/if}
    </span>
  </Option>
{/each}

<style>
  .cells {
    display: grid;
    flex: 1;
    align-items: center;
    gap: 4px;
    overflow-wrap: anywhere;
  }
  .names {
    margin: 0 31px -2px 63px;
    color: var(--muted);
  }
  code {
    padding: 2px 5px;
    font-size: 12.5px;
  }
  code:first-child {
    border-radius: 5px;
    font-weight: 600;
  }
  span > code:first-child {
    background: rgb(128 140 170 / 0.16);
  }
</style>
