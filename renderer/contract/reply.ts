/** How the outcome of a call crosses from the host to the page, where an Error would lose its message. */
export type Reply = { readonly result: unknown } | { readonly error: string };

export function resultOf(reply: Reply): unknown {
  if ('error' in reply) throw new Error(reply.error);
  return reply.result;
}
