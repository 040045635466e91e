/** A link as the fragment of the site's address, which a browser sends to no server. Whoever wrote it is not trusted. */
import * as v from 'valibot';
import type { Link } from '../../renderer/contract/site';
import type { Study } from '../../renderer/contract/source';
import { STUDY_FIELDS } from '../services/base/schemas';
import { UserError } from '../services/base/user-error';
import { TICKET } from '../services/store/progress-format';
import { PACKED_SOURCE } from '../services/store/study-file';

export const MOST_FRAGMENT_CHARACTERS = 16_000;
/** A short fragment could otherwise unpack to megabytes. */
export const MOST_SNIPPET_BYTES = 100_000;

const SNIPPET_VERSION = '1';
const DAMAGED = 'This link is damaged, or was cut short when it was copied.';
const TOO_LARGE = 'This link holds more than a link may.';

const SNIPPET = v.object({ ...STUDY_FIELDS, source: PACKED_SOURCE });

export async function writeLink(link: Link): Promise<string> {
  switch (link.kind) {
    case 'lesson':
      return fragmentOf({ lesson: link.lesson, step: link.step });
    case 'problem': {
      const { topic, ...rest } = link.ticket;
      return fragmentOf({ practice: topic, ...rest });
    }
    case 'snippet': {
      const json = new Blob([JSON.stringify(link.study)]);
      const fragment = fragmentOf({ v: SNIPPET_VERSION, code: await packed(json) });
      if (json.size <= MOST_SNIPPET_BYTES && fragment.length <= MOST_FRAGMENT_CHARACTERS) return fragment;
      throw new UserError('This code is too long for a link. Cut it down to the match and its types.');
    }
  }
}

/** Fails only with a `UserError`. */
export async function readLink(fragment: string): Promise<Link> {
  if (fragment.length > MOST_FRAGMENT_CHARACTERS) throw new UserError(TOO_LARGE);
  // That is how one lesson's text refers to another.
  if (/^[\w-]+$/.test(fragment)) return { kind: 'lesson', lesson: fragment };
  const { lesson, step, practice, code, v: version, ...rest } = Object.fromEntries(new URLSearchParams(fragment));
  if (lesson) return { kind: 'lesson', lesson, step };
  if (practice !== undefined) {
    const fields = Object.entries(rest).map(([name, value]) => [name, /^\d+$/.test(value) ? Number(value) : value]);
    const ticket = v.safeParse(TICKET, { ...Object.fromEntries(fields), topic: practice });
    if (ticket.success) return { kind: 'problem', ticket: ticket.output };
    throw new UserError('This link names no problem that Practice has.');
  }
  if (code === undefined) throw new UserError('This link names no lesson, problem or snippet.');
  if (Number(version) > Number(SNIPPET_VERSION)) throw new UserError('This link was made by a newer Matchscope.');
  return { kind: 'snippet', study: await studyIn(code) };
}

function fragmentOf(fields: Readonly<Record<string, string | number | undefined>>): string {
  const given = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  // Mail and chat programs take a closing full stop for the sentence's own.
  return new URLSearchParams(given).toString().replaceAll('.', '%2E');
}

async function packed(json: Blob): Promise<string> {
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function studyIn(code: string): Promise<Study> {
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
    const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    return v.parse(SNIPPET, JSON.parse(await boundedText(json)));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(DAMAGED);
  }
}

async function boundedText(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<string> {
  const reader = stream.getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    if ((size += part.value.length) > MOST_SNIPPET_BYTES) throw new UserError(TOO_LARGE);
    parts.push(part.value);
  }
  return new Blob(parts).text();
}
