import { analyzeSource } from '../analysis/analyze-source';
import type { Edition } from '../base/edition';
import type { Finding } from '../base/finding';

/** Code that may be what a message is about. It is offered only if Matchscope finds in it what the message says. */
export interface Draft {
  readonly code: string;
  readonly edition: Edition;
  /** What was made up, each as the end of a sentence that starts "Assumed:". */
  readonly assumed: readonly string[];
}

export function findingsIn({ code, edition }: Pick<Draft, 'code' | 'edition'>): Finding[] {
  return analyzeSource(code, { edition }).findings();
}

export function inFunction(
  declarations: readonly string[],
  parameters: readonly string[],
  body: readonly string[],
): string {
  const lines = [`fn rebuilt(${parameters.join(', ')}) {`, ...body.map((line) => `    ${line}`), '}'];
  return `${[...declarations, lines.join('\n')].join('\n\n')}\n`;
}
