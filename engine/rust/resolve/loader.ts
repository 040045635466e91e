import type { Project, ReadFile } from '../../base/input';
import { readStdFile } from '../stdlib/files';
import { Budgets } from './budgets';
import { LoadedCrate } from './crate';
import type { ImplDef } from './definitions';
import { MacroExpander } from './macro-expander';
import { ParseCache } from './parse-cache';

/** Keeps std's files apart from any of the user's. */
const STD_FOLDER = '<std>/';

/** std never changes and depends on no crate, so all that is worked out about it lasts as long as the process. */
let sharedStd: LoadedCrate | undefined;

const NO_PROJECT: Project = { crates: [] };

/** How many imports and macro calls may wait on one another. It keeps any chain of them within the stack. */
const MOST_NESTED_QUESTIONS = 300;

/**
 * The state that all the crates of a program share.
 *
 * Imports and macros depend on one another in any order, even in circles. Each is worked out when first needed, and
 * one that is met again while it is being worked out is passed over. So a success is final, but a failure holds only
 * until `progress` moves on: the same fixed point that rustc reaches by looping, reached lazily.
 */
export class Loader {
  readonly crates: readonly LoadedCrate[];
  readonly std: LoadedCrate;
  readonly budgets = new Budgets();
  readonly macros = new MacroExpander(this.budgets.macros);
  /** The impls declared so far outside std. */
  readonly impls: ImplDef[] = [];
  /** The crates that have been looked into, but whose impls have not all been listed. */
  readonly entered = new Set<LoadedCrate>();
  /** Counts the imports resolved and the calls expanded. */
  progress = 0;
  /** Counts the `macro_rules!` declared. */
  macrosDeclared = 0;
  private depth = 0;

  constructor(project: Project, readFile: ReadFile, cache: ParseCache) {
    this.crates = project.crates.map((input) => new LoadedCrate(this, input, { readFile, cache, isStd: false }));
    // It has a loader of its own, which keeps no program alive.
    this.std = project === NO_PROJECT ? loadStd(this) : (sharedStd ??= new Loader(NO_PROJECT, readFile, cache).std);
  }

  /** Whether nothing is half worked out, so that a failure now is final. */
  get isIdle(): boolean {
    return this.depth === 0;
  }

  /** Does `work` on behalf of whatever is being worked out, unless too much is waiting already. */
  nested<Result>(work: () => Result): Result | undefined {
    if (this.depth >= MOST_NESTED_QUESTIONS) return undefined;
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}

function loadStd(loader: Loader): LoadedCrate {
  const readFile: ReadFile = (file) => readStdFile(file.slice(STD_FOLDER.length));
  const input = { name: 'std', root: `${STD_FOLDER}lib.rs`, edition: 2024, dependency: true } as const;
  return new LoadedCrate(loader, input, { readFile, cache: new ParseCache(), isStd: true });
}
