<!-- @component The engine's text, in which the first use of each glossary term opens its definition. -->
<script lang="ts">
  import { splitProse } from '../../diagrams/kit/text';
  import { glossed } from '../../state/find-terms';
  import { tutor } from '../../state/tutor.svelte';
  import TermLink from './TermLink.svelte';

  let { text }: { text: string } = $props();
  const pieces = $derived(glossed(splitProse(text), tutor.findTerms));
</script>

{#each pieces as piece, index (index)}{#if piece.code}<code>{piece.text}</code>{:else if piece.term}<TermLink
      term={piece.term}
    >
      {piece.text}
    </TermLink>{:else}{piece.text}{/if}{/each}
