import { analyzeSource, applyEdits, siteDetail, type SourceOptions } from '../../engine';
import { rustcSays } from '../differential/rustc';

/** The source after each fix that the window offers, on a site's card or on the file's, by the fix's title. */
export function offeredFixes(source: string, options: SourceOptions = { edition: 2021 }): Record<string, string> {
  const analysis = analyzeSource(source, options);
  const { sites, findings } = analysis.report('main.rs');
  const all = [...sites.flatMap(({ id }) => siteDetail(analysis, id)!.findings), ...findings];
  return Object.fromEntries(
    all.flatMap(({ fixes = [] }) => fixes.map(({ title, edits }) => [title, applyEdits(source, edits)])),
  );
}

/** rustc's errors on these sources, each with its line. One run judges them all, as modules. */
export function errorsAmong(sources: readonly string[], edition = 2021): string[] {
  const whole = sources.map((source, index) => `mod m${index} {\n${source}\n}`).join('\n');
  const lines = whole.split('\n');
  return rustcSays(whole, edition).flatMap(({ level, text, line }) =>
    level === 'error' ? `${text}\n${lines[line - 1]}` : [],
  );
}
