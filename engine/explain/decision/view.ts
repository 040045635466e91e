/** The Decision tree diagram: the tests that a compiled match performs. */
import { quote } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { Notice } from '../notice';
import { withRun } from '../specialization/run';
import type { Subject } from '../subject';
import { followingOf } from '../tried-value';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import type { ArmCard, DecisionData, TreeNode } from './data';
import { Grower, type Grown } from './grow';
import { Narrator } from './narrate';

const MOST_IDLE_ARMS = 3;
const LONGEST_TEXT = 200;

export function explainDecision(checked: CheckedSite, options: ViewOptions): Narrated<DecisionData | Notice> {
  return withRun(checked, { ...options, allWitnesses: false }, ({ subject }) => explainTree(subject, options));
}

function explainTree(subject: Subject, options: ViewOptions): Narrated<DecisionData> {
  const following = followingOf(subject, options);
  const root = new Grower(subject, options, following.tried).grow();
  const tried = root.visit && following.tried;
  const narrator = new Narrator(subject, tried);
  const steps: Step[] = [narrator.start(root, following.problem)];
  const stops: (string | undefined)[] = [undefined];
  const nodes: Grown[] = [];
  const tour = (node: Grown, parent?: Grown): void => {
    nodes.push(node);
    const step = !tried || node.visit ? narrator.node(node, parent) : undefined;
    if (step) {
      steps.push(step);
      stops.push(node.id);
    }
    for (const child of node.children) tour(child, node);
  };
  tour(root);

  const unreachable = subject.unreachableArms();
  const end = nodes.findLast(({ visit }) => visit);
  steps.push(narrator.verdict(nodes, unreachable, end));
  stops.push(end?.id);
  const reached = nodes.flatMap(({ content }) => (content.kind === 'arm' ? content.arm : []));
  const arms = [...new Set([...reached, ...unreachable.slice(0, MOST_IDLE_ARMS)])].flatMap((arm) =>
    cardOf(subject, arm, unreachable.includes(arm)),
  );
  return {
    title: `The tests that run on ${quote(subject.scrutinee)}`,
    steps,
    controls: [...guardControls(nodes, options), ...following.controls],
    data: { root: plain(root), arms, stops, tried: tried?.text },
  };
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
function guardControls(nodes: readonly Grown[], { value, guards }: ViewOptions): Control[] {
  const open = new Set(
    nodes.flatMap(({ content, visit }) => (content.kind === 'guard' && visit?.guard?.unknown ? content.arm : [])),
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

function plain({ id, answer, content, children, span, action }: Grown): TreeNode {
  return { id, answer, content, span, action, children: children.map(plain) };
}
