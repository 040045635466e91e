import './ui/theme.css';
import './ui/controls.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import Embedded from './shell/Embedded.svelte';
import { startUp } from './shell/lifecycle.svelte';
import { followLinks } from './shell/links';
import { site } from './state/connect';
import { notices } from './ui/notices.svelte';

async function startApp(): Promise<void> {
  await notices.attempt(startUp);
  if (site) await followLinks(site);
  mount(App, { target: document.body });
}

if (site?.isEmbedded) mount(Embedded, { target: document.body, props: { site } });
else void startApp();
