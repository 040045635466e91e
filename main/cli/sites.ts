import type { SiteSummary } from '../../engine/analysis';
import { printable, renderFinding } from '../../engine/checks';
import type { Command } from './command';
import { requireEnoughStack } from './deep-stack';
import { formatTable, stderr, stdout } from './output';
import { loadTarget, RUST_OPTIONS, statusOf } from './target';

export const command: Command = {
  operands: 'TARGET',
  arity: [1, 1],
  summary: 'List every pattern site, with its type and whether it was checked',
  options: { json: { help: 'Print one JSON array' }, ...RUST_OPTIONS },
  examples: ['matchscope sites src/parser.rs', 'matchscope sites . --json'],
  async run(args) {
    const { analysis, show, concerns, gaps } = await loadTarget(args.operands[0] ?? '-', args);
    const reports = analysis
      .files()
      .filter(concerns)
      .map((file) => analysis.report(file));
    const findings = reports.flatMap((report) => report.findings);
    await requireEnoughStack(findings);
    const sites = reports.flatMap((report) => report.sites);
    stdout.write(args.has('json') ? asJson(sites) : asTable(sites));

    // These say why the list may lack some sites.
    const obstacles = gaps.withoutEchoes(findings).filter(({ topic }) => topic === 'limit' || topic === 'syntax');
    for (const finding of obstacles) stderr.write(renderFinding(finding, show, stderr.paint));
    return gaps.worseOf(statusOf(findings));
  },
};

function asJson(sites: readonly SiteSummary[]): string {
  const rows = sites.map(({ span: { file }, line, column, kind, type, status, reason = null }) =>
    JSON.stringify({ file, line, column, kind, type, status, reason }),
  );
  return rows.length > 0 ? `[\n  ${rows.join(',\n  ')}\n]\n` : '[]\n';
}

/** The type comes last, since one long type would push every later column aside. */
function asTable(sites: readonly SiteSummary[]): string {
  const rows = sites.map(({ span, line, column, kind, type, status, reason }) => [
    `${span.file}:${line}:${column}`,
    kind,
    status,
    reason ? `${type}  (${reason})` : type,
  ]);
  return formatTable(rows)
    .map((line) => `${printable(line)}\n`)
    .join('');
}
