/** What the user is asked before a file of theirs is replaced, or a crate's code is run. */
export interface Confirmation {
  readonly title: string;
  readonly text: string;
  /** The buttons besides Cancel. An `agreed` stands for that choice about those very files, as they are. */
  readonly choices: readonly { readonly label: string; readonly agreed: string }[];
}

/**
 * How the outcome of a call crosses from the host to the page, where an Error would lose its message.
 * A tab that gets a `confirmation` asks the user, and makes the call again with the `agreed` of their choice.
 */
export type Reply = { readonly result: unknown } | { readonly error: string; readonly confirmation?: Confirmation };

export function resultOf(reply: Reply): unknown {
  if ('error' in reply) throw new Error(reply.error);
  return reply.result;
}
