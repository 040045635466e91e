/** The Specialization diagram: the tree of matrices that the usefulness algorithm walks. */
import { quote } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { printType } from '../../rust/types/print-type';
import type { Notice } from '../notice';
import { armsOf } from '../subject';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import type { SpecializationData } from './data';
import { leafData } from './leaf-data';
import { slipStep, startStep, unreachableStep, verdictStep } from './narrate-findings';
import { allOf, outlineOf, type Outline } from './outline';
import { headSpans } from './phrases';
import { discoveryOf, routeOfSlip, routeOfWitness, routesOfRedundancy, type Discovery, type Route } from './routes';
import { chosenWitness, everyWitnessToggle, withRun, witnessControls, type Run } from './run';
import { Visit } from './visit';
import { Walk } from './walk';

/** The whole tree shows the way to this many witnesses, and to this many warnings. The rest have "Show me why". */
const MOST_WITNESSES = 3;
const MOST_WARNINGS = 4;
/** An unreachable arm may be beaten in many leaves. */
const MOST_LEAVES = 8;
const MOST_CLOSEST = 4;

/** A discovery, with the paths that show it. */
interface Case {
  readonly routes: readonly Route[];
  readonly arms: readonly number[];
  /** The step that concludes it. Missing cases have the verdict instead. */
  readonly step?: Step;
}

export function explainSpecialization(
  checked: CheckedSite,
  options: ViewOptions,
): Narrated<SpecializationData | Notice> {
  return withRun(checked, options, (run) => explainRun(run, options));
}

function explainRun(run: Run, options: ViewOptions): Narrated<SpecializationData> {
  const { subject, witnesses } = run;
  const { findings } = subject.checked;
  const finding = findings[options.finding ?? -1];
  const why = finding && discoveryOf(subject, finding);
  const warnings = findings.filter((each) => each.subject?.kind !== 'missing').slice(0, MOST_WARNINGS);
  const discoveries: Discovery[] = why
    ? [why]
    : [{ kind: 'missing' }, ...warnings.flatMap((each) => discoveryOf(subject, each) ?? [])];
  const cases = discoveries.map((each) => caseOf(run, each, why !== undefined, options));

  const root = new Visit(subject, run.root);
  const top = (options.subtree && !why ? root.find(options.subtree) : undefined) ?? root;
  // In the whole tree one path to each warning is enough to open. Its other leaves are lit where they happen to show.
  const routes = cases.flatMap((each) => (why || !each.step ? each.routes : each.routes.slice(0, 1)));
  const outline = outlineOf(top, routes, why !== undefined, options);
  const shown = allOf(outline).filter((each) => !each.aside);

  const walk = new Walk(subject, options, new Set(cases.flatMap((each) => each.arms)));
  walk.add(startStep(subject, top), { kind: 'start', nodes: [top.id] });
  const tree = walk.nodeOf(outline);
  for (const { step, routes: paths, arms } of cases) {
    const nodes = [...new Set(paths.flatMap((route) => lastShown(shown, route) ?? []))];
    const isNew = !walk.steps.some((each) => each.id === step?.id);
    if (step && isNew && top === root) walk.add(step, { kind: 'finding', nodes, arms: arms.slice(0, 1) });
  }
  if (top === root && (!why || why.kind === 'missing')) {
    const isHole = ({ visit }: Outline): boolean => leafData(subject, visit)?.kind === 'uncovered';
    const holes = shown.filter(isHole).map(({ visit }) => visit);
    const step = verdictStep(subject, witnesses, options.allWitnesses === true);
    // The arms that came closest to the first missing value are where a fix would go.
    const closest = holes[0]?.parent?.trace.matrix.rows ?? [];
    const spans = [...step.spans, ...(armsOf(closest).length <= MOST_CLOSEST ? headSpans(closest) : [])];
    walk.add({ ...step, spans }, { kind: 'verdict', nodes: holes.map(({ id }) => id) });
  }

  const shortCaption = top === root ? subject.scrutinee : top.values().pattern;
  const caption = top === root ? `${shortCaption}: ${printType(subject.site.ty)}` : shortCaption;
  return {
    title: finding && why ? `Why: ${finding.title}` : `How ${quote(subject.scrutinee)} is taken apart`,
    steps: walk.steps,
    controls: why
      ? why.kind === 'missing'
        ? witnessControls(run, options)
        : []
      : treeControls(run, root, shown, options),
    data: { root: tree, caption, shortCaption, stages: walk.stages },
  };
}

function caseOf(run: Run, discovery: Discovery, alone: boolean, options: ViewOptions): Case {
  const { subject, root, witnesses } = run;
  switch (discovery.kind) {
    case 'missing': {
      const chosen = chosenWitness(run, options);
      const followed = witnesses.first.filter((_, index) => index === chosen || (!alone && index < MOST_WITNESSES));
      return { routes: followed.map((witness) => routeOfWitness(root, witness)), arms: [] };
    }
    case 'unreachable': {
      const { redundancy } = discovery;
      return {
        routes: routesOfRedundancy(root, redundancy, MOST_LEAVES),
        arms: [redundancy.arm, ...redundancy.coveredBy.slice(0, 3).map((each) => each.arm)],
        step: unreachableStep(subject, redundancy),
      };
    }
    case 'slip': {
      const route = routeOfSlip(root, discovery.slip);
      return { routes: route ? [route] : [], arms: [discovery.slip.arm], step: slipStep(subject, discovery.slip) };
    }
  }
}

/** The id of the last drawn node on a route. */
function lastShown(shown: readonly Outline[], route: Route): string | undefined {
  const reached = new Set(route.map(({ trace, branch }) => trace.children()[branch]));
  return shown.findLast(({ visit }) => !visit.parent || reached.has(visit.arrival))?.visit.id;
}

function treeControls(run: Run, root: Visit, shown: readonly Outline[], options: ViewOptions): Control[] {
  const [top = root, ...below] = shown.map(({ visit }) => visit);
  const above: Visit[] = [];
  for (let visit = top.parent; visit; visit = visit.parent) above.unshift(visit);
  const subtrees = [...above, top, ...below.filter((visit) => visit.split && visit.parent?.split)];
  const choices = subtrees.map((visit) => ({
    label: visit === root ? 'The whole tree' : quote(visit.values().pattern),
    action: { kind: 'options', set: { subtree: visit.id } } as const,
  }));
  const subtree: Control = { kind: 'choice', label: 'Show', selected: above.length, choices };
  return [...(choices.length > 1 ? [subtree] : []), ...(run.witnesses.count > 0 ? [everyWitnessToggle(options)] : [])];
}
