import { join } from 'node:path';
import * as v from 'valibot';
import { RULE_SETS, RULE_SET_NAMES } from '../../engine/base';
import { version } from '../../package.json';
import type { WindowCalls, HostCalls, Opened, Startup } from '../../renderer/contract/host';
import type { Reply } from '../../renderer/contract/reply';
import { DEFAULT_SETTINGS, type Settings } from '../../renderer/contract/settings';
import type { Study } from '../../renderer/contract/source';
import { homeFolder } from './base/locations';
import { PATH, SETTING_CHANGES, SETTINGS, STUDY } from './base/schemas';
import type { Shell } from './base/shell';
import { reasonOf } from './base/user-error';
import { Documents } from './documents/documents';
import { EngineThread } from './engine/engine-thread';
import type { Context } from './handlers/context';
import { documentHandlers, openAndRemember } from './handlers/documents';
import { engineHandlers } from './handlers/engine';
import { exportHandlers } from './handlers/export';
import { handler, type Handler, type Handlers } from './handlers/handler';
import { lessonHandlers } from './handlers/lessons';
import { progressHandlers } from './handlers/progress';
import { Recent } from './handlers/recent';
import { findRustc } from './rustc/run-rustc';
import type { Format } from './store/format';
import { JsonStore } from './store/json-store';

interface Draft {
  readonly study: Study;
  /** What the user had opened, which the next launch opens again. */
  readonly path?: string | undefined;
  /** By edited file, a digest of its text on disk. */
  readonly bases?: Readonly<Record<string, string>> | undefined;
}

const SETTINGS_FORMAT: Format<Settings> = { name: 'settings', version: 1, schema: SETTINGS };
const DRAFT_FORMAT: Format<Draft | null> = {
  name: 'draft',
  version: 1,
  schema: v.nullable(v.object({ study: STUDY, path: v.optional(PATH), bases: v.optional(v.record(PATH, v.string())) })),
};

/** Everything that the page can ask for, whether a window or a browser shows it. */
export class Services implements Context {
  readonly engine: EngineThread;
  readonly documents: Documents;
  readonly settings: JsonStore<Settings>;
  readonly recent: Recent;
  private readonly draft: JsonStore<Draft | null>;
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
    this.draft = this.openStore('draft.json', DRAFT_FORMAT, null);
    this.handlers = {
      startup: handler(v.null(), () => this.startup()),
      saveSettings: handler(SETTING_CHANGES, (changes) => this.settings.update((old) => ({ ...old, ...changes }))),
      saveDraft: handler(STUDY, (study) => this.saveDraft(study)),
      ...engineHandlers(this),
      ...exportHandlers(this),
      ...documentHandlers(this, this.recent),
      ...lessonHandlers(this),
      ...progressHandlers(this),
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
      (error: unknown) => ({ error: reasonOf(error) }),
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

  private openOrTell(path: string): Promise<Opened | undefined> {
    return openAndRemember(this, this.recent, path).catch((error: unknown) => void this.notify(reasonOf(error)));
  }

  private async saveDraft(study: Study): Promise<null> {
    const draft = { study, path: this.documents.pathOf(study.source), bases: this.documents.basesOf(study.source) };
    await this.draft.update(() => draft);
    return null;
  }

  private async startup(): Promise<Startup> {
    const notices = (this.waitingNotices ??= []);
    const draft = this.draft.read();
    // A draft holds its unsaved text, so it is of use even where its file has gone.
    const reopened = draft?.path ? await this.documents.open(draft.path).catch(() => undefined) : undefined;
    for (const file of this.documents.changedSince(draft?.bases ?? {})) {
      this.notify(`${file} has changed on disk since your unsaved edits to it. Saving them replaces that change.`);
    }
    let opened: Opened | undefined;
    for (let path = this.target; path !== undefined; path = this.target) {
      this.target = undefined;
      opened = await this.openOrTell(path);
    }
    const stored = { settings: this.settings.read(), recent: this.recent.list(), draft: draft?.study };
    this.waitingNotices = undefined;
    return { ...describeHost(), mode: this.shell.mode, ...stored, reopened, opened, notices };
  }
}

function describeHost(): Pick<Startup, 'version' | 'platform' | 'hasRustc' | 'ruleSets'> {
  return {
    version,
    platform: process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux',
    hasRustc: findRustc() !== undefined,
    ruleSets: RULE_SET_NAMES.map((name) => {
      const { title, summary, proposal } = RULE_SETS[name];
      return { name, title, summary, proposal };
    }),
  };
}
