/** Write one pattern that takes exactly the values that reach some arms. */
import { applyEdits } from '../../base/edits';
import type { Prose } from '../../base/finding';
import { armsNamed, code } from '../../base/wording';
import { deconstruct } from '../../checks/matching/deconstruct';
import { walkPattern } from '../../rust/patterns/pattern';
import { parsePattern } from '../../rust/syntax/parse';
import { printType } from '../../rust/types/print-type';
import type { Grade } from './exercise';
import { findValue, unguarded, type Cell } from './find-value';
import { right, runOf, siteOf, Unsuitable, unreadable, wrong, type Grader, type Setting } from './grader';
import { regionsOf } from './regions';
import { bareAnswer } from './typed-answer';

const MOST_REGIONS = 60;

/** `arms` count from 0. */
export function exactPatternGrader(setting: Setting, arms: readonly number[]): Grader {
  const checked = siteOf(setting);
  const { match } = runOf(checked);
  if (checked.site.kind !== 'match' || match.arms.some(({ guarded }) => guarded))
    throw new Unsuitable('the site is not a `match` without guards');
  if (arms.length === 0 || arms.some((arm) => !match.arms[arm])) throw new Unsuitable('the match has no such arm');
  const given = unguarded(match);
  const reaching = (arm: number, inside: Cell[], outside: Cell[]): string | undefined =>
    findValue(match, [...given.slice(arm, arm + 1), ...inside], [...given.slice(0, arm), ...outside]);
  if (!arms.some((arm) => reaching(arm, [], []))) throw new Unsuitable('no value reaches those arms');
  const mapWith = (typed: Cell): Grade['map'] =>
    regionsOf(match, [...given, typed], MOST_REGIONS).map(({ values, fits }) => ({
      values,
      wanted: arms.includes(Math.min(...fits)),
      taken: fits.includes(given.length),
    }));

  function grade(answer: string): Grade {
    const typed = bareAnswer(answer);
    const pattern = typed ? asLastArm(setting, typed) : 'Write a pattern first.';
    if (typeof pattern === 'string') return unreadable(pattern);
    const others = [...given.keys(), given.length].filter((arm) => !arms.includes(arm));
    const extra = others.map((arm) => reaching(arm, [pattern], [])).find(Boolean);
    const lacking = arms.map((arm) => reaching(arm, [], [pattern])).find(Boolean);
    const faults = [extra && `It takes too much: ${code(extra)}.`, lacking && `It leaves out ${code(lacking)}.`].filter(
      Boolean,
    );
    const verdict =
      faults.length > 0 ? wrong(faults.join(' ')) : right(`${code(typed)} takes those values, and no others.`);
    return { ...verdict, map: mapWith(pattern) };
  }

  const reached = arms.length > 1 ? `${armsNamed(arms)} together` : armsNamed(arms);
  return {
    task: { form: 'pattern', label: `One pattern for the values that reach ${reached}` },
    solution: undefined,
    grade,
  };
}

/** Unlike a value, a pattern has to be spelt as rustc would have it. */
function asLastArm(setting: Setting, typed: string): Cell | Prose {
  const { analysis, file } = setting;
  const { id, site } = siteOf(setting);
  const [problem] = parsePattern(file, typed, site.scope.crate.edition).problems;
  if (problem) return `That does not read as a pattern: ${problem.message}.`;
  if (!('armsSpan' in site.syntax)) throw new Unsuitable('the site is not a `match`');
  const span = site.syntax.armsSpan;
  const text = applyEdits(analysis.text(file), [{ span, text: `{ ${typed}\n => loop {}, _ => loop {} }` }]);
  const edited = analysis.withTexts(new Map([[file, text]]));
  const tried = edited.site(id);
  const error = edited.report(file).findings.find(({ level }) => level === 'error');
  if (error) return `That is not a pattern for ${code(printType(site.ty))}: ${error.headline}.`;
  const pattern = tried?.site.arms[0]?.pattern;
  if (!pattern || tried.status !== 'checked')
    return `That pattern cannot be checked: ${tried?.reason ?? 'it is not one pattern'}.`;
  let name: string | undefined;
  walkPattern(pattern, (part) => {
    if (part.kind === 'binding' && /^\p{Lu}/u.test(part.name)) name = part.name;
  });
  return name
    ? `${code(name)} would be a new variable here, which takes anything. Give a variant its whole path.`
    : deconstruct(pattern);
}
