import * as v from 'valibot';
import type { OnDisk } from '../../renderer/contract/document';
import type { Draft } from '../../renderer/contract/draft';
import type { HostCalls, Opened } from '../../renderer/contract/host';
import { fileName, sourceOf } from '../../renderer/contract/studies';
import { PATH } from '../services/base/schemas';
import { UserError } from '../services/base/user-error';
import type { DraftFiles } from '../services/documents/drafts';
import { handler, type Handlers } from '../services/handlers/handler';
import { chooseFile, download, textOf } from './transfers';

/** The Rust files that came into this tab or left it. A page cannot read one again, so it remembers their text. */
export class LooseFiles {
  private readonly known = new Map<string, Extract<OnDisk, { kind: 'text' }>>();
  private versions = 0;

  handlers(): Handlers<Pick<HostCalls, 'open' | 'openBytes' | 'readFile' | 'save'>> {
    return {
      open: handler(v.object({ what: v.literal('file') }), async () => {
        const file = await chooseFile('.rs');
        return file ? this.open(file) : null;
      }),
      openBytes: handler(v.object({ name: PATH, bytes: v.string() }), ({ name, bytes }) =>
        this.open(new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name)),
      ),
      readFile: handler(PATH, (file): OnDisk => this.known.get(file) ?? { kind: 'gone' }),
      save: handler(v.object({ file: PATH, text: v.string() }), ({ file, text }) => {
        download(fileName(file), text);
        this.remember(file, text);
        return file;
      }),
    };
  }

  /** A draft leaves out the texts that can be read from disk. Here none can, so they go back in, as saved snippets. */
  whole<Sent extends Draft>(draft: Sent): Sent {
    const { source, saved = [] } = draft;
    const left = [...this.known].filter(
      ([file]) => !Object.hasOwn(source.texts, file) && [source.file, ...Object.values(source.externs)].includes(file),
    );
    const texts = { ...Object.fromEntries(left.map(([file, { text }]) => [file, text])), ...source.texts };
    return { ...draft, source: { ...source, texts }, saved: [...saved, ...left.map(([file]) => file)] };
  }

  private async open(chosen: File): Promise<Opened> {
    const file = chosen.name;
    if (!file.endsWith('.rs')) throw new UserError(`${file} is not a Rust file. This site opens only .rs files.`);
    const text = await textOf(chosen);
    this.remember(file, text);
    return { kind: 'file', file, text, edition: sourceOf(file, text).edition };
  }

  private remember(file: string, text: string): void {
    this.known.set(file, { kind: 'text', text, stamp: String(++this.versions) });
  }
}

/** No file outlasts the tab, so a draft refers to none. */
export const NO_FILES: DraftFiles = {
  isOpen: () => false,
  pathOf: () => undefined,
  baseOf: () => '',
  hold: () => undefined,
  read: () => ({ kind: 'gone' }),
  open: () => Promise.reject(new UserError('This site cannot read your disk.')),
  withStepId: (study) => Promise.resolve(study),
};
