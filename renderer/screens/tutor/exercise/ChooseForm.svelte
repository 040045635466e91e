<!-- @component A prediction, or one arm of several. -->
<script lang="ts">
  import ArmBadge from '../../../ui/ArmBadge.svelte';
  import Prose from '../../../ui/Prose.svelte';
  import { markOf, type FormProps } from './form';
  import Option from './Option.svelte';

  let { task, answer, right, onanswer }: FormProps<'choose'> = $props();
</script>

{#each task.choices as { id, label, arm } (id)}
  <Option type="radio" checked={id === answer} mark={markOf(id, answer, right)} onchange={() => onanswer(id)}>
    {#if arm !== undefined}<ArmBadge {arm} />{/if}
    <span><Prose text={label} /></span>
  </Option>
{/each}
