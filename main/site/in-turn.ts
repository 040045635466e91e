import type { Source } from '../../renderer/contract/source';
import type { Handler } from '../services/handlers/handler';

interface Turn {
  readonly file: string;
  readonly ended: Promise<unknown>;
}

/**
 * Makes the analysis of one file wait for that of another. A session that is overtaken asks again, so two of them
 * would overtake each other for ever while the engine's script is still on its way.
 */
export function inTurnByFile<Result>(analyze: Handler<Result>): Handler<Result> {
  let running: Turn | undefined;
  return async (source) => {
    const { file } = source as Source;
    while (running && running.file !== file) await running.ended;
    const result = analyze(source);
    const end = (): unknown => running === own && (running = undefined);
    const own: Turn = { file, ended: result.then(end, end) };
    running = own;
    return result;
  };
}
