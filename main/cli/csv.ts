import { printable } from '../../engine/checks';

/** What starts a formula, in its wide forms too, at the head of a cell or after another language's separator. */
const FORMULA = /(^|[,;])([\s"]*[=+\-@＝＋－＠])/g;

/** Rows as RFC 4180 has them. Text that a spreadsheet would run gets an apostrophe before it. */
export function csvOf(rows: readonly (readonly (string | number)[])[]): string {
  return rows.map((row) => `${row.map(cellOf).join(',')}\r\n`).join('');
}

function cellOf(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = printable(value.replace(/\s/g, ' ')).replace(FORMULA, "$1'$2");
  return `"${text.replaceAll('"', '""')}"`;
}
