export interface Question {
  readonly title: string;
  readonly text: string;
  /** The buttons besides Cancel. The last is the default. */
  readonly choices: readonly string[];
  /** The choices lose something, so Enter cancels. */
  readonly isRisky?: boolean;
  /** Asks for a line of text too. */
  readonly field?: { readonly label: string; readonly value: string };
}

export interface Reply {
  readonly choice: string;
  readonly value: string;
}

class Questions {
  open = $state.raw<Question & { readonly reply: (reply?: Reply) => void }>();

  /** Resolves to undefined where the user cancels. */
  ask(question: Question): Promise<Reply | undefined> {
    this.open?.reply();
    return new Promise((resolve) => {
      const reply = (given?: Reply): void => {
        this.open = undefined;
        resolve(given);
      };
      this.open = { ...question, reply };
    });
  }
}

export const questions = new Questions();
