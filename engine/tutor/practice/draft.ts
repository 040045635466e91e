import { analyzeSource } from '../../analysis/analyze-source';
import type { Exercise } from '../exercises/exercise';
import type { Setting } from '../exercises/grader';

/** A problem as the dice gave it. The engine has yet to say whether it is a fair one. */
export interface Draft {
  readonly code: string;
  readonly exercise: Exercise;
  /** The right answer, where the engine cannot write one. */
  readonly answer?: string | undefined;
}

const FILE = 'problem.rs';

/** Its site is the last that is worth the name: a function's parameters are sites too. */
export function settingOfCode(code: string): Setting {
  const analysis = analyzeSource(code, { file: FILE, edition: 2021 });
  const site = analysis.report(FILE).sites.findLast(({ trivial }) => !trivial);
  return { analysis, file: FILE, checked: site && analysis.site(site.id) };
}

/** A crate of some items and one function. */
export function crateOf(items: readonly string[], signature: string, body: readonly string[]): string {
  const lines = body.map((line) => `    ${line}\n`).join('');
  return [...new Set(items), `pub ${signature} {\n${lines}}\n`].join('\n\n');
}

/** The lines of a match whose every arm gives its own number. */
export function matchOn(scrutinee: string, arms: readonly string[]): string[] {
  return [`match ${scrutinee} {`, ...arms.map((arm, index) => `    ${arm} => ${index + 1},`), '}'];
}
