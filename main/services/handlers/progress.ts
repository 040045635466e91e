import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import { NO_PROGRESS, withChange, withImported, type Progress } from '../../../renderer/contract/progress';
import type { FileKind } from '../base/file-kinds';
import { WHERE } from '../base/schemas';
import { readTextFile } from '../files/text-files';
import { saveAs } from '../files/user-files';
import { deserializeChosen, serialize } from '../store/format';
import { PROGRESS_CHANGE, PROGRESS_FORMAT } from '../store/progress-format';
import type { Context } from './context';
import { handler, type Handlers } from './handler';

type ProgressCalls = Pick<HostCalls, 'progress' | `${'save' | 'export' | 'import' | 'reset'}Progress`>;

const PROGRESS_FILE: FileKind = { name: 'Matchscope progress', extensions: ['json'] };

export function progressHandlers({ shell, openStore }: Pick<Context, 'shell' | 'openStore'>): Handlers<ProgressCalls> {
  const store = openStore('progress.json', PROGRESS_FORMAT, NO_PROGRESS);
  const latest = (): Promise<Progress> => store.settled().then(() => store.read());
  return {
    progress: handler(v.null(), latest),
    saveProgress: handler(PROGRESS_CHANGE, (change) =>
      store.update((old) => withChange(old, change)).then(({ tallies }) => tallies),
    ),
    exportProgress: handler(v.object(WHERE), (where) =>
      saveAs(shell, { ...where, kind: PROGRESS_FILE, suggested: 'matchscope-progress.json' }, async () =>
        serialize(PROGRESS_FORMAT, await latest()),
      ),
    ),
    importProgress: handler(v.object(WHERE), async ({ path }) => {
      const chosen = await shell.chooseToOpen(PROGRESS_FILE, path);
      if (chosen === undefined) return null;
      const imported = deserializeChosen(PROGRESS_FORMAT, readTextFile(chosen).text, chosen, 'a file of progress');
      return store.update((own) => withImported(own, imported));
    }),
    resetProgress: handler(v.null(), () => store.update(() => NO_PROGRESS)),
  };
}
