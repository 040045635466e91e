import './ui/theme.css';
import './ui/controls.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import { startUp } from './shell/lifecycle.svelte';
import { notices } from './ui/notices.svelte';

void notices.attempt(startUp).then(() => mount(App, { target: document.body }));
