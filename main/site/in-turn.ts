import type { Source } from '../../renderer/contract/source';
import type { Handler } from '../services/handlers/handler';

interface Turn {
  readonly file: string;
  readonly ended: Promise<unknown>;
}

/**
 * Makes an analysis wait for the very first, and for one of another file. A session that is overtaken asks again,
 * so two of them would overtake each other for ever while the engine's script is still on its way.
 */
export function inTurnByFile<Result>(analyze: Handler<Result>): Handler<Result> {
  let running: Turn | undefined;
  let hasAnswered = false;
  return async (source) => {
    const { file } = source as Source;
    while (running && (running.file !== file || !hasAnswered)) await running.ended;
    const result = analyze(source);
    const end = (): void => {
      hasAnswered = true;
      if (running === own) running = undefined;
    };
    const own: Turn = { file, ended: result.then(end, end) };
    running = own;
    return result;
  };
}
