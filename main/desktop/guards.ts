/** Keeps the page to itself: no other page, permission or network, and no window but the presenter's. */
import { app, protocol, session, shell, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { PRESENTER_WINDOW } from '../../renderer/contract/present-keys';
import { readPageFile } from '../services/base/page-files';
import { UserError } from '../services/base/user-error';

const SCHEME = 'matchscope';

/** A scheme of our own, since a `file:` page could read other files. */
export const PAGE_URL = `${SCHEME}://app/`;

const LOCAL_SCHEMES = new Set([`${SCHEME}:`, 'data:', 'blob:', 'devtools:']);

/** Must be called before the app is ready. */
export function guardApp(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_event, contents) => {
    // The presenter's window is blank, cannot navigate, and may not call the host.
    contents.setWindowOpenHandler(({ url, frameName }) =>
      url === 'about:blank' && frameName === PRESENTER_WINDOW && contents.getURL().startsWith(PAGE_URL)
        ? { action: 'allow', overrideBrowserWindowOptions: { autoHideMenuBar: true, fullscreen: false } }
        : { action: 'deny' },
    );
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

export function guardSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // The spelling checker would fetch its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL_SCHEMES.has(new URL(url).protocol) }),
  );
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await readPageFile(new URL(url).pathname.slice(1)) : undefined;
    return file ? new Response(file.body, { headers: file.headers }) : new Response('Not found.', { status: 404 });
  });
}

/** Whether a call comes from the top frame of our own page, in our own window. */
export function isFromPage({ sender, senderFrame }: IpcMainInvokeEvent, page: WebContents): boolean {
  return sender === page && senderFrame === page.mainFrame && senderFrame.url.startsWith(PAGE_URL);
}

export async function openInSystemBrowser(link: string): Promise<void> {
  const url = new URL(link);
  if (url.protocol !== 'https:') throw new UserError('Only https links are opened.');
  await shell.openExternal(url.href);
}
