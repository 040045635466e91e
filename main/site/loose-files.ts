import * as v from 'valibot';
import type { OnDisk } from '../../renderer/contract/document';
import type { Draft } from '../../renderer/contract/draft';
import type { HostCalls, Opened } from '../../renderer/contract/host';
import { fileName, sourceOf } from '../../renderer/contract/studies';
import { PATH, STUDY } from '../services/base/schemas';
import { UserError } from '../services/base/user-error';
import type { DraftFiles } from '../services/documents/drafts';
import { handler, type Handlers } from '../services/handlers/handler';
import { parseStudy, printStudy } from '../services/store/study-file';
import { chooseFile, download, textOf } from './transfers';

/** The Rust files and studies that came into this tab or left it. A page cannot read one again, so it remembers their text. */
export class LooseFiles {
  private readonly known = new Map<string, Extract<OnDisk, { kind: 'text' }>>();
  private versions = 0;

  handlers(): Handlers<Pick<HostCalls, 'open' | 'openBytes' | 'readFile' | 'save' | 'saveStudy'>> {
    return {
      open: handler(v.object({ what: v.literal('file') }), async () => {
        const file = await chooseFile('.rs,.matchscope');
        return file ? this.open(file) : null;
      }),
      openBytes: handler(v.object({ name: PATH, bytes: v.string() }), ({ name, bytes }) =>
        this.open(new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name)),
      ),
      readFile: handler(PATH, (file): OnDisk => this.known.get(file) ?? { kind: 'gone' }),
      save: handler(v.object({ file: PATH, text: v.string() }), ({ file, text }) => this.save(file, text)),
      saveStudy: handler(v.object({ study: STUDY, file: v.optional(PATH) }), ({ study, file }) =>
        this.save(file ?? fileName(study.source.file).replace(/(\.rs)?$/, '.matchscope'), printStudy(study)),
      ),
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
    if (!/\.(rs|matchscope)$/.test(file)) throw new UserError(`${file} is neither a Rust file nor a study.`);
    const text = await textOf(chosen);
    if (!file.endsWith('.rs')) return { kind: 'study', file, study: parseStudy(text, file) };
    this.remember(file, text);
    return { kind: 'file', file, text, edition: sourceOf(file, text).edition };
  }

  private save(file: string, text: string): string {
    download(fileName(file), text);
    this.remember(file, text);
    return file;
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
