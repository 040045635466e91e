import type { Host } from '../contract/host';
import type { Site } from '../contract/site';
import { connectBrowserHost, inTab } from './browser-host';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    readonly matchscopeHost?: Host;
    /** Set by the static site's first script. */
    readonly matchscopeSite?: Site;
  }
}

export const site: Site | undefined = window.matchscopeSite;

export const host: Host = window.matchscopeHost ?? inTab(site?.host ?? connectBrowserHost());
