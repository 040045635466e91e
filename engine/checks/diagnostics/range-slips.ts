import type { Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import { code } from '../../base/wording';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { RangeSlip } from '../../usefulness/range-slips';
import { printScalar } from '../matching/print-values';
import type { RustVerdict } from '../matching/rust-match';

/** Several branches can meet the same slip. It is reported once. */
export function rangeSlipFindings(site: Site, verdict: RustVerdict): Finding[] {
  const findings = new Map<string, Finding>();
  for (const slip of verdict.rangeSlips) {
    const finding = rangeSlip(site, slip);
    const key = `${finding.span.lo} ${finding.headline} ${slip.value}`;
    if (!findings.has(key)) findings.set(key, finding);
  }
  return [...findings.values()];
}

function rangeSlip(site: Site, { kind, pattern: { source }, value, others }: RangeSlip<Pattern>): Finding {
  const ty = source?.ty ?? site.ty;
  const [theirs, ours] = [`\`${printScalar(value, ty, 'rustc')}\``, code(printScalar(value, ty, 'plain'))];
  const related = (label: string): { span: Span; label: string }[] =>
    others.flatMap((other) => (other.source ? [{ span: other.source.span, label }] : []));
  const lint = { level: 'warning', lint: true, span: source?.span ?? site.span, topic: 'ranges' } as const;
  if (kind === 'overlap') {
    return {
      ...lint,
      code: 'overlapping_range_endpoints',
      headline: 'multiple patterns overlap on their endpoints',
      label: '... with this range',
      related: related(`this range overlaps on ${theirs}...`),
      title: `Two ranges share ${ours}`,
      explanation: `One range ends where another starts, so both hold ${ours}, and the earlier one takes it. That is often a slip by one.`,
    };
  }
  return {
    ...lint,
    code: 'non_contiguous_range_endpoints',
    headline: others.length > 0 ? 'multiple ranges are one apart' : `exclusive range missing ${theirs}`,
    label: `this range doesn't match ${theirs} because \`..\` is an exclusive range`,
    related: related(`this starts just after ${theirs}`),
    title: `This range stops just short of ${ours}`,
    explanation: `\`..\` leaves out its end, so ${ours} alone ${others.length > 0 ? 'falls between two ranges' : 'is left over'}. \`..=\` would include it.`,
  };
}
