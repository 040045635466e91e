import { existsSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { printable, renderFinding } from '../../engine/checks';
import type { View } from '../../engine/explain';
import { excerptOf } from '../../renderer/contract/excerpt';
import type { Subject } from '../../renderer/contract/export';
import {
  FORMAT_NAMES,
  FORMATS,
  SCALE,
  SECONDS_PER_STEP,
  SHAPES,
  smallTextWarning,
  stepsBetween,
  THEMES,
  type ExportChoices,
  type FormatName,
  type Shape,
  type SlideStyle,
} from '../../renderer/contract/export-choices';
import { TALK_EXTENSION, type ResolvedTalk } from '../../renderer/contract/talk';
import { renderInThread } from '../services/export/export-thread';
import type { Exported } from '../services/export/job';
import { numberedPaths, restOfSeries } from '../services/export/write-files';
import { writeAll } from '../services/files/write-whole';
import { UsageError, type Arguments, type Command, type ExitStatus } from './command';
import { stderr, stdout } from './output';
import { pickSite } from './pick-site';
import { pickView, VIEW_OPTIONS } from './pick-view';
import { RUST_OPTIONS } from './target';

export const command: Command = {
  operands: 'TARGET...',
  arity: [1, Infinity],
  summary: 'Write diagrams, a talk or a lesson as pictures, a document, a deck or a web page',
  options: {
    out: { value: 'PATH', help: `Where to write. Its extension is the format: ${FORMAT_NAMES.join(', ')}` },
    ...VIEW_OPTIONS,
    step: { value: 'STEP', help: 'One step, by number or id (by default the last)' },
    steps: { help: 'Every step. SVG and PNG give name-01.svg, name-02.svg, ...' },
    from: { value: 'STEP', help: 'The steps from this one' },
    to: { value: 'STEP', help: 'The steps up to this one' },
    theme: { value: 'NAME', choices: THEMES, help: 'The colours (by default light)' },
    shape: { value: 'SHAPE', choices: SHAPES, help: 'The canvas (by default 16:9 for a deck, else cropped)' },
    whole: { help: 'On a slide, the whole picture however small, in place of a close-up of each step' },
    transparent: { help: 'Leave the background clear' },
    'no-code': { help: 'Leave out the code' },
    'no-caption': { help: "Leave out the step's title and narration" },
    'no-legend': { help: 'Leave out the legend' },
    scale: { value: 'NUMBER', help: 'Pixels for each unit of the canvas (by default 2, and 1 for a GIF)' },
    seconds: {
      value: 'NUMBER',
      help: `How long a GIF or a web page plays each step (by default ${SECONDS_PER_STEP.usual})`,
    },
    ...RUST_OPTIONS,
  },
  examples: [
    'matchscope export void.rs --diagram places --out places.svg',
    'matchscope export src/parser.rs:120 --why --shape 16:9 --theme dark --out why.pptx',
    'matchscope export tree.matchscope --steps --no-code --out figures/tree.png',
    'matchscope export intro.talk void.rs:7 lesson:first-match --out deck.pdf',
  ],
  async run(args) {
    const out = args.value('out');
    if (!out) throw new UsageError('expected `--out PATH`');
    const format = formatOf(out);
    const scale = numberOf(args, 'scale', SCALE) ?? FORMATS[format].scale ?? 1;
    const seconds = numberOf(args, 'seconds', SECONDS_PER_STEP) ?? SECONDS_PER_STEP.usual;
    const output = { format, scale, seconds };
    const [first = '-', ...more] = args.operands;
    const isDeck = more.length > 0 || isTalk(first);
    return isDeck ? exportDeck(args, out, output) : exportDiagram(first, args, out, output);
  },
};

type Output = Pick<ExportChoices, 'format' | 'scale' | 'seconds'>;

async function exportDiagram(target: string, args: Arguments, out: string, output: Output): Promise<ExitStatus> {
  const { format } = output;
  const picked = await pickSteps(target, args, format);
  if (!picked) return 2;
  const { subject, steps } = picked;
  const style = styleOf(args, format === 'pptx' ? '16:9' : 'cropped');
  const exported = await renderInThread({ ...output, subject, style, steps });
  if (!exported) return 2;
  const numbered = asksForSeveral(args) && FORMATS[format].filePerStep;
  await write(out, exported, numbered ? { steps: stepsBetween(steps), of: subject.view.steps.length } : undefined);
  const small = style.shape !== 'cropped' && style.whole && exported.points && smallTextWarning(exported.points);
  if (small) warn(`${small} Without \`--whole\`, each step gets a close-up.`);
  // An error in the Rust is what most figures are about, so a script of exports must not stop at one.
  return 0;
}

/** The options that choose a diagram and its steps apply to each target that is Rust. A talk has made its own choices. */
async function exportDeck(args: Arguments, out: string, output: Output): Promise<ExitStatus> {
  const { shape, ...look } = styleOf(args, '16:9');
  if (shape === 'cropped') throw new UsageError('the slides of a deck have one size: `--shape` must be 16:9 or 4:3');
  const idle = Object.keys({ ...VIEW_OPTIONS, ...RUST_OPTIONS, step: 0, from: 0, to: 0 }).find((name) =>
    args.has(name),
  );
  if (idle && args.operands.every(isTalk))
    throw new UsageError(`\`--${idle}\` does not apply to a talk or a lesson, whose scenes choose for themselves`);
  const talks: ResolvedTalk[] = [];
  for (const target of args.operands) {
    if (isTalk(target)) {
      talks.push((await import('./read-talk')).readTalk(target));
      continue;
    }
    const picked = await pickSteps(target, args, output.format);
    if (!picked) return 2;
    const { subject, site, steps } = picked;
    const content = { kind: 'study', subject, site, steps: stepsBetween(steps) } as const;
    talks.push({ title: parse(out).name, scenes: [{ words: {}, content }] });
  }
  const talk = { title: talks[0]?.title ?? '', scenes: talks.flatMap(({ scenes }) => scenes) };
  const exported = await renderInThread({ ...output, talk, style: { ...look, shape } });
  if (!exported) return 2;
  const { files } = exported;
  await write(
    out,
    exported,
    FORMATS[output.format].filePerStep ? { steps: [...files.keys()], of: files.length } : undefined,
  );
  return 0;
}

/** A talk's file, a lesson's folder, or `lesson:ID`. */
function isTalk(target: string): boolean {
  return (
    extname(target).toLowerCase() === `.${TALK_EXTENSION}` ||
    /^lesson:\D/.test(target) ||
    existsSync(join(target, 'lesson.md'))
  );
}

function asksForSeveral(args: Arguments): boolean {
  return ['steps', 'from', 'to'].some((name) => args.has(name));
}

/** Undefined where the site passed a limit, which has then been reported. */
async function pickSteps(
  target: string,
  args: Arguments,
  format: FormatName,
): Promise<{ subject: Subject; site: string; steps: ExportChoices['steps'] } | undefined> {
  const picked = await pickSite(target, args);
  const { site, analysis } = picked;
  const limit = site.findings.find(({ topic }) => topic === 'limit');
  if (limit) return void stderr.write(renderFinding(limit, picked.show, stderr.paint));
  if (site.reason) warn(`This site is ${site.status}: ${site.reason}.`);

  const { view, step } = pickView(picked, args);
  const several = asksForSeveral(args);
  if (several && args.has('step')) throw new UsageError('`--step` cannot go with `--steps`, `--from` or `--to`');
  const one = stepOf(args, 'step', view) ?? (several || FORMATS[format].sequence ? undefined : step);
  const subject = { view, excerpt: excerptOf(analysis.text(site.span.file), site, view.steps) };
  return { subject, site: site.id, steps: one === undefined ? rangeOf(args, view) : [one, one] };
}

async function write(
  out: string,
  { files, warnings }: Exported,
  series?: { steps: number[]; of: number },
): Promise<void> {
  const paths = series ? numberedPaths(out, series.steps, series.of) : [out];
  // A whole series replaces an earlier one of its name. A range is written again by itself.
  const rest = paths.length === series?.of ? restOfSeries(out, paths, paths.length) : [];
  await uninterrupted(() => writeAll(paths, files, rest));
  if (rest.length > 0) warn(`Removed the rest of an earlier series: ${rest.join(', ')}`);
  warnings.forEach(warn);
  stdout.write(paths.map((path) => `${printable(path)}\n`).join(''));
}

function warn(text: string): void {
  stderr.write(`${stderr.paint('warning', 'warning')}: ${printable(text)}\n`);
}

function formatOf(path: string): FormatName {
  const format = FORMAT_NAMES.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (format) return format;
  throw new UsageError(`\`--out\` must end in one of .${FORMAT_NAMES.join(', .')}, but is \`${path}\``);
}

function styleOf(args: Arguments, shape: Shape): SlideStyle {
  return {
    theme: args.choice('theme', THEMES) ?? 'light',
    shape: args.choice('shape', SHAPES) ?? shape,
    transparent: args.has('transparent'),
    code: !args.has('no-code'),
    caption: !args.has('no-caption'),
    legend: !args.has('no-legend'),
    whole: args.has('whole'),
  };
}

function numberOf(args: Arguments, name: string, { least, most }: { least: number; most: number }): number | undefined {
  const given = args.value(name);
  if (given === undefined) return undefined;
  if (least <= Number(given) && Number(given) <= most) return Number(given);
  throw new UsageError(`\`--${name}\` must be a number from ${least} to ${most}, but is \`${given}\``);
}

function stepOf(args: Arguments, name: string, { steps }: View): number | undefined {
  const given = args.value(name);
  if (given === undefined) return undefined;
  const index = /^\d+$/.test(given) ? Number(given) - 1 : steps.findIndex(({ id }) => id === given);
  if (steps[index]) return index;
  throw new UsageError(`\`--${name}\` is \`${given}\`, but this diagram's steps are 1 to ${steps.length}`);
}

function rangeOf(args: Arguments, view: View): ExportChoices['steps'] {
  const [first, last] = [stepOf(args, 'from', view) ?? 0, stepOf(args, 'to', view) ?? view.steps.length - 1];
  if (first > last)
    throw new UsageError(`\`--from\` is step ${first + 1}, which comes after \`--to\`, step ${last + 1}`);
  return [first, last];
}

/** Until the files are written, Ctrl+C loses nothing. While they are, it waits, so as to leave no half of a set. */
async function uninterrupted(work: () => Promise<void>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  process.on('SIGINT', hold).on('SIGTERM', hold);
  await work().finally(() => process.off('SIGINT', hold).off('SIGTERM', hold));
  if (received) process.kill(process.pid, received);
}
