import { summarizeSite, type Analysis } from '../../../engine/analysis';
import { explain, type ViewOptions, type DiagramName } from '../../../engine/explain';
import { excerptOf } from '../../../renderer/contract/excerpt';
import type { Subject } from '../../../renderer/contract/export';

/** One diagram of one site, with its code. Undefined where the analysis has no such site. */
export function subjectOf(
  analysis: Analysis,
  id: string,
  diagram: DiagramName,
  options: ViewOptions,
): Subject | undefined {
  const [checked, view] = [analysis.site(id), explain(analysis, id, diagram, options)];
  if (!checked || !view) return undefined;
  const site = summarizeSite(analysis, checked);
  return { view, excerpt: excerptOf(analysis.text(site.span.file), site, view.steps) };
}
