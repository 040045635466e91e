/** What the engine's thread can be asked. Each request and each result is plain data. */
import { siteDetail } from '../../../engine/analysis';
import { bindingAt, explain, type ViewOptions, type DiagramName } from '../../../engine/explain';
import { generateProblem } from '../../../engine/tutor';
import { tryValue, type TryRequest } from '../../../engine/values';
import type { ResultOf } from '../../../renderer/contract/host';
import type { Study } from '../../../renderer/contract/source';
import { gradeAnswer, prepareStep } from '../lessons/questions';
import { analysisOf } from '../projects/analyses';
import { inspect } from '../projects/inspect';
import { selfContained } from '../projects/self-contained';
import type { Disk, Workspace } from '../projects/workspace';
import { askRustc } from '../rustc/ask-rustc';
import type { Progress } from './engine-thread';
import { subjectOf } from './export-subject';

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
