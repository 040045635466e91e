import { NO_FIX_TRIED, quickDetail, siteDetail, type SiteDetail } from '../../engine/analysis';
import { outermostCall, type Finding } from '../../engine/base';
import { printable, renderFinding } from '../../engine/checks';
import { DIAGRAM_NAMES, explain, type Step, type DiagramName, type View } from '../../engine/explain';
import { diagramFor } from '../../renderer/contract/diagram-list';
import type { Arguments, Command } from './command';
import { stdout } from './output';
import { pickSite, type PickedSite } from './pick-site';
import { askedDiagram, bytesOf } from './pick-view';
import { RUST_OPTIONS, statusOf } from './target';

const WIDTH = 100;

export const command: Command = {
  operands: 'FILE[:LINE]',
  arity: [1, 1],
  summary: "Give one site's verdict, then the steps that lead to it",
  options: {
    diagram: { value: 'NAME', choices: DIAGRAM_NAMES, help: 'Whose steps to tell' },
    why: { help: "Only the steps that lead to the site's first finding" },
    value: { value: 'RUST', help: 'A value to follow, in the decision tree or in coverage' },
    bytes: { value: 'HEX', help: "The matched place's bytes for the memory diagram, such as '01 ff __'" },
    ...RUST_OPTIONS,
  },
  examples: ['matchscope explain src/parser.rs:120', 'matchscope explain void.rs --diagram witness --why'],
  async run(args) {
    const picked = await pickSite(args.operands[0] ?? '-', args);
    const checked = picked.analysis.site(picked.site.id);
    const detail: SiteDetail = checked ? quickDetail(picked.analysis, checked) : picked.site;
    const diagrams = detail.status === 'unchecked' && !args.has('diagram') ? [] : diagramsFor(picked, args);
    const bytes = bytesOf(picked, args) ?? picked.study?.options.bytes;
    const obstacles = obstaclesTo(detail, picked);
    // Beside a syntax error, that some parameter always matches is no answer.
    const verdict = obstacles.length > 0 ? undefined : detail.verdict;
    stdout.write(verdictText({ ...detail, verdict, findings: [...obstacles, ...detail.findings] }, picked));
    const value = args.value('value') ?? picked.study?.options.value;
    const options = { ...picked.study?.options, value, bytes, ...(args.has('why') && { finding: 0 }) };
    for (const diagram of diagrams) {
      const view = explain(picked.analysis, detail.id, diagram, options);
      if (view) stdout.write(stepsText(view));
    }
    // Each fix is tried by checking the code again, and nothing above should wait for that.
    const mended = siteDetail(picked.analysis, detail.id)?.findings ?? [];
    stdout.write(mended.map(fixesText).join(''));
    return picked.gaps.worseOf(statusOf([...obstacles, ...detail.findings]));
  },
};

/** The syntax errors within the site. One with nothing else to tell gets all of its file's. */
function obstaclesTo({ span, status, trivial }: SiteDetail, { obstacles }: PickedSite): Finding[] {
  const inFile = obstacles.filter((each) => each.topic === 'syntax' && outermostCall(each.span).file === span.file);
  const within = inFile.filter(
    (each) => span.lo <= outermostCall(each.span).lo && outermostCall(each.span).hi <= span.hi,
  );
  return within.length === 0 && (trivial || status !== 'checked') ? inFile : within;
}

/** The diagram that best explains the first finding; a missing value is also put together. */
function diagramsFor(picked: PickedSite, args: Arguments): DiagramName[] {
  const asked = askedDiagram(picked, args);
  if (asked) return [asked];
  const [finding] = picked.site.findings;
  const best = DIAGRAM_NAMES.find((name) => finding && name === diagramFor(finding)) ?? 'specialization';
  return best === 'specialization' && finding?.subject?.kind === 'missing' ? [best, 'witness'] : [best];
}

function verdictText(detail: SiteDetail, { show }: PickedSite): string {
  const { span, line, column, title, type, status, reason, verdict, findings } = detail;
  const { paint } = stdout;
  return [
    `${paint('strong', printable(title))}  ${printable(`${span.file}:${line}:${column}, on \`${type}\``)}\n\n`,
    reason ? `${wrap(`This site is ${status}: ${reason}.`, '')}\n\n` : '',
    verdict ? `${paint('note', printable(verdict.title))}\n${wrap(verdict.explanation, '')}\n\n` : '',
    ...findings.map((each) => `${paint(each.level, printable(each.title))}\n${renderFinding(each, show, paint)}`),
  ].join('');
}

function fixesText({ title, explanation, fixes = [] }: Finding): string {
  const lines = explanation.endsWith(NO_FIX_TRIED) ? [NO_FIX_TRIED] : fixes.map((fix) => `help: ${fix.title}`);
  if (lines.length === 0) return '';
  return `${stdout.paint('strong', printable(`Fixes: ${title}`))}\n${lines.map((line) => `${wrap(line, '  ')}\n`).join('')}\n`;
}

function stepsText({ title, steps }: View): string {
  const digits = String(steps.length).length;
  const stepText = ({ title, text, mark }: Step, index: number): string => {
    const heading = `${String(index + 1).padStart(digits)}. ${printable(title)}`;
    return `${stdout.paint(mark ?? 'strong', heading)}\n${wrap(text, ' '.repeat(digits + 2))}\n`;
  };
  return `${stdout.paint('margin', printable(title))}\n\n${steps.map(stepText).join('')}\n`;
}

/** Code between backticks stays on one line. */
function wrap(prose: string, indent: string): string {
  const lines: string[] = [];
  for (const word of printable(prose).match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(indent + word);
  }
  return lines.join('\n');
}
