<!-- @component What the speaker can change in a scene: its words, its steps and its programs. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { chosenSteps, TALK_LIMITS, type Content, type TalkScene, type Words } from '../../contract/talk';
  import { examplesIn, openInWorkbench, withExample } from '../../state/talk-actions';
  import { talks } from '../../state/talks.svelte';
  import { notices } from '../../ui/notices.svelte';
  import Prose from '../../ui/Prose.svelte';

  let { scene, content }: { scene: TalkScene; content: Content | undefined } = $props();
  /** They stay on show while the engine answers a new choice of them, so that the focus is not lost. */
  let known: Content | undefined;
  const steps = $derived.by(() => {
    known = content ?? known;
    return scene.kind === 'study' && known?.kind === 'study' ? known.subject.view.steps : [];
  });
  const shown = $derived(scene.kind === 'study' ? chosenSteps(steps, scene.steps) : []);
  const isStudy = $derived(scene.kind === 'study');

  function say(field: keyof Words, text: string): void {
    talks.replace(talks.selected, { ...scene, [field]: text || undefined }, field);
  }

  function show(places: readonly number[]): void {
    const ids =
      places.length === steps.length ? undefined : steps.filter((_, at) => places.includes(at)).map(({ id }) => id);
    if (scene.kind === 'study') talks.replace(talks.selected, { ...scene, steps: ids });
  }

  const open = (example: number): Promise<void> => notices.attempt(() => openInWorkbench(scene, example), 'open');
</script>

{#snippet words(field: keyof Words, label: string, rows: number, placeholder: string)}
  <label>
    <span class="eyebrow">{label}</span>
    <textarea
      class="field"
      {rows}
      {placeholder}
      maxlength={TALK_LIMITS.words}
      bind:value={() => scene[field] ?? '', (text) => say(field, field === 'title' ? text.replaceAll('\n', '') : text)}
    ></textarea>
  </label>
{/snippet}

{@render words('title', 'Title', 2, isStudy ? "Each step's own title" : '')}
{#if scene.kind === 'text'}
  {@render words(
    'caption',
    'Text',
    10,
    'A line is a paragraph. Start one with "- " for a list, and put code between lines of ```.',
  )}
{:else}
  {@render words('caption', 'Caption', 3, isStudy ? "Each step's own narration" : '')}
{/if}
{@render words('notes', 'Notes', 4, 'For you alone')}

{#if scene.kind === 'study'}
  <button class="button" onclick={() => open(0)}>Open in the workbench</button>
  <fieldset>
    <legend class="eyebrow">Steps: {shown.length} of {steps.length}</legend>
    <div class="line">
      <button class="button" onclick={() => show([...steps.keys()])}>All</button>
      <button class="button" onclick={() => show([steps.length - 1])}>Only the last</button>
    </div>
    {#each steps as step, at (at)}
      {@const checked = shown.includes(at)}
      <label class="step">
        <input
          type="checkbox"
          {checked}
          disabled={checked && shown.length === 1}
          onchange={() => show(checked ? shown.filter((each) => each !== at) : [...shown, at])}
        />
        <span><Prose text={step.title} /></span>
      </label>
    {/each}
  </fieldset>
{:else if examplesIn(scene).length > 0}
  <fieldset>
    <legend class="eyebrow">Programs</legend>
    {#each examplesIn(scene) as example, at (at)}
      {@const name = scene.kind === 'grid' ? `Row ${at + 1}` : at === 0 ? 'Before' : 'After'}
      <div class="line">
        <input
          class="field"
          aria-label="Label: {name}"
          placeholder={name}
          maxlength={TALK_LIMITS.words}
          bind:value={
            () => example.label ?? '',
            (text) =>
              talks.replace(talks.selected, withExample(scene, at, { ...example, label: text || undefined }), name)
          }
        />
        <button class="button" aria-label="Open in the workbench: {name}" onclick={() => open(at)}>Open</button>
        {#if scene.kind === 'grid' && scene.examples.length > 1}
          <button
            class="button icon"
            aria-label="Remove {name}"
            onclick={() => talks.replace(talks.selected, { ...scene, examples: scene.examples.toSpliced(at, 1) })}
          >
            <X size={14} />
          </button>
        {/if}
      </div>
    {/each}
  </fieldset>
{/if}

<style>
  .field {
    font: 14px/1.4 var(--sans);
  }
  textarea.field {
    display: block;
    height: auto;
    margin-top: 4px;
    padding: 7px 11px;
    resize: vertical;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .line,
  .step {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-top: 6px;
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  .line .button {
    flex: none;
  }
</style>
