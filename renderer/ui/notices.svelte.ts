/** An action by its name, or by the function that does it. */
type Action = string | (() => unknown);

export interface Notice {
  readonly text: string;
  /** A confirmation goes away by itself; a problem stays until it is dismissed. */
  readonly kind: 'confirmation' | 'problem';
  /** What failed, where it can be tried again. */
  readonly action?: Action | undefined;
}

const CONFIRMATION_MS = 4000;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

class Notices {
  shown = $state.raw<readonly Notice[]>([]);

  tell(text: string, kind: Notice['kind'] = 'problem', action?: Action): void {
    const notice = { text, kind, action };
    this.shown = [...this.shown.filter((other) => other.text !== text), notice];
    if (kind === 'confirmation') setTimeout(() => this.dismiss(notice), CONFIRMATION_MS);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }

  /** Takes back what has ceased to be true. */
  withdraw(isOver: (notice: Notice) => boolean): void {
    if (this.shown.some(isOver)) this.shown = this.shown.filter((notice) => !isOver(notice));
  }

  /** Runs something that the user asked for, and tells them if it fails. The next try of that action replaces the notice. */
  async attempt(work: () => unknown, action: Action = work): Promise<void> {
    const failure = await (async () => void (await work()))().catch(messageOf);
    this.withdraw((notice) => notice.action === action);
    if (failure !== undefined) this.tell(failure, 'problem', action);
  }
}

export const notices = new Notices();
