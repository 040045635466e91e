import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import { SOURCE, WHERE } from '../base/schemas';
import { Turns } from '../base/turns';
import { UserError } from '../base/user-error';
import { agreesToCargo, runCargo } from '../rustc/ask-cargo';
import { findTool } from '../rustc/run-rustc';
import type { Context } from './context';
import { handler, type Handlers } from './handler';
import { sourceHandlers, type SourceCalls } from './sources';

type EngineCalls = SourceCalls &
  Pick<HostCalls, 'surveyCrate' | 'askRustc' | 'askCargo'>;

export function engineHandlers({ engine, documents, shell, openThread, onClose }: Context): Handlers<EngineCalls> {
  // Work on a whole crate has a thread of its own, so that it never keeps an edit waiting.
  const background = openThread();
  const surveys = new Turns();
  const cargoRuns = new Turns();
  onClose(() => Promise.resolve(cargoRuns.next()));

  return {
    ...sourceHandlers(engine, (source) => documents.workspaceOf(source)),
    surveyCrate: handler(SOURCE, (source) =>
      background.ask('surveyCrate', documents.workspaceOf(source), {
        signal: surveys.next(),
        onProgress: (progress) => shell.emit('progress', progress),
      }),
    ),
    askRustc: handler(
      v.intersect([SOURCE, v.object({ mayRead: v.optional(v.array(v.string())) })]),
      async ({ mayRead = [], ...source }) => {
        const answer = await background.answer('askRustc', { ...documents.workspaceOf(source), mayRead });
        const mayAskCargo = 'version' in answer && documents.cargoFolderOf(source) && findTool('cargo');
        return { ...answer, ...(mayAskCargo && { mayAskCargo: true }) };
      },
    ),
    askCargo: handler(v.intersect([SOURCE, v.object({ agreed: WHERE.agreed })]), async ({ agreed, ...source }) => {
      const folder = documents.cargoFolderOf(source);
      if (folder === undefined) throw new UserError('Cargo is run only in a Cargo folder that you have opened.');
      const workspace = documents.workspaceOf(source);
      const words = await background.answer('cargoCommand', { ...workspace, folder });
      if (!(await agreesToCargo(shell, folder, words, agreed))) return null;
      return background.answer('cargoOpinion', { ...workspace, run: await runCargo(folder, words, cargoRuns.next()) });
    }),
  };
}
