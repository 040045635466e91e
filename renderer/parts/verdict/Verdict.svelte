<!-- @component What Matchscope makes of the chosen site, and of the file around it, in plain words. -->
<script lang="ts">
  import type { Finding } from '../../../engine/base';
  import type { Session } from '../../state/session.svelte';
  import Prose from '../../ui/Prose.svelte';
  import GlossedProse from '../glossary/GlossedProse.svelte';
  import Card from './Card.svelte';
  import FindingCard from './FindingCard.svelte';
  import TypeHintForm from './TypeHintForm.svelte';

  let { session }: { session: Session } = $props();
  const PAGE = 6;
  const MOST_FILE_FINDINGS = 3;
  const { detail, report } = $derived(session);
  let shown = $derived((void session.siteId, PAGE));

  const keyOf = ({ span, headline }: Finding): string => `${span.lo} ${headline}`;
  const fileFindings = $derived.by(() => {
    const ofSites = new Set(report?.sites.flatMap((site) => site.findings.map(keyOf)));
    return report?.findings.filter((finding) => !ofSites.has(keyOf(finding))) ?? [];
  });
  const hint = $derived.by(() => {
    const span = detail?.scrutinee;
    return (
      span &&
      session.source.typeHints.find(({ file, offset }) => file === span.file && span.lo <= offset && offset < span.hi)
    );
  });
  const passedLimit = $derived(detail?.findings.some((finding) => finding.topic === 'limit'));
  const sentence = (reason = ''): string => reason.charAt(0).toUpperCase() + reason.slice(1).replace(/\.?$/, '.');
</script>

{#if !session.concealed}
  <div class="verdict" role="group" aria-label="Verdict" aria-busy={session.busy}>
    <p class="for-screen-readers" role="status">
      <Prose text={detail?.findings[0]?.title ?? detail?.verdict?.title ?? ''} />
    </p>
    {#if session.failure}
      <Card standing="unchecked" title="The analysis stopped">
        <p><Prose text={sentence(session.failure)} /> Your text is unharmed.</p>
        <div><button class="button" onclick={() => session.change({})}>Try again</button></div>
      </Card>
    {/if}
    {#each fileFindings.slice(0, MOST_FILE_FINDINGS) as finding, index (index)}
      <FindingCard {session} {finding} />
    {/each}
    {#if detail}
      <p class="site">
        <code class="one-line" title={detail.title}>{detail.title}</code>
        <span class="one-line">{detail.owner ? `in ${detail.owner}, ` : ''}line {detail.line}</span>
      </p>
      {#each detail.findings.slice(0, shown) as finding, index (index)}
        <FindingCard {session} {finding} {index} />
      {/each}
      {#if detail.findings.length > shown}
        <button class="button" onclick={() => (shown += PAGE)}>
          Show more of the {detail.findings.length.toLocaleString('en-US')} findings
        </button>
      {/if}
      {#if detail.verdict && detail.findings.length === 0 && detail.status !== 'unchecked'}
        <Card
          standing={detail.verdict.warns ? 'warning' : detail.status === 'checked' ? 'fine' : 'note'}
          title={detail.verdict.title}
        >
          <p><GlossedProse text={detail.verdict.explanation} /></p>
        </Card>
      {/if}
      {#if hint || detail.status === 'assumed' || (detail.status === 'unchecked' && !passedLimit && !detail.findings.length)}
        {@const titles = {
          checked: `Checked as \`${detail.type}\`, on your word`,
          assumed: `Assuming the type \`${detail.type}\``,
          unchecked: 'No verdict for this pattern',
        }}
        <Card standing="unchecked" title={titles[detail.status]}>
          {#if detail.reason}<p><Prose text={sentence(detail.reason)} /></p>{/if}
          {#if detail.status === 'unchecked' && detail.scrutinee && !fileFindings.some(({ topic }) => topic === 'syntax')}
            <p>Add the missing declarations to the code, or give the matched value's type.</p>
          {/if}
          {#if detail.scrutinee}<TypeHintForm {session} scrutinee={detail.scrutinee} given={hint?.type} />{/if}
        </Card>
      {/if}
      {#if detail.expansion}
        <details class="expansion">
          <summary>Written by <code>{detail.expansion.macroName}!</code>: see what it expands to</summary>
          <pre>{detail.expansion.text}</pre>
        </details>
      {/if}
    {:else if report?.sites.length === 0 && fileFindings.length === 0}
      <Card standing="unchecked" title="No patterns here yet">
        <p><Prose text="Write or paste a `match`, an `if let` or a `let` that takes a value apart." /></p>
      </Card>
    {/if}
  </div>
{/if}

<style>
  .verdict {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 10px;
  }
  .site {
    display: flex;
    align-items: baseline;
    gap: 8px;
    margin: 0 4px -4px;
    font-size: 13px;
  }
  .site span {
    flex: none;
    max-width: 60%;
    color: var(--muted);
  }
  .expansion {
    padding: 8px 14px;
    border: 1px solid var(--divider);
    border-radius: 10px;
    font-size: 13px;
  }
  summary {
    color: var(--muted);
    cursor: pointer;
  }
  pre {
    margin-top: 8px;
    font-size: 12px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
