/** The built app's host, started on a copy of the fixtures. The types name only what these tests read. */
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { startServer } from '../support/app';
import { scratchFolder } from '../support/cli';

export const FIXTURES = path.join(import.meta.dirname, 'fixtures');

export type Call = <Result>(name: string, request?: unknown) => Promise<Result>;

export interface Source {
  readonly file: string;
  readonly texts: Readonly<Record<string, string>>;
}

export function withSlashes(file: string): string {
  return file.replaceAll('\\', '/');
}

function readAt(file: string, folder: string): string {
  return readFileSync(path.join(FIXTURES, file), 'utf8').replaceAll('@FIXTURES@', withSlashes(folder));
}

/** What the release made of a fixture, with its paths in `folder`. */
export function meant<Meaning>(name: string, folder = FIXTURES): Meaning {
  return JSON.parse(readAt(`meant/${name}.json`, folder)) as Meaning;
}

/** A copy, since opening a store may migrate it. */
export function copyOfFixtures(): string {
  const folder = scratchFolder();
  cpSync(FIXTURES, folder, { recursive: true });
  for (const name of readdirSync(path.join(FIXTURES, 'data'))) {
    writeFileSync(path.join(folder, 'data', name), readAt(`data/${name}`, folder));
  }
  return withSlashes(folder);
}

/** Calls the host that serves `url`, as its page does. */
export function callerOf(url: string): Call {
  return async <Result>(name: string, request: unknown = null) => {
    const headers = { Origin: new URL(url).origin, 'Content-Type': 'application/json' };
    const response = await fetch(`${url}call/${name}`, { method: 'POST', headers, body: JSON.stringify(request) });
    const reply = (await response.json()) as { result: Result; error?: string };
    if (reply.error !== undefined) throw new Error(`${name}: ${reply.error}`);
    return reply.result;
  };
}

export async function startHost(home = scratchFolder()): Promise<{ call: Call; close(): Promise<void> }> {
  const { url, close } = await startServer({ home });
  return { call: callerOf(url), close };
}
