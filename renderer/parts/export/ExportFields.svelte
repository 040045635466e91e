<!-- @component The choices of the export dialog. -->
<script lang="ts">
  import type { Finding } from '../../../engine/base';
  import { diagramFor } from '../../contract/diagram-list';
  import { FORMAT_NAMES, FORMATS, SHAPES, THEMES } from '../../contract/export-choices';
  import { plainText } from '../../diagrams/kit/text';
  import { subtreesOf } from '../../diagrams/slides/subtrees';
  import type { ExportForm } from './export-form.svelte';
  import Segments from './Segments.svelte';

  let { form, findings }: { form: ExportForm; findings: readonly Finding[] } = $props();
  const MOST_PATHS = 50;
  const EXTENTS = [
    ['one', 'This step'],
    ['all', 'All'],
    ['range', 'A range'],
  ] as const;
  const SWITCHES = [
    ['code', 'Code'],
    ['caption', 'Caption'],
    ['legend', 'Legend'],
    ['transparent', 'Transparent'],
    ['whole', 'Whole, however small'],
  ] as const;
  const named = <Value extends string>(values: readonly Value[]): [Value, string][] =>
    values.map((value) => [value, value.replace(/^./, (first) => first.toUpperCase())]);

  const { look, options, subject } = $derived(form);
  const { format, style } = $derived(look);

  /** What of the diagram there is to show: all of it, a subtree, or the path to a finding. */
  const parts = $derived.by(() => {
    const { all, shown } = subject ? subtreesOf(subject.view) : { all: [], shown: 0 };
    const trees = (all.length > 0 ? all : [{ id: undefined, label: 'The whole diagram' }]).map(
      ({ id, label }, index) => ({
        label: index === 0 ? label : `Subtree ${label}`,
        set: { subtree: id, finding: undefined },
        chosen: index === shown && options.finding === undefined,
      }),
    );
    const paths = findings.slice(0, MOST_PATHS).flatMap((each, finding) => {
      const diagram = subject?.view.diagram;
      const chosen = options.finding === finding;
      const walked = chosen || diagramFor(each) === diagram || (diagram === 'specialization' && each.subject);
      return walked ? { label: `Path to: ${each.title}`, set: { subtree: undefined, finding }, chosen } : [];
    });
    return [...trees.slice(0, 1), ...paths, ...trees.slice(1)];
  });

  function stepIn({ valueAsNumber }: HTMLInputElement, otherwise: number): number {
    return Number.isFinite(valueAsNumber) ? Math.round(valueAsNumber) - 1 : otherwise;
  }
</script>

<fieldset disabled={form.progress !== undefined}>
  <Segments
    label="Format"
    choices={FORMAT_NAMES.map((name) => [name, name.toUpperCase()])}
    bind:value={() => format, (name) => form.setFormat(name)}
  />
  <Segments label="Steps" choices={EXTENTS} bind:value={() => form.extent, (extent) => (form.extent = extent)} />
  {#if form.extent === 'range'}
    {@const limits = { type: 'number', min: 1, max: form.stepCount }}
    <div class="pair">
      <label>
        From
        <input
          class="field"
          {...limits}
          value={form.steps[0] + 1}
          onchange={({ currentTarget }) => (form.from = stepIn(currentTarget, 0))}
        />
      </label>
      <label>
        To
        <input
          class="field"
          {...limits}
          value={form.steps[1] + 1}
          onchange={({ currentTarget }) => (form.to = stepIn(currentTarget, Infinity))}
        />
      </label>
    </div>
  {/if}
  {#if parts.length > 1}
    <label class="part">
      <span class="eyebrow">Show</span>
      <select
        class="button"
        value={parts.findIndex(({ chosen }) => chosen)}
        onchange={({ currentTarget }) => form.choose(parts[currentTarget.selectedIndex]?.set ?? {})}
      >
        {#each parts as { label }, index (index)}<option value={index}>{plainText(label)}</option>{/each}
      </select>
    </label>
  {/if}
  <Segments label="Theme" choices={named(THEMES)} bind:value={style.theme} />
  <Segments label="Shape" choices={named(SHAPES)} bind:value={style.shape} />
  <div class="pair">
    {#each SWITCHES as [name, label] (name)}
      <label><input type="checkbox" bind:checked={style[name]} />{label}</label>
    {/each}
  </div>
  {#if FORMATS[format].scale}
    <Segments label="Scale" choices={[1, 1.5, 2, 3, 4].map((scale) => [scale, `${scale}×`])} bind:value={look.scale} />
  {/if}
  {#if format === 'gif' || format === 'html'}
    <Segments
      label="Seconds a step"
      choices={[1, 2.5, 4, 6].map((each) => [each, `${each}`])}
      bind:value={look.seconds}
    />
  {/if}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 10px;
    min-width: 0;
    margin: 0 -4px;
    padding: 0 4px 4px;
    overflow-y: auto;
    border: 0;
    font-size: 13px;
  }
  fieldset:disabled {
    opacity: 0.6;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px 12px;
  }
  .pair label {
    display: flex;
    align-items: center;
    gap: 7px;
    min-height: 24px;
  }
  .field {
    height: 28px;
  }
  [type='checkbox'] {
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--accent);
  }
  .part {
    display: grid;
    gap: 4px;
  }
  select {
    width: 100%;
    min-width: 0;
    padding-inline: 6px;
    font-family: inherit;
    text-overflow: ellipsis;
  }
</style>
