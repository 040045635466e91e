/** rustc compiles tests only when asked to. What is found in one is a note, and says how to ask. */
import type { Finding } from '../base/finding';
import type { Span } from '../base/span';
import type { CheckedBody } from './check-body';

const HOW =
  'rustc compiles test code only for `cargo test`. To check it in earnest, set the option `test`: `--cfg test`.';

/** Imports and types under `#[cfg(test)]` are absent, so only verdicts are kept. */
export function asUnbuiltTest(checked: CheckedBody): CheckedBody {
  const asNote = (finding: Finding): Finding[] =>
    finding.subject ? [{ ...finding, level: 'note', explanation: `${finding.explanation} ${HOW}` }] : [];
  const sites = checked.sites.map((site) => ({ ...site, findings: site.findings.flatMap(asNote) }));
  return { ...checked, findings: [], sites };
}

export function passedOverTests(span: Span): Finding {
  const title = 'The code under `#[cfg(test)]` is not checked';
  return { level: 'note', headline: title, span, topic: 'syntax', title, explanation: HOW };
}
