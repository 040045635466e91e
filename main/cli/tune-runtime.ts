/** Does nothing. Delete this file together with its uses in target.ts. */
export const tuneForSource: (text: string) => void = () => undefined;
