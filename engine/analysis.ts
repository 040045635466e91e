import { bySpan, checkBody, type CheckedBody } from './check-body';
import type { Finding } from './diagnostics/finding';
import type { Project, ReadFile } from './input';
import type { CheckedSite } from './matching/checked-site';
import type { FileReport } from './report';
import type { BodyDef, Crate } from './resolve/definitions';
import { loadProgram, ParseCache } from './resolve/load-program';
import type { Program } from './resolve/program';
import { rulesWithFeatures } from './rules';
import { summarizeSite } from './site-summary';
import { LineIndex } from './syntax/lines';
import { outermostCall, type Span } from './syntax/span';
import { inferBody, skimBody } from './types/infer-body';

/** rustc looks for these only once the whole crate is free of other errors. */
const LATE_CODES = new Set(['E0451', 'overflowing_literals']);

interface CheckedFile {
  readonly sites: readonly CheckedSite[];
  readonly findings: readonly Finding[];
}

/** One look at a project as it stands. A file's functions are checked when that file is first asked about. */
export class Analysis {
  readonly program: Program;
  private readonly checked = new Map<string, CheckedFile>();
  private readonly lineIndexes = new Map<string, LineIndex>();
  private bodiesByFile: Map<string, BodyDef[]> | undefined;

  constructor(
    readonly project: Project,
    private readonly readFile: ReadFile,
    private readonly cache = new ParseCache(),
  ) {
    this.program = loadProgram(project, readFile, cache);
  }

  /** The files of the crates that are checked: all but dependencies. */
  files(): string[] {
    return [...new Set(this.ownCrates().flatMap((crate) => this.program.files(crate)))];
  }

  text(file: string): string {
    return this.program.text(file) ?? '';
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
    return inRustcTime([
      ...this.ownCrates().flatMap((crate) => program.findings(crate)),
      ...checked.filter(({ span, postponed }) => !postponed && !unreached.has(outermostCall(span).file)),
    ]);
  }

  report(file: string): FileReport {
    const { sites, findings } = this.checkFile(file);
    const unread = this.ownCrates()
      .flatMap((crate) => this.program.findings(crate))
      .filter((finding) => outermostCall(finding.span).file === file);
    return {
      file,
      sites: sites.map((site) => summarizeSite(this, site)),
      findings: inRustcTime([...unread, ...findings]).sort(bySpan),
    };
  }

  /** In source order. A site that a macro wrote stands where the macro was called. */
  sites(file: string): readonly CheckedSite[] {
    return this.checkFile(file).sites;
  }

  site(id: string): CheckedSite | undefined {
    const mark = id.lastIndexOf('#');
    return this.sites(id.slice(0, mark))[Number(id.slice(mark + 1))];
  }

  /** The same project with some files' text replaced, as for trying a fix. */
  withTexts(texts: ReadonlyMap<string, string>): Analysis {
    return new Analysis(this.project, (file) => texts.get(file) ?? this.readFile(file), this.cache);
  }

  private ownCrates(): Crate[] {
    const own = new Set(this.project.crates.filter((crate) => !crate.dependency).map((crate) => crate.name));
    return this.program.crates.filter((crate) => own.has(crate.name));
  }

  private checkFile(file: string): CheckedFile {
    let checked = this.checked.get(file);
    if (!checked) {
      const bodies = this.bodiesIn(file).flatMap((body) => this.checkWithInner(body, inferBody));
      const textOf = (span: Span): string =>
        this.text(span.file)
          .slice(span.lo, span.hi)
          .replace(/\s*\n\s*/g, ' ');
      const sites = bodies
        .flatMap((body) => body.sites)
        .sort((a, b) => outermostCall(a.site.span).lo - outermostCall(b.site.span).lo)
        .map((site, index) => ({ ...site, id: `${file}#${index}`, textOf }));
      const findings = [...bodies, ...sites].flatMap((each) => each.findings).sort(bySpan);
      this.checked.set(file, (checked = { sites, findings }));
    }
    return checked;
  }

  /** Keeps nothing of a body but its findings, so that a huge file needs little more memory than its syntax. */
  private skimFile(file: string): Finding[] {
    const findingsIn = (body: CheckedBody): Finding[] => [body, ...body.sites].flatMap((each) => each.findings);
    return this.bodiesIn(file)
      .flatMap((body) => this.checkWithInner(body, skimBody).flatMap(findingsIn))
      .sort(bySpan);
  }

  private checkWithInner(body: BodyDef, infer: typeof skimBody): CheckedBody[] {
    const rules = rulesWithFeatures(this.project.rules ?? 'stable', body.crate.features);
    const checked = checkBody(this.program, body, rules, () =>
      infer(this.program, body, rules, this.project.typeHints ?? []),
    );
    return [checked, ...checked.innerBodies.flatMap((inner) => this.checkWithInner(inner, infer))];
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

function inRustcTime(findings: Finding[]): Finding[] {
  const early = findings.filter((finding) => !LATE_CODES.has(finding.code ?? ''));
  return early.some((finding) => finding.level === 'error' && !finding.lint) ? early : findings;
}
