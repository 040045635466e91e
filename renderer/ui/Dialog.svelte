<!-- @component A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width?: number;
    onclose: () => void;
    children: Snippet;
  }

  let { title, width = 480, onclose, children }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-first-focus]')?.focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement)
        (opener.shadowRoot?.querySelector<HTMLElement>('.cm-content') ?? opener).focus();
    };
  }
</script>

<dialog
  {@attach open}
  aria-labelledby={id}
  style:width="{width}px"
  oncancel={(event) => {
    event.preventDefault();
    onclose();
  }}
  onpointerdown={(event) => event.target === event.currentTarget && onclose()}
>
  <div class="heading">
    <h2 {id}>{title}</h2>
    <button class="button quiet icon" aria-label="Close" onclick={onclose}><X size={16} /></button>
  </div>
  <div class="body">{@render children()}</div>
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 16vh);
    margin-top: 8vh;
    padding: 0;
    border: 1px solid var(--divider);
    border-radius: 14px;
    background: var(--surface);
    color: var(--ink);
    box-shadow: var(--shadow-high);
  }
  dialog::backdrop {
    background: rgb(12 16 28 / 0.5);
  }
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 14px 14px 6px 22px;
  }
  h2 {
    font-size: 17px;
  }
  .body {
    padding: 6px 22px 22px;
    overflow: auto;
  }
</style>
