import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { launchApp, startServer, stop, testIn, waitForOutput } from '../support/app';
import { builtCli, scratchFolder } from '../support/cli';
import { LACKS_NONE, snippet } from './samples';

/** Sends `address` as it is, where `fetch` would tidy it and refuse to set Host. */
async function send(url: string, address: string, headers: Record<string, string> = {}, body?: string) {
  const { hostname, port, pathname } = new URL(url);
  const target = address.startsWith('/') ? address : pathname + address;
  const sent = request({ hostname, port, path: target, headers, method: body === undefined ? 'GET' : 'POST' });
  const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function call(url: string, name: string, value: unknown) {
  return JSON.parse((await send(url, `call/${name}`, { Origin: new URL(url).origin }, JSON.stringify(value))).body);
}

test('the server is on loopback, and answers only its own page', async () => {
  const [{ url }, other] = await Promise.all([startServer(), startServer()]);
  const { origin, port } = new URL(url);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  const page = await send(url, '');
  expect(page).toMatchObject({ status: 200, headers: { 'referrer-policy': 'no-referrer' } });
  expect(page.body).toContain("default-src 'none'");

  const refused = [
    send(url, '/'),
    send(url, '/events'),
    send(url, new URL(other.url).pathname),
    send(url, '/call/startup', { Origin: origin }, 'null'),
    send(url, '', { Host: `rebound.invalid:${port}` }),
    send(url, 'events', { Origin: new URL(other.url).origin }),
    send(url, 'call/startup', { Origin: new URL(other.url).origin }, 'null'),
    send(url, 'call/startup', {}, 'null'),
  ];
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual(refused.map(() => 403));
  for (const address of ['../engine/index.js', '%2e%2e/engine/index.js', 'assets/../../engine/index.js', 'absent.js']) {
    expect((await send(url, address)).status).toBe(404);
  }
  expect((await send(url, 'call/startup', { Origin: origin }, '{')).status).toBe(400);
  expect(await call(url, 'startup', null)).toMatchObject({ result: { mode: 'browser' } });
});

test('a typed path reaches only Rust and studies, and replaces no file unasked', async () => {
  const folder = scratchFolder({ 'notes.txt': 'private', 'a.rs': LACKS_NONE });
  const { url } = await startServer();
  const save = (name: string) =>
    call(url, 'save', { file: 'snippet.rs', text: '', as: true, path: path.join(folder, name) });
  expect((await call(url, 'open', { what: 'file', path: path.join(folder, 'notes.txt') })).error).toContain(
    'must end in .rs',
  );
  expect((await save('run.sh')).error).toContain('must end in .rs');
  expect((await save('a.rs')).error).toContain('already exists');
  expect(readFileSync(path.join(folder, 'a.rs'), 'utf8')).toBe(LACKS_NONE);
  expect((await save('b')).result).toMatch(/b\.rs$/);
});

test.skipIf(process.platform === 'win32')('Ctrl+C lets a write that is under way finish', async () => {
  // Another instance seems to hold the lock, which keeps the write waiting.
  const home = scratchFolder({ 'settings.json.lock/held': '' });
  const child = spawn(process.execPath, [builtCli(), '--browser'], { env: { MATCHSCOPE_HOME: home } });
  onTestFinished(() => stop(child));
  const url = await waitForOutput(child, /http:\S+/);
  call(url, 'saveSettings', { theme: 'dark' }).catch(() => undefined);
  await call(url, 'analyze', snippet(LACKS_NONE));
  child.kill('SIGINT');
  rmSync(path.join(home, 'settings.json.lock'), { recursive: true });
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(readFileSync(path.join(home, 'settings.json'), 'utf8')).toContain('dark');
});

test('with no Electron, `matchscope` says so in one line, and serves what it was given', async () => {
  const env = { MATCHSCOPE_HOME: scratchFolder(), DISPLAY: 'unused', ELECTRON_OVERRIDE_DIST_PATH: scratchFolder() };
  const child = spawn(process.execPath, [builtCli(), '-', '--rules', 'pre-1.82'], { env });
  onTestFinished(() => stop(child));
  child.stdin.end(LACKS_NONE);
  const line = await waitForOutput(child, /^.*\n/);
  expect(line).toMatch(/^Electron's binary is not available, so .* http:\S+\n$/);
  const { result } = await call(/http:\S+/.exec(line)![0], 'startup', null);
  expect(result.opened.study.source).toMatchObject({ rules: 'pre-1.82', texts: { '<anon>': LACKS_NONE } });
});

testIn('browser')('the page shows the file that was named, and asks for nothing from elsewhere', async () => {
  const { page, errors } = await launchApp('browser', {
    target: path.join(scratchFolder({ 'a.rs': LACKS_NONE }), 'a.rs'),
  });
  await page.getByText('not covered').first().waitFor({ state: 'attached' });
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(fetched.filter((name) => !name.startsWith(page.url()))).toEqual([]);
  expect(errors).toEqual([]);
});
