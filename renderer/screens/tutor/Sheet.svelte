<!-- @component A page that scrolls as a whole: the course map, the glossary, or the topics of Practice. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { takeLostFocus } from './focus';

  interface Props {
    title: string;
    lead: string;
    /** Stands beside the title. */
    aside?: Snippet;
    children: Snippet;
  }

  let { title, lead, aside, children }: Props = $props();
</script>

<div class="sheet">
  <div class="column">
    <div class="top">
      <div>
        <h2 tabindex="-1" {@attach takeLostFocus}>{title}</h2>
        <p>{lead}</p>
      </div>
      {@render aside?.()}
    </div>
    {@render children()}
  </div>
</div>

<style>
  .sheet {
    position: relative;
    flex: 1 1 0;
    padding: 36px 36px 56px;
    overflow: auto;
    background: radial-gradient(900px 360px at 75% 0, var(--accent-soft), transparent) no-repeat local var(--canvas);
  }
  .column {
    display: flex;
    flex-direction: column;
    gap: 30px;
    max-width: 1120px;
    margin: auto;
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 40px;
  }
  h2 {
    outline: none;
    font-size: 30px;
    font-weight: 700;
    letter-spacing: -0.02em;
  }
  p {
    max-width: 560px;
    margin-top: 8px;
    color: var(--muted);
    font-size: 15.5px;
  }
</style>
