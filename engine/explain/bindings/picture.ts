/** The picture mode of Bindings: the value, what each variable takes of it, and the later uses that this spoils. */
import type { Analysis } from '../../analysis/analysis';
import { ownershipFixes, type TriedFix } from '../../analysis/ownership-fixes';
import type { Prose } from '../../base/finding';
import { contains, outermostCall, type Span } from '../../base/span';
import { code, counted, joined } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { aftermathOf } from '../../checks/ownership/aftermath';
import type { Consequence } from '../../checks/ownership/check-ownership';
import type { Site } from '../../rust/patterns/site';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import { codeLines, lineNumberOf, type Remark } from './code-lines';
import type { BindingRow, BindingsData, Picture, Tone, Variable } from './data';
import { partsOf } from './parts';

const MOST_USES = 3;

const TONES: Readonly<Record<Variable['action'], Tone>> = {
  moves: 'move',
  'moves or copies': 'move',
  copies: 'copy',
  borrows: 'borrow',
  'borrows mutably': 'borrow',
};

function consequencesOf({ site }: CheckedSite): readonly Consequence[] {
  return aftermathOf(site)?.consequences.filter(({ finding }) => finding.topic === 'ownership') ?? [];
}

function armOf({ arms }: Site, { binding, finding }: Consequence): number {
  return arms.findIndex(({ written, syntax }) => contains(syntax?.span ?? written.span, binding ?? finding.span));
}

function askedAbout(checked: CheckedSite, { finding }: ViewOptions): Consequence | undefined {
  return consequencesOf(checked).find((each) => each.finding === checked.findings[finding ?? -1]);
}

/** The arm whose variable is behind the finding that is asked about, or behind the site's first. */
export function armAtFault(checked: CheckedSite, options: ViewOptions): number | undefined {
  const consequence = options.finding === undefined ? consequencesOf(checked)[0] : askedAbout(checked, options);
  return consequence && armOf(checked.site, consequence);
}

export function withPicture(
  view: Narrated<BindingsData>,
  checked: CheckedSite,
  arm: number,
  options: ViewOptions,
  analysis: Analysis,
): Narrated<BindingsData> {
  const { site } = checked;
  const asked = askedAbout(checked, options);
  const inArm = (each: Consequence): boolean => site.arms.length === 1 || armOf(site, each) === arm;
  const shown = (asked ? [asked] : consequencesOf(checked)).filter(inArm).slice(0, MOST_USES);
  const fixes = (shown[0] && ownershipFixes(analysis, checked, shown[0].finding)) ?? [];
  const previewed = fixes[options.fix ?? -1];
  const controls = [
    ...view.controls.filter(({ kind }) => !previewed || kind !== 'button'),
    ...fixControls(fixes, previewed),
  ];
  if (previewed) return { ...preview(view, previewed, arm), controls };

  const [best] = fixes;
  const fix = best && {
    title: best.fix.title,
    previewed: false,
    action: { kind: 'options', set: { fix: 0 } } as const,
  };
  const picture = { ...pictureOf(site, arm, view.data.rows, shown), fix };
  // "Show me why" goes straight from the variable to the use.
  const declares = ({ id }: Step): boolean =>
    view.data.rows.some((row) => row.id === id && row.variable?.span === asked?.binding && row.variable);
  const before =
    asked && shown.length > 0 ? view.steps.filter((step) => step.id === 'start' || declares(step)) : view.steps;
  return { ...view, controls, steps: [...before, ...shown.map(useStep)], data: { ...view.data, picture } };
}

function useStep({ finding }: Consequence, index: number): Step {
  const spans = [finding.span, ...(finding.related ?? []).map(({ span }) => span)];
  return { id: `use-${index + 1}`, title: finding.title, text: finding.explanation, spans, mark: 'error', added: true };
}

function fixControls(fixes: readonly TriedFix[], previewed: TriedFix | undefined): Control[] {
  if (fixes.length === 0) return [];
  const choices = [
    { label: 'As written', action: { kind: 'options', set: { fix: undefined } } as const },
    ...fixes.map(({ fix }, index) => ({ label: fix.title, action: { kind: 'options', set: { fix: index } } as const })),
  ];
  const choice: Control = {
    kind: 'choice',
    label: 'Preview a fix',
    selected: previewed ? fixes.indexOf(previewed) + 1 : 0,
    choices,
  };
  return previewed
    ? [choice, { kind: 'button', label: 'Apply this fix', action: { kind: 'edit', edits: previewed.fix.edits } }]
    : [choice];
}

/** The mended code is not the code in the editor, so nothing in its picture points there. */
function preview(view: Narrated<BindingsData>, { fix, mended }: TriedFix, arm: number): Narrated<BindingsData> {
  const changed = fix.edits.map(({ span, text }): Remark => {
    const earlier = fix.edits.filter((other) => other.span.lo < span.lo);
    const lo = earlier.reduce((at, other) => at + other.text.length - (other.span.hi - other.span.lo), span.lo);
    return { span: { file: span.file, lo, hi: lo + text.length }, tone: 'copy', step: 'fix' };
  });
  const drawn = pictureOf(mended.site, arm, [], [], changed);
  const picture: Picture = {
    ...drawn,
    parts: drawn.parts.map((part) => ({ ...part, span: undefined })),
    lines: drawn.lines.map((line) => ({ ...line, span: undefined })),
    fix: { title: fix.title, previewed: true, action: { kind: 'edit', edits: fix.edits } },
  };
  const actions = drawn.parts.flatMap(({ variable }) => (variable ? `${code(variable.name)} ${variable.action}` : []));
  const text = `With this edit, ${joined(actions.slice(0, 4), actions.length)}. The function was checked again, and this error is gone. Your code is not changed until you apply it.`;
  const step: Step = {
    id: 'fix',
    title: 'The same pattern, with the fix',
    text,
    spans: fix.edits.map(({ span }) => span),
    added: true,
  };
  return { ...view, steps: [step], data: { ...view.data, picture } };
}

function pictureOf(
  site: Site,
  index: number,
  rows: readonly BindingRow[],
  shown: readonly Consequence[],
  more: readonly Remark[] = [],
): Omit<Picture, 'fix'> {
  const arm = site.arms[index];
  const typed = arm?.resolved?.();
  if (!arm || !typed) return { pointer: undefined, parts: [], omitted: 0, lines: [], extent: undefined };
  const value = partsOf(site, typed, rows, shown[0]?.binding);
  const bound = value.parts.flatMap(({ variable, steps }) =>
    variable ? { ...variable, step: steps.at(-1) ?? 'variables' } : [],
  );
  const borrow = longestBorrow(site, bound, shown[0]);
  const remarks: Remark[] = [
    ...(site.scrutinee ? [{ span: site.scrutinee.span, tone: 'plain', step: 'start' } as const] : []),
    ...bound.map(({ span, action, step }) => ({ span, tone: TONES[action], step })),
    { span: arm.written.span, tone: 'plain', step: 'variables', words: tally(bound) },
    ...more,
    ...(borrow
      ? [
          {
            span: borrow.last,
            tone: 'borrow',
            step: 'variables',
            words: `${code(borrow.name)} still borrows here`,
          } as const,
        ]
      : []),
    ...shown.map((each, number): Remark => ({
      span: each.use ?? each.finding.span,
      tone: 'error',
      step: `use-${number + 1}`,
      words: complaint(each),
    })),
  ];
  const [first, last] = [arm.written.span, borrow?.last].map((span) => span && lineNumberOf(site, outermostCall(span)));
  const extent = borrow && first && last && last > first ? { name: borrow.name, first, last } : undefined;
  return { ...value, lines: codeLines(site, remarks), extent };
}

/** The borrow that is at fault, or else the one whose variable is named last. */
function longestBorrow(
  site: Site,
  variables: readonly Variable[],
  first: Consequence | undefined,
): { name: string; last: Span } | undefined {
  if (first?.kind === 'fault' && first.fault.kind === 'borrowed')
    return { name: first.fault.holder.name, last: first.fault.later };
  if (first) return undefined;
  const ownership = aftermathOf(site)?.ownership;
  const uses = variables
    .filter(({ action }) => TONES[action] === 'borrow')
    .flatMap(({ name, span }) => (ownership?.mentionsOf(span) ?? []).map((last) => ({ name, last })));
  return uses.sort((a, b) => a.last.lo - b.last.lo).at(-1);
}

function tally(variables: readonly Variable[]): Prose {
  const actions = [...new Set(variables.map(({ action }) => action))];
  const counts = actions.map((action, index) => {
    const words = counted(variables.filter((each) => each.action === action).length, 'part');
    return `${action.replace('borrows mutably', 'mutably borrows')} ${index === 0 ? words : words.replace(/ parts?$/, '')}`;
  });
  return joined(counts) || 'binds nothing';
}

function complaint(consequence: Consequence): Prose {
  if (consequence.kind !== 'fault') return consequence.finding.label ?? 'has the wrong type';
  const { fault } = consequence;
  switch (fault.kind) {
    case 'moved':
      return fault.looped ? 'the next round finds it gone' : 'needs what has moved out';
    case 'borrowed':
      return `${consequence.finding.label?.replace(' here', '')} while borrowed`;
    case 'not-mut':
      return 'needs `mut`';
    case 'behind-shared':
      return 'needs a `&mut`';
    case 'moved-through':
      return 'would move what is only borrowed';
    case 'moved-in-guard':
      return 'a guard cannot move it';
    case 'changed-in-guard':
      return 'a guard cannot change it';
  }
}
