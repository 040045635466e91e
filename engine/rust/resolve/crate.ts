import type { Edition } from '../../base/edition';
import type { Finding } from '../../base/finding';
import type { CrateInput, ReadFile } from '../../base/input';
import { limitFinding } from '../../base/limit-finding';
import { LimitPassed } from '../../base/limits';
import type { Span } from '../../base/span';
import { attributeWords } from '../expand/attributes';
import { Cfg } from '../expand/cfg';
import type { ParsedFile } from '../syntax/ast';
import { rootModule } from './declare-modules';
import type { Crate, MacroDef } from './definitions';
import { syntaxFinding } from './findings';
import type { Loader } from './loader';
import type { ParseCache } from './parse-cache';
import type { Binding, Import, Module } from './tables';

export interface CrateSource {
  readonly readFile: ReadFile;
  readonly cache: ParseCache;
  readonly isStd: boolean;
}

/** A crate, none of which is read until a name is looked up in it. */
export class LoadedCrate implements Crate {
  readonly name: string;
  readonly edition: Edition;
  readonly isStd: boolean;
  readonly root: Module;
  /** Every module met so far, read or not. */
  readonly modules: Module[];
  /** The text of each file read so far. */
  readonly texts = new Map<string, string>();
  /** What `extern crate` at the root makes nameable in every module. */
  readonly externPrelude = new Map<string, Binding>();
  /** The macros under `#[macro_export]`, wherever they stand, are named from the root. */
  readonly exportedMacros = new Map<string, MacroDef>();
  /** The crates under `#[macro_use] extern crate`, with the macros listed there, if any. */
  readonly macroUses: { readonly crate: LoadedCrate | undefined; readonly only: readonly string[] }[] = [];
  /** The `#[prelude_import]` with which std's own crates name their prelude. */
  preludeImport: Import | undefined;
  readonly testCode: Crate['testCode'][number][] = [];
  /** See `Program.changesTo`. */
  changes = 0;
  private readonly reported = new Map<string, Finding>();
  private modulesRead = 0;
  private configuration: Cfg | undefined;
  private enabledFeatures: ReadonlySet<string> | undefined;

  constructor(
    readonly loader: Loader,
    readonly input: CrateInput,
    private readonly source: CrateSource,
  ) {
    this.name = input.name;
    this.edition = input.edition;
    this.isStd = source.isStd;
    this.root = rootModule(this);
    this.modules = [this.root];
  }

  get cfg(): Cfg {
    return (this.configuration ??= new Cfg(this.input.cfg, this.input.buildScript));
  }

  get features(): ReadonlySet<string> {
    return (this.enabledFeatures ??= new Set(attributeWords(this.root.attributes, 'feature')));
  }

  get findings(): readonly Finding[] {
    return [...this.reported.values()];
  }

  /** A file that is read as two modules still has each of its problems once. */
  report(finding: Finding): void {
    this.changes++;
    this.reported.set(`${finding.span.file}:${finding.span.lo}:${finding.headline}`, finding);
  }

  /** Does `work`, unless it passes a limit, which is then reported at `span`. */
  withinLimits<Result>(span: Span, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LimitPassed)) throw error;
      this.report(limitFinding(error, span));
      return undefined;
    }
  }

  read(file: string): string | undefined {
    const text = this.texts.get(file) ?? this.source.readFile(file);
    if (text !== undefined) this.texts.set(file, text);
    return text;
  }

  /** Undefined for a file that is absent. */
  parse(file: string): ParsedFile | undefined {
    const text = this.read(file);
    if (text === undefined) return undefined;
    const parsed = this.source.cache.parse(file, text, this.edition);
    for (const problem of parsed.problems) this.report(syntaxFinding(problem));
    return parsed;
  }

  /** Declares the items of every module, without expanding any macro. */
  readAllModules(): void {
    for (; this.modulesRead < this.modules.length; this.modulesRead++) this.modules[this.modulesRead]?.load();
  }

  /** The crate that this one knows by `name`. */
  dependency(name: string): LoadedCrate | undefined {
    const { externs = {} } = this.input;
    if (Object.hasOwn(externs, name)) return this.loader.crates.find((crate) => crate.name === externs[name]);
    return STD_NAMES.includes(name) ? this.loader.std : undefined;
  }
}

/** One set of declarations stands for all three. */
const STD_NAMES = ['std', 'core', 'alloc'];
