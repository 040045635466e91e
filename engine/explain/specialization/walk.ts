/** Walks the drawn part of the tree depth first, as the algorithm does, making its nodes and their steps. */
import { counted, withCommas } from '../../base/wording';
import { toArray } from '../../usefulness/list';
import { armsOf, type Subject } from '../subject';
import type { Step, ViewOptions } from '../view';
import type { Edge, Gap, Matrix, Stage, TreeNode } from './data';
import { toggled } from './elide';
import { forkOf } from './fork';
import { leafData } from './leaf-data';
import { matrixData } from './matrix-data';
import { branchStep, supposition } from './narrate-branch';
import { splitStep } from './narrate-split';
import type { Outline } from './outline';
import { placesNamed, sentences } from './phrases';
import type { Visit } from './visit';

const MOST_DROPPED = 8;

export class Walk {
  readonly steps: Step[] = [];
  readonly stages: Stage[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly options: ViewOptions,
    /** The arms of findings, whose rows are shown however long a matrix is. */
    private readonly flagged: ReadonlySet<number>,
  ) {}

  add(step: Step, stage: Omit<Stage, 'tone'>): void {
    this.steps.push(step);
    this.stages.push({ ...stage, tone: step.mark });
  }

  /** `above` is the matrix drawn before it, `levels` up, unless the picture starts here. */
  nodeOf(outline: Outline, above?: Matrix, levels = 1): TreeNode {
    const { subject, options } = this;
    const { visit, branches, aside, leap } = outline;
    const { id, parent, split } = visit;
    const leaf = leafData(subject, visit);
    const arriving = parent && branchStep(subject, parent, visit, leaf);
    if (arriving && above && !aside) {
      const leapt = levels > 1 && `The picture leaves out ${counted(levels - 1, 'level')} on the way here.`;
      const text = sentences(leapt, arriving.text, !branches && 'Its branches are folded away.');
      this.add({ ...arriving, text }, { kind: 'branch', nodes: [id] });
    }
    const edge = parent && above && edgeOf(subject, parent, visit, above, levels);
    if (leaf)
      return {
        id,
        edge,
        content: leaf,
        children: [],
        aside,
        holdsHole: leaf.kind === 'uncovered',
        description: arriving?.title ?? '',
      };

    const content = matrixData(subject, outline, this.flagged, options);
    const open = branches !== undefined && leap === undefined;
    if (split && open && !aside) this.add(splitStep(subject, visit, split), { kind: 'split', nodes: [id] });
    let next = 0;
    const children = (branches ?? []).map((each, position) => {
      const first = next;
      next += 'visit' in each ? 1 : each.count;
      if ('visit' in each) return this.nodeOf(each, content, leap);
      const hidden = Array.from({ length: visit.holdsHole ? each.count : 0 }, (_, index) => first + index);
      return gapNode(`${id} more ${position}`, { ...each, holdsHole: hidden.some((at) => visit.child(at).holdsHole) });
    });
    const { rows, columns } = visit.trace.matrix;
    const matrix = `a matrix of ${counted(rows.length, 'row')}, for ${placesNamed(subject, toArray(columns))}`;
    const toggles = above !== undefined && visit.branchCount > 0;
    return {
      id,
      edge,
      content,
      children: split?.branches.length === 0 ? [noBranchNode(id)] : children,
      toggle: toggles ? { open, branches: visit.branchCount, action: toggled(options, id, !open) } : undefined,
      fork: branches && forkOf(subject, outline, this.flagged, options),
      holdsHole: visit.holdsHole,
      aside,
      description: arriving ? `${arriving.title}: ${matrix}` : sentences(matrix),
    };
  }
}

function edgeOf(subject: Subject, parent: Visit, visit: Visit, above: Matrix, levels: number): Edge {
  const shown = above.rows.filter((row) => row.kind === 'row');
  const { rows } = visit.arrival.matrix;
  const arms = new Set(armsOf(rows));
  let from = parent;
  for (let level = 1; level < levels; level++) from = from.parent ?? from;
  const gone = armsOf(from.trace.matrix.rows).filter((arm) => !arms.has(arm));
  const dropped = { arms: gone.slice(0, MOST_DROPPED), count: gone.length };
  if (levels > 1) {
    const survivors = shown.flatMap((row) => (arms.has(row.arm) ? row.index : []));
    return { kind: 'more', label: `${levels} levels`, choice: `${levels} levels down`, survivors, dropped };
  }
  const kept = new Set(rows.map((row) => row.parent));
  return {
    kind: parent.edgeKind(visit.branch),
    label: parent.edgeLabel(visit.branch),
    choice: parent.split
      ? supposition(subject, parent, parent.split, visit.branch, subject.shortPlace(parent.split.column))
      : '',
    survivors: shown.flatMap((row) => (kept.has(parent.trace.matrix.rows[row.index]) ? row.index : [])),
    dropped,
  };
}

function blankEdge(kind: Edge['kind']): Edge {
  return { kind, label: '', choice: '', survivors: [], dropped: { arms: [], count: 0 } };
}

function gapNode(id: string, gap: Gap): TreeNode {
  const description = `${withCommas(gap.count)} more branches${gap.holdsHole ? ', with a missing case' : ''}`;
  return {
    id,
    edge: blankEdge('more'),
    content: gap,
    children: [],
    aside: false,
    holdsHole: gap.holdsHole,
    description,
  };
}

/** A column of an empty type in a valid place has no branch at all. This says so. */
function noBranchNode(parent: string): TreeNode {
  const edge = blankEdge('empty');
  const description = 'The type is empty, so there is no branch';
  return { id: `${parent} none`, edge, content: { kind: 'no-value' }, children: [], aside: false, description };
}
