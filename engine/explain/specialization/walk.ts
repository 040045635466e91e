/** Walks the drawn part of the tree depth first, as the algorithm does, making its nodes and their steps. */
import { counted } from '../../base/wording';
import { toArray } from '../../usefulness/list';
import { armsOf, type Subject } from '../subject';
import type { Step, ViewOptions } from '../view';
import type { Edge, Gap, Matrix, Stage, TreeNode } from './data';
import { toggled } from './elide';
import { leafData } from './leaf-data';
import { matrixData } from './matrix-data';
import { branchStep } from './narrate-branch';
import { splitStep } from './narrate-split';
import type { Outline } from './outline';
import { placesNamed, sentences } from './phrases';
import type { Visit } from './visit';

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
    const edge = parent && above && edgeOf(parent, visit, above, levels);
    if (leaf) return { id, edge, content: leaf, children: [], aside, description: arriving?.title ?? '' };

    const content = matrixData(subject, outline, this.flagged, options);
    const open = branches !== undefined && leap === undefined;
    if (split && open && !aside) this.add(splitStep(subject, visit, split), { kind: 'split', nodes: [id] });
    const children = (branches ?? []).map((each, position) =>
      'visit' in each ? this.nodeOf(each, content, leap) : gapNode(`${id} more ${position}`, each),
    );
    const { rows, columns } = visit.trace.matrix;
    const matrix = `a matrix of ${counted(rows.length, 'row')}, for ${placesNamed(subject, toArray(columns))}`;
    const toggles = above !== undefined && visit.branchCount > 0;
    return {
      id,
      edge,
      content,
      children: split?.branches.length === 0 ? [noBranchNode(id)] : children,
      toggle: toggles ? { open, action: toggled(options, id, !open) } : undefined,
      aside,
      description: arriving ? `${arriving.title}: ${matrix}` : sentences(matrix),
    };
  }
}

function edgeOf(parent: Visit, visit: Visit, above: Matrix, levels: number): Edge {
  const shown = above.rows.filter((row) => row.kind === 'row');
  const { rows } = visit.arrival.matrix;
  if (levels > 1) {
    const arms = new Set(armsOf(rows));
    return {
      kind: 'more',
      label: `${levels} levels`,
      survivors: shown.flatMap((row) => (arms.has(row.arm) ? row.index : [])),
    };
  }
  const kept = new Set(rows.map((row) => row.parent));
  return {
    kind: parent.edgeKind(visit.branch),
    label: parent.edgeLabel(visit.branch),
    survivors: shown.flatMap((row) => (kept.has(parent.trace.matrix.rows[row.index]) ? row.index : [])),
  };
}

function gapNode(id: string, gap: Gap): TreeNode {
  const edge: Edge = { kind: 'more', label: '', survivors: [] };
  const description = `${gap.count.toLocaleString('en-US')} more branches`;
  return { id, edge, content: gap, children: [], aside: false, description };
}

/** A column of an empty type in a valid place has no branch at all. This says so. */
function noBranchNode(parent: string): TreeNode {
  const edge: Edge = { kind: 'empty', label: '', survivors: [] };
  const description = 'The type is empty, so there is no branch';
  return { id: `${parent} none`, edge, content: { kind: 'no-value' }, children: [], aside: false, description };
}
