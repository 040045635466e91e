/** Exercises in which a function's whole body may change: rewrite it as one match, mend it, or write it. */
import type { Analysis } from '../../analysis/analysis';
import { contains, outermostCall } from '../../base/span';
import { code, inFigures, withCommas } from '../../base/wording';
import type { Site } from '../../rust/patterns/site';
import { gradeOfDoubt, gradeOfFinding, illegible, told, unmet } from './edited';
import type { Conditions, Grade } from './exercise';
import { right, siteOf, Unsuitable, wrong, type Grader, type Setting } from './grader';
import { Doubt } from './proof/doubt';
import { functionOf, PANIC, proveFunction, type ProvenFunction } from './proof/prove-function';
import { changedSurroundings, tokensOf } from './surroundings';

type BodyExercise = Conditions & { readonly kind: 'rewrite' | 'mend' | 'implement' };

export function functionBodyGrader(setting: Setting, exercise: BodyExercise): Grader {
  const { analysis, file } = setting;
  const { id, site: start } = siteOf(setting);
  const given = functionOf(start);
  if (!given) throw new Unsuitable('the site is not in a function');
  const withText = (text: string): Analysis => analysis.withTexts(new Map([[file, text]]));
  const siteIn = (version: Analysis): Site | undefined =>
    version.sites(file).find(({ site }) => functionOf(site)?.name.name === given.name.name)?.site;

  /** The function that an answer has to agree with. Examples can stand in for one that cannot be run. */
  function reference(): ProvenFunction | undefined {
    const version = exercise.kind === 'rewrite' ? analysis : withText(exercise.model ?? '');
    const site = siteIn(version);
    const proven = site && proveFunction(version, site);
    if (proven && !(proven instanceof Doubt)) return proven;
    if (exercise.kind !== 'rewrite' && exercise.gives) return undefined;
    throw new Unsuitable(
      `the code to compare answers with cannot be run: ${proven?.reason ?? 'it lacks the function'}`,
    );
  }
  const model = reference();
  if (model && !exercise.gives && !model.everyInput())
    throw new Unsuitable('the function has too many inputs to try them all: use smaller types, or state `gives`');

  const gradeOf = (edited: Analysis, text: string): Grade => {
    const unread = illegible(analysis, edited, file);
    if (unread) return unread;
    const site = siteIn(edited);
    const body = site && functionOf(site)?.body.span;
    if (!body) return wrong(`The function ${code(given.name.name)} has to stay.`);
    const changed = changedSurroundings(
      { text: analysis.text(file), open: given.body.span },
      { text, open: body },
      'the body of the function',
    );
    if (changed) return changed;
    const { findings } = edited.report(file);
    const finding =
      findings.find(({ level }) => level === 'error') ?? findings.find(({ level }) => level === 'warning');
    if (finding) return gradeOfFinding(edited, finding);
    const proven = proveFunction(edited, site);
    if (proven instanceof Doubt) return gradeOfDoubt(edited, proven);

    const written = text.slice(body.lo, body.hi);
    const sites = edited
      .sites(file)
      .flatMap((each) => (contains(body, outermostCall(each.site.span)) ? each.site : []));
    if (exercise.kind === 'rewrite' && !isOneMatch(sites, written))
      return wrong(
        'Say it all with one `match`: no `if let`, no `else` and no second `match`. An arm may have a guard.',
      );
    return unmet(edited, proven, written, exercise) ?? compared(proven, model, exercise);
  };
  /** A wrong answer is drawn as it stands. Bindings stops short of the step that offers a fix. */
  const grade = (text: string): Grade => {
    const edited = withText(text);
    const graded = gradeOf(edited, text);
    const now = graded.result === 'wrong' ? edited.site(id) : undefined;
    if (now?.site.kind !== start.kind) return graded;
    if (exercise.kind === 'mend') return wrong(graded.text, { diagram: 'bindings', options: {}, step: 'variables' });
    return now.run ? wrong(graded.text, { diagram: 'coverage', options: {} }) : graded;
  };
  return { task: { form: 'edit' }, solution: undefined, grade };
}

function compared(
  answer: ProvenFunction,
  model: ProvenFunction | undefined,
  { kind, gives = {} }: BodyExercise,
): Grade {
  const every = model?.everyInput();
  const inputs = every ?? model?.tellingInputs(answer.constants) ?? [];
  if (!model || (!every && inputs.length === 0))
    return right(`It compiles, and gives the right result for ${inFigures(Object.keys(gives).length, 'example')}.`);
  for (const input of inputs) {
    const [found, wanted] = [answer.call(input), model.call(input)];
    // Where the author's own sum overflows, the task has nothing to say.
    if (wanted.result === PANIC && kind !== 'rewrite') continue;
    const [should, leave] =
      kind === 'rewrite'
        ? [`The original ${told(wanted.result)}`, 'The original leaves']
        : [`It should give ${code(wanted.result)}`, 'It should leave'];
    const about = (): string => `For ${code(answer.printInputs(input))} your code`;
    if (found.result !== wanted.result) return wrong(`${about()} ${told(found.result)}. ${should}.`);
    if (found.left !== wanted.left)
      return wrong(`${about()} leaves ${code(found.left)}. ${leave} ${code(wanted.left)}.`);
  }
  const count = withCommas(inputs.length);
  return right(
    every
      ? `It compiles, and is right for every input: ${count} were tried.`
      : `It compiles, and is right for each of the ${count} inputs that were tried.`,
  );
}

function isOneMatch(sites: readonly Site[], written: string): boolean {
  const [match, other] = sites.filter(({ kind }) => kind !== 'let');
  const count = (word: string): number => tokensOf(written).filter((token) => token === word).length;
  return (
    !other &&
    count('match') === 1 &&
    count('else') === 0 &&
    count('if') === match?.arms.filter(({ syntax }) => syntax?.guard).length
  );
}
