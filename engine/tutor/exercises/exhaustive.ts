/** Make a match exhaustive, without a catch-all and without changing what it already does. */
import type { Analysis } from '../../analysis/analysis';
import { armsNamed, capitalized, code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { RustMatch } from '../../checks/matching/rust-match';
import { printType } from '../../rust/types/print-type';
import type { Grade } from './exercise';
import { findValue, unguarded, type Cell } from './find-value';
import {
  pictureOfValue,
  right,
  runOf,
  siteOf,
  Unsuitable,
  unreadable,
  wrong,
  type Grader,
  type Setting,
} from './grader';
import { attributeCount, keepsSurroundings, tokensOf } from './surroundings';

/** An arm, with its guard and body as tokens, so that layout and comments make no difference. */
interface Arm {
  readonly pattern: Cell;
  readonly guard: string;
  readonly body: string;
}

export function exhaustiveGrader(setting: Setting): Grader {
  const checked = siteOf(setting);
  const { syntax, span } = checked.site;
  if (!('armsSpan' in syntax) || span.expansion) throw new Unsuitable('the site is not a `match` written in the file');
  if (runOf(checked).verdict.witnesses.count === 0) throw new Unsuitable('the match is exhaustive already');
  return { task: { form: 'edit' }, solution: undefined, grade: (text) => gradeEdit(setting, checked, text) };
}

function gradeEdit({ analysis, file }: Setting, given: CheckedSite, text: string): Grade {
  const edited = analysis.withTexts(new Map([[file, text]]));
  const { findings } = edited.report(file);
  const where = (offset: number): string => `Line ${edited.lines(file).positionOf(offset).line}`;
  const broken = findings.find(({ topic }) => topic === 'syntax' || topic === 'limit');
  if (broken) return unreadable(`${where(broken.span.lo)}: ${broken.headline}.`);

  const now = edited.site(given.id);
  const [before, after] = [given.site.syntax, now?.site.syntax];
  if (!now || !after || !('armsSpan' in after) || !('armsSpan' in before)) return wrong('The `match` has to stay.');
  const versions = [
    { text: analysis.text(file), arms: before.armsSpan },
    { text, arms: after.armsSpan },
  ] as const;
  if (!keepsSurroundings(...versions) || printType(now.site.ty) !== printType(given.site.ty)) {
    return wrong('Something outside the arms has changed. Leave the types and the matched value as they were.');
  }
  if (attributeCount(versions[1]) > attributeCount(versions[0])) {
    return wrong('An attribute hides a case instead of handling it. Do without `#[...]`.');
  }
  const error = findings.find(({ level, subject }) => level === 'error' && subject?.kind !== 'missing');
  if (error) return unreadable(`${where(error.span.lo)}: ${error.headline}. ${error.explanation}`);
  if (!now.run || now.status !== 'checked') return unreadable(`The match cannot be checked: ${now.reason}.`);

  const { match } = now.run;
  const [oldArms, newArms] = [armsOf(analysis, given), armsOf(edited, now)];
  const fault = catchAllIn(match, oldArms, newArms) ?? lostArm(match, oldArms, newArms);
  if (fault) return fault;
  const missing = now.run.verdict.witnesses.count > 0 && (findValue(match, [], unguarded(match)) ?? '_');
  if (missing) {
    const guards = match.arms.some(({ guarded }) => guarded) ? ' An arm with a guard does not count.' : '';
    return wrong(`No arm takes ${code(missing)} yet.${guards}`, pictureOfValue(missing));
  }
  const [left] = findings;
  if (!left) return right('Every value now has an arm, and none is a catch-all.');
  return wrong(`Every value has an arm, but rustc still objects. ${where(left.span.lo)}: ${left.explanation}`, {
    diagram: 'specialization',
    options: { finding: now.findings.indexOf(left) },
  });
}

function armsOf(analysis: Analysis, checked: CheckedSite): Arm[] {
  return runOf(checked).match.arms.map(({ pattern }, index) => {
    const { guard, body } = checked.site.arms[index]?.syntax ?? {};
    const [guardText = '', bodyText = ''] = [guard, body].map(
      (part) => part && tokensOf(analysis.text(part.span.file).slice(part.span.lo, part.span.hi)).join(' '),
    );
    return { pattern, guard: guardText, body: bodyText };
  });
}

function isEquivalent(match: RustMatch, a: Arm, b: Arm): boolean {
  return !findValue(match, [a.pattern], [b.pattern]) && !findValue(match, [b.pattern], [a.pattern]);
}

/** However it is spelt: `x`, `(_, _)`, `0..=255` or `Some(_) | None`. */
function catchAllIn(site: RustMatch, oldArms: readonly Arm[], newArms: readonly Arm[]): Grade | undefined {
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
function lostArm(match: RustMatch, oldArms: readonly Arm[], newArms: readonly Arm[]): Grade | undefined {
  const patternsOf = (arms: readonly Arm[]): Cell[] => arms.map(({ pattern }) => pattern);
  for (const [index, old] of oldArms.entries()) {
    const earlier = oldArms.slice(0, index);
    const takenEarlier = patternsOf(earlier.filter(({ guard }) => !guard));
    const isHeir = (arm: Arm): boolean =>
      arm.guard === old.guard && (arm.body === old.body || isEquivalent(match, arm, old));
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
