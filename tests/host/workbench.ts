/** The page's own workspace and drafts on the real services and a real disk, with no browser between them. */
import { onTestFinished, vi } from 'vitest';
import type { Host, HostEvents } from '../../renderer/contract/host';
import { Drafts } from '../../renderer/state/drafts.svelte';
import { machine } from '../../renderer/state/machine.svelte';
import { Workspace } from '../../renderer/state/workspace.svelte';
import { questions } from '../../renderer/ui/questions.svelte';
import { scratchFolder } from '../support/cli';
import { start } from './start-services';

// The sessions ask the engine for nothing. The workspaces and the drafts are each handed a host.
vi.mock('../../renderer/state/connect', () => ({
  site: undefined,
  host: { call: () => new Promise(() => undefined) },
}));

export interface Tab {
  readonly workspace: Workspace;
  readonly drafts: Drafts;
  type(text: string): Promise<void>;
}

export function launch(home = scratchFolder()) {
  machine.mode = 'browser';
  const services = start(home);
  const tabs: Tab[] = [];
  /** A path that is typed into the page's next question. */
  const paths: string[] = [];
  const asking = vi
    .spyOn(questions, 'ask')
    .mockImplementation(async ({ choices }) => ({ choice: choices[0]!, value: paths.shift() ?? '' }));
  onTestFinished(() => asking.mockRestore());
  const host = { call: (name, request) => services.call(name, JSON.parse(JSON.stringify(request))) } as Host;

  /** Hands on the host's events, as the page does. */
  const deliver = async (): Promise<void> => {
    for (let next = services.events.shift(); next; next = services.events.shift()) {
      for (const { workspace, drafts } of tabs) {
        if (next[0] === 'fileChanged') workspace.noticeChange(next[1] as HostEvents['fileChanged']);
        if (next[0] === 'draftReplaced') await drafts.noticeReplaced(next[1] as string);
      }
    }
  };

  /** Opens a tab, in place of `closed` where that is reloaded. */
  const openTab = async (closed?: Tab): Promise<Tab> => {
    if (closed) tabs.splice(tabs.indexOf(closed), 1);
    const workspace = new Workspace(host);
    const drafts = new Drafts(workspace, host);
    drafts.restore(await host.call('startup', null));
    const type = async (text: string): Promise<void> => {
      workspace.session.setText(workspace.session.editing, text);
      await drafts.save();
      await deliver();
    };
    tabs.push({ workspace, drafts, type });
    await drafts.save();
    return tabs.at(-1)!;
  };

  const openIn = async ({ workspace, drafts }: Tab, path: string): Promise<void> => {
    await workspace.open((await host.call('open', { what: 'file', path }))!);
    await drafts.save();
  };
  return { ...services, home, tabs, paths, deliver, openTab, openIn };
}
