import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import { NO_PROGRESS } from '../../../renderer/contract/progress';
import type { FileKind } from '../base/file-kinds';
import { WHERE } from '../base/schemas';
import { readTextFile } from '../files/text-files';
import { saveAs } from '../files/user-files';
import { PROGRESS_FORMAT } from '../store/progress-format';
import type { Context } from './context';
import { handler, type Handlers } from './handler';
import { KeptProgress, PROGRESS_FILE_NAME } from './kept-progress';

type ProgressCalls = Pick<HostCalls, 'progress' | `${'save' | 'export' | 'import' | 'reset'}Progress`>;

const PROGRESS_FILE: FileKind = { name: 'Matchscope progress', extensions: ['json'] };

export function progressHandlers({ shell, openStore }: Pick<Context, 'shell' | 'openStore'>): Handlers<ProgressCalls> {
  const kept = new KeptProgress(openStore('progress.json', PROGRESS_FORMAT, NO_PROGRESS));
  return {
    ...kept.handlers(),
    exportProgress: handler(v.object(WHERE), (where) =>
      saveAs(shell, { ...where, kind: PROGRESS_FILE, suggested: PROGRESS_FILE_NAME }, () => kept.exported()),
    ),
    importProgress: handler(v.object(WHERE), async ({ path }) => {
      const chosen = await shell.chooseToOpen(PROGRESS_FILE, path);
      return chosen === undefined ? null : kept.import(readTextFile(chosen).text, chosen);
    }),
  };
}
