/** What a problem says. Whatever is particular to it comes from the engine's analysis of its code. */
import type { Prose } from '../../base/finding';
import { armsNamed, code } from '../../base/wording';
import { PLAIN, printWitness } from '../../checks/matching/print-pattern';
import { witnessesOf } from '../../checks/matching/rust-match';
import type { DiagramName } from '../../explain/views';
import { printType } from '../../rust/types/print-type';
import { bindingsOf } from '../exercises/binding-type';
import type { Exercise } from '../exercises/exercise';
import { runOf, siteOf, type Setting } from '../exercises/grader';
import { lacksOnlyEmptyCases } from '../exercises/missing-value';

interface Question {
  readonly title: Prose;
  readonly question: Prose;
}

const QUESTIONS: Readonly<Partial<Record<Exercise['kind'], Question>>> = {
  pattern: {
    title: 'Spell out the catch-all',
    question:
      'The last arm takes whatever is left. Write one pattern that takes exactly those values. It may have alternatives, joined by `|`.',
  },
  'which-arm': { title: 'Which arm runs?', question: 'Follow the value below through the arms, from the top.' },
  order: {
    title: 'Put the arms in order',
    question: 'Some of these arms can never run. Arrange them so that every one can.',
  },
  rewrite: {
    title: 'Make it one match',
    question: 'Rewrite the body as a single `match` that gives the same result for every value.',
  },
  mend: {
    title: 'Mend the move',
    question:
      'The function should give the length of the text, and the value itself. Make it compile, without copying the text.',
  },
  bytes: {
    title: 'Set the bytes',
    question: 'With `repr(u8)`, the first byte of a `Lamp` is the number of its variant, and the second is its field.',
  },
  predict: { title: 'Does it compile?', question: 'Read the code as the compiler would. What does it say?' },
  'missing-value': {
    title: 'What is missing?',
    question: 'The compiler rejects this code. Name a value that it does not handle.',
  },
  'unreachable-arm': { title: 'Which arm never runs?', question: 'No value can reach one of these arms. Find it.' },
  exhaustive: {
    title: 'Complete the match',
    question: 'Make this `match` exhaustive, without a catch-all. A new arm may give any number.',
  },
  survivors: {
    title: 'Which rows survive?',
    question:
      'The compiler has come to this matrix, and splits its first column. Tick each row that goes down the branch named below.',
  },
  witness: {
    title: 'Build a witness',
    question: 'This `match` is not exhaustive. Prove it, by choosing one constructor at a time.',
  },
  trust: {
    title: 'Where is trust lost?',
    question:
      'Follow the way from the parameter into the matched value. Where does the compiler stop assuming that it is valid?',
  },
  'binding-type': {
    title: 'What does it bind?',
    question: 'This code compiles in edition 2021. What is passed to `keep`?',
  },
};

const EMPTY_CASE: Question = {
  title: 'Which case needs an arm?',
  question:
    'No valid value is missing here, and yet the compiler asks for another arm. Write its pattern, with `_` for what it holds.',
};

export function questionOf({ kind }: Exercise, setting: Setting): Question {
  if (kind === 'missing-value' && lacksOnlyEmptyCases(siteOf(setting))) return EMPTY_CASE;
  const question = QUESTIONS[kind];
  if (!question) throw new RangeError(`Practice sets no \`${kind}\`.`);
  return question;
}

/** Some kinds drill a rule of their own, whatever the topic. */
export const RULES_OF_KINDS: Readonly<Partial<Record<Exercise['kind'], { diagram: DiagramName; rule: Prose }>>> = {
  pattern: {
    diagram: 'coverage',
    rule: 'A catch-all gets just what the arms above it leave. Take one part of the value at a time, and see what is left of it.',
  },
  'which-arm': {
    diagram: 'coverage',
    rule: 'Arms are tried from the top, and the first that fits wins, however well a later one fits.',
  },
  order: {
    diagram: 'coverage',
    rule: 'An arm can run only if the arms above it leave it a value. So the narrow patterns go first, and the wide ones last.',
  },
  rewrite: {
    diagram: 'coverage',
    rule: 'Patterns nest. Put each inner pattern in the place of the name that it takes apart, and let each `else` become an arm below.',
  },
  mend: {
    diagram: 'bindings',
    rule: 'A name in a pattern moves a `String` out of the matched value, unless it borrows: match on a reference, or mark the name `ref`.',
  },
  bytes: {
    diagram: 'memory',
    rule: 'A pattern reads the tag, and then the fields that it tests. To read a tag that is no variant, or a `bool` that is neither 0 nor 1, is undefined.',
  },
};

/** The hint that comes after the topic's rule. */
export function closerHint(exercise: Exercise, setting: Setting): Prose {
  const checked = siteOf(setting);
  const { verdict } = runOf(checked);
  switch (exercise.kind) {
    case 'predict':
    case 'missing-value':
    case 'witness':
    case 'exhaustive':
      return hintAt(witnessesOf(verdict).map((each) => printWitness(each, PLAIN))[0] ?? '');
    case 'unreachable-arm': {
      const cover = new Set(verdict.redundancies[0]?.coveredBy.map(({ arm }) => arm));
      return `Its values are taken by ${armsNamed([...cover])}.`;
    }
    case 'pattern':
      return 'Start with one of the regions that the map says are missing, and add the others with `|`.';
    case 'which-arm':
      return 'For each arm in turn, look for one part of the value that does not fit it.';
    case 'order':
      return 'Find an arm that has a value all of its own, and put it last. Then do the same with the rest.';
    case 'rewrite':
      return 'The first arm is for the innermost result, and the last is `_`, for the outermost `else`.';
    case 'mend':
      return 'One `&` in the right place is enough.';
    case 'implement':
    case 'choice':
      throw new RangeError(`Practice sets no \`${exercise.kind}\`.`);
    case 'bytes':
      return 'Write two bytes in hex, the tag first. Ten is `0a`, and a hundred is `64`.';
    case 'survivors':
      return 'Cover up all but the first column. Neither the other columns nor the order of the rows matter yet.';
    case 'trust':
      return 'A variable is trusted, and so are its fields. Look for the first dereference, written or not, or the first field of a union.';
    case 'binding-type': {
      const bound = bindingsOf(checked).get(exercise.binding)?.binding;
      return `${code(exercise.binding)} stands at a place of type ${code(bound ? printType(bound.ty) : '_')}. Does it take that value, or borrow it?`;
    }
  }
}

/** Points towards a witness without giving all of it away. */
function hintAt(witness: string): Prose {
  if (witness.startsWith('&[')) {
    const elements = witness === '&[]' ? [] : witness.split(',').filter((each) => !each.includes('..'));
    return `Look at slices of length ${elements.length}.`;
  }
  if (/^[-\d]|^[iu]\d+::/.test(witness)) {
    return 'Try the number just past the end of each range, and the number just before its start.';
  }
  const words = witness.match(/\W*\w+/g) ?? [];
  const start = words.slice(0, Math.max(1, Math.floor(words.length / 2))).join('');
  return `One missing value starts like this: ${code(`${start}…`)}`;
}
