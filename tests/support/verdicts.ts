import { analyzeSource, applyEdits, siteDetail, type Finding, type SourceOptions } from '../../engine';
import { matchOn } from '../diagrams/views';
import { agreedFindings } from './agreed-findings';

export type Setting = SourceOptions & { declarations?: string };

export function findingsOf(source: string, options: SourceOptions = {}): Finding[] {
  return agreedFindings(analyzeSource(source, options));
}

/** The witnesses that rustc lists for a match on a type. `Void` is an empty enum. */
export function missing(type: string, arms: readonly string[], setting: Setting = {}): readonly string[] {
  const findings = findingsOf(matchOn(type, arms, setting.declarations), setting);
  const other = findings.find(({ level, subject }) => level !== 'warning' && subject?.kind !== 'missing');
  if (other) throw new Error(other.headline);
  return findings.flatMap(({ subject }) => (subject?.kind === 'missing' ? subject.witnesses : []));
}

/** The source after each fix that is offered for its first finding, by the fix's title. */
export function fixesOf(source: string, options: SourceOptions = {}): Record<string, string> {
  const analysis = analyzeSource(source, options);
  const site = analysis.sites('main.rs').find((each) => each.findings.length > 0)!;
  const { fixes = [] } = siteDetail(analysis, site.id)!.findings[0]!;
  return Object.fromEntries(fixes.map((fix) => [fix.title, applyEdits(source, fix.edits)]));
}
