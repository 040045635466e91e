<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Presentation from '@lucide/svelte/icons/presentation';
  import Search from '@lucide/svelte/icons/search';
  import SunMoon from '@lucide/svelte/icons/sun-moon';
  import type { Edition } from '../../engine/base';
  import { canCall, isOffered } from '../state/abilities';
  import { machine } from '../state/machine.svelte';
  import { navigation } from '../state/navigation.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { isAvailable, runCommand } from '../state/run-command';
  import Menu from '../ui/Menu.svelte';
  import CopyLink from './CopyLink.svelte';
  import Logo from './Logo.svelte';
  import TalkMenu from './TalkMenu.svelte';

  const SCREENS = [
    ['learn', 'Learn'],
    ['workbench', 'Workbench'],
    ['practice', 'Practice'],
    ['talk', 'Talk'],
  ] as const;
  const THEMES = [
    ['system', 'As the system'],
    ['light', 'Light'],
    ['dark', 'Dark'],
  ] as const;
  const EDITIONS: readonly Edition[] = [2024, 2021, 2018, 2015];
  const { session } = $derived(navigation);
</script>

<header>
  <h1><Logo size={26} /><span>Matchscope</span></h1>
  <nav aria-label="Screens">
    {#each SCREENS.filter(([screen]) => screen !== 'talk' || canCall('keptTalk')) as [screen, title] (screen)}
      <button aria-current={screen === navigation.screen ? 'page' : undefined} onclick={() => navigation.go(screen)}>
        {title}
      </button>
    {/each}
  </nav>
  {#if session && !session.concealed}
    {@const { rules, edition } = session.source}
    <Menu
      label="Rules: {machine.ruleSets.find(({ name }) => name === rules)?.title}"
      items={machine.ruleSets.map(({ name, title, summary }) => ({
        label: title,
        detail: summary,
        checked: name === rules,
        run: () => session.change({ rules: name }),
      }))}
    />
    <Menu
      label="Edition {edition}"
      items={EDITIONS.map((year) => ({
        label: `Edition ${year}`,
        checked: year === edition,
        run: () => session.change({ edition: year }),
      }))}
    />
    <button class="button" onclick={() => runCommand('present')}><Presentation size={15} />Present</button>
    {#if isOffered('export')}
      <button class="button" disabled={!isAvailable('export')} onclick={() => runCommand('export')}>
        <Download size={15} />Export
      </button>
    {/if}
  {/if}
  {#if canCall('keptTalk')}<TalkMenu />{/if}
  <CopyLink />
  <div class="tools">
    <button
      class="button quiet icon"
      aria-label="Command palette"
      title="Command palette"
      onclick={() => runCommand('palette')}
    >
      <Search size={17} />
    </button>
    <Menu
      label="Theme"
      quiet
      items={THEMES.map(([theme, label]) => ({
        label,
        checked: theme === preferences.settings.theme,
        run: () => preferences.change({ theme }),
      }))}
    >
      {#snippet icon()}<SunMoon size={18} />{/snippet}
    </Menu>
  </div>
</header>

<style>
  header {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 7px;
    padding: 0 10px 0 14px;
    border-bottom: 1px solid var(--divider);
    white-space: nowrap;
  }
  header :global([role='menu']) {
    white-space: normal;
  }
  h1 {
    display: flex;
    align-items: center;
    gap: 7px;
    margin-right: 10px;
    font-size: 16px;
    font-weight: 700;
    letter-spacing: -0.01em;
  }
  nav {
    display: flex;
    flex: 1;
  }
  nav button {
    position: relative;
    height: 48px;
    padding: 0 11px;
    border-radius: 8px;
    color: var(--muted);
    font-weight: 500;
    outline-offset: -6px;
  }
  nav button:hover {
    color: var(--ink);
  }
  nav button[aria-current] {
    color: var(--accent);
  }
  [aria-current]::after {
    content: '';
    position: absolute;
    inset: auto 9px -1px;
    height: 2px;
    background: var(--accent);
  }
  .tools {
    display: flex;
  }
  @media (width < 1200px) {
    header {
      gap: 0 4px;
    }
    header :global(.button:not(.icon)),
    nav button {
      padding-inline: 7px;
    }
    /* The button that updates a scene needs the name's room. */
    header:has(:global(.primary)) h1 span {
      width: 0;
      margin-right: -17px;
      overflow: hidden;
    }
  }
</style>
