<!-- @component The places of a match, each under the one that it is reached from. -->
<script lang="ts">
  import type { TaskPlace } from '../../../../engine/tutor';
  import { markOf, type FormProps } from './form';
  import Option from './Option.svelte';

  let { task, answer, right, onanswer }: FormProps<'place'> = $props();
</script>

{#snippet place({ id, name, type, within }: TaskPlace)}
  <Option type="radio" checked={id === answer} mark={markOf(id, answer, right)} onchange={() => onanswer(id)}>
    <span><code>{name}</code> <code class="type">{type}</code></span>
  </Option>
  {#each within as inner (inner.id)}<div class="within">{@render place(inner)}</div>{/each}
{/snippet}

<div>{@render place(task.root)}</div>

<style>
  span {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 10px;
  }
  code {
    font-weight: 600;
  }
  .type {
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
  }
  .within {
    position: relative;
    margin-left: 9px;
    padding: 6px 0 0 11px;
    border-left: 1.5px solid var(--line);
  }
  .within:last-child {
    border-color: transparent;
  }
  .within::before {
    content: '';
    position: absolute;
    top: 0;
    left: -1px;
    width: 11px;
    height: 25px;
    border: solid var(--line);
    border-width: 0 0 1.5px 1.5px;
    border-bottom-left-radius: 7px;
  }
</style>
