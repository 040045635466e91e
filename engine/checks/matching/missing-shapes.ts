/** Every missing value, as shapes that share none. rustc's own walk stops at the first that it can report. */
import { LimitPassed } from '../../base/limits';
import { prepend, toArray, type List } from '../../usefulness/list';
import { alternativesOf, fieldCells, type Cell, type Part } from './parts';
import type { RustMatch } from './rust-match';
import { ANY, fieldsAt, shapeOf, type Shape } from './shapes';

export interface MissingShapes {
  readonly shapes: readonly Shape[];
  /** False where the budget ran out: what was not looked into is then counted as missing. */
  readonly exact: boolean;
}

interface Row {
  readonly cells: List<Cell>;
  /** How many of the cells are not wildcards. */
  readonly demands: number;
}

/** Cases that the same rows name. Where a row looks into a case's fields, that case stands alone. */
interface Branch {
  readonly cases: number[];
  readonly rows: readonly Row[];
  readonly opened: boolean;
}

const MOST_OVERDRAFT = 2;

/** `budget` is in cells, as the algorithm's own work is. Far past it, this throws `LimitPassed`. */
export function missingShapes(match: RustMatch, root: Part, budget: number): MissingShapes {
  let left = budget;
  let exact = true;

  /** A stack has a shape for each part, and may stop short where the rest are `ANY`. */
  function missingIn(parts: List<Part>, rows: readonly Row[]): List<Shape>[] {
    if (rows.some((row) => row.demands === 0)) return [];
    if (!parts || rows.length === 0) return [undefined];
    if (left < 0) {
      exact = false;
      return [undefined];
    }
    const part = parts.head;
    left -= rows.length + part.cases.length;
    const split = rows.flatMap(withoutAlternatives);
    const wild = split.filter((row) => row.cells?.head.ctor.kind === 'wildcard');
    return branchesOf(part, split).flatMap(({ cases, rows: own, opened }) => {
      const fields = opened ? fieldsAt(part, cases[0] ?? 0) : [];
      left -= (own.length + wild.length) * (1 + fields.length);
      const below = [...own, ...wild].map((row) => opening(row, fields.length));
      return missingIn(prepend(fields, parts.tail), below).map((stack) => {
        const shapes: Shape[] = [];
        let tail = stack;
        for (; tail && shapes.length < fields.length; tail = tail.tail) shapes.push(tail.head);
        left -= cases.length;
        // Each shape is rebuilt at every part on the way back, which in a wide tuple is far more than the way down.
        if (left < -MOST_OVERDRAFT * budget) throw new LimitPassed('work per match');
        return { head: shapeOf(part, new Map(cases.map((index) => [index, shapes]))), tail };
      });
    });
  }

  const arms = match.arms.filter((arm) => !arm.guarded);
  const rows = arms.map(({ pattern }) => rowOf([pattern], undefined, 0));
  const shapes = missingIn({ head: root, tail: undefined }, rows).map((stack) => toArray(stack)[0] ?? ANY);
  return { shapes, exact };
}

function demands(cell: Cell | undefined): boolean {
  return cell !== undefined && cell.ctor.kind !== 'wildcard';
}

function rowOf(cells: readonly Cell[], tail: List<Cell>, demandsOfTail: number): Row {
  return { cells: prepend(cells, tail), demands: demandsOfTail + cells.filter(demands).length };
}

function replacingHead(row: Row, cells: readonly Cell[]): Row {
  return rowOf(cells, row.cells?.tail, row.demands - Number(demands(row.cells?.head)));
}

function withoutAlternatives(row: Row): Row[] {
  return row.cells?.head.ctor.kind === 'or'
    ? alternativesOf(row.cells.head).map((cell) => replacingHead(row, [cell]))
    : [row];
}

function opening(row: Row, arity: number): Row {
  return replacingHead(row, row.cells && arity > 0 ? fieldCells(row.cells.head, arity) : []);
}

function branchesOf(part: Part, rows: readonly Row[]): Branch[] {
  const naming = new Map<number, number[]>();
  rows.forEach(({ cells }, row) => {
    for (const index of (cells && part.named.get(cells.head)) ?? []) {
      if (!naming.get(index)?.push(row)) naming.set(index, [row]);
    }
  });
  if (naming.size === 0) return [{ cases: [...part.cases.keys()], rows: [], opened: false }];
  const branches = new Map<string | number, Branch>();
  for (const index of part.cases.keys()) {
    const numbers = naming.get(index) ?? [];
    const own = numbers.map((row) => rows[row] as Row);
    const opened = own.some((row) => row.cells?.head.fields.some((field) => demands(field.pattern)));
    // A row that asks for nothing more takes the whole case.
    if (!opened && own.some((row) => row.demands === 1)) continue;
    const key = opened ? index : numbers.join();
    if (!branches.get(key)?.cases.push(index)) branches.set(key, { cases: [index], rows: own, opened });
  }
  return [...branches.values()];
}
