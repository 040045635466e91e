/** One message of rustc as plain data. All of it is someone's pasted text, and none of it has been checked. */
export interface CompilerMessage {
  readonly level: 'error' | 'warning';
  readonly code: string | undefined;
  readonly headline: string;
  readonly place: MessagePlace | undefined;
  /** The lines of source that it shows, each once, in its order. */
  readonly quotes: readonly Quote[];
  /** The lines that its suggestions would rewrite, as they would then be. */
  readonly suggested: readonly Quote[];
  /** Its labels and notes. */
  readonly remarks: readonly string[];
}

export interface MessagePlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Quote {
  readonly file: string | undefined;
  readonly line: number;
  readonly text: string;
  /** The stretches of `text` that are underlined, or where a suggestion inserts something. */
  readonly marks: readonly { readonly from: number; readonly to: number }[];
}

/** The first line of a message, as rustc prints it. */
export function headOf({ level, code, headline }: CompilerMessage): string {
  return `${level}${code ? `[${code}]` : ''}: ${headline}`;
}

/** What the first group of `form` takes from the headline or a remark. */
export function stated({ headline, remarks }: CompilerMessage, form: RegExp): string | undefined {
  for (const said of [headline, ...remarks]) {
    const found = form.exec(said)?.[1];
    if (found !== undefined) return found;
  }
  return undefined;
}

export function codeSpansIn(prose: string): string[] {
  return [...prose.matchAll(/`([^`]+)`/g)].map(([, code = '']) => code);
}

/** The lines that it shows of the file that it is about, from the top down. */
export function ownQuotes({ quotes, place }: CompilerMessage): Quote[] {
  return quotes.filter(({ file }) => file === place?.file).sort((a, b) => a.line - b.line);
}

/**
 * Where a text has the line that the message is about, which an edit may have moved. A file of another name than the
 * message's must have every line that it quotes, since a line such as `match self {` is found anywhere.
 */
export function placeIn(
  text: string,
  message: CompilerMessage,
  isNamed: boolean,
): Omit<MessagePlace, 'file'> | undefined {
  if (!message.place) return undefined;
  const { line, column } = message.place;
  const lines = text.split('\n');
  const quote = ownQuotes(message).find((each) => each.line === line);
  if (!quote) return isNamed && line <= lines.length ? { line, column } : undefined;
  // rustc widens tabs, and cuts a long line short at either end.
  const squeeze = (code: string): string => code.replace(/\s/g, '');
  const squeezed = lines.map(squeeze);
  const linesWith = (shown: Quote): number[] => {
    const sought = squeeze(shown.text).replace(/^\.\.\.|\.\.\.$/g, '');
    return squeezed.flatMap((each, index) => (each.includes(sought) ? [index + 1] : []));
  };
  if (!isNamed && ownQuotes(message).some((each) => each.marks.length > 0 && linesWith(each).length === 0))
    return undefined;
  const [nearest] = linesWith(quote).sort((a, b) => Math.abs(a - line) - Math.abs(b - line));
  return nearest === undefined ? undefined : { line: nearest, column };
}
