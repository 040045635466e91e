import { outermostCall, type Finding } from '../../engine/base';
import { renderFinding, summaryOf, findingToJson, messageToJson, type ShowFile } from '../../engine/checks';
import type { Command } from './command';
import { requireEnoughStack } from './deep-stack';
import { stderr } from './output';
import { loadTarget, RUST_OPTIONS, statusOf } from './target';

export const command: Command = {
  operands: 'TARGET',
  arity: [1, 1],
  summary: 'Report what rustc would say about the patterns',
  options: {
    'error-format': { value: 'FORMAT', choices: ['human', 'json'], help: 'How findings are written' },
    ...RUST_OPTIONS,
  },
  examples: [
    'matchscope check src/main.rs --edition 2024',
    'matchscope check . --error-format=json',
    'matchscope check - --rules pre-1.82 < snippet.rs',
    'matchscope check app.rs --extern shapes=shapes.rs',
  ],
  async run(args) {
    const { analysis, show, concerns, gaps } = await loadTarget(args.operands[0] ?? '-', args);
    const findings = gaps.withoutEchoes(analysis.findings()).filter(({ span }) => concerns(outermostCall(span).file));
    await requireEnoughStack(findings);
    (args.value('error-format') === 'json' ? writeJson : writeFindings)(findings, show);
    return gaps.worseOf(statusOf(findings));
  },
};

function writeFindings(findings: readonly Finding[], show: ShowFile): void {
  const { paint } = stderr;
  for (const finding of findings) stderr.write(renderFinding(finding, show, paint));
  const summary = summaryOf(findings);
  if (summary) stderr.write(`${paint(summary.level, summary.level)}${paint('strong', `: ${summary.message}`)}\n`);
}

function writeJson(findings: readonly Finding[], show: ShowFile): void {
  for (const finding of findings) stderr.write(`${JSON.stringify(findingToJson(finding, show))}\n`);
  const summary = summaryOf(findings);
  if (summary) stderr.write(`${JSON.stringify(messageToJson(summary.level, summary.message))}\n`);
}
