<!-- @component The top of a lesson's page or a problem's: the way back, what this is, and whatever goes under that. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import Prose from '../../../ui/Prose.svelte';

  interface Props {
    back: string;
    onback: () => void;
    title: string;
    detail: string;
    children?: Snippet;
  }

  let { back, onback, title, detail, children }: Props = $props();
</script>

<div class="header">
  <div class="names">
    <button class="button icon" aria-label={back} title={back} onclick={onback}><ArrowLeft size={16} /></button>
    <div>
      <b><Prose text={title} /></b>
      <p>{detail}</p>
    </div>
  </div>
  {@render children?.()}
</div>

<style>
  .header {
    padding: 11px 16px 8px;
    border-bottom: 1px solid var(--divider);
  }
  .names {
    display: flex;
    align-items: center;
    gap: 11px;
    padding-bottom: 2px;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  p {
    color: var(--muted);
    font-size: 12px;
  }
</style>
