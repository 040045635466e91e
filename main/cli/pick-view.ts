/** The options that choose a diagram and what it shows: on the command line, what the window has as controls. */
import {
  DIAGRAM_NAMES,
  explain,
  type Action,
  type ViewOptions,
  type DiagramName,
  type View,
} from '../../engine/explain';
import { tryBytes, tryValue } from '../../engine/values';
import { diagramFor, followsValue } from '../../renderer/contract/diagram-list';
import { indexOfStep } from '../../renderer/contract/studies';
import { UserError } from '../services/base/user-error';
import { UsageError, type Arguments, type Option } from './command';
import type { PickedSite } from './pick-site';

export const VIEW_OPTIONS: Readonly<Record<string, Option>> = {
  diagram: {
    value: 'NAME',
    choices: DIAGRAM_NAMES,
    help: "The diagram (by default the one that suits the site's finding)",
  },
  why: { help: "Only the path to the site's first finding" },
  finding: { value: 'N', help: 'Only the path to this finding, counted from 1' },
  subtree: { value: 'PATTERN', help: "Only this part of the tree, such as '(Some(_), _)'. Repeat it to go deeper" },
  witness: { value: 'N', help: 'The missing value to follow, counted from 1' },
  'all-witnesses': { help: 'Every missing value, not only those that rustc lists' },
  arm: { value: 'N', help: 'The arm to look at, counted from 1' },
  mode: { value: 'NAME', help: 'Which picture, where the diagram has several' },
  invalid: { value: 'PLACE', help: 'Suppose that this place holds an invalid value' },
  value: { value: 'RUST', help: 'A value to follow, in the decision tree or in coverage' },
  bytes: { value: 'HEX', help: "The matched place's bytes for the memory diagram, such as '01 ff __'" },
};

/** The flags whose values must be among those that the diagram's controls offer. */
const OFFERED = { mode: 'mode', subtree: 'subtree', invalid: 'invalidPlace', witness: 'witness' } as const;

/** The diagram that the options or the study name, where they name one. */
export function askedDiagram({ study }: PickedSite, args: Arguments): DiagramName | undefined {
  const named = args.choice('diagram', DIAGRAM_NAMES);
  if (args.has('bytes')) {
    if (args.has('value')) throw new UsageError('give `--value` or `--bytes`, not both');
    if (!named || named === 'memory') return 'memory';
    throw new UsageError(`\`--bytes\` goes with the memory diagram, but this is ${named}`);
  }
  if (!args.has('value')) return named ?? study?.diagram;
  if (named && named !== 'memory' && !followsValue(named)) {
    throw new UsageError(`\`--value\` goes with the decision or coverage diagram, but this is ${named}`);
  }
  return named ?? (study && followsValue(study.diagram) ? study.diagram : 'decision');
}

/** `step` is the one to show where none is named: a study's own, else the last. */
export function pickView(picked: PickedSite, args: Arguments): { view: View; step: number } {
  const { analysis, site, study } = picked;
  const finding = indexOf(args, 'finding', site.findings.length) ?? (args.has('why') ? 0 : undefined);
  if (finding !== undefined && !site.findings[finding])
    throw new UserError('`--why` needs a finding, and this site has none');
  const about = site.findings[finding ?? 0];
  const diagram = askedDiagram(picked, args) ?? (about && diagramFor(about)) ?? 'specialization';
  const saved = study?.diagram === diagram && (study.site ?? site.id) === site.id ? study : undefined;
  const given: ViewOptions = {
    finding,
    arm: indexOf(args, 'arm', site.arms.length),
    allWitnesses: args.has('all-witnesses') || undefined,
    value: valueOf(picked, args),
    bytes: bytesOf(picked, args),
  };
  let options = {
    ...saved?.options,
    ...Object.fromEntries(Object.entries(given).filter(([, each]) => each !== undefined)),
  };
  const viewNow = (): View => {
    const view = explain(analysis, site.id, diagram, options);
    if (!view) throw new Error(`There is no site ${site.id}.`);
    return view;
  };
  let view = viewNow();
  for (const [flag, key] of Object.entries(OFFERED)) {
    for (const wanted of args.all(flag)) {
      if (options[key] === wanted) continue;
      options = { ...options, ...offered(view, flag, key, wanted) };
      view = viewNow();
    }
  }
  return { view, step: saved ? indexOfStep(view.steps, saved) : view.steps.length - 1 };
}

/** A figure that lacked its value would pass unnoticed in a script. */
function valueOf({ analysis, site }: PickedSite, args: Arguments): string | undefined {
  const value = args.value('value');
  if (value === undefined) return undefined;
  const outcome = tryValue(analysis.site(site.id), { value, guards: {} });
  if (outcome.kind === 'unreadable') throw new UserError(`\`--value\` cannot be followed. ${outcome.problem}`);
  return value;
}

export function bytesOf({ analysis, site }: PickedSite, args: Arguments): string | undefined {
  const [bytes, checked] = [args.value('bytes'), analysis.site(site.id)];
  const attempt = bytes !== undefined && checked && tryBytes(checked, bytes);
  if (attempt && attempt.kind === 'refused') throw new UserError(`\`--bytes\` cannot be tried. ${attempt.problem}`);
  return bytes;
}

function indexOf(args: Arguments, flag: string, count: number): number | undefined {
  const given = args.value(flag);
  if (given === undefined) return undefined;
  if (/^[1-9]\d*$/.test(given) && Number(given) <= count) return Number(given) - 1;
  throw new UsageError(`\`--${flag}\` is \`${given}\`, but this site has ${count > 0 ? `1 to ${count}` : 'none'}`);
}

/** What the control that `wanted` names would set. A choice goes by its code, or by the value that it sets. */
function offered({ controls, diagram }: View, flag: string, key: keyof ViewOptions, wanted: string): ViewOptions {
  const choices = controls
    .flatMap((control): readonly { label: string; action: Action }[] =>
      control.kind === 'choice' ? control.choices : control.kind === 'bytes' ? [] : [control],
    )
    .flatMap(({ label, action }) => {
      const value = action.kind === 'options' ? action.set[key] : undefined;
      if (action.kind !== 'options' || value === undefined || value === '') return [];
      const id = String(typeof value === 'number' ? value + 1 : value);
      return [{ id, name: /^`(.*)`$/.exec(label)?.[1] ?? id, set: action.set }];
    });
  const bare = (text: string): string => text.replace(/\s/g, '');
  const chosen = choices.find(({ id }) => id === wanted) ?? choices.find(({ name }) => bare(name) === bare(wanted));
  if (chosen) return chosen.set;
  const names = choices.map(({ name }) => `\`${name}\``).join(', ');
  throw new UsageError(
    `\`--${flag}\` is \`${wanted}\`, but here the ${diagram} diagram offers ${names || 'no such choice'}`,
  );
}
