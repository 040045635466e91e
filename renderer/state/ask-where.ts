import { questions } from '../ui/questions.svelte';
import { machine } from './machine.svelte';

/**
 * The part of a request that says which file is meant. The desktop app shows the system's dialog, so it needs none;
 * a browser has no such dialog, so the user types a path. Undefined where they cancel.
 */
export async function askWhere(title: string, verb: string, suggested = ''): Promise<{ path?: string } | undefined> {
  if (machine.mode === 'desktop') return {};
  const text = 'Give a full path, or one from the folder where Matchscope was started.';
  const reply = await questions.ask({ title, text, choices: [verb], field: { label: 'Path', value: suggested } });
  return reply && { path: reply.value };
}
