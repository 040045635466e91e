/** Asks rustc about many small crates in one run. */
import { rustcSays } from './rustc';

/** Those of the crates that rustc rejects, with its words. Each is a module on a line of its own. */
export function rejected(crates: readonly string[], edition: number): Map<string, string> {
  const lines = crates.map(
    (text, at) => `pub mod m${at} { ${text.replace(/#!\[.*\]|\/\/.*/g, '').replaceAll('\n', ' ')} }`,
  );
  const errors = rustcSays(`#![feature(never_patterns)] ${lines.join('\n')}`, edition).filter(
    ({ level }) => level === 'error',
  );
  return new Map(errors.map(({ line, text }) => [crates[line - 1]!, text]));
}

/** An error of an early stage hides those of the later ones, so the rest are compiled again. */
export function compiling(crates: readonly string[], edition: number): readonly string[] {
  const faults = rejected(crates, edition);
  return faults.size === 0
    ? crates
    : compiling(
        crates.filter((each) => !faults.has(each)),
        edition,
      );
}
