<!-- @component Runs the installed rustc on a source, and shows what it checked and whether it agrees. -->
<script lang="ts">
  import type { RustcLine, RustcOpinion, RustcReach } from '../../contract/host';
  import type { Standing } from '../../contract/sites';
  import type { Source } from '../../contract/source';
  import { host } from '../../state/connect';
  import Dialog from '../../ui/Dialog.svelte';
  import { messageOf } from '../../ui/notices.svelte';
  import Card from './Card.svelte';

  let { source, onclose }: { source: Source; onclose: () => void } = $props();
  const MOST_LINES = 12;
  let mayRead = $state.raw<readonly string[]>([]);

  let withCargo = $state(false);

  /** Where the user declines the host's question, this answer never comes, and rustc is asked again. */
  async function ask(): Promise<RustcOpinion | RustcReach> {
    if (!withCargo) return host.call('askRustc', { ...source, mayRead });
    const opinion = await host.call('askCargo', source);
    if (opinion) return opinion;
    withCargo = false;
    return new Promise(() => undefined);
  }

  function headingOf(opinion: RustcOpinion): { standing: Standing; title: string } {
    const { checked, unchecked, unrelated, onlyRustc, onlyMatchscope, needsNightly } = opinion;
    if (opinion.mayAskCargo && unrelated.length > 0)
      return { standing: 'unchecked', title: 'rustc alone cannot build this crate' };
    if (unchecked.length > 0 || (checked.length === 0 && unrelated.length > 0)) {
      return {
        standing: 'unchecked',
        title: checked.length > 0 ? 'rustc confirms only part of this' : 'rustc may have stopped too early to tell',
      };
    }
    if (onlyRustc.length + onlyMatchscope.length > 0)
      return { standing: 'warning', title: 'rustc sees it differently' };
    if (checked.length === 0) return { standing: 'unchecked', title: 'There is no match to compare' };
    if (needsNightly) return { standing: 'note', title: 'This rustc refuses unstable features' };
    return { standing: 'fine', title: unrelated.length > 0 ? 'rustc agrees about the patterns' : 'rustc agrees' };
  }
</script>

{#snippet lines(heading: string, entries: readonly RustcLine[])}
  {#if entries.length > 0}
    <section>
      <h3 class="eyebrow">{heading}</h3>
      <ul class="bare-list">
        {#each entries.slice(0, MOST_LINES) as { line, headline }, index (index)}
          <li><span>{line > 0 ? `line ${line}` : ''}</span><code>{headline}</code></li>
        {/each}
      </ul>
      {#if entries.length > MOST_LINES}<p>and {entries.length - MOST_LINES} more</p>{/if}
    </section>
  {/if}
{/snippet}

<Dialog title="Ask rustc" width={620} {onclose}>
  <div class="answer" aria-live="polite">
    {#await ask()}
      {#if withCargo}<p>
          Once you agree, Cargo checks the crate and its dependencies. The first time can take minutes.
        </p>
      {:else}<p>rustc is checking a copy of the code. Nothing is executed.</p>{/if}
    {:then opinion}
      {#if 'wouldRead' in opinion}
        <Card standing="warning" title="This code makes rustc read from your machine">
          <p>Nothing is executed, but rustc would read these, and may quote them in its messages:</p>
          <ul class="bare-list">
            {#each opinion.wouldRead as read (read)}<li><code>{read}</code></li>{/each}
          </ul>
        </Card>
        <div class="choices">
          <button class="button quiet" onclick={onclose}>Cancel</button>
          <button class="button" onclick={() => (mayRead = opinion.wouldRead)}>Let rustc read them</button>
        </div>
      {:else}
        {@const { agreed, checked, unchecked } = opinion}
        {@const differs = opinion.onlyRustc.length + opinion.onlyMatchscope.length > 0}
        <Card {...headingOf(opinion)}>
          {#if opinion.needsNightly}
            <p>
              The code needs a nightly compiler. What follows is this one’s answer with its unstable features unlocked.
            </p>
          {/if}
          <p>
            {#if agreed > 0}
              Both report the same {agreed === 1 ? 'finding' : `${agreed} findings`}.
            {:else if !differs && unchecked.length === 0 && checked.length > 0}Neither finds fault with a pattern.{/if}
            {#if unchecked.length > 0}
              An error can stop rustc before it checks a match, so its silence about one confirms nothing. Mend the
              errors, and ask again.
            {/if}
            {#if differs && source.rules !== 'stable'}You chose rules that this compiler may not follow.{/if}
          </p>
          <code>{opinion.version}</code>
          {#if opinion.mayAskCargo && (differs || opinion.unrelated.length > 0)}
            <p>
              rustc ran without Cargo, so it lacks most dependencies and whatever a build script makes. Some of the
              errors below may be due to that.
            </p>
            <div><button class="button primary" onclick={() => (withCargo = true)}>Ask with cargo check…</button></div>
          {/if}
        </Card>
        {@render lines('Only rustc reports', opinion.onlyRustc)}
        {@render lines('Only Matchscope reports', opinion.onlyMatchscope)}
        {@render lines('Errors that are not about patterns', opinion.unrelated)}
        {@render lines('rustc may not have checked', unchecked)}
        {@render lines('rustc checked', checked)}
      {/if}
    {:catch error}
      <Card standing="unchecked" title="{withCargo ? 'Cargo' : 'rustc'} gave no answer"><p>{messageOf(error)}</p></Card>
    {/await}
  </div>
</Dialog>

<style>
  .answer {
    display: grid;
    gap: 16px;
  }
  .choices {
    display: flex;
    justify-content: flex-end;
    gap: 8px;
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
