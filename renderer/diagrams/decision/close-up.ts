/** One test of the tree: the answers that led to it, what the arms ask of its place, and where its branches go. */
import type { Step } from '../../../engine/explain';
import type { Arrival, DecisionData, TreeNode } from '../../../engine/explain/decision/data';
import {
  column,
  forkWithin,
  icon,
  LEAST_ROOM,
  legendOfBlock,
  plainText,
  sceneOf,
  rulingOut,
  type Branch,
  type SpotTree,
  type Stop,
} from '../kit';
import type { CloseUp } from '../scene';
import { branchContent, findingsWithin, nodeCardWithin } from './close-cards';
import { faceOf } from './cards';
import { nodesOf } from './layout';
import { Routes } from './routes';

const FOOTER_GAP = 8;
/** The map of a larger tree leaves out what has neither a step nor a hole. */
const MOST_ON_THE_MAP = 50;

export function decisionCloseUp(data: DecisionData, steps: readonly Step[]): CloseUp {
  const routes = new Routes(data, steps);
  const describe = (node: TreeNode): string => {
    const { description } = faceOf(routes.target(node), routes);
    return node.answer ? `If ${node.answer.text}: ${description}` : description;
  };
  const isCrowded = nodesOf(data.root).length > MOST_ON_THE_MAP;
  const isOnMap = (node: TreeNode): boolean =>
    !isCrowded || routes.hasStep(node) || (node.holdsHole && node.content.kind !== 'same');
  // An end that no step stops at is in view at the step of its test.
  const spotOf = (node: TreeNode, above: SpotTree['action']): SpotTree => {
    const action = routes.goTo(node) ?? above;
    const mark = node.holdsHole && node.children.length === 0 && node.content.kind !== 'same' ? 'error' : undefined;
    return {
      id: node.id,
      description: describe(node),
      mark,
      action,
      children: node.children.filter(isOnMap).map((each) => spotOf(each, action)),
    };
  };
  const map = spotOf(data.root, routes.goToStep(0));
  const legend = data.root.holdsHole ? [legendOfBlock(icon('cross', 'error'), 'some path has no arm')] : [];
  const start: Stop = {
    id: 'start',
    choice: data.tried === undefined ? `any \`${data.scrutinee}\`` : `trying \`\`${data.tried}\`\``,
    action: routes.goToStep(0),
  };
  const stopOf = ({ from }: Arrival): Stop[] => {
    if (!from) return [];
    const effect = rulingOut(from.dropped);
    return [{ id: from.branch, choice: from.choice, effect, action: routes.goToStep(from.step) }];
  };

  return (step, room) => {
    const path = routes.pathTo(step);
    const last = path.at(-1) ?? { node: data.root.id, demands: [], unlisted: 0 };
    // An end is seen from the test before it.
    const isEnd = routes.node(last.node).children.length === 0 && path.length > 1;
    const way = isEnd ? path.slice(0, -1) : path;
    const here = way.at(-1) ?? last;
    const node = routes.node(here.node);
    const onward = data.tried !== undefined && step > 0 ? data.arrivals[step + 1]?.from : undefined;
    const litId = isEnd ? last.from?.branch : onward?.step === step ? onward.branch : undefined;

    const litArm = litId === undefined ? undefined : routes.node(litId).leadsTo.arms[0];

    const branchOf = (child: TreeNode): Branch => {
      const target = routes.target(child);
      const isLit = child.id === litId;
      const isHole = target.content.kind === 'none' && target.holdsHole;
      const own = data.arrivals.findIndex(({ from }) => from?.branch === child.id && data.arrivals[from.step] === here);
      const { content: end } = target;
      const pattern = isLit && end.kind === 'arm' ? data.arms.find(({ arm }) => arm === end.arm)?.pattern : undefined;
      const example = isLit && isEnd ? last.example : data.arrivals[own]?.example;
      return {
        id: target.id,
        description: describe(child),
        content: (maxWidth, brief) => branchContent(child, target, { maxWidth, brief, example, pattern }),
        look: target.children.length > 0 ? undefined : faceOf(target, routes).look,
        dashed: isHole || (node.content.kind === 'guard' && child !== node.children[0]),
        lit: isLit ? (isHole ? 'error' : 'accent') : undefined,
        mark: target.holdsHole ? 'error' : undefined,
        action: target.content.kind === 'folded' ? target.action : (routes.goToStep(own) ?? routes.goTo(child)),
      };
    };
    const isVerdict = step === steps.length - 1 && data.tried === undefined;
    const footer = isVerdict ? findingsWithin(data, room) : undefined;
    const trail = way.flatMap(stopOf);
    const { content, cramped } = forkWithin(
      {
        trail: trail.length > 0 && data.tried === undefined ? trail : [start, ...trail],
        map,
        current: last.node,
        card: (within) => nodeCardWithin(node, here, faceOf(node, routes), litArm, within),
        branches: node.children.map(branchOf),
        fold: ({ first, end }) => {
          const hidden = node.children.slice(first, end);
          const [from, to] = [hidden[0], hidden.at(-1)].map((each) => plainText(each?.answer?.text ?? '…'));
          const words = hidden.length === 1 ? `\`${from}\`` : `${hidden.length} more: \`${from}\` … \`${to}\``;
          return { words, action: hidden.map((each) => routes.goTo(each)).find(Boolean) };
        },
      },
      { ...room, height: room.height - (footer ? footer.height + FOOTER_GAP : 0) },
    );
    const picture = column([content, footer], { gap: FOOTER_GAP });
    // Larger text is not worth a pattern that is cut short.
    const isCut =
      room.width < LEAST_ROOM.width &&
      picture.figures.some(({ marks }) => marks.some((mark) => mark.kind === 'text' && mark.whole));
    return sceneOf(picture, { legend, cramped: cramped || isCut });
  };
}
