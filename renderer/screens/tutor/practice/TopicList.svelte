<!-- @component The topics of Practice, each with the learner's score. -->
<script lang="ts">
  import { NO_TALLY, type Practice } from '../../../contract/progress';
  import { tutor } from '../../../state/tutor.svelte';
  import Tabs from '../../../ui/Tabs.svelte';
  import LeadButton from '../LeadButton.svelte';
  import { topicsOwed } from '../schedule';
  import Sheet from '../Sheet.svelte';
  import { LEVELS, scoreOf, TOPIC_NAMES, TOPICS } from '../topics';
  import { changePractice, startPractice } from './actions';

  let seed = $state<number | null>(null);
  let isSecond = $state(false);
  let field = $state<HTMLInputElement>();
  const owed = $derived(topicsOwed(tutor.progress).length);

  function start(choice: Practice['choice']): void {
    if (field?.reportValidity())
      startPractice(choice, seed === null ? undefined : { seed, series: isSecond ? 2 : undefined });
  }
</script>

<Sheet
  title="Practice"
  lead="New problems, for as long as you like. A topic that you miss, here or in a lesson, comes back in mixed practice until you have had it right twice."
>
  {#snippet aside()}
    <LeadButton
      above={owed > 0 ? `With ${owed} ${owed === 1 ? 'topic' : 'topics'} that you missed` : 'A little of everything'}
      title="Mixed practice"
      onclick={() => start('mixed')}
    />
  {/snippet}
  <div class="tools">
    <span class="eyebrow">Difficulty</span>
    <Tabs
      label="Difficulty"
      tabs={LEVELS}
      selected={tutor.progress.practice.difficulty}
      onselect={(difficulty) => changePractice({ difficulty })}
    />
    <label title="The same topic, difficulty and number give everyone the same problem.">
      Start at problem
      <input class="field" type="number" min="0" max="9999999" placeholder="any" bind:this={field} bind:value={seed} />
    </label>
    {#if seed !== null}
      <label
        class="series"
        title="The second series also has you write patterns, arrange arms, mend moves and set bytes."
      >
        <input type="checkbox" bind:checked={isSecond} />of series 2
      </label>
    {/if}
  </div>
  <ul class="bare-list" aria-label="Topics">
    {#each TOPIC_NAMES as topic (topic)}
      {@const tally = tutor.progress.tallies[topic] ?? NO_TALLY}
      <li>
        <button onclick={() => start(topic)}>
          <b>{TOPICS[topic].title}</b>
          <code class="one-line">{TOPICS[topic].sample}</code>
          <span class="meter" style:--share="{(100 * tally.clean) / (tally.tried || 1)}%"></span>
          <small>
            {scoreOf(tally)}{#if tally.owed > 0}<em>Comes back</em>{/if}
          </small>
        </button>
      </li>
    {/each}
  </ul>
</Sheet>

<style>
  .tools,
  label {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  label {
    margin-left: auto;
    color: var(--muted);
    font-size: 13px;
  }
  .series {
    gap: 4px;
    margin-left: 0;
  }
  .field {
    width: 104px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(226px, 1fr));
    gap: 12px;
    margin-top: -12px;
  }
  li button {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    gap: 4px;
    width: 100%;
    height: 100%;
    padding: 14px 16px 12px;
    border: 1px solid var(--divider);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow-low);
    transition: box-shadow 0.15s;
  }
  li button:hover {
    border-color: var(--accent);
    box-shadow: var(--shadow-high);
  }
  b {
    font-size: 14.5px;
    font-weight: 600;
  }
  code {
    flex: 1;
    color: var(--code-type);
    font-size: 12.5px;
  }
  .meter {
    height: 4px;
    margin: 10px 0 2px;
    border-radius: 2px;
    background: linear-gradient(90deg, var(--good) var(--share), var(--divider) 0);
  }
  small {
    display: flex;
    justify-content: space-between;
    gap: 6px;
    color: var(--muted);
    font-size: 12px;
  }
  em {
    color: var(--warning);
    font-style: normal;
    font-weight: 600;
    white-space: nowrap;
  }
</style>
