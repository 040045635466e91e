<!-- @component The frame of one verdict or message. Its icon repeats what its colour says. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Standing } from '../../contract/sites';
  import Prose from '../../ui/Prose.svelte';
  import StandingIcon from './StandingIcon.svelte';

  interface Props {
    standing: Standing;
    title: string;
    children: Snippet;
  }

  let { standing, title, children }: Props = $props();
</script>

<article class={standing}>
  <h3><StandingIcon {standing} size={17} /><span><Prose text={title} /></span></h3>
  {@render children()}
</article>

<style>
  article {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 12px 14px;
    border: 1px solid var(--edge, var(--divider));
    border-radius: 10px;
    background: var(--ground, var(--canvas));
    font-size: 13.5px;
    overflow-wrap: anywhere;
  }
  h3 {
    display: flex;
    gap: 7px;
    color: var(--tone, var(--ink));
    font-size: 14.5px;
  }
  h3 :global(svg) {
    margin-top: 1px;
  }
  .error {
    --tone: var(--error);
    --ground: var(--error-soft);
    --edge: var(--error-line);
  }
  .warning {
    --tone: var(--warning);
    --ground: var(--warning-soft);
    --edge: var(--warning-line);
  }
  .fine {
    --tone: var(--good);
    --ground: var(--good-soft);
    --edge: var(--good-line);
  }
  .note {
    --tone: var(--accent);
    --ground: var(--accent-soft);
  }
</style>
