import { onTestFinished } from 'vitest';
import { BrowserShell } from '../../main/browser/shell';
import { Services } from '../../main/services/services';
import type { Host, Opened } from '../../renderer/contract/host';
import { resultOf, type Confirmation } from '../../renderer/contract/reply';
import type { Source } from '../../renderer/contract/source';
import { scratchFolder } from '../support/cli';
import { snippet } from './samples';

/** The services of browser mode, with a user who is `asked` things and gives the next of `answers`, or cancels. */
export function start(home = scratchFolder(), target?: string) {
  const events: [string, unknown][] = [];
  const [asked, answers]: [Confirmation[], string[]] = [[], []];
  const shell = new BrowserShell();
  shell.emit = (name, event) => void events.push([name, event]);
  const services = new Services(shell, target, home);
  onTestFinished(() => services.close());
  const call: Host['call'] = async (name, request) => {
    const reply = await services.answer(name, request);
    if (!('error' in reply) || !reply.confirmation) return resultOf(reply) as never;
    asked.push(reply.confirmation);
    const answer = answers.shift();
    const agreed = reply.confirmation.choices.find(({ label }) => label === answer)?.agreed;
    return agreed === undefined ? (null as never) : call(name, { ...(request as object), agreed } as never);
  };
  const open = async (file: string) => sourceOf((await call('open', { what: 'file', path: file }))!);
  const headlines = async (source: Source) => (await call('analyze', source))!.findings.map(({ headline }) => headline);
  return { call, open, headlines, events, asked, answers, shell, close: () => services.close() };
}

function sourceOf(opened: Opened): Source {
  if (opened.kind === 'study') return opened.study.source;
  return { ...snippet(opened.text, opened.file), root: opened.kind === 'crate' ? opened.root : undefined };
}
