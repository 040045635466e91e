/** Carry out one specialization: choose the rows that go down a branch. */
import type { Prose } from '../../base/finding';
import { armsNamed, code } from '../../base/wording';
import { printCell } from '../../checks/matching/print-pattern';
import { Visit } from '../../explain/specialization/visit';
import { Subject } from '../../explain/subject';
import { toArray } from '../../usefulness/list';
import { headOf } from '../../usefulness/matrix';
import { traceMatch } from '../../usefulness/trace';
import { right, runOf, siteOf, Unsuitable, wrong, type Grader, type Setting } from './grader';

/** The first matrix of the Specialization diagram. */
export function firstVisit(setting: Setting): { subject: Subject; root: Visit } {
  const checked = siteOf(setting);
  const { match, verdict } = runOf(checked);
  const subject = new Subject(checked, match, verdict);
  return { subject, root: new Visit(subject, traceMatch(match)) };
}

/** The step ids of the branches that divide a matrix, from the top and down to `depth`. */
export function branchesBelow(visit: Visit, depth = 3): string[] {
  const children = Array.from({ length: depth > 0 ? visit.branchCount : 0 }, (_, branch) => visit.child(branch));
  const own = visit.split ? children.map(({ id }) => `branch${id}`) : [];
  return [...own, ...children.flatMap((child) => branchesBelow(child, depth - 1))];
}

export function survivorsGrader(setting: Setting, branch: string): Grader {
  const { subject, root } = firstVisit(setting);
  const visit = root.find(branch.replace(/^branch/, ''));
  const parent = visit?.parent;
  if (!visit || !parent?.split) {
    throw new Unsuitable(`there is no branch \`${branch}\`; there are ${branchesBelow(root).join(', ')}`);
  }
  const { rows, columns } = parent.trace.matrix;
  const kept = new Set(visit.arrival.matrix.rows.map((row) => row.parent));
  const survivors = rows.flatMap((row, index) => (kept.has(row) ? [index] : []));
  const place = code(subject.place(parent.split.column));
  const label = parent.edgeLabel(visit.branch);
  const which = label === '_' ? 'anything that no row names' : code(label);

  /** The alternatives of an or-pattern give one arm several rows. */
  function nameOf(index: number): Prose {
    const arm = rows[index]?.arm ?? 0;
    return `${rows.filter((row) => row.arm === arm).length > 1 ? 'A' : 'The'} row of ${armsNamed([arm])}`;
  }

  function explainRow(index: number): Prose {
    const head = rows[index] && headOf(rows[index]);
    const start = `${nameOf(index)} starts with ${code(head ? printCell(head) : '_')}`;
    if (!survivors.includes(index)) return `${start}, which does not fit when ${place} is ${which}. It is dropped.`;
    if (head?.ctor.kind === 'wildcard') return `${start}, which fits anything. It goes down every branch.`;
    return `${start}, which can fit when ${place} is ${which}. It stays: what else it asks for is checked later.`;
  }

  return {
    task: {
      form: 'rows',
      label: `The rows that survive when ${place} is ${which}`,
      columns: toArray(columns).map((column) => subject.place(column)),
      rows: rows.map(({ arm, cells }) => ({
        arm,
        cells: toArray(cells).map((cell) => printCell(cell)),
        guard: subject.guardOf(arm)?.text,
      })),
    },
    solution: survivors.join(','),
    grade(answer) {
      const chosen = new Set(answer.split(',').map((each) => each.trim()));
      const slip = rows.findIndex((_, index) => chosen.has(String(index)) !== survivors.includes(index));
      if (slip >= 0) {
        return wrong(explainRow(slip), {
          diagram: 'specialization',
          options: { subtree: parent.id },
          step: `split${parent.id}`,
        });
      }
      return right(`The branch keeps ${survivors.length} of the ${rows.length} rows.`);
    },
  };
}
