<!-- @component Bytes to type over, with a field for the matched place and one for each target of a pointer. -->
<script lang="ts">
  import type { Action } from '../../../engine/explain';
  import { isBytes, typedOver } from './BytesTyping';

  type Field = Readonly<Record<'name' | 'prefix' | 'text', string>>;
  let {
    control,
    onaction,
  }: { control: { label: string; fields: readonly Field[] }; onaction: (action: Action) => void } = $props();
  const MOST_FIELDS = 4;
  const id = $props.id();
  /** While the user types, the view that comes back is older than the text, and must not replace it. */
  let draft = $state<{ index: number; text: string }>();
  const isFaulty = $derived(draft !== undefined && !isBytes(draft.text, control.fields[draft.index]?.text ?? ''));

  function change(index: number, text: string): void {
    draft = { index, text };
    if (isFaulty) return;
    const bytes = control.fields.map((field, at) => `${field.prefix} ${at === index ? text : field.text}`).join(' ');
    onaction({ kind: 'options', set: { bytes: bytes.trim() } });
  }

  function typeOver(event: InputEvent, input: HTMLInputElement, index: number): void {
    const typed =
      event.inputType === 'insertText' && typedOver(input.value, input.selectionStart ?? 0, event.data ?? '');
    if (!typed || isFaulty) return;
    event.preventDefault();
    input.value = typed.text;
    input.setSelectionRange(typed.caret, typed.caret);
    change(index, typed.text);
  }
</script>

{#each control.fields.slice(0, MOST_FIELDS) as { name, text }, index (index)}
  {#if text !== ''}
    <label>
      <span>{index === 0 ? `${control.label} of` : 'and of'} <code>{name}</code></span>
      <input
        value={draft?.index === index ? draft.text : text}
        style:width="calc({Math.min(text.length, 47)}ch + 20px)"
        spellcheck="false"
        autocomplete="off"
        title="Type over a byte in hexadecimal, or type _ to make it uninitialized"
        aria-invalid={isFaulty && draft?.index === index}
        aria-describedby={isFaulty ? id : undefined}
        onbeforeinput={(event) => typeOver(event, event.currentTarget, index)}
        oninput={({ currentTarget }) => change(index, currentTarget.value)}
        onblur={() => (draft = undefined)}
      />
    </label>
    {#if isFaulty && draft?.index === index}
      <span {id} class="problem" role="alert">
        Give {(text.length + 1) / 3} in all, each as two hexadecimal digits or <code>__</code>.
      </span>
    {/if}
  {/if}
{/each}

<style>
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    max-width: 100%;
    color: var(--muted);
    font-size: 12.5px;
    white-space: nowrap;
  }
  input {
    min-width: 0;
    min-height: 26px;
    padding: 1px 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--surface);
    color: var(--ink);
    font: 600 14px var(--mono);
  }
  [aria-invalid='true'] {
    border-color: var(--error);
  }
  .problem {
    color: var(--error);
    font-size: 12.5px;
  }
</style>
