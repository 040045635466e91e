import { join } from 'node:path';
import * as v from 'valibot';
import type { WindowCalls, HostCalls, Picked, Startup } from '../../renderer/contract/host';
import type { Reply } from '../../renderer/contract/reply';
import { DEFAULT_SETTINGS, type Settings } from '../../renderer/contract/settings';
import { homeFolder } from './base/locations';
import { PRODUCT } from './base/product';
import { SETTING_CHANGES } from './base/schemas';
import { Unconfirmed, type Shell } from './base/shell';
import { reasonOf } from './base/user-error';
import { Documents } from './documents/documents';
import { Drafts } from './documents/drafts';
import { EngineThread } from './engine/engine-thread';
import type { Context } from './handlers/context';
import { documentHandlers, openAndRemember } from './handlers/documents';
import { draftHandlers } from './handlers/drafts';
import { engineHandlers } from './handlers/engine';
import { exportHandlers } from './handlers/export';
import { handler, type Handler, type Handlers } from './handlers/handler';
import { lessonHandlers } from './handlers/lessons';
import { progressHandlers } from './handlers/progress';
import { Recent } from './handlers/recent';
import { talkHandlers } from './handlers/talks';
import { findRustc } from './rustc/run-rustc';
import { DRAFT_FORMAT } from './store/draft-format';
import type { Format } from './store/format';
import { JsonStore } from './store/json-store';
import { SETTINGS_FORMAT } from './store/settings-format';

/** Everything that the page can ask for, whether a window or a browser shows it. */
export class Services implements Context {
  readonly engine: EngineThread;
  readonly documents: Documents;
  readonly settings: JsonStore<Settings>;
  readonly recent: Recent;
  private readonly drafts: Drafts;
  private readonly handlers: Handlers<Omit<HostCalls, keyof WindowCalls>>;
  private readonly closers: (() => Promise<unknown>)[] = [];
  /** Notices wait here until the page has started. */
  private waitingNotices: string[] | undefined = [];

  constructor(
    readonly shell: Shell,
    private target: string | undefined,
    private readonly home = homeFolder(),
  ) {
    this.engine = this.openThread();
    this.documents = new Documents(shell, this.engine);
    this.onClose(() => this.documents.close());
    this.recent = new Recent(this);
    this.settings = this.openStore('settings.json', SETTINGS_FORMAT, DEFAULT_SETTINGS);
    this.drafts = new Drafts(this.openStore('draft.json', DRAFT_FORMAT, []), this.documents, shell, this.notify);
    this.handlers = {
      startup: handler(v.null(), () => this.startup()),
      saveSettings: handler(SETTING_CHANGES, (changes) => this.settings.update((old) => ({ ...old, ...changes }))),
      ...draftHandlers(this.drafts),
      ...engineHandlers(this),
      ...exportHandlers(this),
      ...documentHandlers(this, this.recent),
      ...lessonHandlers(this),
      ...progressHandlers(this),
      ...talkHandlers(this, this.recent),
    };
  }

  readonly openThread = (): EngineThread => {
    const thread = new EngineThread();
    this.onClose(() => thread.close());
    return thread;
  };

  readonly openStore = <Data>(name: string, format: Format<Data>, initial: Data): JsonStore<Data> => {
    const store = new JsonStore(join(this.home, name), format, initial, this.notify);
    this.onClose(() => store.settled());
    return store;
  };

  readonly onClose = (close: () => Promise<unknown>): void => void this.closers.push(close);

  readonly notify = (notice: string): void => {
    if (this.waitingNotices) this.waitingNotices.push(notice);
    else this.shell.emit('notice', notice);
  };

  /** Never rejects. `more` are the handlers that only this shell has. */
  async answer(name: string, request: unknown, more: object = {}): Promise<Reply> {
    const handlers: Readonly<Record<string, Handler<unknown>>> = { ...this.handlers, ...more };
    const run = Object.hasOwn(handlers, name) ? handlers[name] : undefined;
    if (!run) return { error: 'There is no such call.' };
    return run(request).then(
      (result) => ({ result }),
      (error: unknown) => ({
        error: reasonOf(error),
        ...(error instanceof Unconfirmed && { confirmation: error.confirmation }),
      }),
    );
  }

  /** Opens a path that came from outside the page: a menu, a second launch or the system. */
  async handOver(path: string): Promise<void> {
    if (this.waitingNotices) return void (this.target = path);
    const opened = await this.openOrTell(path);
    if (opened) this.shell.emit('opened', opened);
  }

  /** Resolves once everything is saved. */
  async close(): Promise<void> {
    await Promise.all(this.closers.map((close) => close()));
  }

  private openOrTell(path: string): Promise<Picked | undefined> {
    return openAndRemember(this, this.recent, path).catch((error: unknown) => void this.notify(reasonOf(error)));
  }

  private async startup(): Promise<Startup> {
    const notices = (this.waitingNotices ??= []);
    const restored = await this.drafts.latest();
    let opened: Picked | undefined;
    for (let path = this.target; path !== undefined; path = this.target) {
      this.target = undefined;
      opened = await this.openOrTell(path);
    }
    const stored = { settings: this.settings.read(), recent: this.recent.list() };
    this.waitingNotices = undefined;
    return { ...describeHost(), mode: this.shell.mode, ...stored, ...restored, opened, notices };
  }
}

function describeHost(): Pick<Startup, 'version' | 'platform' | 'hasRustc' | 'ruleSets'> {
  return {
    ...PRODUCT,
    platform: process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux',
    hasRustc: findRustc() !== undefined,
  };
}
