/** What the rules make of an empty case, in words. */
import type { Prose } from '../../diagnostics/finding';
import { code } from '../../diagnostics/wording';
import { PLAIN, printApplied, printConstructor } from '../../matching/print-pattern';
import type { RustMatch } from '../../matching/rust-match';
import { pathTo, type EmptyCase } from '../../places/empty-cases';
import { printType } from '../../types/print-type';
import { fieldsOf } from '../../usefulness/constructors';
import type { Remark } from './data';

/** The case as a pattern for the whole scrutinee, such as `&Err(_)`. */
export function casePattern({ column, ctor }: Pick<EmptyCase, 'column' | 'ctor'>, { types }: RustMatch): string {
  const innermost = ctor ? printConstructor(types, column.type, ctor) : '_';
  return pathTo(column).reduceRight((inner, step) => {
    const fields = fieldsOf(types, step.column.type, step.ctor).map((_, index) => (index === step.index ? inner : '_'));
    return printApplied(step.column.type, step.ctor, fields, PLAIN);
  }, innermost);
}

export function caseRemark(empty: EmptyCase, match: RustMatch, id: string): Remark {
  const pattern = casePattern(empty, match);
  const whole = pattern === '_';
  const name = whole ? 'An arm' : code(pattern);
  const text = ruleFor(empty, match);
  switch (empty.treatment) {
    case 'optional':
      return { id, tone: 'good', title: whole ? 'No arm is needed' : `${name} may be left out`, text };
    case 'unreachable':
      return { id, tone: 'good', title: whole ? 'No arm is needed, or reachable' : `${name} is unreachable`, text };
    case 'required':
      return empty.unhandled
        ? { id, tone: 'error', title: `${name} is required`, text }
        : { id, tone: 'warning', title: `${name} is required, and handled`, text };
  }
}

function ruleFor({ place, column, treatment }: EmptyCase, { rules, types }: RustMatch): Prose {
  const name = code(place.name);
  const emptyScrutinee = !column.origin && types.constructorsOf(column.type).kind === 'none';
  if (treatment === 'unreachable') {
    return `${name} is known to be valid, and no valid value fits this case. An arm for it would be reported as unreachable.`;
  }
  if (treatment === 'optional') {
    if (column.valid)
      return `${name} is known to be valid, and no valid value fits this case. An arm for it is allowed, without a warning.`;
    if (!emptyScrutinee)
      return `With \`exhaustive_patterns\` an empty case may be left out even though ${name} may be invalid.`;
    return `${name} may be invalid, but it is the scrutinee itself and ${code(printType(column.type))} has no constructors. A match without arms is how code asserts that it is valid, and so impossible.`;
  }
  if (rules.omitEmptyArms === 'at-scrutinee') {
    return 'Before Rust 1.82 every case needed an arm, unless the scrutinee itself was `!` or an enum with no variants.';
  }
  return `${name} may be invalid, so the checker cannot rule this case out. To leave the case out, rustc would have to assume that it is valid.`;
}
