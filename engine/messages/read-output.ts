import { maskCompilerOutput, outputLines } from '../rust/syntax/compiler-output';
import { parseAsWritten } from '../rust/syntax/parse';
import { firstAboutPattern } from './about-patterns';
import { headOf, type CompilerMessage } from './message';
import { sitesIn } from './quoted-code';
import { readMessages } from './read-messages';

/** What a text that is the compiler's output, and holds no code of its own, comes to. */
export type Output = Readonly<
  | { kind: 'pattern'; message: CompilerMessage }
  /** `reason` is a sentence without its full stop. */
  | { kind: 'unrelated'; reason: string }
>;

/** Nothing for valid Rust, whatever its strings and comments hold, or where there is code beside the output. */
export function readOutput(text: string): Output | undefined {
  if (!/error|warning|"reason"|Finished/.test(text)) return undefined;
  const lines = outputLines(text);
  const isSure = lines.some(({ role }) => role === 'head' || role === 'json');
  if (!isSure && !lines.every(({ role, text: line }) => role || line === '')) return undefined;
  if (parseAsWritten('pasted', text, 2024).problems.length === 0 || (isSure && holdsCode(maskCompilerOutput(text))))
    return undefined;

  const messages = readMessages(lines);
  const message = firstAboutPattern(messages);
  if (message) return { kind: 'pattern', message };
  const error = messages.find(({ level }) => level === 'error');
  const failure = error
    ? headOf(error)
    : lines
        .find((line) => line.role === 'chatter' && /^\s*error/.test(line.text))
        ?.text.trim()
        .slice(0, 300);
  const reason = "nothing in the compiler's output is about a pattern";
  return {
    kind: 'unrelated',
    reason: failure ? `${reason}. It starts with "${failure}"` : reason,
  };
}

/** Prose around a message, as in a question on a forum, has neither an item nor a site. */
function holdsCode(text: string): boolean {
  const { items } = parseAsWritten('pasted', text, 2024);
  const isDeclared = items.some((item) =>
    item.kind === 'fn' ? item.body : item.kind === 'enum' || item.kind === 'struct' || item.kind === 'impl',
  );
  return isDeclared || sitesIn(text).sites.some(({ patterns }) => patterns.some(({ kind }) => kind !== 'error'));
}
