<!-- @component The one large button of a page, which says where to go on. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Prose from '../../ui/Prose.svelte';

  let { above, title, onclick }: { above: string; title: string; onclick: () => void } = $props();
</script>

<button {onclick}>
  <small>{above}</small>
  <b><Prose text={title} /></b>
  <ArrowRight size={22} />
</button>

<style>
  button {
    display: grid;
    flex: 0 0 320px;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 1px 14px;
    padding: 16px 20px;
    border-radius: 14px;
    background: var(--accent);
    color: var(--on-accent);
    box-shadow: var(--shadow-high);
  }
  button:hover {
    filter: brightness(1.1);
  }
  button :global(svg) {
    grid-area: 1 / 2 / 3;
  }
  small {
    font-size: 12.5px;
    font-weight: 500;
  }
  b {
    font-size: 18px;
    font-weight: 600;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
</style>
