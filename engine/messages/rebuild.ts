/** From a message alone to code that shows the same fault. Drafts are tried until the checker agrees with the message. */
import { isRebuilt, REBUILT_MARK } from '../analysis/rebuilt-code';
import type { Edition } from '../base/edition';
import type { Finding } from '../base/finding';
import { findingsIn, type Draft } from './draft';
import { witnessesOf } from './facts';
import { withoutModules } from './guessed-types';
import { headOf, ownQuotes, type CompilerMessage } from './message';
import { draftsOfMatch } from './missing-cases';
import { draftsOfQuotes } from './quoted-sites';

export interface Rebuilt {
  /** It opens with comments that give the message and say what is assumed. */
  readonly text: string;
  readonly edition: Edition;
  /** Otherwise the message shows too little, and the text is comments alone. */
  readonly hasCode: boolean;
}

/** A message that shows more than this is not rebuilt, so that the drafts stay quick to check. */
const MOST_QUOTED_CHARACTERS = 4000;

export function rebuild(message: CompilerMessage): Rebuilt {
  const draft = bestDraft(message);
  const { place } = message;
  const head = [
    REBUILT_MARK,
    `// ${headOf(message)}`,
    ...(place ? [`//  --> ${place.file}:${place.line}:${place.column}`] : []),
  ];
  if (draft) {
    const text = [...head, ...draft.assumed.map((each) => `// Assumed: ${each}.`), '', draft.code];
    return { text: text.join('\n'), edition: draft.edition, hasCode: true };
  }
  const shown = [
    ...ownQuotes(message).map(({ line, text }) => `// ${line} | ${text}`),
    ...message.remarks.map((remark) => `// = note: ${remark}`),
  ];
  const text = [
    ...head,
    ...shown,
    '',
    '// The message shows too little to rebuild the code from. Open its folder, or paste the code.',
    '',
  ];
  return { text: text.join('\n'), edition: 2021, hasCode: false };
}

/** The message that some rebuilt code opens with, as the compiler printed it. */
export function messageAbove(text: string): string | undefined {
  if (!isRebuilt(text)) return undefined;
  return text
    .split('\n', 3)
    .slice(1)
    .map((line) => line.slice('// '.length))
    .join('\n');
}

/** Of those that have the message's fault, the first with the fewest others. */
function bestDraft(message: CompilerMessage): Draft | undefined {
  if ([...message.quotes, ...message.suggested].map(({ text }) => text).join().length > MOST_QUOTED_CHARACTERS)
    return undefined;
  const tried = new Set<string>();
  let best: { draft: Draft; others: number } | undefined;
  for (const draft of message.code === 'E0004' ? draftsOfMatch(message) : draftsOfQuotes(message)) {
    if (tried.has(draft.edition + draft.code)) continue;
    tried.add(draft.edition + draft.code);
    const findings = findingsIn(draft);
    const same = findings.find((finding) => saysTheSame(finding, message));
    const others = findings.filter((finding) => finding !== same);
    if (!same || others.some(({ topic, level }) => topic === 'syntax' && level === 'error')) continue;
    if (others.length < (best?.others ?? Infinity)) best = { draft, others: others.length };
    if (others.length === 0) break;
  }
  return best?.draft;
}

function saysTheSame({ code, headline, subject }: Finding, message: CompilerMessage): boolean {
  if (message.code === undefined) return withoutModules(headline) === withoutModules(message.headline);
  if (code !== message.code) return false;
  // An imported variant may be spelled with its enum or without.
  const bare = (witness: string): string => witness.replace(/\b[A-Z]\w*::/g, '');
  const ours = subject?.kind === 'missing' ? subject.witnesses.map(bare) : [];
  return witnessesOf(message).every((witness) => ours.includes(bare(witness)));
}
