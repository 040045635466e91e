/** What the rules make of an empty case, in words. */
import type { Prose } from '../../base/finding';
import { code, joined } from '../../base/wording';
import { mustBeExhaustive } from '../../checks/diagnostics/exhaustiveness';
import { PLAIN, printApplied, printConstructor, printWitness } from '../../checks/matching/print-pattern';
import { witnessesOf, type RustMatch } from '../../checks/matching/rust-match';
import { pathTo, type EmptyCase } from '../../checks/places/empty-cases';
import { isUnsafePlace } from '../../rust/patterns/place';
import type { Site } from '../../rust/patterns/site';
import { fieldsOf } from '../../usefulness/constructors';
import { checkMatch } from '../../usefulness/verdict';
import type { Remark } from './data';

/** The case as a pattern for the whole scrutinee, such as `&Err(_)`. */
export function casePattern({ column, ctor }: Pick<EmptyCase, 'column' | 'ctor'>, { types }: RustMatch): string {
  const innermost = ctor ? printConstructor(types, column.type, ctor) : '_';
  return pathTo(column).reduceRight((inner, step) => {
    const fields = fieldsOf(types, step.column.type, step.ctor).map((_, index) => (index === step.index ? inner : '_'));
    return printApplied(step.column.type, step.ctor, fields, PLAIN);
  }, innermost);
}

export function caseRemark(empty: EmptyCase, site: Site, match: RustMatch, id: string): Remark {
  const { place, column, ctor, treatment, unhandled } = empty;
  const whole = !ctor && pathTo(column).every((step) => step.ctor.kind === 'ref' || step.ctor.kind === 'union');
  const name = whole ? 'An arm' : code(casePattern(empty, match));
  if (!mustBeExhaustive(site.kind)) return { id, tone: 'neutral', ...inTest(empty, code(casePattern(empty, match))) };
  if (treatment === 'required') {
    const text = whyRequired(empty, site, match);
    return unhandled
      ? { id, tone: 'error', title: `${name} is required`, text }
      : { id, tone: 'good', title: `${name} is required, and ${whole ? 'there is one' : 'handled'}`, text };
  }
  if (!column.valid && !column.origin && match.types.constructorsOf(column.type).kind === 'none') {
    return { id, ...emptyScrutinee(empty, site, match) };
  }
  const title = whole ? 'No arm is needed' : `${name} may be left out`;
  if (!column.valid) {
    const text = `With \`exhaustive_patterns\` an empty case may be left out even though ${code(place.name)} may be invalid.`;
    return { id, tone: 'good', title, text };
  }
  const anArm = treatment === 'unreachable' ? 'would be reported as unreachable' : 'is allowed, without a warning';
  const text = `${code(place.name)} is known to be valid, and no valid value fits this case. An arm for it ${anArm}.`;
  return { id, tone: 'good', title, text };
}

const LONGEST_TITLE = 48;

/** What is missing where emptiness is not the reason, if anything is. */
export function missingRemark(site: Site, match: RustMatch, id: string): Remark | undefined {
  const verdict = checkMatch(match, { wanted: 2 });
  const { count } = verdict.witnesses;
  if (count === 0 || !mustBeExhaustive(site.kind)) return undefined;
  const missing = witnessesOf(verdict).map((witness) => code(printWitness(witness, PLAIN)));
  const listed = `Not covered: ${joined(missing, count)}`;
  const named = listed.length <= LONGEST_TITLE ? listed : 'What is missing has nothing to do with places';
  const title = /^`&*_`$/.test(missing[0] ?? '') ? 'An arm is required' : named;
  const text = 'What is missing is not visibly empty, so it needs an arm whether its place is trusted or not.';
  return { id, tone: 'error', title, text };
}

/** `if let` and its kin need no arm for anything. */
function inTest({ place, treatment }: EmptyCase, pattern: Prose): Pick<Remark, 'title' | 'text'> {
  return treatment === 'required'
    ? {
        title: `${pattern} counts as possible`,
        text: `No valid value fits this case, but here the checker does not rely on that for ${code(place.name)}.`,
      }
    : {
        title: `${pattern} is ruled out`,
        text: 'No valid value fits this case, so it does not count as a way for the pattern to fail.',
      };
}

function whyRequired({ place, column }: EmptyCase, site: Site, { rules, types }: RustMatch): Prose {
  const name = code(place.name);
  const why =
    rules.omitEmptyArms === 'at-scrutinee'
      ? 'Before Rust 1.82 every case needed an arm, unless the scrutinee itself was `!` or an enum with no variants.'
      : `No valid value fits this case. But ${name} may be invalid, so the checker cannot rule it out.`;
  const starSuffices =
    site.arms.length === 0 &&
    types.constructorsOf(column.type).kind === 'none' &&
    pathTo(column).every((step) => step.ctor.kind === 'ref');
  return starSuffices ? `${why} Match on ${name} itself, and no arm is needed.` : why;
}

/** The one empty case that has never needed an arm, wherever it lies. */
function emptyScrutinee({ place }: EmptyCase, site: Site, { rules }: RustMatch): Omit<Remark, 'id'> {
  const name = code(place.name);
  const rule = `${name} may be invalid, but a scrutinee that is itself \`!\` or an enum with no variants never needs an arm.`;
  if (site.arms.length > 0) {
    const text = `${rule} One that is written is not unreachable: the checker does not assume that ${name} is valid.`;
    return { tone: 'good', title: 'An arm is allowed, but not needed', text };
  }
  const asserts = `${rule} To write none is to assert that ${name} is valid`;
  if (!site.scrutinee || !isUnsafePlace(site.scrutinee)) {
    return { tone: 'good', title: 'No arm is needed', text: `${asserts}, and so that this line is never reached.` };
  }
  const proposal = rules.lintImplicitNeverReads ? ' The proposal warns, and asks for a `!` arm.' : '';
  return {
    tone: 'warning',
    title: 'No arm is needed, but take care',
    text: `${asserts}. Nothing guarantees that here: if this line is reached, that is undefined behaviour.${proposal}`,
  };
}
