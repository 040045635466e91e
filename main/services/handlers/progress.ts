import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import { NO_PROGRESS, withChange, withImported, type Progress } from '../../../renderer/contract/progress';
import type { FileKind } from '../base/file-kinds';
import { TYPED_PATH } from '../base/schemas';
import { readTextFile } from '../files/text-files';
import { writeWhole } from '../files/write-whole';
import { deserializeChosen, serialize } from '../store/format';
import { PROGRESS_CHANGE, PROGRESS_FORMAT } from '../store/progress-format';
import type { Context } from './context';
import { handler, type Handlers } from './handler';

type ProgressCalls = Pick<HostCalls, 'progress' | `${'save' | 'export' | 'import' | 'reset'}Progress`>;

const PROGRESS_FILE: FileKind = { name: 'Matchscope progress', extensions: ['json'] };
const WHERE = v.object({ path: TYPED_PATH });

export function progressHandlers({ shell, openStore }: Pick<Context, 'shell' | 'openStore'>): Handlers<ProgressCalls> {
  const store = openStore('progress.json', PROGRESS_FORMAT, NO_PROGRESS);
  const latest = (): Promise<Progress> => store.settled().then(() => store.read());
  return {
    progress: handler(v.null(), latest),
    saveProgress: handler(PROGRESS_CHANGE, (change) => store.update((old) => withChange(old, change)).then(() => null)),
    exportProgress: handler(WHERE, async ({ path }) => {
      const chosen = await shell.chooseToSave(PROGRESS_FILE, 'matchscope-progress.json', path);
      if (chosen !== undefined) await writeWhole(chosen, serialize(PROGRESS_FORMAT, await latest()));
      return chosen ?? null;
    }),
    importProgress: handler(WHERE, async ({ path }) => {
      const chosen = await shell.chooseToOpen(PROGRESS_FILE, path);
      if (chosen === undefined) return null;
      const imported = deserializeChosen(PROGRESS_FORMAT, readTextFile(chosen).text, chosen, 'a file of progress');
      return store.update((own) => withImported(own, imported));
    }),
    resetProgress: handler(v.null(), () => store.update(() => NO_PROGRESS)),
  };
}
