<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { notices } from '../ui/notices.svelte';
  import Prose from '../ui/Prose.svelte';
</script>

<section aria-label="Notices" aria-live="polite">
  {#each notices.shown as notice (notice)}
    <div class={notice.kind}>
      <p><Prose text={notice.text} /></p>
      <button class="button quiet icon" aria-label="Dismiss" onclick={() => notices.dismiss(notice)}>
        <X size={15} />
      </button>
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    top: 100px;
    right: 16px;
    z-index: 20;
    display: grid;
    justify-items: end;
    gap: 8px;
    pointer-events: none;
  }
  div {
    display: flex;
    align-items: start;
    gap: 8px;
    max-width: 440px;
    padding: 6px 6px 6px 14px;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow-high);
    pointer-events: auto;
  }
  .problem {
    border-color: var(--warning-line);
    background: var(--warning-soft);
  }
  p {
    padding: 5px 0;
    font-size: 13.5px;
    overflow-wrap: anywhere;
  }
</style>
