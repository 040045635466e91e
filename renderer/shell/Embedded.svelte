<!-- @component A link in another page's frame: only the code, which may be edited, and its live diagram. -->
<script lang="ts">
  import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
  import type { Site } from '../contract/site';
  import Editor from '../parts/editor/Editor.svelte';
  import DiagramPane from '../parts/viewer/DiagramPane.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { Session } from '../state/session.svelte';
  import { applyTheme } from '../ui/colours';
  import { messageOf } from '../ui/notices.svelte';
  import Prose from '../ui/Prose.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { studyAt } from './linked-study';
  import NoticeList from './NoticeList.svelte';

  let { site }: { site: Site } = $props();
  let address = $state(location.href);
  const opening = $derived(open(new URL(address).hash.slice(1)));

  async function open(fragment: string): Promise<Session> {
    return new Session(await studyAt(await site.readLink(fragment)));
  }

  $effect.pre(() => applyTheme(preferences.theme));
</script>

<svelte:window onhashchange={() => (address = location.href)} />

{#await opening}
  <main aria-busy="true"></main>
{:then session}
  {@const tabs = Object.keys(session.source.texts).map((name) => ({ name, title: name }))}
  <main>
    <section class="code" aria-label="Code">
      <div class="bar">
        {#if tabs.length > 1}
          <Tabs label="Files" {tabs} selected={session.editing} onselect={(file) => (session.editing = file)} />
        {:else}
          <span class="one-line">{session.editing}</span>
        {/if}
        <a href={address} target="_blank" rel="noopener">Open in Matchscope<ArrowUpRight size={14} /></a>
      </div>
      <Editor {session} />
    </section>
    <div class="diagram"><DiagramPane {session} compact /></div>
  </main>
{:catch error}
  <p role="alert"><Prose text={messageOf(error)} /></p>
{/await}
<NoticeList />

<style>
  main,
  .code,
  .diagram {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  /* The code gives up height first. In a frame that is still too low for the picture, the whole scrolls. */
  main {
    flex: 1 1 0;
    overflow-y: auto;
  }
  .diagram {
    flex: 1 1 auto;
    min-height: 450px;
  }
  .code {
    flex: 0 10000 auto;
    min-height: 170px;
    max-height: 38%;
    border-bottom: 1px solid var(--divider);
  }
  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--divider);
    color: var(--muted);
    font-size: 13px;
  }
  a {
    display: flex;
    flex: none;
    align-items: center;
    gap: 3px;
    color: var(--accent);
  }
  p {
    margin: auto;
    padding: 24px;
  }
  /* The controls and the caption take more lines. */
  @media (max-width: 560px) {
    .diagram {
      min-height: 580px;
    }
  }
  @media (min-width: 940px) {
    main {
      flex-direction: row;
    }
    .diagram {
      flex-basis: 0;
    }
    .code {
      flex: none;
      width: clamp(360px, 40%, 560px);
      max-height: none;
      border-right: 1px solid var(--divider);
      border-bottom: 0;
    }
  }
</style>
