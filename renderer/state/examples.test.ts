import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { EXAMPLES } from './examples';

test('each example has the findings that it is there to show', () => {
  const findings = EXAMPLES.map(({ study: { source } }) => {
    const externs = Object.fromEntries(
      Object.entries(source.externs).map(([name, file]) => [name, source.texts[file]!]),
    );
    const analysis = analyzeSource(source.texts[source.file]!, { edition: source.edition, externs });
    return [source.file, analysis.findings().map(({ code, topic }) => code ?? topic)];
  });
  expect(Object.fromEntries(findings)).toEqual({
    'route.rs': ['E0004', 'unreachable_patterns'],
    'traffic-light.rs': ['E0004'],
    'grades.rs': ['E0004', 'non_contiguous_range_endpoints'],
    'slices.rs': ['E0004'],
    'guards.rs': ['E0004'],
    'game.rs': ['E0004', 'unreachable_patterns'],
    'refutable.rs': ['E0005'],
    'other-crate.rs': ['E0004'],
    'connection.rs': ['E0004', 'unreachable_patterns'],
    'parcel.rs': ['E0382'],
    'niche.rs': [],
    'fold.rs': [],
    'misspelt.rs': ['unreachable_patterns', 'unreachable_patterns'],
    'binding-modes.rs': [],
    'edition-2024.rs': ['edition-2024'],
    'void-reference.rs': ['E0004'],
    'infallible.rs': [],
    'raw-pointer.rs': ['E0004'],
    'union.rs': ['E0004'],
    'never-pattern.rs': [],
    'generated-enum.rs': ['E0004'],
  });
});
