/** The app over loopback, for machines with no Electron or no display. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { GUARD_HEADERS, readPageFile } from '../services/base/page-files';
import { reasonOf, UserError } from '../services/base/user-error';
import { Services } from '../services/services';
import { BrowserShell } from './shell';

/** Well above the largest file that the engine reads, in any encoding. */
const LARGEST_REQUEST = 128_000_000;

export interface ServeOptions {
  /** What to open. */
  readonly target?: string | undefined;
  /** By default any free one. */
  readonly port?: number | undefined;
  readonly token?: string | undefined;
}

export interface Served {
  /** Holds the token as its path. A cookie would also be sent to every other port of this machine. */
  readonly url: string;
  close(): Promise<void>;
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export async function serve({
  target,
  port = 0,
  token = randomBytes(24).toString('hex'),
}: ServeOptions): Promise<Served> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: unknown) => {
    throw new UserError(`could not listen on port ${port}: ${reasonOf(error)}`);
  });
  const shell = new BrowserShell();
  const services = new Services(shell, target);
  server.on('request', async (request, response) => {
    try {
      await respond(admit(request, token), request, response, services, shell);
    } catch (error) {
      const status = error instanceof Refusal ? error.status : 400;
      response.writeHead(status, { ...GUARD_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' });
      response.end(reasonOf(error));
    }
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      await services.close();
    },
  };
}

/** The part of the address after the token, for a request that comes from our own page. */
function admit({ headers, method, url = '' }: IncomingMessage, token: string): string {
  // Any port, so that it can be reached through a forwarded one. A rebound DNS name fails here.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) throw new Refusal(403, 'Unexpected Host.');
  if ((method !== 'GET' || headers.origin) && headers.origin !== `http://${headers.host}`) {
    throw new Refusal(403, 'Unexpected Origin.');
  }
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, prefix.length);
  if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) {
    throw new Refusal(403, 'Open the whole address that Matchscope printed when it started.');
  }
  return url.slice(prefix.length).replace(/\?.*/, '');
}

async function respond(
  address: string,
  request: IncomingMessage,
  response: ServerResponse,
  services: Services,
  shell: BrowserShell,
): Promise<void> {
  if (request.method === 'POST' && address.startsWith('call/')) {
    const reply = JSON.stringify(await services.answer(address.slice('call/'.length), await readJson(request)));
    response.writeHead(200, { ...GUARD_HEADERS, 'Content-Type': 'application/json' }).end(reply);
  } else if (request.method !== 'GET') {
    throw new Refusal(405, 'Unexpected method.');
  } else if (address === 'events') {
    shell.subscribe(response);
  } else {
    const file = await readPageFile(address);
    if (!file) throw new Refusal(404, 'Not found.');
    response.writeHead(200, file.headers).end(file.body);
  }
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_REQUEST) chunks.push(chunk);
  }
  if (size > LARGEST_REQUEST) throw new Refusal(413, 'That passes the limit on file size.');
  return JSON.parse(Buffer.concat(chunks).toString());
}
