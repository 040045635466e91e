<!-- @component The user's own code: the editor and the verdict on the left, the diagram on the right. -->
<script lang="ts">
  import { isWorthListing } from '../../contract/sites';
  import Editor from '../../parts/editor/Editor.svelte';
  import Split from '../../parts/Split.svelte';
  import TryValue from '../../parts/verdict/TryValue.svelte';
  import Verdict from '../../parts/verdict/Verdict.svelte';
  import DiagramPane from '../../parts/viewer/DiagramPane.svelte';
  import { isAvailable, runCommand } from '../../state/run-command';
  import { workspace } from '../../state/workspace.svelte';
  import CratePanel from './CratePanel.svelte';
  import FileBar from './FileBar.svelte';
  import SiteList from './SiteList.svelte';

  const { session } = workspace;
  const SHORT_LINE = 44;
  const FIRST_SURVEY_MS = 200;
  const SURVEY_PAUSE_MS = 1500;
  let crateShown = $state(true);
  const { crate } = $derived(workspace);
  const sites = $derived(session.report?.sites.filter(isWorthListing) ?? []);

  /** The editor takes more of the window once a site's lines are long, and keeps it until other code is loaded. */
  let hasLongArms = $derived((void session.loads, false));
  $effect(() => {
    const span = session.isFresh('detail') ? session.detail?.span : undefined;
    const text = (span && session.source.texts[span.file]) ?? '';
    const lines = text.slice(text.lastIndexOf('\n', span?.lo) + 1, span?.hi).split('\n');
    if (lines.some((line) => line.length > SHORT_LINE)) hasLongArms = true;
  });

  /** All that a survey depends on. Merely looking at another file is no part of it. */
  const surveyed = $derived.by(() => {
    const { file: _file, ...edits } = workspace.edits;
    return crate && JSON.stringify([edits, crate.revision]);
  });

  // The open file is explained first; the rest of the crate follows once the user pauses.
  $effect(() => {
    const survey = surveyed && crate;
    if (!survey) return;
    const timer = setTimeout(() => survey.run(session.source), survey.hasRun ? SURVEY_PAUSE_MS : FIRST_SURVEY_MS);
    return () => clearTimeout(timer);
  });
</script>

{#snippet code()}
  <FileBar bind:crateShown />
  <Editor {session} />
{/snippet}

{#snippet findings()}
  <div class="findings">
    <section>
      <div class="heading">
        <h2 class="eyebrow">Verdict</h2>
        {#if isAvailable('ask-rustc')}<button class="link" onclick={() => runCommand('ask-rustc')}>
            Ask rustc
          </button>{/if}
      </div>
      <Verdict {session} />
    </section>
    {#if session.detail && session.detail.status !== 'unchecked'}
      <section>
        <h2 class="eyebrow heading">Try a value</h2>
        <TryValue {session} />
      </section>
    {/if}
    {#if sites.length > 0 && !(crate && crateShown)}
      <section>
        <h2 class="eyebrow heading">Patterns in this file</h2>
        <SiteList {sites} />
      </section>
    {/if}
  </div>
{/snippet}

{#snippet left()}
  <Split
    name="editor"
    label="Height of the editor"
    axis="column"
    initial="auto"
    least={[190, 140]}
    first={code}
    second={findings}
  />
{/snippet}

{#snippet panes()}
  <Split
    name="code"
    label="Width of the code"
    axis="row"
    initial={hasLongArms ? 'clamp(384px, 41%, 820px)' : 'clamp(384px, 29%, 600px)'}
    least={[300, 400]}
    first={left}
  >
    {#snippet second()}<DiagramPane {session} />{/snippet}
  </Split>
{/snippet}

{#if crate && crateShown}
  <Split
    name="crate"
    label="Width of the crate panel"
    axis="row"
    initial="clamp(190px, 17vw, 300px)"
    least={[170, 710]}
    second={panes}
  >
    {#snippet first()}<CratePanel {crate} />{/snippet}
  </Split>
{:else}
  {@render panes()}
{/if}

<style>
  .findings {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    gap: 20px;
    padding: 14px 14px 20px;
    overflow: auto;
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    margin: 0 4px 8px;
  }
  .link {
    font-size: 12.5px;
    line-height: 1;
  }
</style>
