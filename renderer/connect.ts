import { connectBrowserHost } from './browser-host';
import type { Host } from './host';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    readonly matchscopeHost?: Host;
  }
}

export const host: Host = window.matchscopeHost ?? connectBrowserHost();
