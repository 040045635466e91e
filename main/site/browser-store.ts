import { deserialize, serialize, type Format } from '../services/store/format';
import type { Store } from '../services/store/store';

export type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const ADVICE = 'What you do lasts only until you close this tab. To keep your progress, export it from the course map.';
export const REFUSED = `This browser does not let Matchscope store anything. ${ADVICE}`;
export const FULL = `This browser’s storage is full. ${ADVICE}`;

/**
 * One value of the user's, kept in the browser as the text that the app keeps in a file.
 * What the browser will not take is held in memory, and offered again with each change.
 */
export class BrowserStore<Data> implements Store<Data> {
  private held: { data: Data } | undefined;
  /** Set once what is stored must not be replaced. */
  private isDetached = false;
  private lastTold: string | undefined;

  /** Merely asking for `localStorage` can fail, so `shelf` is a function. */
  constructor(
    private readonly shelf: () => Shelf,
    readonly key: string,
    private readonly format: Format<Data>,
    private readonly initial: Data,
    private readonly notify: (notice: string) => void,
  ) {}

  read(): Data {
    if (this.held) return this.held.data;
    try {
      const text = this.shelf().getItem(this.key);
      if (text === null) return this.initial;
      const parsed = deserialize(this.format, text);
      if (parsed.kind === 'read') return parsed.data;
      if (parsed.kind === 'damaged') return this.setAside(text);
      return this.detach(
        `A newer Matchscope stored your ${this.format.name} in this browser. That is left untouched, so changes will not be kept.`,
      );
    } catch (error) {
      return this.detach(noticeOf(error));
    }
  }

  /** It waits for nothing, so a change made as the tab closes is kept. */
  async update(change: (data: Data) => Data): Promise<Data> {
    const data = change(this.read());
    this.held = { data };
    if (this.isDetached) return data;
    try {
      this.shelf().setItem(this.key, serialize(this.format, data));
      this.held = this.lastTold = undefined;
    } catch (error) {
      this.tell(noticeOf(error));
    }
    return data;
  }

  settled(): Promise<void> {
    return Promise.resolve();
  }

  private setAside(text: string): Data {
    this.shelf().setItem(`${this.key}.damaged-${Date.now()}`, text);
    this.shelf().removeItem(this.key);
    this.tell(`This browser’s copy of your ${this.format.name} was damaged, and has been set aside.`);
    return this.initial;
  }

  private detach(notice: string): Data {
    this.isDetached = true;
    this.held = { data: this.initial };
    this.tell(notice);
    return this.initial;
  }

  private tell(notice: string): void {
    if (notice !== this.lastTold) this.notify((this.lastTold = notice));
  }
}

function noticeOf(error: unknown): string {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? FULL : REFUSED;
}

/** A shelf that lasts as long as the page. */
export function shelfInMemory(): Shelf {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}
