/** Every diagram, by the name that the command line and the window know it by. */
import type { Analysis } from '../analysis/analysis';
import { limitBehind } from '../base/limits';
import type { CheckedSite } from '../checks/matching/checked-site';
import { explainBindings } from './bindings/view';
import { explainCoverage } from './coverage/view';
import { explainDecision } from './decision/view';
import { explainLowering } from './lowering/view';
import { explainMemory } from './memory/view';
import { noticeView } from './notice';
import { explainPlaces } from './places/view';
import { explainRules } from './rules/view';
import { explainSpecialization } from './specialization/view';
import type { ViewOptions } from './view';
import { explainWitness } from './witness/view';

const EXPLAINERS = {
  specialization: explainSpecialization,
  witness: explainWitness,
  places: explainPlaces,
  coverage: explainCoverage,
  bindings: explainBindings,
  decision: explainDecision,
  lowering: explainLowering,
  rules: explainRules,
  memory: explainMemory,
} satisfies Record<string, (site: CheckedSite, options: ViewOptions, analysis: Analysis) => unknown>;

export type DiagramName = keyof typeof EXPLAINERS;
export type ViewOf<Name extends DiagramName> = { readonly diagram: Name } & ReturnType<(typeof EXPLAINERS)[Name]>;
export type View = { [Name in DiagramName]: ViewOf<Name> }[DiagramName];

export const DIAGRAM_NAMES = Object.keys(EXPLAINERS) as readonly DiagramName[];

/** One diagram of one site, step by step. Undefined where the analysis has no such site. */
export function explain(
  analysis: Analysis,
  siteId: string,
  diagram: DiagramName,
  options: ViewOptions = {},
): View | undefined {
  const site = analysis.site(siteId);
  return site && explainSite(analysis, site, diagram, options);
}

export function explainSite(analysis: Analysis, site: CheckedSite, diagram: DiagramName, options: ViewOptions): View {
  const explainer: (site: CheckedSite, options: ViewOptions, analysis: Analysis) => object = EXPLAINERS[diagram];
  try {
    return { diagram, ...explainer(site, options, analysis) } as View;
  } catch (error) {
    const text = `Working it out ${limitBehind(error).message}. That does not change the verdict.`;
    return { diagram, ...noticeView('This diagram is too large to draw', text, site.site.span) } as View;
  }
}
