/** The talk in hand. Each change goes to the data folder, and then to the talk's own file where that loses nothing. */
import { basename } from 'node:path';
import * as v from 'valibot';
import type { Where } from '../../../renderer/contract/host';
import { NEW_TALK, TALK_EXTENSION, talkFileName, type Talk } from '../../../renderer/contract/talk';
import type { KeptTalk } from '../../../renderer/contract/talk-calls';
import { INDEX, PATH } from '../base/schemas';
import type { Shell } from '../base/shell';
import { reasonOf, UserError } from '../base/user-error';
import { digestOf } from '../files/on-disk';
import { readTextFile } from '../files/text-files';
import { saveAs, writeUserFiles } from '../files/user-files';
import type { Format } from '../store/format';
import type { JsonStore } from '../store/json-store';
import { hasComments, parseTalk, printTalk, TALK, TALK_FILE } from '../store/talk-file';

/** `digest` is that of the file's text as it was last read or written. */
type Stored = KeptTalk & { readonly digest?: string | undefined };

export const NO_TALK: Stored = { talk: NEW_TALK, revision: 0 };
export const KEPT_TALK_FORMAT: Format<Stored> = {
  name: 'talk in hand',
  version: 1,
  schema: v.object({
    talk: TALK,
    revision: INDEX,
    file: v.optional(PATH),
    digest: v.optional(v.string()),
    behind: v.optional(v.string()),
  }),
};

export class TalkInHand {
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: JsonStore<Stored>,
    private readonly shell: Shell,
  ) {}

  /** A file that has changed on disk, as after a `git pull`, is read again unless changes of ours are waiting. */
  latest(): Promise<KeptTalk> {
    return this.inTurn(async () => {
      const kept = this.store.read();
      if (!kept.file || kept.behind) return kept;
      try {
        const { text } = readTextFile(kept.file);
        return digestOf(text) === kept.digest ? kept : await this.put(parseTalk(text, kept.file), kept.file, text);
      } catch (error) {
        return { ...kept, behind: reasonOf(error) };
      }
    });
  }

  change(talk: Talk, revision: number): Promise<KeptTalk> {
    return this.inTurn(async () => {
      const text = printTalk(talk);
      // Until the file is written it counts as behind, so that a kill in between loses nothing.
      const kept = await this.store.update((old) => {
        if (old.revision !== revision)
          throw new UserError(
            'The talk has been changed in another tab, so this change is not kept. Use "Save as" to keep this version.',
          );
        return { ...old, talk, revision: revision + 1, behind: old.file && 'The last change was not written.' };
      });
      if (!kept.file) return kept;
      const behind = await this.writeThrough(kept.file, kept.digest, text).then(() => undefined, reasonOf);
      return this.store.update((old) => ({ ...old, behind, digest: behind ? old.digest : digestOf(text) }));
    });
  }

  start(talk: Talk): Promise<KeptTalk> {
    return this.inTurn(() => this.put(talk));
  }

  open(file: string): Promise<KeptTalk> {
    const { text } = readTextFile(file);
    return this.inTurn(() => this.put(parseTalk(text, file), file, text));
  }

  saveAs(talk: Talk, where: Where): Promise<KeptTalk | null> {
    return this.inTurn(async () => {
      const [text, suggested] = [printTalk(talk), talkFileName(talk, TALK_EXTENSION)];
      const file = await saveAs(this.shell, { ...where, kind: TALK_FILE, suggested }, () => text);
      return file === null ? null : this.put(talk, file, text);
    });
  }

  settled(): Promise<unknown> {
    return this.last;
  }

  private async writeThrough(file: string, digest: string | undefined, text: string): Promise<void> {
    const onDisk = readTextFile(file).text;
    if (digestOf(onDisk) !== digest) throw new UserError(`${basename(file)} has changed on disk.`);
    if (hasComments(onDisk)) throw new UserError(`${basename(file)} has comments, which saving would drop.`);
    await writeUserFiles(this.shell, { paths: [file], granted: file, contents: () => [text] });
  }

  private put(talk: Talk, file?: string, text?: string): Promise<KeptTalk> {
    return this.store.update(({ revision }) => ({
      talk,
      revision: revision + 1,
      file,
      digest: text && digestOf(text),
    }));
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.last.then(work);
    this.last = done.catch(() => undefined);
    return done;
  }
}
