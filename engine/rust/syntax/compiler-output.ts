/** Finds what rustc and Cargo printed within a text, line by line. `engine/messages` reads what it says. */

export interface OutputLine {
  /** Without colour codes, and without what a log or a quotation puts before a line. */
  readonly text: string;
  /** `head` starts a message. `chatter` is progress, a count or a prompt. Any other line is `undefined`. */
  readonly role: 'head' | 'body' | 'json' | 'chatter' | undefined;
}

/** A line is told by its start, so the time taken does not grow with a hostile one. */
const TELLING_LENGTH = 300;
/** How many further lines a terminal may have broken one line into. */
const MOST_WRAPS = 3;

// A copy often loses the escape character, or shows it as a sign.
// eslint-disable-next-line no-control-regex
const COLOUR = /(?:\x1b|\u241b|\^\[)\[[\d;]{0,20}[mK]|\x1b\]8;[^\x1b\x07]{0,2000}(?:\x1b\\|\x07)/g;
const BARE_COLOUR = /\[[\d;]{1,20}m/g;
const MARGIN = /^\ufeff?(?:\d{4}-\d\d-\d\dT[\d:.]{8,18}Z |(?: {0,3}> ?){1,4})?/;

export const HEAD = /^(error|warning)(?:\[(E\d{4})\])?: (?=\S)/;
export const SHORT_HEAD = /^((?:[A-Z]:)?[^:]+\.rs):(\d+):(\d+): (?=error|warning)/;
export const LOCATION = /^(?:-->|:::) (.+?):(\d+):(\d+)/;
const BODY = /^(?:(?:\d+ +)?\||\d+ +[~+-](?: |$)|= (?:note|help)|(?:note|help): |\.\.\.(?: +\||$)|--> |::: )/;
const JSON_START = /^\{ ?"(?:\$message_type|reason|message|rendered|children|artifact)" ?:/;
const CHATTER = [
  /^(?:Compiling|Checking|Downloaded|Downloading|Adding|Fresh|Dirty) [\w-]+ v\d/,
  /^(?:Finished|Running|Blocking|Locking|Updating|Downloading|Downloaded|Building) (?:[`[\d]|dev|release|test|waiting|crates|git)/,
  /^(?:For more information about (?:this|an) error|Some errors have detailed explanations|To learn more, run)/,
  /^(?:error|warning): (?:\d+ warnings? emitted|[`\w][^\s,;]* [^\s,;=]+ \S+ \S)/,
  /^(?:\S{0,120} ?\S{0,120}[$%>#❯] )?(?:cargo (?:\+\S+ )?(?:b|c|r|t|build|check|run|test|clippy)|rustc \S+)(?: |$)/,
];

export function plainLine(line: string): string {
  const plain = line.replace(COLOUR, '');
  const bare = /^\s{0,40}\[[01]m\[/.test(plain) ? plain.replace(BARE_COLOUR, '') : plain;
  return bare.replaceAll('\u00a0', ' ').replace(MARGIN, '').trimEnd();
}

/** One for each line of the text. */
export function outputLines(source: string): OutputLine[] {
  const texts = source.split('\n').map(plainLine);
  const starts = texts.map((text) => text.trimStart().slice(0, TELLING_LENGTH));
  const follows = (index: number, form: RegExp): boolean => {
    for (let next = index + 1; next <= index + 1 + MOST_WRAPS && starts[next]; next++) {
      if (form.test(starts[next] ?? '')) return true;
      if (HEAD.test(starts[next] ?? '')) return false;
    }
    return false;
  };

  let role: OutputLine['role'];
  let [inNote, jsonEnd] = [false, ''];
  return texts.map((text, index) => {
    const start = starts[index] ?? '';
    const head = HEAD.exec(start);
    const inMessage = (role === 'head' || role === 'body') && start !== '';
    if (start === '{' && JSON_START.test(`{${starts[index + 1]}`) && !jsonEnd) jsonEnd = text.replace('{', '}');
    if (jsonEnd || JSON_START.test(start)) role = 'json';
    else if (SHORT_HEAD.test(start) || (head && (head[2] || follows(index, LOCATION)))) role = 'head';
    else if (inMessage ? BODY.test(start) : LOCATION.test(start)) role = 'body';
    else if (CHATTER.some((form) => form.test(start))) role = 'chatter';
    // A note goes on in indented lines, and a terminal breaks long ones.
    else role = inMessage && ((inNote && text.startsWith('      ')) || follows(index, BODY)) ? 'body' : undefined;
    if (text === jsonEnd) jsonEnd = '';
    if (role !== 'body' || BODY.test(start)) inNote = start.startsWith('= ');
    return { text, role };
  });
}

/** The text with the compiler's lines blanked, so that offsets stay as they are. */
export function maskCompilerOutput(source: string): string {
  if (!/error|warning|--> |"reason"/.test(source)) return source;
  const roles = outputLines(source).map(({ role }) => role);
  const isCertain = (role: OutputLine['role']): boolean => role !== undefined && role !== 'chatter';
  if (!roles.some(isCertain)) return source;
  return source
    .split('\n')
    .map((line, index) => (roles[index] ? ' '.repeat(line.length) : line))
    .join('\n');
}
