<!-- @component The top bar's ways from what is on screen into a talk. -->
<script lang="ts">
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import { plainText } from '../diagrams/kit/text';
  import { navigation } from '../state/navigation.svelte';
  import type { Session } from '../state/session.svelte';
  import {
    addComparison,
    addFixToTalk,
    addLessonToTalk,
    addToGrid,
    addToTalk,
    exportLesson,
    lessonOnScreen,
    presentLesson,
    sceneOpenIn,
    updateScene,
  } from '../state/talk-actions';
  import { talks } from '../state/talks.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import { notices } from '../ui/notices.svelte';

  const MOST_FIXES = 3;
  const session = $derived(navigation.session?.view && !navigation.session.concealed ? navigation.session : undefined);
  const lesson = $derived(lessonOnScreen());
  const open = $derived(session ? sceneOpenIn(session) : -1);

  function item(label: string, detail: string | undefined, work: () => unknown, startsGroup = false): MenuItem {
    return { label, detail, startsGroup, run: () => void notices.attempt(work, 'add to talk') };
  }

  function itemsFor(shown: Session): MenuItem[] {
    const count = shown.view?.steps.length ?? 1;
    const fixes = shown.isFresh('detail') ? (shown.detail?.findings.flatMap(({ fixes = [] }) => fixes) ?? []) : [];
    const { scenes } = talks.talk;
    const earlier = open >= 0 ? open : scenes.findLastIndex(({ kind }) => kind === 'study');
    const before = scenes[earlier];
    return [
      item('Add this step', shown.currentStep?.title, () => addToTalk(shown, 'step')),
      ...(count > 1 ? [item(`Add all ${count} steps`, undefined, () => addToTalk(shown, 'all'))] : []),
      item('Add to a grid', 'A row, with the verdict of each set of rules', () => addToGrid(shown), true),
      ...fixes
        .slice(0, MOST_FIXES)
        .map((fix) => item('Add before and after a fix', fix.title, () => addFixToTalk(shown, fix))),
      ...(before?.kind === 'study'
        ? [
            item(
              `Add beside scene ${earlier + 1}`,
              `${plainText(before.title ?? 'Its code')} as before, and this as after`,
              () => addComparison(shown, before),
            ),
          ]
        : []),
    ];
  }

  const items = $derived([
    ...(session ? itemsFor(session) : []),
    ...(lesson
      ? [
          item('Add the whole lesson', undefined, () => addLessonToTalk(lesson), session !== undefined),
          item('Present the whole lesson', undefined, () => presentLesson(lesson)),
          item('Export the whole lesson…', undefined, () => exportLesson(lesson)),
        ]
      : []),
  ]);

  $effect(() => void talks.refresh());
</script>

<svelte:window onfocus={() => talks.refresh()} onbeforeunload={() => void talks.save()} />

{#if session && open >= 0}
  <button class="button primary" onclick={() => notices.attempt(() => updateScene(session), 'add to talk')}>
    Update scene {open + 1}
  </button>
{/if}
{#if items.length > 0}
  <Menu label="Add to talk" {items}>
    {#snippet icon()}<ListPlus size={17} />{/snippet}
  </Menu>
{/if}
