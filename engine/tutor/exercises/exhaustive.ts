/** Make a match exhaustive, without a catch-all and without changing what it already does. */
import type { Analysis } from '../../analysis/analysis';
import { contains } from '../../base/span';
import { armsNamed, code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { gradeOfDoubt, gradeOfFinding, illegible, lineOf, unmet } from './edited';
import type { Conditions, Grade } from './exercise';
import { findValue, unguarded } from './find-value';
import { armsOf, catchAllIn, lostArm, type Arm } from './given-arms';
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
import { Doubt } from './proof/doubt';
import { proveFunction } from './proof/prove-function';
import { attributeCount, changedSurroundings } from './surroundings';

export function exhaustiveGrader(setting: Setting, conditions: Conditions = {}): Grader {
  const checked = siteOf(setting);
  const { syntax, span } = checked.site;
  if (!('armsSpan' in syntax) || span.expansion) throw new Unsuitable('the site is not a `match` written in the file');
  if (runOf(checked).verdict.witnesses.count === 0) throw new Unsuitable('the match is exhaustive already');
  return {
    task: { form: 'edit' },
    solution: undefined,
    grade: (text) => gradeEdit(setting, checked, text, conditions),
  };
}

function gradeEdit(setting: Setting, given: CheckedSite, text: string, conditions: Conditions): Grade {
  const { analysis, file } = setting;
  const edited = analysis.withTexts(new Map([[file, text]]));
  const unread = illegible(analysis, edited, file);
  if (unread) return unread;
  const findings = edited.report(file).findings.filter(({ level }) => level === 'error' || level === 'warning');

  const now = edited.site(given.id);
  const [before, after] = [given.site.syntax, now?.site.syntax];
  if (!now || !after || !('armsSpan' in after) || !('armsSpan' in before)) return wrong('The `match` has to stay.');
  const versions = [
    { text: analysis.text(file), open: before.armsSpan },
    { text, open: after.armsSpan },
  ] as const;
  const changed = changedSurroundings(...versions, 'the arms');
  if (changed) return changed;
  if (attributeCount(versions[1]) > attributeCount(versions[0])) {
    return wrong('An attribute hides a case instead of handling it. Do without `#[...]`.');
  }
  const error = findings.find(({ level, subject }) => level === 'error' && subject?.kind !== 'missing');
  const isInBody = now.site.arms.some(({ syntax }) => error && syntax?.body && contains(syntax.body.span, error.span));
  if (error && isInBody) return gradeOfFinding(edited, error);
  if (error) return unreadable(`${lineOf(edited, error.span)}: ${error.headline}. ${error.explanation}`);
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
  if (left) {
    const objection = `Every value has an arm, but rustc still objects. ${lineOf(edited, left.span)}: ${left.explanation}`;
    return wrong(objection, { diagram: 'specialization', options: { finding: now.findings.indexOf(left) } });
  }
  const proven = proveFunction(edited, now.site);
  const isProven = !(proven instanceof Doubt);
  return (
    (isProven
      ? unmet(edited, proven, now.textOf(now.site.span), conditions)
      : untrusted(setting, edited, now, proven, conditions)) ??
    unwantedBody(oldArms, newArms, conditions) ??
    right(
      isProven
        ? 'It compiles, every value has an arm, and none is a catch-all.'
        : "Every value has an arm, and none is a catch-all. Each body is the author's own or `todo!()`, and was not checked.",
    )
  );
}

/** An author's own code may be more than can be proved. Its arms are then taken on trust, exactly as written. */
function untrusted(
  { analysis, file }: Setting,
  edited: Analysis,
  now: CheckedSite,
  ownDoubt: Doubt,
  conditions: Conditions,
): Grade | undefined {
  const model = conditions.model === undefined ? undefined : analysis.withTexts(new Map([[file, conditions.model]]));
  const solved = model?.site(now.id);
  const doubt = model && solved?.run && proveFunction(model, solved.site);
  if (!model || !solved || !(doubt instanceof Doubt) || doubt.certain) return gradeOfDoubt(edited, ownDoubt);
  if (conditions.gives || conditions.cannotPanic || conditions.without)
    throw new Unsuitable(`its conditions cannot be checked: ${doubt.reason}`);
  const spelt = ({ written, guard, body }: Arm): string => [written, guard, body].join('\n');
  const trusted = armsOf(model, solved).map(spelt);
  const isHarmless = ({ guard, body, bindings }: Arm): boolean =>
    !guard && body === 'todo ! ( )' && bindings.length === 0;
  if (armsOf(edited, now).every((arm) => trusted.includes(spelt(arm)) || isHarmless(arm))) return undefined;
  return unreadable(
    'Matchscope cannot judge whether these arms compile. Give each new arm the body `todo!()`, and bind no names in it.',
  );
}

function unwantedBody(oldArms: readonly Arm[], newArms: readonly Arm[], { bodies }: Conditions): Grade | undefined {
  const isWanted = ({ body }: Arm): boolean =>
    bodies === 'none' ? !body : /^(\{ )?match [^{]* \{ \}( \})?$/.test(body);
  const index = newArms.findIndex((arm) => !isWanted(arm) && !oldArms.some(({ written }) => written === arm.written));
  if (!bodies || index < 0) return undefined;
  const name = armsNamed([index]);
  if (bodies === 'none') return wrong(`That compiles, but the task is to give ${name} no body at all.`);
  return wrong(`That compiles, but ${name} makes up a result. Let its body prove that there is no such value.`);
}
