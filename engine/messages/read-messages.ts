/** From what rustc or Cargo printed, as text or as JSON, to its messages. */
import { HEAD, LOCATION, outputLines, SHORT_HEAD, type OutputLine } from '../rust/syntax/compiler-output';
import { renderedJson } from './json-messages';
import type { CompilerMessage, MessagePlace, Quote } from './message';

/** What passes these is left unread. Each is far above what a build prints before its first error about a pattern. */
export const MOST = { messages: 2000, linesOfOne: 200, lineLength: 1000 } as const;

export function readMessages(lines: readonly OutputLine[], withJson = true): CompilerMessage[] {
  const messages: CompilerMessage[] = [];
  for (let start = 0, end = 1; start < lines.length && messages.length < MOST.messages; start = end++) {
    const { role, text = '' } = lines[start] ?? {};
    if (role === 'head') {
      while (lines[end]?.role === 'body') end++;
      const own = lines.slice(start, Math.min(end, start + MOST.linesOfOne));
      messages.push(...readMessage(own.map((line) => printable(line.text))));
    } else if (role === 'json' && withJson) {
      if (text.trim() === '{')
        while (lines[end]?.role === 'json' && lines[end - 1]?.text !== text.replace('{', '}')) end++;
      const json = lines.slice(start, end).map((line) => line.text);
      messages.push(...readMessages(outputLines(renderedJson(json.join('\n'))), false).slice(0, 1));
    }
  }
  return messages;
}

function printable(line: string): string {
  return line.slice(0, MOST.lineLength).replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

const SOURCE_LINE = /^(\d+) +([|~+-])(?: (.*))?$/;

function readMessage(lines: readonly string[]): CompilerMessage[] {
  const [first = '', ...rest] = lines.map((line) => line.trimStart());
  const short = SHORT_HEAD.exec(first);
  const whole = first.slice(short?.[0].length);
  const [head, level, code] = HEAD.exec(whole) ?? [];
  if (!head) return [];
  let place = short ? placeOf(short) : undefined;
  // The short form puts the label after the headline.
  const [headline = '', ...remarks] = short ? splitShort(whole.slice(head.length)) : [whole.slice(head.length)];
  const wrapped = lines.slice(1, Math.max(1, rest.findIndex((line) => LOCATION.test(line)) + 1));

  const quotes = new Map<string, Quote>();
  const suggested: Quote[] = [];
  let [file, isSuggestion] = [place?.file, false];
  for (const [index, line] of rest.entries()) {
    const location = LOCATION.exec(line);
    const [, number, sign, shown = ''] = SOURCE_LINE.exec(line) ?? [];
    if (location) {
      file = placeOf(location).file;
      place ??= placeOf(location);
    } else if (number !== undefined) {
      const under = /^\| ([ |_^~+-]*)/.exec(rest[index + 1] ?? '')?.[1] ?? '';
      const quote = { file, line: Number(number), text: withoutBraces(shown), marks: marksIn(under) };
      const original =
        !isSuggestion || sign === '-' ? quote : sign === '|' ? beforeInsertions(quote, under) : undefined;
      const key = `${file}:${number}`;
      const known = quotes.get(key);
      if (original)
        quotes.set(
          key,
          known ? { ...known, marks: isSuggestion ? known.marks : [...known.marks, ...quote.marks] } : original,
        );
      else if (sign === '~') suggested.push(quote);
    } else {
      if (/^(?:note|help):/.test(line)) [file, isSuggestion] = [place?.file, line.startsWith('help')];
      const remark = line.replace(/^[ |_^~+=.-]*(?:(?:note|help): )?/, '');
      if (remark && index >= wrapped.length) remarks.push(remark);
    }
  }
  const said = { headline: headline + wrapped.join(''), place, quotes: [...quotes.values()], suggested, remarks };
  return [{ level: level === 'error' ? 'error' : 'warning', code, ...said }];
}

function splitShort(text: string): string[] {
  const at = text.search(/(?<!^non-exhaustive patterns|moved value): (?=[a-z])/);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 2)];
}

function placeOf([, file = '', line, column]: RegExpExecArray): MessagePlace {
  return { file: file.replaceAll('\\', '/'), line: Number(line), column: Number(column) };
}

/** rustc joins the lines of a long span with strokes down their left. */
function withoutBraces(shown: string): string {
  return shown.replace(/^(?: ?[/|](?: |$)){1,3}/, (strokes) => ' '.repeat(strokes.length));
}

function marksIn(under: string): Quote['marks'] {
  return [...under.matchAll(/\^+|-+|\++/g)].map(({ 0: run, index }) => ({ from: index, to: index + run.length }));
}

/** A suggestion underlines what it adds with `+`, so the line as it stands is the rest. What `~` replaced is lost. */
function beforeInsertions(quote: Quote, under: string): Quote | undefined {
  if (under.includes('~')) return undefined;
  const text = quote.text.replace(/./g, (character, at: number) =>
    under[at] === '+' || (under[at - 1] === '+' && character === ' ' && /\w/.test(quote.text[at - 1] ?? ''))
      ? ''
      : character,
  );
  return { ...quote, text, marks: quote.marks.slice(0, 1).map(({ from }) => ({ from, to: from + 1 })) };
}
