/** The Lowering view: one pattern as the syntax tree, HIR, THIR and the match checker see it. */
import type { Finding } from '../../base/finding';
import { contains } from '../../base/span';
import { code, shortened } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { deconstruct } from '../../checks/matching/deconstruct';
import { printCell } from '../../checks/matching/print-pattern';
import { excerpt, quote } from '../../rust/patterns/findings/wording';
import { subpatterns, walkPattern, type Pattern } from '../../rust/patterns/pattern';
import type { Site, SiteArm } from '../../rust/patterns/site';
import { armControls, chosenArm } from '../arm-choice';
import { noticeView, type Notice } from '../notice';
import type { Narrated, Step, ViewOptions } from '../view';
import { Alignment } from './align';
import type { LoweringCell, LoweringData, LoweringFinding, LoweringRow, LoweringStage, Stage } from './data';
import { desugar } from './desugar';
import { CHANGES, STAGES } from './narrate';
import { printPart, type Change, type Part } from './part';

const ORDER = Object.keys(STAGES) as Stage[];
const LONGEST_TEXT = 120;
const MOST_FINDINGS = 3;

export function explainLowering(checked: CheckedSite, options: ViewOptions): Narrated<LoweringData | Notice> {
  const { site } = checked;
  const index = chosenArm(checked, options, ({ pattern }) => subpatterns(pattern).length > 0);
  const arm = site.arms[index];
  if (!arm?.resolved) return noticeView('Nothing to lower', 'This match has no arms, so it has no pattern.', site.span);

  const { span } = arm.written;
  const { root, truncated } = new Alignment(site, arm, arm.resolved());
  const obstacle = obstacleIn(arm.pattern);
  const reached = ORDER.filter((stage) => stage !== 'constructors' || obstacle === undefined);
  const placed = placeParts(root, reached);
  const textAt = (stage: Stage): string => {
    if (stage === 'syntax') return excerpt(site, span, LONGEST_TEXT);
    if (stage === 'constructors')
      return obstacle === undefined ? shortened(printCell(deconstruct(arm.pattern)), LONGEST_TEXT) : '';
    return shortened(printPart(root, stage).join('') + (truncated ? ' …' : ''), LONGEST_TEXT);
  };

  const desugared = desugar(site, arm);
  const findings = findingsAbout(checked, arm, options).map(
    ({ title, explanation, span, level }, number): LoweringFinding => ({
      id: `finding-${number + 1}`,
      isError: level === 'error',
      title,
      explanation,
      span,
      row: placed.findLast(({ row }) => row.cells.syntax && contains(row.span, span))?.row.id,
    }),
  );
  const steps: Step[] = [];
  const stages = ORDER.map((stage): LoweringStage => {
    const { title, subtitle, step, tell } = STAGES[stage];
    const text = textAt(stage);
    if (stage === 'hir' && desugared)
      steps.push({ id: 'desugar', title: desugared.title, text: desugared.text, spans: [site.span] });
    if (!reached.includes(stage)) {
      const text = `The match checker never sees it, and its site gets no verdict: ${obstacle}.`;
      steps.push({ id: stage, title: 'The pattern gets no further', text, spans: [span] });
      return { id: stage, title, subtitle, text: '', changes: [] };
    }
    const changeSteps = tellChanges(
      site,
      stage,
      placed.map(({ part }) => part),
    );
    steps.push({ id: stage, title: step, text: tell(code(text)), spans: [span] }, ...changeSteps);
    return { id: stage, title, subtitle, text, changes: changeSteps.map(({ id, title: label }) => ({ id, label })) };
  });

  for (const { id, title, explanation, span, isError } of findings) {
    steps.push({ id, title, text: explanation, spans: [span], mark: isError ? 'error' : 'warning' });
  }

  return {
    title: `Lowering ${quote(site, span)}`,
    steps,
    controls: armControls(checked, index),
    data: {
      arm: site.kind === 'match' ? index : undefined,
      span,
      desugaring: desugared && { written: desugared.written, lowered: desugared.lowered },
      stages,
      rows: placed.map(({ row }) => row),
      truncated,
      findings,
    },
  };
}

/** What rustc says about this very pattern, or only the finding that the user asked about. */
function findingsAbout({ findings }: CheckedSite, { written }: SiteArm, options: ViewOptions): Finding[] {
  const asked = options.finding === undefined ? undefined : findings[options.finding];
  if (asked && (options.arm === undefined || contains(written.span, asked.span))) return [asked];
  return findings.filter((each) => contains(written.span, each.span) && !each.subject).slice(0, MOST_FINDINGS);
}

/** Why the match checker never sees this pattern, where it does not. */
function obstacleIn(pattern: Pattern): string | undefined {
  let obstacle: string | undefined;
  walkPattern(pattern, (part) => {
    if (part.kind === 'error' || part.kind === 'unknown')
      obstacle ??= part.kind === 'error' ? 'it has an error' : part.reason;
  });
  return obstacle;
}

/** A row for each part, parents first. In each stage a cell hangs from the nearest part around it that the stage has. */
function placeParts(root: Part, stages: readonly Stage[]): { part: Part; row: LoweringRow }[] {
  type Anchors = Partial<Record<Stage, { id: string; depth: number }>>;
  const placed: { part: Part; row: LoweringRow }[] = [];
  function visit(part: Part, anchors: Anchors): void {
    const id = `part-${placed.length + 1}`;
    const cells: Partial<Record<Stage, LoweringCell>> = {};
    const inner = { ...anchors };
    for (const stage of stages) {
      const form = part.forms[stage];
      const change = part.changes[stage]?.change;
      if (!form && !change) continue;
      const anchor = anchors[stage];
      const depth = anchor ? anchor.depth + 1 : 0;
      const { kind = '', detail = '', field, type } = form ?? {};
      cells[stage] = { kind, detail, field, type, parent: anchor?.id, depth, change, gone: !form };
      if (form) inner[stage] = { id, depth };
    }
    if (Object.keys(cells).length > 0) placed.push({ part, row: { id, span: part.span, cells } });
    for (const each of part.within) visit(each, inner);
  }
  visit(root, {});
  return placed;
}

function tellChanges(site: Site, stage: Stage, parts: readonly Part[]): Step[] {
  return (Object.keys(CHANGES) as Change[]).flatMap((change) => {
    const touched = parts.filter((part) => part.changes[stage]?.change === change);
    if (touched.length === 0) return [];
    const instances = touched.map((part) => ({
      // A name is told by itself, without the fields that follow it.
      source:
        change === 'names'
          ? code(part.forms.syntax?.detail.replace(/^((ref|mut) )+| (@|\{ \.\. \})$/g, '') ?? '')
          : quote(site, part.span),
      outcome: part.changes[stage]?.outcome ?? '',
    }));
    const { label, tell } = CHANGES[change];
    return [{ id: change, title: label, text: tell(instances), spans: [...new Set(touched.map(({ span }) => span))] }];
  });
}
