import { analyzeSource, explain, type SourceOptions, type DiagramName, type ViewOptions } from '../../engine';
import type { ViewOf } from '../../engine/explain/views';

/** A diagram of the first site of a source that is more than a lone name. */
export function viewOf<Name extends DiagramName>(
  source: string,
  diagram: Name,
  options: ViewOptions = {},
  sourceOptions: SourceOptions = {},
): ViewOf<Name> {
  const analysis = analyzeSource(source, sourceOptions);
  const site = analysis.report('main.rs').sites.find((each) => !each.trivial)!;
  return explain(analysis, site.id, diagram, options) as ViewOf<Name>;
}

/** A function that matches `x` of a type against these arms, after some declarations. */
export function matchOn(type: string, arms: readonly string[], declarations = ''): string {
  return `enum Void {} ${declarations}\nfn f(x: ${type}) { match x {\n${arms.map((arm) => `${arm} => {}\n`).join('')}} }`;
}
