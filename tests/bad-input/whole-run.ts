import { analyzeSource, DIAGRAM_NAMES, explain, siteDetail } from '../../engine';
import { drawView } from '../../renderer/diagrams/draw';
import { agreedFindings } from '../support/agreed-findings';

/** All that the window asks about a text. Gives the findings, and throws where it would crash or `check` would differ. */
export function runWhole(source: string, diagrams = DIAGRAM_NAMES, choice = 0) {
  const analysis = analyzeSource(source);
  const checked = agreedFindings(analysis);
  const { sites, findings } = analysis.report('main.rs');
  for (const { span, headline } of [...checked, ...findings]) {
    if (span.file === 'main.rs' && !(0 <= span.lo && span.lo <= span.hi && span.hi <= source.length)) {
      throw new Error(`"${headline}" points outside the text.`);
    }
  }
  const shown = sites.filter((site) => !site.trivial);
  const site = shown[choice % shown.length];
  if (site) siteDetail(analysis, site.id);
  for (const diagram of site ? diagrams : []) drawView(explain(analysis, site!.id, diagram)!, Infinity);
  return findings;
}
