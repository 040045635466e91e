/** The entry point of the exporters' thread. It does one job, and touches no file of the user's. */
import { parentPort, workerData } from 'node:worker_threads';
import { UserError } from '../base/user-error';
import type { ExportJob, ExportMessage } from './job';
import { render } from './render';

const send = (message: ExportMessage): void => parentPort?.postMessage(message);

render(workerData as ExportJob, (progress) => send({ kind: 'progress', progress })).then(
  (exported) => send({ kind: 'done', exported }),
  (error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    send({ kind: 'failure', message: error.message });
  },
);
