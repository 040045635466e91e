/** A matrix as its close-up shows it: more of its rows, and all of its branches, with those of one fate merged. */
import { armsOf, type Subject, type TraceRow } from '../subject';
import type { ViewOptions } from '../view';
import type { Fate, Fork, Matrix } from './data';
import { toggled } from './elide';
import { leafData } from './leaf-data';
import { matrixData, ROWS_IN_CLOSE_UP } from './matrix-data';
import { shownBranches, type Outline } from './outline';
import type { Visit } from './visit';

/** Of the branches that the tree leaves out, so many are looked at. */
const MOST_BRANCHES = 120;
const MOST_ARMS = 8;

export function forkOf(subject: Subject, outline: Outline, flagged: ReadonlySet<number>, options: ViewOptions): Fork {
  const { visit } = outline;
  const tabled = tabledFor(visit);
  const shown = new Map(shownBranches(outline).map((each) => [each.visit.branch, each]));
  const branches = visit.split && !outline.leap ? [...Array(visit.branchCount).keys()] : [];
  const looked = branches.filter((branch) => branch < MOST_BRANCHES || shown.has(branch));
  const rowIndexes = new Map(tabled.trace.matrix.rows.map((row, index) => [row, index]));
  const keptBy = (branch: number): number[] => sourcesOf(visit.child(branch).arrival.matrix.rows, rowIndexes);
  const keep = [...shown.keys()].flatMap((branch) => (looked.includes(branch) ? keptBy(branch).slice(0, 1) : []));
  const table = matrixData(subject, { ...outline, visit: tabled, branches: undefined }, flagged, options, {
    ...ROWS_IN_CLOSE_UP,
    keep,
  });

  const fates = new Map<string, Fate>();
  for (const branch of looked) {
    const child = visit.child(branch);
    const fate = fateOf(subject, visit, child, shown.get(branch), options);
    const member = { id: child.id, label: visit.edgeLabel(branch), kept: shownOf(table, keptBy(branch)) };
    // Two holes differ in their witnesses, and so each stands alone.
    const key = fate.mark ? child.id : JSON.stringify([fate.kind, sameness(fate, child)]);
    const known = fates.get(key);
    fates.set(key, { ...(known ?? fate), branches: [...(known?.branches ?? []), member] });
  }
  return { table, fates: [...fates.values()], unseen: branches.length - looked.length };
}

/** Giving alternatives rows of their own makes no card: the rows are shown as written, where the columns are the same. */
function tabledFor(visit: Visit): Visit {
  const { parent } = visit;
  const sameColumns = visit.folds.every(({ step }) => step.branches[0]?.ctor.kind === 'ref');
  return visit.split && parent && !parent.split && sameColumns ? tabledFor(parent) : visit;
}

/** The indexes of the rows that these came from. */
function sourcesOf(rows: readonly TraceRow[], indexes: ReadonlyMap<TraceRow, number>): number[] {
  const sourceOf = (row: TraceRow | undefined): number[] => {
    const index = row && indexes.get(row);
    return index !== undefined ? [index] : row ? sourceOf(row.parent) : [];
  };
  return [...new Set(rows.flatMap(sourceOf))];
}

function shownOf({ rows }: Matrix, indexes: readonly number[]): number[] {
  const wanted = new Set(indexes);
  return rows.flatMap((row) => (row.kind === 'row' && wanted.has(row.index) ? row.index : []));
}

function fateOf(
  subject: Subject,
  parent: Visit,
  child: Visit,
  shown: Outline | undefined,
  options: ViewOptions,
): Omit<Fate, 'branches'> {
  const kind = parent.edgeKind(child.branch);
  const leaf = leafData(subject, child);
  if (leaf) return { kind, end: leaf, mark: leaf.kind === 'uncovered' ? 'error' : undefined };
  const arms = armsOf(child.trace.matrix.rows);
  return {
    kind,
    end: { kind: 'onward', arms: arms.slice(0, MOST_ARMS), count: arms.length },
    mark: child.holdsHole ? 'error' : undefined,
    opens: shown && !shown.branches ? toggled(options, child.id, true) : undefined,
  };
}

function sameness({ end }: Omit<Fate, 'branches'>, child: Visit): unknown {
  if (end.kind === 'onward') return armsOf(child.trace.matrix.rows);
  return end.kind === 'taken' ? { ...end, beaten: [] } : end;
}
