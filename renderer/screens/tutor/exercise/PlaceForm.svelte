<!-- @component The places of a match, each under the one that it is reached from. -->
<script lang="ts">
  import type { TaskPlace } from '../../../../engine/tutor';
  import { markOf, type FormProps } from './form';
  import Option from './Option.svelte';

  let { task, answer, right, onanswer }: FormProps<'place'> = $props();
</script>

<!-- A long name breaks between its words. -->
<!-- prettier-ignore -->
{#snippet breakable(text: string)}{#each text.split(/(?=\.)|(?<=<)/) as word, index (index)}{word}<wbr />{/each}{/snippet}

{#snippet place({ id, name, type, within }: TaskPlace)}
  <Option type="radio" checked={id === answer} mark={markOf(id, answer, right)} onchange={() => onanswer(id)}>
    <span><code>{@render breakable(name)}</code> <code class="type">{@render breakable(type)}</code></span>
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
    min-width: 0;
    overflow-wrap: break-word;
  }
  code {
    max-width: 100%;
    font-weight: 600;
  }
  .type {
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
  }
  .within {
    position: relative;
    margin-left: 5px;
    padding: 6px 0 0 8px;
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
    width: 8px;
    height: 25px;
    border: solid var(--line);
    border-width: 0 0 1.5px 1.5px;
    border-bottom-left-radius: 7px;
  }
</style>
