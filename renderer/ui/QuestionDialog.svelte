<script lang="ts">
  import Dialog from './Dialog.svelte';
  import Prose from './Prose.svelte';
  import type { Question, Reply } from './questions.svelte';

  let { question, reply }: { question: Question; reply: (reply?: Reply) => void } = $props();
  let value = $derived(question.field?.value ?? '');

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    reply({ choice: question.choices.at(-1) ?? '', value: value.trim() });
  }
</script>

<Dialog title={question.title} onclose={() => reply()}>
  <form onsubmit={submit}>
    <p><Prose text={question.text} /></p>
    {#if question.field}
      <label>
        {question.field.label}
        <input class="field" bind:value required spellcheck="false" data-first-focus />
      </label>
    {/if}
    <div class="choices">
      <button
        type="button"
        class="button quiet"
        data-first-focus={question.isRisky || undefined}
        onclick={() => reply()}
      >
        Cancel
      </button>
      {#each question.choices.slice(0, -1) as choice (choice)}
        <button type="button" class="button" onclick={() => reply({ choice, value })}>{choice}</button>
      {/each}
      <button class="button primary" data-first-focus>{question.choices.at(-1)}</button>
    </div>
  </form>
</Dialog>

<style>
  form {
    display: grid;
    gap: 16px;
  }
  p {
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  label {
    display: grid;
    gap: 6px;
    font-weight: 500;
  }
  .choices {
    display: flex;
    justify-content: flex-end;
    gap: 8px;
  }
</style>
