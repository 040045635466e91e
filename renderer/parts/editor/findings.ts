import type { Diagnostic } from '@codemirror/lint';
import type { FileReport } from '../../../engine/analysis';
import { spanIn } from '../../contract/sites';
import { plainText } from '../../diagrams/kit/text';
import type { Stretch } from './annotations';

export function diagnosticsOf({ file, findings }: FileReport): Diagnostic[] {
  return findings.flatMap((finding) => {
    const span = spanIn(file, finding.span);
    if (!span) return [];
    const isVerdict = finding.level !== 'note' && finding.topic !== 'limit';
    return {
      from: span.lo,
      to: span.hi,
      severity: !isVerdict ? 'info' : finding.level === 'error' ? 'error' : 'warning',
      message: plainText(finding.title),
      source: finding.headline,
    };
  });
}

/** The text that never runs: an alternative, or an arm as far as the next one. */
export function unreachableStretches({ file, sites }: FileReport): Stretch[] {
  return sites.flatMap((site) =>
    site.findings.flatMap(({ subject, span }) => {
      if (subject?.kind !== 'unreachable' || span.file !== file || span.expansion) return [];
      if (!subject.wholeArm || site.kind !== 'match') return span;
      const next = site.arms[subject.arm + 1];
      return { lo: span.lo, hi: next?.expansion ? span.hi : (next?.lo ?? site.span.hi - '}'.length) };
    }),
  );
}
