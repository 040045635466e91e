import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { lock } from 'proper-lockfile';
import { codeOf, reasonOf, UserError } from '../base/user-error';
import { removeStaleCopies } from '../files/temporary-files';
import { writeWhole } from '../files/write-whole';
import { deserialize, serialize, type Format } from './format';

const LOCKING = {
  realpath: false,
  // A killed process leaves its lock behind. Waiting outlasts the time after which that lock counts as stale.
  stale: 3000,
  retries: { retries: 150, minTimeout: 10, maxTimeout: 100, randomize: true },
  // The write is atomic either way, so a lock taken over during a long pause is no reason to stop.
  onCompromised: (): void => undefined,
};

/**
 * One value of the user's, kept in one file. A kill, a full disk or a second instance loses nothing already saved.
 * A damaged file is set aside. A file that is newer or unreadable is left untouched, and changes last until exit.
 */
export class JsonStore<Data> {
  /** Set once the file must not be written. */
  private detached: { data: Data } | undefined;
  private writing: Promise<unknown>;

  constructor(
    private readonly file: string,
    private readonly format: Format<Data>,
    private readonly initial: Data,
    private readonly notify: (notice: string) => void,
  ) {
    this.writing = removeStaleCopies([file]);
  }

  /** What is saved now, by this instance or another. */
  read(): Data {
    if (this.detached) return this.detached.data;
    try {
      const parsed = deserialize(this.format, readFileSync(this.file, 'utf8'));
      switch (parsed.kind) {
        case 'read':
          return parsed.data;
        case 'newer':
          return this.detach('was written by a newer Matchscope');
        case 'damaged':
          return this.setAside(parsed.reason);
      }
    } catch (error) {
      return codeOf(error) === 'ENOENT' ? this.initial : this.detach(`could not be read (${reasonOf(error)})`);
    }
  }

  /** Applies `change` to the latest saved value, and resolves once the result is on disk. */
  update(change: (data: Data) => Data): Promise<Data> {
    const done = this.writing.then(() => this.write(change));
    this.writing = done.catch(() => undefined);
    return done;
  }

  /** Resolves when every update so far has ended. */
  async settled(): Promise<void> {
    await this.writing;
  }

  private async write(change: (data: Data) => Data): Promise<Data> {
    const release = this.detached ? undefined : await this.lock();
    try {
      const data = change(this.read());
      if (this.detached) this.detached.data = data;
      else await writeWhole(this.file, serialize(this.format, data));
      return data;
    } finally {
      await release?.().catch(() => undefined);
    }
  }

  private async lock(): Promise<() => Promise<void>> {
    try {
      mkdirSync(dirname(this.file), { recursive: true, mode: 0o700 });
      return await lock(this.file, LOCKING);
    } catch (error) {
      throw new UserError(`Could not write ${this.file}: ${reasonOf(error)}.`);
    }
  }

  private detach(why: string): Data {
    this.detached = { data: this.initial };
    this.notify(`${this.file} ${why}. It is left untouched, so changes to your ${this.format.name} will not be kept.`);
    return this.initial;
  }

  private setAside(reason: string): Data {
    const aside = `${this.file}.damaged-${Date.now()}-${process.pid}`;
    renameSync(this.file, aside);
    this.notify(`The file of your ${this.format.name} was damaged (${reason}). It has been set aside as ${aside}.`);
    return this.initial;
  }
}
