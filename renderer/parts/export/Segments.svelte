<!-- @component A few choices side by side, of which one holds. -->
<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string;
    choices: readonly (readonly [Value, string])[];
    value: Value;
  }

  let { label, choices, value = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<div role="radiogroup" aria-labelledby={id}>
  <div class="eyebrow" {id}>{label}</div>
  <div class="segments">
    {#each choices as [choice, name] (choice)}
      <label class="button">
        <input type="radio" name={id} checked={choice === value} onchange={() => (value = choice)} />{name}
      </label>
    {/each}
  </div>
</div>

<style>
  .segments {
    display: flex;
    margin-top: 4px;
  }
  label {
    position: relative;
    flex: auto;
    min-height: 28px;
    padding: 1px 4px;
    font-size: 12.5px;
    white-space: nowrap;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  label:not(:first-child) {
    margin-left: -1px;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  label:not(:last-child) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  label:has(:checked) {
    z-index: 1;
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
</style>
