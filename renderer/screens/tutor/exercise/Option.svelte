<!-- @component One thing that can be chosen in an answer. Once the exercise has ended, it may be marked right or wrong. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    type: 'radio' | 'checkbox';
    checked: boolean;
    mark?: 'right' | 'wrong' | undefined;
    onchange: () => void;
    children: Snippet;
  }

  let { type, checked, mark, onchange, children }: Props = $props();
</script>

<label class={[mark, { checked }]}>
  <input {type} name="answer" {checked} {onchange} />
  {@render children()}
  {#if mark}
    <span class="mark" role="img" aria-label="{mark} answer">
      {#if mark === 'right'}<Check size={16} />{:else}<X size={16} />{/if}
    </span>
  {/if}
</label>

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 9px;
    min-height: 38px;
    padding: 6px 30px 6px 11px;
    border: 1px solid var(--border);
    border-radius: 9px;
    background: var(--surface);
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  label:has(:enabled) {
    cursor: pointer;
  }
  label:has(:enabled):hover {
    border-color: var(--accent);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  input {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
    outline: none;
    accent-color: var(--accent);
  }
  .checked {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .right {
    --tone: var(--good);
    border-color: var(--tone);
    background: var(--good-soft);
  }
  .wrong {
    --tone: var(--error);
    border-color: var(--tone);
    background: var(--error-soft);
  }
  .mark {
    position: absolute;
    right: 9px;
    display: flex;
    color: var(--tone);
  }
</style>
