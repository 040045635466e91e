/** All that the sandboxed page is given: `window.matchscopeHost`. */
import { contextBridge, ipcRenderer } from 'electron';
import type { Host } from '../../renderer/contract/host';
import { resultOf } from '../../renderer/contract/reply';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

const listeners = new Set<{ readonly name: string; readonly listener: (event: never) => void }>();

ipcRenderer.on(EVENT_CHANNEL, (_sender, sent: string, event: unknown) => {
  for (const { name, listener } of listeners) if (name === sent) listener(event as never);
});

const host: Host = {
  call: async (name, request) => resultOf(await ipcRenderer.invoke(CALL_CHANNEL, name, request)) as never,
  on(name, listener) {
    const entry = { name, listener };
    listeners.add(entry);
    return () => void listeners.delete(entry);
  },
};

contextBridge.exposeInMainWorld('matchscopeHost', host);
