/** The cards of the close-up, each within the room that it is given. */
import type { Arrival, DecisionData, TreeNode } from '../../../engine/explain/decision/data';
import {
  armBadge,
  armBadges,
  card,
  chip,
  code,
  codeRun,
  column,
  figure,
  firstFitting,
  flow,
  icon,
  label,
  LOOKS,
  row,
  sized,
  stackWithin,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Size,
} from '../kit';
import { HOLE, QUESTIONS, type Face } from './cards';

const PAD = { x: 12, y: 8 };
const MUTED = { colour: 'muted' } as const;
const LARGE = { size: TEXT_SIZE.large, bold: true } as const;
const LEAST_CARD = 150;
const MOST_BINDINGS = 3;
/** A longer list would only repeat the branches. */
const MOST_DEMANDS = 12;

/** The test or guard that a step is seen from. */
export function nodeCardWithin(
  node: TreeNode,
  arrival: Arrival,
  face: Face,
  litArm: number | undefined,
  room: Size,
): { content: Block; cramped: boolean } {
  const inner = { width: room.width - 2 * PAD.x, height: room.height - 2 * PAD.y };
  const { content, cramped } = bodyOf(node, arrival, litArm, inner) ?? { content: face.content, cramped: false };
  const look = node.children.length > 0 ? LOOKS.current : face.look;
  const meaning = { id: node.id, description: face.description, source: node.span };
  const action = node.content.kind === 'folded' ? node.action : undefined;
  return {
    content: figure(card(sized(content, { width: LEAST_CARD }, 'start'), look, PAD.x, PAD.y), { ...meaning, action }),
    cramped,
  };
}

function bodyOf(
  { content }: TreeNode,
  { demands, unlisted }: Arrival,
  litArm: number | undefined,
  room: Size,
): { content: Block; cramped: boolean } | undefined {
  const maxWidth = room.width;
  if (content.kind === 'guard') {
    const heading = row([armBadge(content.arm), label('matches. Its guard:', MUTED)], { gap: 6 });
    const bindings = content.bindings.slice(0, MOST_BINDINGS).map((text) => code(text, { ...MUTED, maxWidth }));
    return firstFitting(room, [4, 2], (maxLines) =>
      column(
        [heading, wrapped([codeRun(content.guard, LARGE)], { maxWidth, maxLines }), ...(maxLines > 2 ? bindings : [])],
        { gap: 3 },
      ),
    );
  }
  if (content.kind !== 'test') return undefined;
  const heading = flow(
    [code(content.place, { ...LARGE, maxWidth }), label(QUESTIONS[content.test], MUTED)],
    maxWidth,
    { gap: 8 },
    0,
  );
  const countFrom = (first: number, end: number): number =>
    demands.slice(first, end).reduce((sum, { count }) => sum + count, end > demands.length ? unlisted : 0);
  if (demands.length > MOST_DEMANDS) {
    const count = label(`${countFrom(0, Infinity).toLocaleString('en-US')} arms could still run`, {
      ...MUTED,
      maxWidth,
    });
    return { content: column([heading, count], { gap: 6 }), cramped: false };
  }
  const list = stackWithin({
    count: demands.length + Number(unlisted > 0),
    wanted: [demands.findIndex(({ arms }) => arms.some((arm) => arm === litArm))],
    height: room.height - heading.height - 6,
    gap: 4,
    draw(index) {
      const demand = demands[index];
      if (!demand) return label(`and ${armsCounted(unlisted)}`, MUTED);
      const badges = armBadges(demand.arms, 5, demand.count);
      return row([badges, code(demand.pattern, { maxWidth: maxWidth - badges.width - 6 })], { gap: 6 });
    },
    fold: ({ first, end }) => ({ id: `demands from ${first}`, words: armsCounted(countFrom(first, end)), maxWidth }),
  });
  return { ...list, content: column([heading, list.content], { gap: 6 }) };
}

function armsCounted(count: number): string {
  return `${count.toLocaleString('en-US')} more ${count === 1 ? 'arm' : 'arms'}`;
}

export interface BranchStyle {
  readonly maxWidth: number;
  readonly brief: boolean;
  /** For a hole: values that get there by the way that is shown. */
  readonly example: string | undefined;
  /** For the arm that the step is about. */
  readonly pattern: string | undefined;
}

/** The answer, and what comes of it. `target` is the node that the branch leads to. */
export function branchContent({ answer }: TreeNode, target: TreeNode, style: BranchStyle): Block {
  const { maxWidth, brief } = style;
  const answerWithin = (width: number, maxLines = 1): Block | undefined =>
    answer &&
    (answer.code
      ? wrapped([codeRun(answer.text, { bold: true })], { maxWidth: width, maxLines })
      : label(answer.text, { bold: true }));
  const line = (fate: Block): Block =>
    row([answerWithin(maxWidth - fate.width - 24), answer && icon('arrow', 'line'), fate], { gap: 6 });
  const fate = fateOf(target, maxWidth - 24 - Math.min(answerWithin(maxWidth)?.width ?? 0, 0.45 * maxWidth));
  if (brief) return line(fate);

  const isTight = (answerWithin(Infinity)?.width ?? 0) + 24 + fateOf(target, Infinity).width > maxWidth;
  const below = (): Block => row([icon('arrow', 'line'), fateOf(target, maxWidth - 18)], { gap: 6 });
  const detail = detailOf(target, style.example);
  return column([
    ...(isTight ? [answerWithin(maxWidth, 2), below()] : [line(fate)]),
    style.pattern !== undefined &&
      style.pattern !== answer?.text &&
      wrapped([codeRun(style.pattern)], { maxWidth, maxLines: 2 }),
    detail !== undefined &&
      wrapped([codeRun(detail, { colour: target.holdsHole ? 'error' : 'muted' })], {
        maxWidth,
        maxLines: target.holdsHole ? 2 : 1,
      }),
  ]);
}

function detailOf({ content }: TreeNode, example: string | undefined): string | undefined {
  if (content.kind === 'none') return content.fate === 'hole' ? example && `like ${example}` : undefined;
  if (content.kind !== 'arm' || content.bindings.length === 0) return undefined;
  return content.bindings.join(', ');
}

function fateOf({ content, leadsTo, holdsHole }: TreeNode, maxWidth: number): Block {
  const cross = holdsHole && icon('cross', 'error');
  const rest = maxWidth - (holdsHole ? 17 : 0);
  switch (content.kind) {
    case 'arm':
      return row([armBadge(content.arm), label('runs')], { gap: 5 });
    case 'none':
      return row(
        [cross, label(content.label, { colour: holdsHole ? 'error' : 'muted', bold: holdsHole, maxWidth: rest })],
        { gap: 5 },
      );
    case 'guard': {
      const badge = armBadge(content.arm);
      return row([badge, code(content.guard, { maxWidth: rest - badge.width - 5 }), cross], { gap: 5 });
    }
    case 'test':
    case 'folded':
    case 'same': {
      const words =
        content.kind === 'test' ? `test \`${content.place}\`` : content.kind === 'folded' ? content.label : '';
      const badges = armBadges(leadsTo.arms, 4, leadsTo.count);
      const hasRoom = leadsTo.count > 0 && label(words).width + badges.width + 5 <= rest;
      return row([label(words, { maxWidth: rest }), hasRoom && badges, cross], { gap: 5 });
    }
  }
}

/** What is wrong with the match, to stand under its last step. Undefined where nothing is. */
export function findingsWithin({ missing, unreachable }: DecisionData, room: Size): Block | undefined {
  if (missing.length + unreachable.count === 0) return undefined;
  const never = row(
    [
      armBadges(unreachable.arms, 4, unreachable.count),
      label(unreachable.count === 1 ? 'never runs' : 'never run', { colour: 'warning', bold: true }),
    ],
    { gap: 5 },
  );
  const idle =
    unreachable.count > 0 &&
    figure(chip(never, LOOKS.warning), {
      id: 'unreachable',
      description: `No path leads to arm ${unreachable.arms.map((arm) => arm + 1).join(', ')}`,
    });
  const words = missing.every(({ exact }) => exact) ? 'Missing:' : 'All that is missing is among:';
  const heading = missing.length > 0 && label(words, { colour: 'error', bold: true });
  const most = { width: room.width, height: Math.max(24, room.height - 220) };
  const drawn = ({ count, maxLines }: { count: number; maxLines: number }, maxWidth = room.width - 14): Block => {
    const groups = missing.slice(0, count).map(({ pattern }, index) =>
      figure(chip(wrapped([codeRun(pattern)], { maxWidth, maxLines }), HOLE), {
        id: `missing ${index}`,
        description: `${words} ${pattern}`,
      }),
    );
    const more = count < missing.length && label(`and ${missing.length - count} more`, { colour: 'error' });
    return flow([heading, ...groups, more, idle], room.width, { gap: 6 }, 4);
  };
  const fewer = missing.map((_, index) => ({ count: missing.length - index, maxLines: 1 }));
  const { content } = firstFitting(most, [{ count: missing.length, maxLines: 2 }, ...fewer], (way) => drawn(way));
  const others = (heading ? heading.width : 0) + (idle ? idle.width : 0) + (missing.length > 1 ? 76 : 0);
  return content.height <= most.height ? content : drawn({ count: 1, maxLines: 1 }, room.width - others - 34);
}
