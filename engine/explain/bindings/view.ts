/**
 * The Bindings view: a pattern against its type, one rule a step, and what that makes of each variable. Its two modes,
 * the picture of the value and the table of rules, share their steps.
 */
import type { Analysis } from '../../analysis/analysis';
import type { Finding, Prose } from '../../base/finding';
import { contains } from '../../base/span';
import { code, joined } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { borrowFindings } from '../../rust/patterns/borrows';
import { excerpt, quote, typeCode } from '../../rust/patterns/findings/wording';
import { modifierSpan } from '../../rust/patterns/reserved-modes';
import type { Site, SiteArm } from '../../rust/patterns/site';
import { editionOf } from '../../rust/patterns/source';
import { printType } from '../../rust/types/print-type';
import { armControls, chosenArm } from '../arm-choice';
import { noticeView, type Notice } from '../notice';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import { describeBinding } from './binding-at';
import type { BindingRow, BindingsData, EditionVerdict, ExplicitForm, Led, Variable } from './data';
import { compareEditions, editionsStep, refuses } from './editions';
import { explicitForm } from './explicit-form';
import { tell } from './narrate';
import { armAtFault, withPicture } from './picture';
import { traceBindings, type Move } from './trace';

const MOST_ROWS = 48;
const MOST_VARIABLES_NAMED = 4;
const LONGEST_CODE = 160;

export function explainBindings(
  checked: CheckedSite,
  options: ViewOptions,
  analysis: Analysis,
): Narrated<BindingsData | Notice> {
  const index = chosenArm(checked, { ...options, arm: options.arm ?? armAtFault(checked, options) }, bindsSomething);
  const view = explainRules(checked, index);
  const { data } = view;
  if ('notice' in data) return view;
  const isTable = options.mode === 'rules';
  const modes: Control = {
    kind: 'choice',
    label: 'Show',
    selected: isTable ? 1 : 0,
    choices: [
      { label: 'Moves and borrows', action: { kind: 'options', set: { mode: undefined } } },
      { label: 'Typing rules', action: { kind: 'options', set: { mode: 'rules' } } },
    ],
  };
  const shown = isTable ? view : withPicture({ ...view, data }, checked, index, options, analysis);
  return { ...shown, controls: [modes, ...shown.controls] };
}

function explainRules(checked: CheckedSite, index: number): Narrated<BindingsData | Notice> {
  const { site } = checked;
  const arm = site.arms[index];
  const typed = arm?.resolved?.();
  if (!arm || !typed)
    return noticeView('Nothing is bound', 'This match has no arms, so it has no pattern and no variables.', site.span);

  const moves = traceBindings(typed);
  const shown = moves.slice(0, MOST_ROWS);
  // rustc stops before the borrow checker where a case is missing, but what the variables may do does not depend on that.
  const errors = [
    ...borrowFindings({ ...site, arms: [arm] }),
    ...checked.findings.filter(
      ({ level, topic }) => level === 'error' && topic !== 'ownership' && topic !== 'branches',
    ),
  ];
  const told = shown.map((move, number) => tellRow(site, move, number, shown, errors));
  const rows = told.map(({ row }) => row);
  // The alternatives of an or-pattern each declare the same variables.
  const variables = rows
    .flatMap(({ variable }) => variable ?? [])
    .filter((each, position, all) => all.findIndex(({ name }) => name === each.name) === position);
  const isWhole = moves.every(({ pattern }) => pattern.kind !== 'error' && pattern.kind !== 'unknown');
  const explicit = isWhole ? explicitForm(site, arm, typed) : undefined;
  const editions = compareEditions(site, arm, moves, errors);

  const { span } = arm.written;
  const steps: Step[] = [
    startStep(site, arm),
    ...told.map(({ step }) => step),
    {
      id: 'variables',
      title: 'What the pattern binds',
      text: summarize(variables, isWhole),
      spans: variables.length > 0 ? variables.map((each) => each.span) : [span],
    },
    ...(explicit ? [explicitStep(explicit, arm)] : []),
    editionsStep(editions, arm, outcomeOf(editions, variables, isWhole)),
  ];
  const apply: Control[] = explicit?.edits.length
    ? [{ kind: 'button', label: 'Write it out explicitly', action: { kind: 'edit', edits: explicit.edits } }]
    : [];
  return {
    title: `Bindings of ${quote(site, span)}`,
    steps,
    controls: [...armControls(checked, index), ...apply],
    data: {
      picture: undefined,
      arm: site.kind === 'match' ? index : undefined,
      span,
      pattern: excerpt(site, span, LONGEST_CODE),
      type: printType(site.ty),
      rows,
      omitted: moves.length - shown.length,
      variables,
      explicit,
      editions,
    },
  };
}

function bindsSomething({ resolved }: SiteArm): boolean {
  return (
    !!resolved &&
    traceBindings(resolved()).some(
      ({ pattern, depth }) => (pattern.kind === 'binding' && depth > 0) || pattern.kind === 'error',
    )
  );
}

function tellRow(
  site: Site,
  move: Move,
  number: number,
  moves: readonly Move[],
  errors: readonly Finding[],
): { row: BindingRow; step: Step } {
  const { pattern, place, inherited, step, peels } = move;
  const { span } = pattern;
  const id = `rule-${number + 1}`;
  const isBinding = pattern.kind === 'binding' && !peels;
  const refusal = isBinding ? errors.find((each) => refuses(each, pattern.name.span)) : undefined;
  const fault = errors.find((each) => each.topic !== 'edition-2024' && contains(span, each.span));
  const { rule, title, text } = tell(site, move, fault);
  const isReserved = step.reserved && editionOf(site, span) >= 2024;
  const isError = refusal !== undefined || (pattern.kind === 'error' && !peels);
  const hasModifier = !peels && (step.rule === 'enter-reference' || step.rule === 'bind-as-written');
  const modifier = hasModifier && !span.expansion ? excerpt(site, modifierSpan(site, pattern)) : '';
  const operator = place.kind === 'ref' && (peels || pattern.kind === 'ref') ? (place.mutable ? '&mut' : '&') : '';
  const row: BindingRow = {
    id,
    parent: move.parent && `rule-${moves.indexOf(move.parent) + 1}`,
    depth: move.depth,
    continued: move.peeled > 0,
    span,
    pattern: led(modifier, excerpt(site, span, LONGEST_CODE)),
    type: led(operator, printType(place)),
    before: inherited,
    after: step.mode,
    rule,
    variable: isBinding
      ? { ...describeBinding(site, pattern), mutable: pattern.mutable, refused: refusal !== undefined }
      : undefined,
    trouble: isError ? 'error' : step.reserved ? 'reserved' : undefined,
  };
  const telling = refusal ? { title: refusal.title, text: refusal.explanation } : { title, text };
  return { row, step: { id, ...telling, spans: [span], mark: isError || isReserved ? 'error' : undefined } };
}

function led(lead: string, whole: string): Led {
  return whole.startsWith(lead) ? { lead, rest: whole.slice(lead.length) } : { lead: '', rest: whole };
}

function startStep(site: Site, { written: { span } }: SiteArm): Step {
  const assumed =
    site.assumed === undefined
      ? ''
      : ` The type is only assumed from the patterns (${site.assumed}); if the value is really a reference, the variables borrow.`;
  return {
    id: 'start',
    title: 'The pattern meets its type',
    text: `${quote(site, span)} is matched against ${typeCode(site.ty)}, from the outside in. The default binding mode says how a plain name takes hold of its value, and it starts as \`move\`.${assumed}`,
    spans: site.scrutinee ? [span, site.scrutinee.span] : [span],
  };
}

function outcomeOf(
  [older]: readonly EditionVerdict[],
  variables: readonly Variable[],
  isWhole: boolean,
): Pick<Step, 'title' | 'text'> {
  if (older?.verdict !== 'rejected') return { title: 'The pattern fits its type', text: summarize(variables, isWhole) };
  return { title: 'The pattern is rejected', text: older.reason };
}

function summarize(variables: readonly Variable[], isWhole: boolean): Prose {
  if (!isWhole && variables.length === 0) return 'No variable is reached before the rules stop.';
  if (variables.length === 0) return 'This pattern declares no variable, so matching it moves and borrows nothing.';
  const each = variables
    .slice(0, MOST_VARIABLES_NAMED)
    .map(({ name, type, action }) => `${code(`${name}: ${type}`)} ${action}`);
  const isRefused = variables.some(({ refused }) => refused);
  const isMoved = variables.some(({ action }) => action === 'moves');
  const after = isRefused
    ? ' The borrow checker does not allow that here.'
    : isMoved
      ? ' What has moved cannot be used in its old place again.'
      : '';
  return `${joined(each, variables.length)}.${after}`;
}

function explicitStep({ pieces }: ExplicitForm, { written: { span } }: SiteArm): Step {
  const isImplicit = pieces.some(({ added }) => added);
  const whole = pieces.map(({ text }) => text).join('');
  const spelt = whole.length > LONGEST_CODE ? 'a pattern that means the same' : code(whole);
  return {
    id: 'explicit',
    title: isImplicit ? 'The same pattern, written out' : 'Nothing was implicit',
    text: isImplicit
      ? `Put an \`&\` wherever the pattern looked through a reference, and a \`ref\` wherever a variable borrowed by default. That gives ${spelt}, which every edition reads alike.`
      : 'The pattern looked through no reference by itself, so it already says all that it does.',
    spans: [span],
  };
}
