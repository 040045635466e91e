import type { Finding } from '../base/finding';
import type { Expansion } from '../base/span';
import { code } from '../base/wording';
import { mustBeExhaustive } from '../checks/diagnostics/exhaustiveness';
import type { CheckedSite } from '../checks/matching/checked-site';
import { printWitness, rustcStyle } from '../checks/matching/print-pattern';
import { witnessesOf } from '../checks/matching/rust-match';
import { isUnsafePlace } from '../rust/patterns/place';
import { printTrees } from '../rust/syntax/print-tokens';
import { findPart } from '../rust/types/fold';
import { printType } from '../rust/types/print-type';
import type { Analysis } from './analysis';
import type { SiteDetail } from './report';
import { summarizeSite } from './site-summary';
import { withFixes, withoutFixes } from './with-fixes';

/** A site with its fixes, each of which the engine has tried. */
export function siteDetail(analysis: Analysis, id: string): SiteDetail | undefined {
  const checked = analysis.site(id);
  return checked && detailOf(analysis, checked, withFixes(analysis, checked));
}

/** The same without fixes, which take longest. */
export function quickDetail(analysis: Analysis, checked: CheckedSite): SiteDetail {
  return detailOf(analysis, checked, checked.findings.map(withoutFixes));
}

function detailOf(analysis: Analysis, checked: CheckedSite, findings: readonly Finding[]): SiteDetail {
  return {
    ...summarizeSite(analysis, checked),
    findings,
    scrutinee: checked.site.scrutinee?.span,
    verdict: withScope(verdictOf(checked)),
    expansion: expansionOf(analysis, checked),
  };
}

/** A green card speaks of the patterns alone. */
function withScope(verdict: SiteDetail['verdict']): SiteDetail['verdict'] {
  const scope = 'The patterns are right; whether the rest of the code compiles is for rustc to say.';
  return verdict && { ...verdict, explanation: `${verdict.explanation} ${scope}` };
}

function verdictOf({ site, run, rules, findings }: CheckedSite): SiteDetail['verdict'] {
  if (!run || findings.some(({ topic, subject }) => subject?.kind === 'missing' || topic === 'irrefutable'))
    return undefined;
  const type = code(printType(site.ty));
  const [witness] = witnessesOf(run.verdict);
  if (witness) {
    const example = code(printWitness(witness, { ...rustcStyle(site, rules), spelling: 'plain' }));
    const explanation = `A value such as ${example} does not match it, and takes the other path.`;
    return mustBeExhaustive(site.kind) ? undefined : { title: 'This pattern can fail, and here it may', explanation };
  }
  if (site.kind !== 'match') return { title: 'This pattern always matches', explanation: `Every ${type} matches it.` };
  if (site.arms.length === 0 && site.scrutinee && isUnsafePlace(site.scrutinee)) {
    return {
      title: 'This match compiles, and is undefined behaviour if it is ever reached',
      explanation: `${type} has no values, so a match without arms asserts that this line never runs. Behind a raw pointer or in a union, nothing guarantees that. A \`_\` arm would read nothing.`,
      warns: true,
    };
  }
  if (site.arms.length === 0) return { title: 'No arm is needed', explanation: `${type} has no values to handle.` };
  return { title: 'Every value is handled', explanation: `Whatever ${type} this holds, an arm takes it.` };
}

/** The macro call that wrote the site or, failing that, a type that it matches on. */
function expansionOf(analysis: Analysis, { site }: CheckedSite): SiteDetail['expansion'] {
  const generated = findPart(site.ty, (part) => part.kind === 'adt' && part.def.item.span.expansion !== undefined);
  const mark: Expansion | undefined =
    site.span.expansion ?? (generated?.kind === 'adt' ? generated.def.item.span.expansion : undefined);
  const trees = mark && analysis.program.expansionOf(mark)?.trees;
  return trees && { macroName: mark.macroName, callSite: mark.callSite, text: printTrees(trees) };
}
