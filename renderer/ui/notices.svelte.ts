export interface Notice {
  readonly text: string;
  /** A confirmation goes away by itself; a problem stays until it is dismissed. */
  readonly kind: 'confirmation' | 'problem';
}

const CONFIRMATION_MS = 4000;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

class Notices {
  shown = $state.raw<readonly Notice[]>([]);

  tell(text: string, kind: Notice['kind'] = 'problem'): void {
    const notice = { text, kind };
    this.shown = [...this.shown.filter((other) => other.text !== text), notice];
    if (kind === 'confirmation') setTimeout(() => this.dismiss(notice), CONFIRMATION_MS);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }

  /** Runs something that the user asked for, and tells them if it fails. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.tell(messageOf(error));
    }
  }
}

export const notices = new Notices();
