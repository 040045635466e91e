import * as v from 'valibot';
import { PATH } from '../base/schemas';
import { reasonOf, UserError } from '../base/user-error';
import type { JsonStore } from '../store/json-store';
import type { Context } from './context';

const MOST = 12;

/** The paths that the user opened last, newest first. */
export class Recent {
  private readonly store: JsonStore<readonly string[]>;
  private listener: ((paths: readonly string[]) => void) | undefined;

  constructor(private readonly context: Context) {
    const format = { name: 'recent files', version: 1, schema: v.array(PATH) };
    this.store = context.openStore<readonly string[]>('recent.json', format, []);
  }

  list(): readonly string[] {
    return this.store.read();
  }

  /** The page may name only what the user has opened before. */
  listed(path: string): string {
    if (!this.list().includes(path)) throw new UserError(`${path} is not among the recent files.`);
    return path;
  }

  /** Calls `listener` now, and after each change. */
  follow(listener: (paths: readonly string[]) => void): void {
    (this.listener = listener)(this.list());
  }

  /** A failure to remember a file is no reason not to open it. */
  async add(path: string): Promise<void> {
    try {
      const paths = await this.store.update((old) => [path, ...old.filter((each) => each !== path)].slice(0, MOST));
      this.listener?.(paths);
    } catch (error) {
      this.context.notify(reasonOf(error));
    }
  }
}
