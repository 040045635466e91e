const NO_SANDBOX = /No usable sandbox|SUID sandbox helper/;
const CAUSE = /FATAL[^\]]*\] *([^.\n]+)|(Missing X server[^\n]*)|(error while loading[^\n]+)/;

/** Why Electron showed no window, from its log. It is a clause, which the caller's sentence goes on from. */
export function startupFailure(log: string): string {
  if (NO_SANDBOX.test(log)) {
    const cause = 'this system, like Ubuntu 24.04, denies it the user namespaces that its sandbox needs';
    const remedy =
      'to get a window, make its `chrome-sandbox` belong to root with mode 4755, as docs/installing.md shows';
    return `Electron could not start (${cause}; ${remedy})`;
  }
  const cause = CAUSE.exec(log)?.findLast(Boolean);
  return `Electron could not start${cause ? ` (${cause})` : ''}`;
}
