import type { Finding } from '../base/finding';
import type { Project, ReadFile } from '../base/input';
import { LineIndex } from '../base/lines';
import { rulesWithFeatures } from '../base/rules';
import { contains, outermostCall, type Span } from '../base/span';
import { withAnswers } from '../checks/diagnostics/answers';
import type { CheckedSite } from '../checks/matching/checked-site';
import { inferBody, skimBody } from '../rust/infer/infer-body';
import type { BodyDef, Crate } from '../rust/resolve/definitions';
import { loadProgram, ParseCache } from '../rust/resolve/load-program';
import type { Program } from '../rust/resolve/program';
import { isUnbuiltTest } from '../rust/resolve/supplementary';
import { gapsAmong } from '../rust/syntax/gaps';
import { bySpan, checkBody, type CheckedBody } from './check-body';
import { CheckedFile, type FullCheck } from './checked-file';
import { asRebuilt, isRebuilt } from './rebuilt-code';
import type { FileReport } from './report';
import { areConfined, editSince } from './reuse/edit-since';
import type { FileMemo } from './reuse/memo';
import { asUnbuiltTest, passedOverTests } from './test-code';
import { triedFixesAmong } from './with-fixes';

/** rustc looks for these only once the whole crate is free of other errors. */
const LATE_CODES = new Set(['E0451', 'overflowing_literals']);

/** Analyses that share a cache follow one another, so each starts from what the last one found. */
const memosByCache = new WeakMap<ParseCache, Map<string, FileMemo>>();

/** Some sites, and all the findings of the code that they stand in. No fix among these has been tried. */
export interface Stretch {
  readonly sites: readonly CheckedSite[];
  readonly findings: readonly Finding[];
}

/** One look at a project as it stands. A file's functions are checked when that file is first asked about. */
export class Analysis {
  readonly program: Program;
  private readonly checked = new Map<string, CheckedFile>();
  private readonly lineIndexes = new Map<string, LineIndex>();
  private readonly reads = new Map<string, string | undefined>();
  private readonly stretches = new Map<BodyDef, Stretch>();
  private readonly changingCrate = new Set<BodyDef>();
  private memos: Map<string, FileMemo>;
  private bodiesByFile: Map<string, BodyDef[]> | undefined;

  constructor(
    readonly project: Project,
    private readonly readFile: ReadFile,
    private readonly cache = new ParseCache(),
  ) {
    this.program = loadProgram(project, (file) => this.read(file), cache);
    this.memos = memosByCache.get(cache) ?? new Map<string, FileMemo>();
    memosByCache.set(cache, this.memos);
  }

  /** The files of the crates that are checked: all but dependencies. */
  files(): string[] {
    return [...new Set(this.ownCrates().flatMap((crate) => this.program.files(crate)))];
  }

  text(file: string): string {
    return this.program.text(file) ?? '';
  }

  onOneLine({ file, lo, hi }: Span): string {
    return this.text(file)
      .slice(lo, hi)
      .replace(/\s*\n\s*/g, ' ');
  }

  lines(file: string): LineIndex {
    let lines = this.lineIndexes.get(file);
    if (!lines) this.lineIndexes.set(file, (lines = new LineIndex(this.text(file))));
    return lines;
  }

  /** Everything that rustc would say about the patterns of the project, file by file. */
  findings(): Finding[] {
    const { program } = this;
    const checked = this.files().flatMap((file) => this.checked.get(file)?.findings ?? this.skimFile(file));
    const halted = this.ownCrates().filter((crate) => program.findings(crate).some(({ halts }) => halts));
    const unreached = new Set(halted.flatMap((crate) => program.files(crate)));
    const findings = withoutLateFindings([
      ...this.ownCrates().flatMap((crate) => program.findings(crate)),
      ...this.files().flatMap((file) => this.hintsIn(file)),
      ...checked.filter(({ span, postponed }) => !postponed && !unreached.has(outermostCall(span).file)),
    ]);
    return findings.map(triedFixesAmong(this, findings));
  }

  report(file: string): FileReport {
    const { summaries, findings } = this.checkFile(file);
    const all = withoutLateFindings([...this.crateFindingsIn(file), ...this.hintsIn(file), ...findings]).sort(bySpan);
    const tried = triedFixesAmong(this, all);
    return {
      file,
      sites: summaries.map((site) =>
        site.findings.length > 0 ? { ...site, findings: site.findings.map(tried) } : site,
      ),
      findings: all.map(tried),
      ...(isRebuilt(this.text(file)) && { isRebuilt: true }),
    };
  }

  /** The function that holds a span, checked without the others. Where none holds it, the whole file. */
  around(span: Span): Stretch {
    const body = this.bodyAround(span);
    if (!body) {
      const { findings } = this.checkFile(span.file);
      return { sites: this.sites(span.file), findings: [...this.crateFindingsIn(span.file), ...findings] };
    }
    let stretch = this.stretches.get(body);
    if (!stretch) {
      const { checked } = this.checkInFull(body);
      const textOf = (part: Span): string => this.onOneLine(part);
      const sites = checked.flatMap((each) => each.sites).map((site) => ({ ...site, id: '', textOf }));
      const findings = [...this.crateFindingsIn(span.file), ...[...checked, ...sites].flatMap((each) => each.findings)];
      this.stretches.set(body, (stretch = { sites, findings }));
    }
    return stretch;
  }

  /** The one site that starts at an offset, found without checking the other functions. It has no id. */
  siteStartingAt(file: string, offset: number): CheckedSite | undefined {
    const start = { file, lo: offset, hi: offset };
    const near = this.bodyAround(start) ? this.around(start).sites : [];
    const there = near.filter(({ site }) => outermostCall(site.span).lo === offset);
    return there.length === 1 ? there[0] : undefined;
  }

  /** In source order. A site that a macro wrote stands where the macro was called. */
  sites(file: string): readonly CheckedSite[] {
    return this.checkFile(file).sites();
  }

  /** Some sites, among which are all that have a pattern at this offset. After an edit it is quicker than `sites`. */
  sitesAround(file: string, offset: number): readonly CheckedSite[] {
    return this.checkFile(file).sitesAround(offset);
  }

  site(id: string): CheckedSite | undefined {
    const mark = id.lastIndexOf('#');
    return this.checkFile(id.slice(0, mark)).site(Number(id.slice(mark + 1)));
  }

  /** The same project with some files' text replaced, as for trying a fix. */
  withTexts(texts: ReadonlyMap<string, string>): Analysis {
    const edited = new Analysis(this.project, (file) => texts.get(file) ?? this.readFile(file), this.cache);
    // A trial is not what the user's next edit starts from.
    edited.memos = new Map(this.memos);
    return edited;
  }

  private read(file: string): string | undefined {
    if (!this.reads.has(file)) this.reads.set(file, this.readFile(file));
    return this.reads.get(file);
  }

  private crateFindingsIn(file: string): Finding[] {
    return this.ownCrates()
      .flatMap((crate) => this.program.findings(crate))
      .filter((finding) => outermostCall(finding.span).file === file);
  }

  /** Whoever pastes one file with its tests may have come about a match in those. In a larger crate it would be noise. */
  private hintsIn(file: string): Finding[] {
    const crate = this.program.crateOf(file);
    // With `mod tests;` the tests are in another file, so this one is not all that there is.
    const isLone = crate && this.program.files(crate).length === 1;
    const first = isLone && crate.testCode.find(({ span }) => this.text(span.file)[span.hi - 1] !== ';');
    return first && this.project.crates.length === 1 ? [passedOverTests(first.mark)] : [];
  }

  /** Why the code at an offset is not looked at, where it is test code. */
  whyPassedOver(file: string, offset: number): Finding | undefined {
    const at = { file, lo: offset, hi: offset };
    const around = this.ownCrates()
      .flatMap((crate) => crate.testCode)
      .find(({ span }) => contains(span, at));
    return around && passedOverTests(around.mark);
  }

  private ownCrates(): Crate[] {
    const own = new Set(this.project.crates.filter((crate) => !crate.dependency).map((crate) => crate.name));
    return this.program.crates.filter((crate) => own.has(crate.name));
  }

  private checkFile(file: string): CheckedFile {
    const known = this.checked.get(file);
    if (known) return known;
    const bodies = this.bodiesIn(file);
    // A type hint stays at its offset while the code moves.
    const allowsReuse = !this.project.typeHints?.length && areConfined(this.crateFindingsIn(file), bodies);
    const [project, text] = [JSON.stringify(this.project), this.text(file)];
    const memo = allowsReuse ? this.memos.get(file) : undefined;
    const edit = memo && editSince(memo, { file, project, text, bodies, read: (path) => this.read(path) });
    const earlier = edit && { bodies: memo.bodies, edit };
    const checked = new CheckedFile(this, file, bodies, (body) => this.checkInFull(body), earlier);
    this.checked.set(file, checked);
    const edition = this.program.crateOf(file)?.edition;
    if (allowsReuse && edition) {
      const gaps = gapsAmong(this.cache.parse(file, text, edition).items, { file, lo: 0, hi: text.length });
      this.memos.set(file, { project, text, edition, gaps, reads: this.reads, bodies: checked.memos() });
    }
    return checked;
  }

  /** Keeps nothing of a body but its findings, so that a huge file needs little more memory than its syntax. */
  private skimFile(file: string): Finding[] {
    const findings: Finding[] = [];
    for (const outer of this.bodiesIn(file)) {
      for (const body of this.checkWithInner(outer, skimBody)) {
        for (const finding of body.findings) findings.push(finding);
        for (const site of body.sites) for (const finding of site.findings) findings.push(finding);
      }
    }
    return findings.sort(bySpan);
  }

  /** Only the first check of a body declares what is inside it, so whether it did is remembered. */
  private checkInFull(body: BodyDef): FullCheck {
    const changesBefore = this.program.changesTo(body.crate);
    const checked = this.checkWithInner(body, inferBody);
    if (this.program.changesTo(body.crate) !== changesBefore) this.changingCrate.add(body);
    return { checked, isQuiet: !this.changingCrate.has(body) };
  }

  private checkWithInner(body: BodyDef, infer: typeof skimBody): CheckedBody[] {
    const rules = rulesWithFeatures(this.project.rules ?? 'stable', body.crate.features);
    const judged = checkBody(this.program, body, rules, () =>
      infer(this.program, body, rules, this.project.typeHints ?? []),
    );
    const answered = { ...judged, sites: judged.sites.map(withAnswers) };
    const built = isUnbuiltTest(body) ? asUnbuiltTest(answered) : answered;
    const checked = isRebuilt(this.text(body.item.span.file)) ? asRebuilt(built) : built;
    if (checked.innerBodies.length === 0) return [checked];
    return [checked, ...checked.innerBodies.flatMap((inner) => this.checkWithInner(inner, infer))];
  }

  private bodyAround(span: Span): BodyDef | undefined {
    return this.bodiesIn(span.file).find(({ item }) => !item.span.expansion && contains(item.span, span));
  }

  private bodiesIn(file: string): readonly BodyDef[] {
    if (!this.bodiesByFile) {
      this.bodiesByFile = new Map();
      for (const body of this.ownCrates().flatMap((crate) => this.program.bodies(crate))) {
        const home = outermostCall(body.item.span).file;
        const bodies = this.bodiesByFile.get(home) ?? [];
        this.bodiesByFile.set(home, bodies);
        bodies.push(body);
      }
    }
    return this.bodiesByFile.get(file) ?? [];
  }
}

function withoutLateFindings(findings: Finding[]): Finding[] {
  const early = findings.filter((finding) => !LATE_CODES.has(finding.code ?? ''));
  return early.some((finding) => finding.level === 'error' && !finding.lint) ? early : findings;
}
