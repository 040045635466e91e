/** The questions that need nothing of the machine, so that a Web Worker can answer them too. */
import { quickDetail, siteDetail, type Analysis } from '../../../engine/analysis';
import { bindingAt, explain, explainSite, type ViewOptions, type DiagramName } from '../../../engine/explain';
import { generateProblem } from '../../../engine/tutor';
import { tryValue, type TryRequest } from '../../../engine/values';
import { gradeAnswer, prepareStep } from '../lessons/questions';
import { followOutput } from '../projects/follow-output';
import type { Workspace } from '../projects/workspace';

export type AtSite = Workspace & { readonly site: string };

export type SourceQuestion = keyof ReturnType<typeof sourceQuestions>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The table is the one statement of its type.
export function sourceQuestions(analysisOf: (workspace: Workspace) => Analysis) {
  return {
    analyze: (workspace: Workspace) => analysisOf(workspace).report(workspace.source.file),
    glance: (at: Workspace & { offset: number; diagram: DiagramName; options: ViewOptions }) => {
      const analysis = analysisOf(at);
      const site = analysis.siteStartingAt(at.source.file, at.offset);
      if (!site) return null;
      return { detail: quickDetail(analysis, site), view: explainSite(analysis, site, at.diagram, at.options) };
    },
    siteDetail: (at: AtSite) => siteDetail(analysisOf(at), at.site) ?? null,
    explain: (at: AtSite & { diagram: DiagramName; options: ViewOptions }) =>
      explain(analysisOf(at), at.site, at.diagram, at.options) ?? null,
    tryValue: (at: AtSite & TryRequest) => tryValue(analysisOf(at).site(at.site), at),
    bindingAt: (at: Workspace & { offset: number }) => bindingAt(analysisOf(at), at.source.file, at.offset) ?? null,
    followOutput: (at: Workspace & { pasted: string }) => followOutput(at.pasted, at, analysisOf),
    prepareStep,
    gradeAnswer,
    generateProblem,
  };
}
