/** A static site behind the plainest of file servers, under a sub-path. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { Learner } from '../app/learner';
import { expect } from '../app/user';
import { openBrowser } from '../support/app';
import { matchscope, scratchFolder } from '../support/cli';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** The test fails if the page logs an error, or asks for anything outside the site and the `blog.html` beside it. */
export async function visitSite(...lessonFolders: string[]) {
  const root = scratchFolder();
  const { status, stderr } = matchscope(['site', ...lessonFolders, '--out', path.join(root, 'class/rust')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const server = createServer(async ({ url = '' }, response) => {
    const file = path.join(root, path.posix.normalize(url).replace(/\/$/, '/index.html'));
    const body = await readFile(file).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[path.extname(file)] ?? 'text/plain' }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [url, blog] = [`${origin}/class/rust/`, `${origin}/blog.html`];
  const user = new Learner({ ...(await openBrowser()), home: root });
  const strays: string[] = [];
  user.page.context().on('request', (request) => {
    if (![url, blog, 'blob:', 'data:'].some((start) => request.url().startsWith(start))) strays.push(request.url());
  });
  onTestFinished(() => {
    server.close().closeAllConnections();
    expect([...user.app.errors, ...strays]).toEqual([]);
  });
  return { user, page: user.page, url, blog, blogFile: path.join(root, 'blog.html') };
}
