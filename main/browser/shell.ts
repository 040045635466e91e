import { existsSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { homedir } from 'node:os';
import { dirname, extname, resolve } from 'node:path';
import type { HostEvents } from '../../renderer/contract/host';
import type { Confirmation } from '../../renderer/contract/reply';
import { isOfKind, OPENABLE_FILE, type FileKind } from '../services/base/file-kinds';
import { GUARD_HEADERS } from '../services/base/page-files';
import { Unconfirmed, type Chosen, type Shell } from '../services/base/shell';
import { UserError } from '../services/base/user-error';

/** With no dialog to vouch for a path, a tab is held to the expected kinds of file. */
export class BrowserShell implements Shell {
  readonly mode = 'browser';
  private readonly streams = new Set<ServerResponse>();
  private readonly launch = Date.now();

  /** Keeps `response` open as a stream of events. */
  subscribe(response: ServerResponse): void {
    response.writeHead(200, { ...GUARD_HEADERS, 'Content-Type': 'text/event-stream' });
    response.write(`retry: 500\nevent: launch\ndata: ${this.launch}\n\n`);
    this.streams.add(response);
    response.on('close', () => this.streams.delete(response));
  }

  emit<Name extends keyof HostEvents>(name: Name, event: HostEvents[Name]): void {
    for (const stream of this.streams) stream.write(`event: ${name}\ndata: ${JSON.stringify(event)}\n\n`);
  }

  async chooseToOpen(what: FileKind | 'folder' | 'lessons', typed: string | undefined): Promise<string | undefined> {
    if (!typed?.trim()) return undefined;
    const path = absolute(typed);
    // The reader of lessons takes nothing from a folder but lessons.
    if (what === 'lessons') return path;
    if (what !== 'folder' && what !== OPENABLE_FILE) requireKind(path, what);
    else if (!existsSync(resolve(path, 'Cargo.toml')))
      requireKind(path, OPENABLE_FILE, ', or be that of a Cargo folder');
    return path;
  }

  async chooseToSave(kind: FileKind, _suggested: string, typed: string | undefined): Promise<Chosen | undefined> {
    if (!typed?.trim()) return undefined;
    // The `.2` of `fig-1.2` is no extension.
    const path = absolute(typed) + (/^\.\p{L}/u.test(extname(typed)) ? '' : `.${kind.extensions[0]}`);
    requireKind(path, kind);
    if (!existsSync(dirname(path))) throw new UserError(`There is no folder ${dirname(path)}.`);
    return { path, mayReplace: false };
  }

  async confirm(confirmation: Confirmation, agreed: string | undefined): Promise<number> {
    const choice = confirmation.choices.findIndex((each) => each.agreed === agreed);
    if (choice < 0) throw new Unconfirmed(confirmation);
    return choice;
  }
}

function absolute(typed: string): string {
  return resolve(typed.trim().replace(/^~(?=$|[\\/])/, () => homedir()));
}

function requireKind(path: string, kind: FileKind, otherwise = ''): void {
  if (isOfKind(path, kind)) return;
  throw new UserError(
    `The name must end in ${kind.extensions.map((each) => `.${each}`).join(' or ')}${otherwise}: ${path}`,
  );
}
