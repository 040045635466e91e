import * as electron from 'electron';
import * as v from 'valibot';
import type { Copy } from '../../renderer/contract/export';

export const COPY: v.GenericSchema<unknown, Copy> = v.variant('kind', [
  v.object({ kind: v.literal('text'), text: v.string() }),
  v.object({ kind: v.literal('picture'), png: v.string() }),
]);

/** What Electron had before its clipboard became like the web's. */
interface OlderClipboard {
  writeImage?(image: electron.NativeImage): void;
}

export async function copy(content: Copy): Promise<void> {
  const clipboard: electron.Clipboard & OlderClipboard = electron.clipboard;
  if (content.kind === 'text') return clipboard.writeText(content.text);
  const png = Buffer.from(content.png, 'base64');
  if (clipboard.writeImage) return clipboard.writeImage(electron.nativeImage.createFromBuffer(png));
  await clipboard.write([new electron.ClipboardItem({ 'image/png': new Blob([png], { type: 'image/png' }) })]);
}
