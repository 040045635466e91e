<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Columns from '@lucide/svelte/icons/columns-2';
  import type { Finding } from '../../../engine/base';
  import { diagramFor } from '../../contract/diagram-list';
  import { plainText } from '../../diagrams/kit/text';
  import { navigation } from '../../state/navigation.svelte';
  import type { Session } from '../../state/session.svelte';
  import { addFixToTalk } from '../../state/talk-actions';
  import { talks } from '../../state/talks.svelte';
  import { tutor } from '../../state/tutor.svelte';
  import { notices } from '../../ui/notices.svelte';
  import Prose from '../../ui/Prose.svelte';
  import GlossedProse from '../glossary/GlossedProse.svelte';
  import Card from './Card.svelte';
  import Groups from './Groups.svelte';
  import Witnesses from './Witnesses.svelte';

  interface Props {
    session: Session;
    finding: Finding;
    /** Its place among the site's findings. A finding about the whole file has none. */
    index?: number;
  }

  let { session, finding, index }: Props = $props();
  const missing = $derived(finding.subject?.kind === 'missing' ? finding.subject : undefined);
  const isLimit = $derived(finding.topic === 'limit');
  const lesson = $derived(navigation.screen === 'learn' ? undefined : tutor.lessonOn(finding.topic));
  const fresh = $derived(session.isFresh(index === undefined ? 'report' : 'detail'));
  const label = $derived(finding.code && !finding.lint ? `${finding.level}[${finding.code}]` : finding.level);
</script>

<Card standing={isLimit ? 'unchecked' : finding.level} title={finding.title}>
  {#if finding.groups}
    <Groups {session} groups={finding.groups} />
  {:else if missing}
    <Witnesses {session} witnesses={missing.witnesses} count={missing.count} />
  {/if}
  <p><GlossedProse text={finding.explanation} /></p>
  <div class="actions">
    {#if index !== undefined && diagramFor(finding)}
      <button class={['button', { primary: index === 0 }]} onclick={() => session.showWhy(index)}>Show me why</button>
    {:else}
      <button class="button" onclick={() => session.reveal(finding.span, true)}>Show in the code</button>
    {/if}
    {#each finding.fixes ?? [] as fix, place (place)}
      <span class="fix">
        <button class="button" onclick={() => fresh && session.applyEdits(fix.edits)}>
          <span><Prose text={fix.title} /></span>
        </button>
        {#if talks.talk.scenes.length > 0 && index !== undefined}
          <button
            class="button quiet icon"
            aria-label="Add before and after to the talk"
            title="Add before and after to the talk"
            onclick={() => fresh && notices.attempt(() => addFixToTalk(session, fix), 'add to talk')}
          >
            <Columns size={15} />
          </button>
        {/if}
      </span>
    {/each}
  </div>
  <!-- A note with no code is advice of our own, on code that rustc accepts. -->
  {#if !isLimit && (finding.level !== 'note' || finding.code)}
    <div class="more">
      <details>
        <summary>
          <ChevronRight size={13} />
          {finding.level === 'note' ? 'If so, rustc would say' : 'What rustc says'}
          {#if finding.code}<code>{finding.code}</code>{/if}
        </summary>
        <pre><b>{label}:</b> {finding.headline}{finding.label ? `\n${finding.label}` : ''}</pre>
        {#if missing && finding.groups}
          <div class="list"><Witnesses {session} witnesses={missing.witnesses} count={missing.count} small /></div>
        {/if}
      </details>
      {#if lesson}<button class="link" title={plainText(lesson.title)} onclick={() => tutor.open(lesson)}>
          Lesson
        </button>{/if}
    </div>
  {/if}
</Card>

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin-top: 2px;
  }
  .fix {
    display: flex;
    align-items: center;
    gap: 2px;
    max-width: 100%;
  }
  .fix > :first-child {
    flex-shrink: 1;
  }
  .button {
    min-height: 28px;
    padding: 2px 9px;
    font-size: 12.5px;
  }
  .more {
    position: relative;
    font-size: 12.5px;
  }
  .link {
    position: absolute;
    top: 0;
    right: 0;
  }
  summary {
    display: flex;
    align-items: center;
    gap: 4px;
    width: fit-content;
    max-width: calc(100% - 52px);
    border-radius: 3px;
    color: var(--muted);
    white-space: nowrap;
    cursor: pointer;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary code {
    margin-left: 3px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  details[open] :global(svg) {
    rotate: 90deg;
  }
  .list {
    margin-top: 6px;
  }
  pre {
    margin-top: 6px;
    padding: 8px 10px;
    border-radius: 6px;
    background: var(--surface);
    font-size: 12px;
    white-space: pre-wrap;
  }
  b {
    color: var(--tone);
  }
</style>
