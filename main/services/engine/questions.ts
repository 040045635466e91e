/** What the engine's thread can be asked. Each request and each result is plain data. */
import type { ViewOptions, DiagramName } from '../../../engine/explain';
import type { ResultOf } from '../../../renderer/contract/host';
import type { Study } from '../../../renderer/contract/source';
import { verifySteps } from '../lessons/verify';
import { analysisOf } from '../projects/analyses';
import { inspect } from '../projects/inspect';
import { selfContained } from '../projects/self-contained';
import type { Disk, Workspace } from '../projects/workspace';
import { askRustc } from '../rustc/ask-rustc';
import { cargoCommand, cargoOpinion } from '../rustc/cargo-opinion';
import type { Progress } from './engine-thread';
import { subjectOf } from './export-subject';
import { resolveScene, resolveTalk } from './resolve-scene';
import { sourceQuestions, type AtSite } from './source-questions';

export const QUESTIONS = {
  ...sourceQuestions(analysisOf),
  exportSubject: (at: AtSite & { diagram: DiagramName; options: ViewOptions }) =>
    subjectOf(analysisOf(at), at.site, at.diagram, at.options) ?? null,
  resolveScene,
  resolveTalk,
  surveyCrate,
  verifySteps,
  inspect,
  askRustc,
  cargoCommand,
  cargoOpinion,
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
