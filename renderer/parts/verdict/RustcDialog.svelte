<!-- @component Runs the installed rustc on a source, and shows whether it agrees. -->
<script lang="ts">
  import type { RustcOpinion } from '../../contract/host';
  import type { Source } from '../../contract/source';
  import { host } from '../../state/connect';
  import Dialog from '../../ui/Dialog.svelte';
  import { messageOf } from '../../ui/notices.svelte';
  import Card from './Card.svelte';

  let { source, onclose }: { source: Source; onclose: () => void } = $props();
  const MOST_LINES = 12;
</script>

{#snippet lines(heading: string, entries: RustcOpinion['unrelated'])}
  {#if entries.length > 0}
    <section>
      <h3 class="eyebrow">{heading}</h3>
      <ul class="bare-list">
        {#each entries.slice(0, MOST_LINES) as { line, headline }, index (index)}
          <li><span>line {line}</span><code>{headline}</code></li>
        {/each}
      </ul>
      {#if entries.length > MOST_LINES}<p>and {entries.length - MOST_LINES} more</p>{/if}
    </section>
  {/if}
{/snippet}

<Dialog title="Ask rustc" width={620} {onclose}>
  <div class="answer" aria-live="polite">
    {#await host.call('askRustc', source)}
      <p>rustc is checking the code. Nothing is executed.</p>
    {:then opinion}
      {@const agrees = opinion.onlyRustc.length + opinion.onlyMatchscope.length === 0}
      <Card standing={agrees ? 'fine' : 'warning'} title={agrees ? 'rustc agrees' : 'rustc sees it differently'}>
        <p>
          {#if opinion.agreed > 0}
            Both report the same {opinion.agreed === 1 ? 'finding' : `${opinion.agreed} findings`} about patterns.
          {:else if agrees}Neither finds fault with a pattern.{/if}
          {#if !agrees && source.rules !== 'stable'}You chose rules that this compiler may not follow.{/if}
          {#if !agrees && opinion.unrelated.length > 0}Other errors can stop rustc before it checks a match.{/if}
        </p>
        <code>{opinion.version}</code>
      </Card>
      {@render lines('Only rustc reports', opinion.onlyRustc)}
      {@render lines('Only Matchscope reports', opinion.onlyMatchscope)}
      {@render lines('Errors that are not about patterns', opinion.unrelated)}
    {:catch error}
      <Card standing="unchecked" title="rustc gave no answer"><p>{messageOf(error)}</p></Card>
    {/await}
  </div>
</Dialog>

<style>
  .answer {
    display: grid;
    gap: 16px;
  }
  li {
    display: flex;
    align-items: baseline;
    margin-top: 4px;
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  li span {
    flex: 0 0 70px;
    color: var(--muted);
  }
</style>
