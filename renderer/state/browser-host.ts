/** The host as a browser tab reaches it. Addresses are relative, since the page's own holds the launch token. */
import type { Copy } from '../contract/export';
import type { CallName, Host, HostEvents, RequestOf, ResultOf, WindowCalls } from '../contract/host';
import { resultOf, type Reply } from '../contract/reply';
import { questions } from '../ui/questions.svelte';

const GONE = 'Matchscope is no longer running. Your text is still here: copy it, then start Matchscope again.';

/** A tab answers the calls about its window itself. */
export function inTab(host: Host): Host {
  const local: Partial<Record<CallName, (request: never) => unknown>> = { ...windowCalls(), copy };
  return {
    async call<Name extends CallName>(name: Name, request: RequestOf<Name>) {
      const answer = local[name];
      return answer ? (answer(request as never) as ResultOf<Name>) : host.call(name, request);
    },
    on: host.on,
  };
}

export function connectBrowserHost(): Host {
  const events = new EventSource('events');
  const connected = new Promise((resolve) => {
    events.addEventListener('open', resolve);
    events.addEventListener('error', resolve);
  });
  reloadWhenRestarted(events);
  return {
    async call<Name extends CallName>(name: Name, request: RequestOf<Name>) {
      // A call may cause events, which would be lost before the stream is open.
      await connected;
      return (await post(name, request)) as ResultOf<Name>;
    },
    on<Name extends keyof HostEvents>(name: Name, listener: (event: HostEvents[Name]) => void) {
      const receive = (message: MessageEvent<string>): void => listener(JSON.parse(message.data));
      events.addEventListener(name, receive);
      return () => events.removeEventListener(name, receive);
    },
  };
}

async function post(name: CallName, request: unknown): Promise<unknown> {
  const response = await fetch(`call/${name}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(request),
  }).catch(() => Promise.reject(new Error(GONE)));
  if (!response.ok) throw new Error(await response.text());
  const reply = (await response.json()) as Reply;
  if (!('error' in reply) || !reply.confirmation) return resultOf(reply);
  const { title, text, choices } = reply.confirmation;
  const answer = await questions.ask({ title, text, choices: choices.map(({ label }) => label), isRisky: true });
  const agreed = choices.find(({ label }) => label === answer?.choice)?.agreed;
  return agreed === undefined ? null : post(name, { ...(request as object), agreed });
}

/** Only `npm run dev` starts a new host at the same address, and it does so after each rebuild. */
function reloadWhenRestarted(events: EventSource): void {
  let first: string | undefined;
  events.addEventListener('launch', ({ data }: MessageEvent<string>) => {
    if ((first ??= data) !== data) location.reload();
  });
}

async function copy(content: Copy): Promise<null> {
  if (content.kind === 'text') await navigator.clipboard.writeText(content.text);
  else {
    const bytes = Uint8Array.from(atob(content.png), (byte) => byte.charCodeAt(0));
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': new Blob([bytes], { type: 'image/png' }) })]);
  }
  return null;
}

function windowCalls(): Omit<WindowCalls, 'copy'> {
  let hasUnsavedEdits = false;
  addEventListener('beforeunload', (event) => {
    if (hasUnsavedEdits) event.preventDefault();
  });
  return {
    setDocument({ title, unsaved }) {
      hasUnsavedEdits = unsaved;
      document.title = `${unsaved ? '• ' : ''}${title} – Matchscope`;
      return null;
    },
    setFullScreen(on) {
      // A browser may refuse; the page then simply fills its tab.
      (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => undefined);
      return null;
    },
    openLink(url) {
      if (new URL(url).protocol !== 'https:') throw new Error('Only https links are opened.');
      open(url, '_blank', 'noopener,noreferrer');
      return null;
    },
  };
}
