import type { Edition } from '../base/edition';
import type { RuleSetName } from '../base/rules';
import { Analysis } from './analysis';

export interface SourceOptions {
  /** The name that findings give the source: `main.rs` by default. */
  readonly file?: string | undefined;
  /** 2024 by default. */
  readonly edition?: Edition | undefined;
  readonly rules?: RuleSetName | undefined;
  /** Other crates, from name to source. */
  readonly externs?: Readonly<Record<string, string>> | undefined;
}

/** Analyses a crate, or a snippet, that is one piece of text. */
export function analyzeSource(source: string, options: SourceOptions = {}): Analysis {
  const { file = 'main.rs', edition = 2024, rules, externs = {} } = options;
  const others = Object.entries(externs).map(([name, text]) => ({ name, root: `${name}/lib.rs`, text }));
  const texts = new Map([[file, source], ...others.map(({ root, text }) => [root, text] as const)]);
  const crates = [
    { name: 'crate', root: file, edition, externs: Object.fromEntries(others.map(({ name }) => [name, name])) },
    ...others.map(({ name, root }) => ({ name, root, edition, dependency: true })),
  ];
  return new Analysis({ crates, rules }, (path) => texts.get(path));
}
