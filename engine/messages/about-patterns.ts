/** Which of a build's messages Matchscope has something to say about. */
import { ownQuotes, type CompilerMessage, type Quote } from './message';

const PATTERN_ERROR = /^E0(00[45]|02[3-79]|03[03]|158|164|170|40[89]|41[56]|52[7-9]|53[012]|579|730|769)$/;
const PATTERN_WORDS =
  /\bpatterns?\b|`match` arm|`let\.\.\.else`|\branges? (?:overlap|are one apart)|exclusive range missing|partially moved/;
/** Errors of types, names and ownership, which are about a pattern only where they point at one. */
const GENERAL_ERROR = /^E0(308|38[1-4]|499|50\d|51[05]|533|59[4679]|716)$/;

export function isAboutPattern(message: CompilerMessage): boolean {
  const { code, headline } = message;
  if (code && PATTERN_ERROR.test(code)) return true;
  if (PATTERN_WORDS.test(headline.replace(/`(?!match`|let\.)[^`]*`/g, ''))) return true;
  const isSyntax = !code && message.level === 'error';
  return (isSyntax || GENERAL_ERROR.test(code ?? '')) && ownQuotes(message).some(marksPattern);
}

/** Errors come before warnings, and otherwise the order is the compiler's. */
export function firstAboutPattern(messages: readonly CompilerMessage[]): CompilerMessage | undefined {
  const about = messages.filter(isAboutPattern);
  return about.find(({ level }) => level === 'error') ?? about[0];
}

/** A line by itself does not parse, so this goes by the words around a pattern or a matched value. */
const PATTERN_STRETCH =
  /^[^=]*(?:\.\.=[^=]*)*=>|\bmatch [^{]*|\b(?:if|while) let [^{]*|\blet (?!(?:mut )?\w+ *[:=;])[^=]*|\bfor (?!\w+ in ).*? in /g;

function marksPattern({ text, marks }: Quote): boolean {
  return [...text.matchAll(PATTERN_STRETCH)].some(({ 0: stretch, index }) =>
    marks.some(({ from }) => index <= from && from < index + stretch.length),
  );
}
