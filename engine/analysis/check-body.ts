/** Takes one function or constant through the stages in rustc's order, each of which an earlier error can call off. */
import type { Finding } from '../base/finding';
import { limitFinding } from '../base/limit-finding';
import { limitBehind } from '../base/limits';
import type { Rules } from '../base/rules';
import { contains, type Span } from '../base/span';
import { atLintLevel } from '../checks/diagnostics/lint-levels';
import { safetyFindings } from '../checks/diagnostics/safety';
import type { CheckedSite, Judgement } from '../checks/matching/checked-site';
import { recordAftermath } from '../checks/ownership/aftermath';
import { keyOf, Ownership, type Consequence } from '../checks/ownership/check-ownership';
import type { TypedBody } from '../rust/infer/typed-body';
import { borrowFindings } from '../rust/patterns/borrows';
import { finishSite } from '../rust/patterns/finish-site';
import type { Site } from '../rust/patterns/site';
import type { BodyDef } from '../rust/resolve/definitions';
import type { Program } from '../rust/resolve/program';
import type { Attribute } from '../rust/syntax/ast';
import { environmentOf } from '../rust/types/environment-of';
import { judgeSite, PATTERN_IN_ERROR } from './judge-site';

export interface CheckedBody {
  readonly sites: readonly Omit<CheckedSite, 'id' | 'textOf'>[];
  /** Those that belong to no site. */
  readonly findings: readonly Finding[];
  readonly innerBodies: readonly BodyDef[];
}

export function checkBody(program: Program, body: BodyDef, rules: Rules, infer: () => TypedBody): CheckedBody {
  try {
    return runStages(program, body, rules, infer());
  } catch (error) {
    const limit = limitBehind(error);
    return { sites: [], findings: [limitFinding(limit, body.span)], innerBodies: [] };
  }
}

const NONE: readonly never[] = [];

const AFTER_TYPE_ERROR: Judgement = {
  status: 'unchecked',
  reason: 'rustc checks no match in a function that has a type error',
  findings: [],
};

function runStages(program: Program, body: BodyDef, rules: Rules, typed: TypedBody): CheckedBody {
  if (typed.sites.length + typed.findings.length + typed.unsafeUses.length === 0) {
    return { sites: NONE, findings: NONE, innerBodies: typed.innerBodies };
  }
  const finished = typed.sites.map((site) => finishSite(site, typed.finalType, rules));
  const tainted = typed.tainted || finished.some((each) => each.taints);
  const judged = finished.map(({ site, earlyFindings, findings }) => ({
    site,
    earlyFindings,
    findings,
    judgement: tainted ? AFTER_TYPE_ERROR : judgeSite(site, rules),
  }));
  const sites = finished.map((each) => each.site);
  const unsafety = tainted ? [] : safetyFindings(typed, sites, environmentOf(program, body));
  const reachesBorrowCheck =
    !tainted &&
    judged.every((each) => each.judgement.reason !== PATTERN_IN_ERROR && !each.judgement.findings.some(isHardError));

  const ownership = new Ownership(typed, sites);
  const followed = reachesBorrowCheck && !typed.unreadable && typed.facts ? ownership.consequences() : NONE;
  const caused = new Map<Site['syntax'], Consequence[]>();
  for (const each of [...typed.blames, ...followed]) caused.set(each.site, [...(caused.get(each.site) ?? []), each]);

  const unplaced = new Set([...typed.findings, ...unsafety]);
  const leveled = (finding: Finding, site?: Site): Finding[] =>
    atLintLevel(finding, body.crate, () => [
      ...(site ? attributesAround(site, finding.span) : []),
      body.attributes,
      ...body.enclosingAttributes(),
    ]);
  const checked = judged.map(({ site, earlyFindings, findings, judgement }) => {
    const own = [...unplaced].filter((finding) => concerns(site, finding.span));
    for (const finding of own) unplaced.delete(finding);
    own.push(...earlyFindings, ...(tainted ? [] : findings), ...(reachesBorrowCheck ? borrowFindings(site) : []));
    const consequences =
      caused.get(site.syntax)?.filter(({ finding }) => !own.some((each) => keyOf(each) === keyOf(finding))) ?? NONE;
    caused.delete(site.syntax);
    if (typed.facts) recordAftermath(site, { consequences, ownership });
    for (const { finding } of consequences) own.push(typed.unreadable ? postpone(finding) : finding);
    const verdicts = typed.unreadable ? judgement.findings.map(postpone) : judgement.findings;
    const all = [...own, ...verdicts].flatMap((finding) => leveled(finding, site));
    const { status, reason, run } = judgement;
    return { status, reason, run, site, rules, findings: all.sort(bySpan) };
  });
  return { sites: checked, findings: [...unplaced].flatMap((each) => leveled(each)), innerBodies: typed.innerBodies };
}

export function bySpan(a: Finding, b: Finding): number {
  return a.span.lo - b.span.lo;
}

function postpone(finding: Finding): Finding {
  return { ...finding, postponed: true };
}

function isHardError(finding: Finding): boolean {
  return finding.level === 'error' && !finding.lint;
}

function concerns(site: Site, span: Span): boolean {
  return (
    site.arms.some((arm) => contains(arm.written.span, span)) ||
    (!!site.scrutinee && contains(site.scrutinee.span, span))
  );
}

function attributesAround(site: Site, span: Span): readonly (readonly Attribute[])[] {
  const marked = site.arms.find((arm) => arm.syntax?.attributes.length && contains(arm.syntax.span, span));
  return [marked?.syntax?.attributes ?? [], site.syntax.attributes ?? [], ...site.attributes];
}
