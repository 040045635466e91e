<!-- @component A word that opens its definition. It is no `button`, since a button cannot break across lines. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Term } from '../../contract/course';
  import { popover } from './popover.svelte';

  let { term, children }: { term: Term; children: Snippet } = $props();
  let word = $state<HTMLElement>();

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    word?.click();
  }

  $effect(() => () => {
    if (popover.shown && !popover.shown.anchor.isConnected) popover.shown = undefined;
  });
</script>

<span
  bind:this={word}
  role="button"
  tabindex="0"
  aria-haspopup="dialog"
  aria-expanded={word !== undefined && popover.shown?.anchor === word}
  onclick={({ currentTarget }) => popover.toggle(term, currentTarget)}
  {onkeydown}
>
  {@render children()}
</span>

<style>
  span {
    border-radius: 3px;
    text-decoration: underline dotted var(--line) 1.5px;
    text-underline-offset: 3px;
    cursor: help;
  }
  span:hover,
  [aria-expanded='true'] {
    color: var(--accent);
    text-decoration-color: currentColor;
  }
</style>
