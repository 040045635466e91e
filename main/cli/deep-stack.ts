/** A command starts on the main thread, which is quick to reach but has a small stack, and moves only if it must. */
import { join } from 'node:path';
import type { Finding } from '../../engine/base';
import { reasonOf } from '../services/base/user-error';
import { ENGINE_STACK_MB } from '../services/engine/stack-size';
import type { ExitStatus } from './command';
import { stderr } from './output';
import { standardInputIfRead } from './standard-input';

export class NeedsDeepStack extends Error {}

/** Call it before writing anything. The engine reports a full stack as the limit on nesting. */
export async function requireEnoughStack(findings: readonly Finding[]): Promise<void> {
  const mayBeFull = findings.some(({ topic, headline }) => topic === 'limit' && headline.includes('nesting'));
  if (mayBeFull && (await import('node:worker_threads')).isMainThread) throw new NeedsDeepStack();
}

/** Runs the command again from its start, in a thread with as much stack as the app's engine has. */
export async function runOnDeepStack(words: readonly string[]): Promise<ExitStatus> {
  const { Worker } = await import('node:worker_threads');
  const worker = new Worker(join(__dirname, 'matchscope.cjs'), {
    argv: [...words],
    workerData: standardInputIfRead(),
    resourceLimits: { stackSizeMb: ENGINE_STACK_MB },
  });
  return new Promise((resolve) => {
    worker.on('exit', (status) => resolve(status === 0 || status === 1 ? status : 2));
    worker.on('error', (error) => {
      stderr.write(`error: ${reasonOf(error)}\n`);
      resolve(2);
    });
  });
}
