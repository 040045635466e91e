<!-- @component The engine's text. What stands between backticks is shown as code; nothing is ever read as HTML. -->
<script lang="ts">
  import { splitProse } from '../diagrams/kit/text';

  let { text }: { text: string } = $props();
</script>

{#each splitProse(text) as piece, index (index)}{#if piece.code}<code>{piece.text}</code>{:else}{piece.text}{/if}{/each}
