import type { Host } from '../contract/host';
import { connectBrowserHost } from './browser-host';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    readonly matchscopeHost?: Host;
  }
}

export const host: Host = window.matchscopeHost ?? connectBrowserHost();
