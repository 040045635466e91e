/** Asks the three things that follow a value: Try a value, the decision tree and the Coverage map. */
import { analyzeSource, type SourceOptions, type ViewOptions } from '../../engine';
import type { CheckedSite } from '../../engine/checks/matching/checked-site';
import type { CoverageData } from '../../engine/explain/coverage/data';
import { explainCoverage } from '../../engine/explain/coverage/view';
import type { DecisionData } from '../../engine/explain/decision/data';
import { explainDecision } from '../../engine/explain/decision/view';
import type { TryOutcome } from '../../engine/values/outcome';
import { tryValue } from '../../engine/values/try-value';
import { nodesOf } from '../../renderer/diagrams/decision/layout';

export type Guards = Record<string, boolean>;

export function matchesIn(source: string, options: SourceOptions = {}): CheckedSite[] {
  return analyzeSource(source, options)
    .sites('main.rs')
    .filter(({ site }) => site.kind === 'match');
}

export function ran(site: CheckedSite, value: string, guards: Guards = {}): TryOutcome & { kind: 'ran' } {
  const outcome = tryValue(site, { value, guards });
  if (outcome.kind !== 'ran') throw new Error(`${value}: ${outcome.problem}`);
  return outcome;
}

/** The arm at the end of the value's path. */
export function armByTree(site: CheckedSite, value: string, guards: Guards = {}): number | undefined {
  const { root, stops } = explainDecision(site, { value, guards }).data as DecisionData;
  const { content } = nodesOf(root).find(({ id }) => id === stops.at(-1))!;
  if (content.kind !== 'arm' && content.kind !== 'none')
    throw new Error(`The path of ${value} stops at a ${content.kind}.`);
  return content.kind === 'arm' ? content.arm : undefined;
}

export function mapOf(site: CheckedSite, options: ViewOptions = {}): CoverageData {
  return explainCoverage(site, options).data as CoverageData;
}
