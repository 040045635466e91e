/** What a close-up needs to know of each stop: the way there, and the arms that are left. */
import { printCell } from '../../checks/matching/print-pattern';
import { headOf } from '../../usefulness/matrix';
import { armsOf, type Subject } from '../subject';
import { choiceOf } from './answers';
import type { Arrival, TreeNode } from './data';
import { firstFew, type DrawnTree } from './grow';
import { isHole, LONGEST_TEXT, rowsAt, type Point } from './points';
import type { Stop } from './tour';

const MOST_DEMANDS = 40;

/** One for each stop. The first stop is step 1. */
export function arrivalsAt(subject: Subject, tree: DrawnTree, stops: readonly Stop[]): Arrival[] {
  const reached = new Map<Stop | undefined, { step: number; node: TreeNode; arms: readonly number[] }>();
  return stops.map((stop, index) => {
    const { point, parent } = stop;
    const { content } = point;
    const before = reached.get(parent);
    const { branch, node } = before ? tree.follow(before.node, point.from?.position ?? 0) : { node: tree.root };
    const arms = armsOf(rowsAt(point));
    reached.set(stop, { step: index + 1, node, arms });
    const left = new Set(arms);
    const from = before && {
      step: before.step,
      branch: branch?.id ?? node.id,
      choice: choiceOf(subject, point, isHole(content)) ?? '',
      dropped: firstFew(before.arms.filter((arm) => !left.has(arm))),
    };
    return { node: node.id, from, ...demandsAt(point), example: content.kind === 'none' ? content.pattern : undefined };
  });
}

export function demandsAt(point: Point): Pick<Arrival, 'demands' | 'unlisted'> {
  const rows = point.content.kind === 'test' ? rowsAt(point) : [];
  const byArm = new Map<number, Set<string>>();
  for (const row of rows) {
    if (!byArm.has(row.arm) && byArm.size >= MOST_DEMANDS) break;
    byArm.set(row.arm, (byArm.get(row.arm) ?? new Set<string>()).add(printCell(headOf(row))));
  }
  const byPattern = new Map<string, number[]>();
  for (const [arm, cells] of byArm) {
    const pattern = [...cells].join(' | ').slice(0, LONGEST_TEXT);
    byPattern.set(pattern, [...(byPattern.get(pattern) ?? []), arm]);
  }
  const demands = [...byPattern].map(([pattern, arms]) => ({ pattern, ...firstFew(arms) }));
  return { demands, unlisted: armsOf(rows).length - byArm.size };
}
