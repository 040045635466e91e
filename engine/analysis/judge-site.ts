import type { Finding } from '../base/finding';
import { limitFinding } from '../base/limit-finding';
import { limitBehind, LimitPassed } from '../base/limits';
import type { Rules } from '../base/rules';
import { implicitNeverRead, irrefutableLet, missingCases } from '../checks/diagnostics/exhaustiveness';
import { mixedDerefPatterns } from '../checks/diagnostics/mixed-deref';
import { omittedPatterns } from '../checks/diagnostics/omitted-patterns';
import { rangeSlipFindings } from '../checks/diagnostics/range-slips';
import { unreachableFindings } from '../checks/diagnostics/unreachable';
import type { Judgement } from '../checks/matching/checked-site';
import { matchOf, unknownPartOf, type RustMatch, type RustVerdict } from '../checks/matching/rust-match';
import type { Pattern } from '../rust/patterns/pattern';
import { bindsOnly, type Site } from '../rust/patterns/site';
import { unknownReason } from '../rust/types/fold';
import { somePattern, type Deconstructed } from '../usefulness/constructors';
import { checkMatch } from '../usefulness/verdict';
import { Work } from '../usefulness/work';

export const PATTERN_IN_ERROR = 'a pattern has an error';

/** Runs the algorithm on a site, and words what it finds. Lints are at their default levels. */
export function judgeSite(site: Site, rules: Rules): Judgement {
  try {
    return judgeLater(site, rules) ?? judge(site, rules);
  } catch (error) {
    const limit = limitBehind(error);
    return unchecked(`it ${limit.message}`, limitFinding(limit, site.scrutinee?.span ?? site.span));
  }
}

function unchecked(reason: string, ...findings: Finding[]): Judgement {
  return { status: 'unchecked', reason, findings };
}

/** Most sites only name a value, as `let x` does. No verdict on one is in doubt, so it waits until a view wants it. */
function judgeLater(site: Site, rules: Rules): Judgement | undefined {
  const declares = site.kind === 'let' || site.kind.endsWith('parameter');
  if (!declares || !bindsOnly(site) || site.assumed !== undefined) return undefined;
  return { status: 'checked', run: new LaterRun(site, rules), findings: [] };
}

class LaterRun {
  private made: RustMatch | undefined;
  private judged: RustVerdict | undefined;

  constructor(
    private readonly site: Site,
    private readonly rules: Rules,
  ) {}

  get match(): RustMatch {
    return (this.made ??= matchOf(this.site, this.rules));
  }

  get verdict(): RustVerdict {
    return (this.judged ??= checkMatch(this.match));
  }
}

function judge(site: Site, rules: Rules): Judgement {
  const match = matchOf(site, rules);
  const hasPart = (test: (part: Deconstructed<Pattern>) => boolean): boolean =>
    match.arms.some((arm) => somePattern(arm.pattern, test));
  const isUnusual = hasPart(({ ctor }) => ctor.kind === 'opaque' || ctor.kind === 'deref');
  if (isUnusual && hasPart(({ source }) => source?.kind === 'error')) return unchecked(PATTERN_IN_ERROR);
  const unknownPart = unknownPartOf(match);
  if (unknownPart) return unchecked(unknownPart);
  const mixed = isUnusual && mixedDerefPatterns(match);
  if (mixed) return unchecked('it mixes deref patterns with constructors', mixed);

  const verdict = verdictOnBudget(site, match);
  const findings = [
    ...missingCases(site, rules, match, verdict),
    ...irrefutableLet(site, verdict),
    ...implicitNeverRead(site, rules, match, verdict),
    ...unreachableFindings(site, verdict),
    ...rangeSlipFindings(site, verdict),
    ...omittedPatterns(site, match.types.viewer, verdict.witnesses.count === 0),
  ];
  const assumption = site.assumed ?? emptinessAssumption(match, verdict);
  if (assumption === undefined) return { status: 'checked', run: { match, verdict }, findings };
  return { status: 'assumed', reason: assumption, run: { match, verdict }, findings: findings.map(asNote) };
}

function verdictOnBudget({ environment, syntax }: Site, match: RustMatch): RustVerdict {
  const { matches } = environment.program.budgets;
  const work = new Work(matches.mostFor(syntax));
  try {
    return checkMatch(match, { work });
  } catch (thrown) {
    throw thrown instanceof LimitPassed && thrown.limit === 'work per match' ? matches.passedBy(syntax) : thrown;
  } finally {
    matches.charge(syntax, work.cells);
  }
}

/** An unknown type is taken to have values. That is a guess where it alone makes the match incomplete. */
function emptinessAssumption(match: RustMatch, verdict: RustVerdict): string | undefined {
  if (verdict.witnesses.count === 0 || !match.types.metUnknown) return undefined;
  if (checkMatch({ ...match, types: match.types.withUnknownEmpty() }, { wanted: 0 }).witnesses.count > 0)
    return undefined;
  return `${unknownReason(match.type) ?? 'the type of a field is unknown'}; it is taken to have values`;
}

function asNote(finding: Finding): Finding {
  return { ...finding, level: 'note' };
}
