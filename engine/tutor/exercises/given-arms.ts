/** Compares the arms of an edited match with those that were given. */
import type { Analysis } from '../../analysis/analysis';
import { armsNamed, capitalized, code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { RustMatch } from '../../checks/matching/rust-match';
import { subpatterns, type Pattern } from '../../rust/patterns/pattern';
import type { Grade } from './exercise';
import { findValue, type Cell } from './find-value';
import { pictureOfValue, runOf, wrong } from './grader';
import { tokensOf } from './surroundings';

/** An arm, with its guard and body as tokens, so that layout and comments make no difference. */
export interface Arm {
  readonly pattern: Cell;
  readonly written: string;
  readonly bindings: readonly string[];
  readonly guard: string;
  readonly body: string;
}

/** Each name that a pattern binds, with the way to it. */
function bindingsIn(pattern: Pattern, way = ''): string[] {
  const inner = subpatterns(pattern).flatMap((each, at) => {
    if ('fields' in pattern) return bindingsIn(each, `${way}.${pattern.fields[at]?.index}`);
    if (pattern.kind !== 'slice') return bindingsIn(each, way);
    const fromEnd = pattern.suffix.indexOf(each) - pattern.suffix.length;
    return bindingsIn(each, `${way}[${each === pattern.rest ? `${at}..` : at < pattern.prefix.length ? at : fromEnd}]`);
  });
  return pattern.kind === 'binding' ? [`${pattern.name} ${way}`, ...inner] : inner;
}

/** The same guard and body, in which each name stands for the same part of the value. */
function doesTheSame(arm: Arm, old: Arm): boolean {
  const words = `${old.guard} ${old.body}`.split(/\W+/);
  const used = ({ bindings }: Arm): string[] => bindings.filter((each) => words.includes(each.split(' ')[0] ?? ''));
  const [before, after] = [used(old), used(arm)];
  const isKept = before.every((each) => after.includes(each)) && (before.length > 0 || after.length === 0);
  return arm.guard === old.guard && arm.body === old.body && isKept;
}

export function armsOf(analysis: Analysis, checked: CheckedSite): Arm[] {
  return runOf(checked).match.arms.map(({ pattern }, index) => {
    const arm = checked.site.arms[index];
    const [written = '', guard = '', body = ''] = [arm?.written, arm?.syntax?.guard, arm?.syntax?.body].map(
      (part) => part && tokensOf(analysis.text(part.span.file).slice(part.span.lo, part.span.hi)).join(' '),
    );
    return { pattern, written, guard, body, bindings: arm ? bindingsIn(arm.pattern) : [] };
  });
}

function isEquivalent(match: RustMatch, a: Arm, b: Arm): boolean {
  return !findValue(match, [a.pattern], [b.pattern]) && !findValue(match, [b.pattern], [a.pattern]);
}

/** However it is spelt: `x`, `(_, _)`, `0..=255` or `Some(_) | None`. */
export function catchAllIn(site: RustMatch, oldArms: readonly Arm[], newArms: readonly Arm[]): Grade | undefined {
  // `Ok(_)` names a case, even where no `Err` can exist.
  const match: RustMatch = {
    ...site,
    rules: { ...site.rules, omitEmptyArms: 'at-scrutinee', lintEmptyArms: 'at-scrutinee' },
  };
  const isGiven = (arm: Arm): boolean =>
    oldArms.some((old) => old.guard === arm.guard && isEquivalent(match, old, arm));
  // An arm without a body is a never pattern.
  const index = newArms.findIndex((arm) => arm.body && !findValue(match, [], [arm.pattern]) && !isGiven(arm));
  if (index < 0) return undefined;
  const name = capitalized(armsNamed([index]));
  const taken = findValue(
    site,
    oldArms.slice(0, 1).map(({ pattern }) => pattern),
  );
  const even = taken && oldArms.length > 0 ? `, even ${code(taken)}` : '';
  return wrong(
    `${name} is a catch-all: its pattern fits every value${even}. Name the missing cases instead.`,
    pictureOfValue(taken ?? '_', index),
  );
}

/** A given arm may be moved, widened, split or respelt, as long as each value that it took still goes to it. */
export function lostArm(match: RustMatch, oldArms: readonly Arm[], newArms: readonly Arm[]): Grade | undefined {
  const patternsOf = (arms: readonly Arm[]): Cell[] => arms.map(({ pattern }) => pattern);
  for (const [index, old] of oldArms.entries()) {
    const earlier = oldArms.slice(0, index);
    const takenEarlier = patternsOf(earlier.filter(({ guard }) => !guard));
    const isHeir = (arm: Arm): boolean => doesTheSame(arm, old);
    const lost = findValue(match, [old.pattern], [...takenEarlier, ...patternsOf(newArms.filter(isHeir))]);
    if (lost) return wrong(`The given arm for ${code(lost)} is gone or changed. Keep what the match already did.`);

    for (const [position, arm] of newArms.entries()) {
      if (isHeir(arm) || (arm.guard && earlier.some(({ guard }) => guard === arm.guard))) continue;
      const safe = [...takenEarlier, ...patternsOf(newArms.slice(0, position).filter(isHeir))];
      const stolen = findValue(match, [old.pattern, arm.pattern], safe);
      if (!stolen) continue;
      const thief = capitalized(armsNamed([position]));
      return wrong(
        `${thief} now takes ${code(stolen)} away from the arm that had it.`,
        pictureOfValue(stolen, position),
      );
    }
  }
  return undefined;
}
