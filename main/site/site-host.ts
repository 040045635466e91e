import * as v from 'valibot';
import type { Course } from '../../renderer/contract/course';
import type { Draft } from '../../renderer/contract/draft';
import type { CallName, Host, HostEvents, RequestOf, ResultOf, Startup } from '../../renderer/contract/host';
import { NO_PROGRESS } from '../../renderer/contract/progress';
import { DEFAULT_SETTINGS } from '../../renderer/contract/settings';
import { PRODUCT } from '../services/base/product';
import { SETTING_CHANGES } from '../services/base/schemas';
import { UserError } from '../services/base/user-error';
import { Drafts } from '../services/documents/drafts';
import type { QuestionQueue } from '../services/engine/question-queue';
import type { SourceQuestion } from '../services/engine/source-questions';
import { draftHandlers } from '../services/handlers/drafts';
import { exerciseHandlers } from '../services/handlers/exercises';
import { handler, type Handler, type Handlers } from '../services/handlers/handler';
import { KeptProgress, PROGRESS_FILE_NAME } from '../services/handlers/kept-progress';
import { sourceHandlers } from '../services/handlers/sources';
import { DRAFT_FORMAT } from '../services/store/draft-format';
import type { Format } from '../services/store/format';
import { PROGRESS_FORMAT } from '../services/store/progress-format';
import { SETTINGS_FORMAT } from '../services/store/settings-format';
import { BrowserStore, type Shelf } from './browser-store';
import { inTurnByFile } from './in-turn';
import { LooseFiles, NO_FILES } from './loose-files';
import { chooseFile, download, textOf } from './transfers';
import type { SiteCalls } from './unavailable';

export interface Surroundings {
  readonly engine: QuestionQueue<SourceQuestion>;
  readonly course: () => Promise<Course>;
  readonly shelf: () => Shelf;
  /** Begins each key, so that two sites on one server keep apart. */
  readonly prefix: string;
}

/** Answers the page from within its own tab. */
export function siteHost({ engine, course, shelf, prefix }: Surroundings): Host {
  const events = new EventTarget();
  const emit = <Name extends keyof HostEvents>(name: Name, detail: HostEvents[Name]): void =>
    void events.dispatchEvent(new CustomEvent(name, { detail }));
  const notify = (notice: string): void => emit('notice', notice);
  const openStore = <Data>(format: Format<Data>, initial: Data): BrowserStore<Data> =>
    new BrowserStore(shelf, prefix + format.name, format, initial, notify);

  const settings = openStore(SETTINGS_FORMAT, DEFAULT_SETTINGS);
  const progress = new KeptProgress(openStore(PROGRESS_FORMAT, NO_PROGRESS));
  const draftStore = openStore(DRAFT_FORMAT, []);
  const drafts = new Drafts(draftStore, NO_FILES, { emit }, notify);
  addEventListener('storage', ({ key }) => key === draftStore.key && drafts.noticeChange());
  const sources = sourceHandlers(engine, (source) => ({ source }));
  const files = new LooseFiles();
  const { saveDraft, ...otherDraftHandlers } = draftHandlers(drafts);

  const handlers: Handlers<SiteCalls> = {
    startup: handler(v.null(), async () => ({
      ...describeSite(),
      settings: settings.read(),
      ...(await drafts.latest()),
    })),
    saveSettings: handler(SETTING_CHANGES, (changes) => settings.update((old) => ({ ...old, ...changes }))),
    course: handler(v.null(), course),
    ...sources,
    analyze: inTurnByFile(sources.analyze),
    ...exerciseHandlers(engine),
    ...files.handlers(),
    ...otherDraftHandlers,
    saveDraft: (draft) => saveDraft(files.whole(draft as Draft)),
    ...progress.handlers(),
    async exportProgress() {
      download(PROGRESS_FILE_NAME, await progress.exported());
      return PROGRESS_FILE_NAME;
    },
    async importProgress() {
      const file = await chooseFile('.json');
      return file ? progress.import(await textOf(file), file.name) : null;
    },
  };

  return {
    async call<Name extends CallName>(name: Name, request: RequestOf<Name>) {
      const answer = (handlers as Partial<Record<CallName, Handler<unknown>>>)[name];
      if (!answer) throw new UserError('That needs the Matchscope app.');
      return (await answer(request)) as ResultOf<Name>;
    },
    on<Name extends keyof HostEvents>(name: Name, listener: (event: HostEvents[Name]) => void) {
      const receive = (event: Event): void => listener((event as CustomEvent<HostEvents[Name]>).detail);
      events.addEventListener(name, receive);
      return () => events.removeEventListener(name, receive);
    },
  };
}

function describeSite(): Omit<Startup, 'settings' | 'onDisk' | 'otherDrafts'> {
  const { userAgent } = navigator;
  const platform = userAgent.includes('Mac') ? 'mac' : userAgent.includes('Windows') ? 'windows' : 'linux';
  return { ...PRODUCT, mode: 'browser', platform, hasRustc: false, recent: [], notices: [] };
}
