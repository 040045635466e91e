import { analyzeSource, DIAGRAM_NAMES, explain, siteDetail } from '../../engine';
import { drawView } from '../../renderer/diagrams/draw';

/** All that the window asks about a text. Gives the findings, and throws only where the product would crash. */
export function runWhole(source: string, diagrams = DIAGRAM_NAMES, choice = 0) {
  const analysis = analyzeSource(source);
  // Asked first, this takes the command line's quicker way through.
  const checked = analysis.findings();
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
