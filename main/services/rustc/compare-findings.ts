import type { RustcOpinion } from '../../../renderer/contract/host';

export interface Reported {
  readonly line: number;
  readonly code: string | undefined;
  readonly headline: string;
  readonly warning?: boolean;
  /** In a file other than the one being compared. */
  readonly elsewhere?: boolean;
}

const PATTERN_LINT = /_patterns$|_range_endpoints$|^E0170$/;
const PATTERN_ERROR = /^E0(00[45]|02[3-79]|030|158|40[89]|41[56]|52[7-9]|53[02]|579|730|769)$/;

/** Findings agree by line and code, since another version of rustc may word them differently. */
export function compareFindings(ours: readonly Reported[], theirs: readonly Reported[]): Omit<RustcOpinion, 'version'> {
  const unmatched = [...ours];
  const onlyRustc: Reported[] = [];
  const unrelated: Reported[] = [];
  for (const their of theirs) {
    const index = unmatched.findIndex(
      ({ line, code }) => !their.elsewhere && line === their.line && code === their.code,
    );
    if (index >= 0) unmatched.splice(index, 1);
    else if (isAboutPatterns(their)) onlyRustc.push(...(their.elsewhere ? [] : [their]));
    else if (!their.warning) unrelated.push(their);
  }
  return {
    agreed: ours.length - unmatched.length,
    onlyRustc: onlyRustc.map(brief),
    onlyMatchscope: unmatched.map(brief),
    unrelated: unrelated.map(brief),
  };
}

function isAboutPatterns({ code, headline, warning }: Reported): boolean {
  if (code) return PATTERN_LINT.test(code) || PATTERN_ERROR.test(code);
  return !warning && /\bpatterns?\b/.test(headline);
}

function brief({ line, headline }: Reported): { line: number; headline: string } {
  return { line, headline };
}
