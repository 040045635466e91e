/** What the engine's thread can be asked. Each request and each result is plain data. */
import type { TryRequest } from '../../../engine/decision/outcome';
import { tryValue } from '../../../engine/decision/try-value';
import { bindingAt } from '../../../engine/explain/bindings/binding-at';
import type { ViewOptions } from '../../../engine/explain/view';
import { explain, type DiagramName } from '../../../engine/explain/views';
import { generateProblem } from '../../../engine/practice/generate';
import { siteDetail } from '../../../engine/site-detail';
import type { ResultOf, Study } from '../../../renderer/host';
import { askRustc } from '../rustc/ask-rustc';
import { inspect } from '../documents/inspect';
import { gradeAnswer, prepareStep } from '../lessons/questions';
import { subjectOf } from '../export/subject';
import { selfContained } from '../self-contained';
import type { Disk, Workspace } from '../workspace';
import { analysisOf } from './analyses';
import type { Progress } from './engine-thread';

type AtSite = Workspace & { readonly site: string };

export const QUESTIONS = {
  analyze: (workspace: Workspace) => analysisOf(workspace).report(workspace.source.file),
  siteDetail: (at: AtSite) => siteDetail(analysisOf(at), at.site) ?? null,
  explain: (at: AtSite & { diagram: DiagramName; options: ViewOptions }) =>
    explain(analysisOf(at), at.site, at.diagram, at.options) ?? null,
  tryValue: (at: AtSite & TryRequest) => tryValue(analysisOf(at).site(at.site), at),
  bindingAt: (at: Workspace & { offset: number }) => bindingAt(analysisOf(at), at.source.file, at.offset) ?? null,
  exportSubject: (at: AtSite & { diagram: DiagramName; options: ViewOptions }) =>
    subjectOf(analysisOf(at), at.site, at.diagram, at.options) ?? null,
  surveyCrate,
  inspect,
  askRustc,
  prepareStep,
  gradeAnswer,
  generateProblem,
  selfContained: ({ study, disk }: { study: Study; disk: Disk | undefined }) => selfContained(study, disk),
} satisfies Record<string, (request: never, report: (progress: Progress) => void) => unknown>;

export type Questions = typeof QUESTIONS;

function surveyCrate(workspace: Workspace, report: (progress: Progress) => void): ResultOf<'surveyCrate'> {
  const analysis = analysisOf(workspace);
  const files = analysis.files();
  const reports = files.map((file, done) => {
    report({ done, total: files.length });
    return analysis.report(file);
  });
  report({ done: files.length, total: files.length });
  return {
    sites: reports.flatMap(({ sites }) => sites.filter(({ trivial }) => !trivial)),
    findings: reports.flatMap(({ findings }) => findings),
  };
}
