import type { RustcLine, RustcOpinion } from '../../../renderer/contract/host';

export interface Reported {
  readonly line: number;
  readonly code: string | undefined;
  readonly headline: string;
  readonly warning?: boolean;
  /** In a file other than the one being compared. */
  readonly elsewhere?: boolean;
}

/** A site, from its first line to its last. */
export interface SiteLines extends RustcLine {
  readonly lastLine: number;
}

/** The check of exhaustiveness and the borrow checker come last, and a lint stops nothing. */
const STOPS_NOTHING = /^(E0(00[45]|170|38[1-4]|499|50\d|51[05]|59[467]|716)|[a-z_]+)$/;
/** Lints that the check of a match gives. Others about patterns come from the parser. */
const MATCH_LINT = /^(unreachable_patterns|irrefutable_let_patterns|\w+_range_endpoints|E0170)$/;
const PATTERN_LINT = /_patterns$|_range_endpoints$|^E0170$/;
const PATTERN_ERROR = /^E0(00[45]|02[3-79]|030|158|40[89]|41[56]|52[7-9]|53[02]|579|730|769)$/;

/** Findings agree by line and code, since another version of rustc may word them differently. */
export function compareFindings(
  ours: readonly Reported[],
  theirs: readonly Reported[],
  sites: readonly SiteLines[],
): Omit<RustcOpinion, 'version' | 'needsNightly'> {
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
  // rustc does not say what it skipped. After an early error, only its own finding at a site shows that it got there.
  const mayHaveStopped = theirs.some(({ code = '', warning }) => !warning && !STOPS_NOTHING.test(code));
  const reached = theirs
    .filter(({ code = '', elsewhere }) => !elsewhere && (MATCH_LINT.test(code) || PATTERN_ERROR.test(code)))
    .map(({ line }) => innermostAt(sites, line));
  const unchecked = mayHaveStopped ? sites.filter((site) => !reached.includes(site)) : [];
  return {
    checked: sites.filter((site) => !unchecked.includes(site)).map(brief),
    unchecked: unchecked.map(brief),
    agreed: ours.length - unmatched.length,
    onlyRustc: onlyRustc.map(brief),
    onlyMatchscope: unmatched
      .filter(({ line }) => !unchecked.some((site) => site === innermostAt(sites, line)))
      .map(brief),
    unrelated: [...new Map(unrelated.map((each) => [`${each.line} ${each.headline}`, brief(each)])).values()],
  };
}

function innermostAt(sites: readonly SiteLines[], line: number): SiteLines | undefined {
  const around = sites.filter((site) => site.line <= line && line <= site.lastLine);
  return around.sort((a, b) => a.lastLine - a.line - (b.lastLine - b.line))[0];
}

function isAboutPatterns({ code, headline, warning }: Reported): boolean {
  if (code) return PATTERN_LINT.test(code) || PATTERN_ERROR.test(code);
  return !warning && /\bpatterns?\b/.test(headline);
}

function brief({ line, headline }: RustcLine): RustcLine {
  return { line, headline };
}
