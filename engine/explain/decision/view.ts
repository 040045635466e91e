/** The Decision tree diagram: the tests that a compiled match performs. */
import { quote } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { summarizeMissing } from '../../checks/matching/missing-summary';
import type { Notice } from '../notice';
import { withRun } from '../specialization/run';
import type { Subject } from '../subject';
import { followingOf } from '../tried-value';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import { arrivalsAt, demandsAt } from './arrivals';
import type { ArmCard, Arrival, DecisionData, TreeNode } from './data';
import { DrawnTree, firstFew } from './grow';
import { Narrator } from './narrate';
import { nearestPoints } from './nearest';
import { LONGEST_TEXT, Points, type Point } from './points';
import { shareSubtrees } from './share';
import { pathOfValue, plainestHole, stopsAlong, tourOf } from './tour';

const MOST_IDLE_ARMS = 3;

export function explainDecision(checked: CheckedSite, options: ViewOptions): Narrated<DecisionData | Notice> {
  return withRun(checked, { ...options, allWitnesses: false }, ({ subject }) => explainTree(subject, options));
}

function explainTree(subject: Subject, options: ViewOptions): Narrated<DecisionData> {
  const { expanded = [], collapsed = [] } = options;
  const following = followingOf(subject, options);
  const points = new Points(subject, following.tried);
  const top = points.top(options.subtree);
  const tried = top.visit && following.tried;
  const nearest = nearestPoints(points, top, options);
  const path = tried ? pathOfValue(points, top) : [];
  const asked = [...expanded, ...path.slice(-1).map(({ id }) => id)];
  const isNeeded = (id: string): boolean => nearest.has(id) || asked.some((each) => `${each}.`.startsWith(`${id}.`));
  const root = shareSubtrees(points, top, isNeeded);
  const closed = collapsed.filter((id) => !expanded.includes(id));
  const stops = tried ? stopsAlong(path, root) : tourOf(points, top, root, nearest, closed);
  const tree = new DrawnTree(points, options, stops, { point: top, node: root });

  const narrator = new Narrator(subject, tried);
  const steps: Step[] = [
    narrator.start(top, root, following.problem),
    ...stops.map((stop) => ({ ...narrator.stop(stop), ...(nearest.has(stop.point.id) ? {} : { added: true }) })),
    narrator.verdict(top, root, stops),
  ];
  const arrivals = arrivalsAt(subject, tree, stops);
  const start: Arrival = { node: tree.root.id, ...demandsAt(top) };
  const end = tried ? arrivals.at(-1) : arrivals[plainestHole(stops)];
  const unreachable = subject.unreachableArms();
  const arms = [...new Set([...armsDrawn(tree.root), ...unreachable.slice(0, MOST_IDLE_ARMS)])];
  const isRejected = subject.verdict.witnesses.count > 0 && !subject.mayFail;
  return {
    title: `The tests that run on ${quote(subject.scrutinee)}`,
    steps,
    controls: [...guardControls(path, options), ...following.controls],
    data: {
      root: tree.root,
      arms: arms.flatMap((arm) => cardOf(subject, arm, unreachable.includes(arm))),
      stops: [undefined, ...arrivals.map(({ node }) => node), tried && end?.node],
      arrivals: [start, ...arrivals, end ?? start],
      tried: tried?.text,
      scrutinee: subject.scrutinee,
      missing: isRejected ? summarizeMissing(subject.site, subject.match, subject.verdict).groups : [],
      unreachable: firstFew(unreachable),
    },
  };
}

function armsDrawn({ content, children }: TreeNode): number[] {
  return content.kind === 'arm' ? [content.arm] : children.flatMap(armsDrawn);
}

function cardOf({ site, checked }: Subject, arm: number, unreachable: boolean): ArmCard[] {
  const { written, syntax } = site.arms[arm] ?? {};
  if (!written) return [];
  const [pattern = '', body] = [written, syntax?.body].map(
    (part) => part && checked.textOf(part.span).slice(0, LONGEST_TEXT),
  );
  return [{ arm, pattern, body, span: written.span, unreachable }];
}

/** A choice for each guard on the value's path that the engine cannot work out. */
function guardControls(path: readonly Point[], { value, guards }: ViewOptions): Control[] {
  const open = new Set(
    path.flatMap(({ content, visit }) => (content.kind === 'guard' && visit?.guard?.unknown ? content.arm : [])),
  );
  return [...open].slice(-MOST_IDLE_ARMS).map((arm) => {
    const others = Object.fromEntries(Object.entries(guards ?? {}).filter(([key]) => key !== String(arm)));
    const outcomes = [undefined, true, false];
    const choices = outcomes.map((holds) => ({
      label: holds === undefined ? 'not chosen' : `\`${holds}\``,
      action: {
        kind: 'options',
        set: { value, guards: holds === undefined ? others : { ...others, [arm]: holds } },
      } as const,
    }));
    return { kind: 'choice', label: `Guard of arm ${arm + 1}`, selected: outcomes.indexOf(guards?.[arm]), choices };
  });
}
