/** How a file enters and leaves a page that has no disk: by the browser's chooser, and as a download. */
import { LIMITS } from '../../engine/base';
import { UserError } from '../services/base/user-error';

const DOWNLOAD_MS = 60_000;

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** Undefined where the user cancels. */
export function chooseFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

export async function textOf(file: File): Promise<string> {
  if (file.size > LIMITS['file size'].most) throw new UserError(`${file.name} passes the limit on file size.`);
  const bytes = await file.arrayBuffer();
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).replaceAll('\r\n', '\n');
  } catch {
    throw new UserError(`${file.name} is not text in UTF-8.`);
  }
}
