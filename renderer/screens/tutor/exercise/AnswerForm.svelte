<!-- @component The question of an exercise, in whichever form it takes its answer. -->
<script lang="ts">
  import type { Task } from '../../../../engine/tutor';
  import Shortcut from '../../../parts/Shortcut.svelte';
  import Prose from '../../../ui/Prose.svelte';
  import type { Activity } from './activity.svelte';
  import AssembleForm from './AssembleForm.svelte';
  import ChooseForm from './ChooseForm.svelte';
  import OrderForm from './OrderForm.svelte';
  import PlaceForm from './PlaceForm.svelte';
  import RowsForm from './RowsForm.svelte';

  let { activity, task }: { activity: Activity; task: Task } = $props();
  const id = $props.id();
  const { answer, outcome } = $derived(activity.work);
  const hasArms = $derived(activity.step.exercise?.kind === 'exhaustive');
  const form = $derived({
    answer,
    right: outcome && (outcome === 'solved' ? answer : (activity.solution ?? '')),
    onanswer: (given: string) => activity.setAnswer(given),
  });
  const label = $derived(
    'label' in task ? task.label : task.form === 'edit' ? 'Answer in the editor' : 'Build a value that no arm takes',
  );

  function goToEditor(): void {
    const { session } = activity;
    const span = session.detail?.arms.at(-1) ?? session.detail?.span;
    const end = session.source.texts[span?.file ?? '']?.indexOf('\n', span?.lo) ?? 0;
    session.reveal({ file: session.source.file, lo: Math.max(0, end), hi: Math.max(0, end) }, true);
  }
</script>

<fieldset disabled={!activity.isOpen || activity.isAstray}>
  <legend {id}><Prose text={label} /></legend>
  {#if task.form === 'choose'}
    <ChooseForm {task} {...form} />
  {:else if task.form === 'rows'}
    <RowsForm {task} {...form} />
  {:else if task.form === 'place'}
    <PlaceForm {task} {...form} />
  {:else if task.form === 'assemble'}
    <AssembleForm {task} {...form} />
  {:else if task.form === 'order'}
    <OrderForm {task} {...form} />
  {:else if task.form === 'type' || task.form === 'pattern'}
    <input
      class="field"
      aria-labelledby={id}
      placeholder={('placeholder' in task && task.placeholder) || 'Write it as Rust'}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      value={answer}
      oninput={({ currentTarget }) => form.onanswer(currentTarget.value)}
    />
  {:else}
    <p>
      <button type="button" class="link" onclick={goToEditor}>Go to the {hasArms ? 'arms' : 'code'}</button>
      and edit {hasArms ? 'them' : 'it'}. <Shortcut shortcut="CmdOrCtrl+Enter" /> checks from there.
    </p>
  {/if}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-direction: column;
    gap: 6px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 8px;
    padding: 0;
    font-size: 13.5px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .field {
    height: 40px;
    font-size: 14px;
  }
  p {
    color: var(--muted);
    font-size: 13.5px;
  }
  p > :global(span) {
    display: inline-flex;
  }
</style>
