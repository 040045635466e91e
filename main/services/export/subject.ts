import type { Analysis } from '../../../engine/analysis';
import type { ViewOptions } from '../../../engine/explain/view';
import { explain, type DiagramName } from '../../../engine/explain/views';
import { summarizeSite } from '../../../engine/site-summary';
import { excerptOf } from '../../../renderer/export/excerpt';
import type { Subject } from '../../../renderer/export/slides';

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
  return { view, excerpt: excerptOf(analysis.text(site.span.file), site) };
}
