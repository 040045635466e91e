/** What every exercise in the editor asks of an answer: that it is known to compile, and does what the task says. */
import type { Analysis } from '../../analysis/analysis';
import type { Finding, Prose } from '../../base/finding';
import { capitalized, code } from '../../base/wording';
import type { Conditions, Grade } from './exercise';
import { Unsuitable, unreadable, wrong } from './grader';
import { Doubt } from './proof/doubt';
import { PANIC, type ProvenFunction } from './proof/prove-function';
import { tokensOf } from './surroundings';

/** A doc comment can be misplaced, and rustc refuses the marks that change the direction of text. */
const RISKY_COMMENT = /\/\/[/!]|\/\*[*!]|[\u202a-\u202e\u2066-\u2069]|\r(?!\n)/g;

export function lineOf(analysis: Analysis, { file, lo }: Finding['span']): string {
  return `Line ${analysis.lines(file).positionOf(lo).line}`;
}

/** Text that cannot be judged at all. */
export function illegible(given: Analysis, edited: Analysis, file: string): Grade | undefined {
  const broken = edited
    .report(file)
    .findings.find(({ topic, level }) => (topic === 'syntax' && level === 'error') || topic === 'limit');
  if (broken) return unreadable(`${lineOf(edited, broken.span)}: ${broken.headline}.`);
  const [before = 0, after = 0] = [given, edited].map((each) => each.text(file).match(RISKY_COMMENT)?.length);
  return after > before
    ? unreadable('Matchscope cannot tell whether that comment may stand there. Use plain `//` comments.')
    : undefined;
}

export function gradeOfFinding(edited: Analysis, { level, span, headline, explanation }: Finding): Grade {
  const verdict = level === 'error' ? 'That does not compile' : 'rustc would warn';
  return wrong(`${verdict}. ${lineOf(edited, span)}: ${headline}. ${explanation}`);
}

export function gradeOfDoubt(edited: Analysis, { reason, span, certain }: Doubt): Grade {
  const where = lineOf(edited, span);
  if (certain) return wrong(`That does not compile. ${where}: ${reason}.`);
  return unreadable(`Matchscope cannot judge whether this compiles. ${where}: ${reason}.`);
}

export function told(result: string): Prose {
  return result === PANIC ? 'panics' : `gives ${code(result)}`;
}

/** The first of the task's conditions that a function does not meet. `written` is the text that the learner may change. */
export function unmet(
  edited: Analysis,
  proven: ProvenFunction,
  written: string,
  conditions: Conditions,
): Grade | undefined {
  const { gives = {}, without = [], cannotPanic } = conditions;
  const spaced = (text: string): string => ` ${tokensOf(text).join(' ')} `;
  const banned = without.find((each) => spaced(written).includes(spaced(each)));
  if (banned) return wrong(`The task is to do without ${code(banned)}.`);
  const [panic] = proven.panics;
  if (cannotPanic && panic)
    return wrong(
      `${lineOf(edited, panic)}: ${code(edited.onOneLine(panic))} is a way to panic, and the task rules that out.`,
    );
  for (const [inputs, result] of Object.entries(gives)) {
    const [wanted, found] = stated(
      inputs,
      () => [proven.readResult(result), proven.call(proven.readInputs(inputs)).result] as const,
    );
    if (found !== wanted) return wrong(`For ${code(inputs)} your code ${told(found)}. It should give ${code(result)}.`);
  }
  return undefined;
}

function stated<Read>(example: string, read: () => Read): Read {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    throw new Unsuitable(`the example ${code(example)} cannot be read. ${capitalized(error.reason)}`);
  }
}
