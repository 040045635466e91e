import { questions } from '../ui/questions.svelte';
import { site } from './connect';
import { machine } from './machine.svelte';

/**
 * The part of a request that says which file is meant. The desktop app and the site show a dialog, so they need none;
 * browser mode has no such dialog, so the user types a path. Undefined where they cancel.
 */
export async function askWhere(title: string, verb: string, suggested = ''): Promise<{ path?: string } | undefined> {
  if (machine.mode === 'desktop' || site) return {};
  const text = 'Give a full path, or one from the folder where Matchscope was started.';
  const reply = await questions.ask({ title, text, choices: [verb], field: { label: 'Path', value: suggested } });
  return reply && { path: reply.value };
}
