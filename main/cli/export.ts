import { extname } from 'node:path';
import { printable, renderFinding } from '../../engine/checks';
import type { View } from '../../engine/explain';
import { excerptOf } from '../../renderer/contract/excerpt';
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
  type SlideStyle,
} from '../../renderer/contract/export-choices';
import { renderInThread } from '../services/export/export-thread';
import { numberedPaths, restOfSeries } from '../services/export/write-files';
import { writeAll } from '../services/files/write-whole';
import { UsageError, type Arguments, type Command } from './command';
import { stderr, stdout } from './output';
import { pickSite } from './pick-site';
import { pickView, VIEW_OPTIONS } from './pick-view';
import { RUST_OPTIONS } from './target';

export const command: Command = {
  operands: 'FILE[:LINE]',
  arity: [1, 1],
  summary: "Write one site's diagram as a picture, a document, a deck or a web page",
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
    'matchscope export talk.matchscope --steps --no-code --out figures/tree.png',
  ],
  async run(args) {
    const out = args.value('out');
    if (!out) throw new UsageError('expected `--out PATH`');
    const format = formatOf(out);
    const scale = numberOf(args, 'scale', SCALE) ?? FORMATS[format].scale ?? 1;
    const seconds = numberOf(args, 'seconds', SECONDS_PER_STEP) ?? SECONDS_PER_STEP.usual;
    const picked = await pickSite(args.operands[0] ?? '-', args);
    const { site, analysis } = picked;
    const limit = site.findings.find(({ topic }) => topic === 'limit');
    if (limit) {
      stderr.write(renderFinding(limit, picked.show, stderr.paint));
      return 2;
    }
    if (site.reason) warn(`This site is ${site.status}: ${site.reason}.`);

    const { view, step } = pickView(picked, args);
    const several = ['steps', 'from', 'to'].some((name) => args.has(name));
    if (several && args.has('step')) throw new UsageError('`--step` cannot go with `--steps`, `--from` or `--to`');
    const one = stepOf(args, 'step', view) ?? (several || FORMATS[format].sequence ? undefined : step);
    const steps = one === undefined ? rangeOf(args, view) : ([one, one] as const);
    const subject = { view, excerpt: excerptOf(analysis.text(site.span.file), site, view.steps) };
    const style = styleOf(args, format);
    const exported = await renderInThread({ subject, format, style, steps, scale, seconds });
    if (!exported) return 2;
    const numbered = several && FORMATS[format].filePerStep;
    const paths = numbered ? numberedPaths(out, stepsBetween(steps), view.steps.length) : [out];
    // A whole series replaces an earlier one of its name. A range is written again by itself.
    const rest = numbered && paths.length === view.steps.length ? restOfSeries(out, paths, paths.length) : [];
    await uninterrupted(() => writeAll(paths, exported.files, rest));
    if (rest.length > 0) warn(`Removed the rest of an earlier series: ${rest.join(', ')}`);
    exported.warnings.forEach(warn);
    const small = style.shape !== 'cropped' && style.whole && smallTextWarning(exported.points);
    if (small) warn(`${small} Without \`--whole\`, each step gets a close-up.`);
    stdout.write(paths.map((path) => `${printable(path)}\n`).join(''));
    // An error in the Rust is what most figures are about, so a script of exports must not stop at one.
    return 0;
  },
};

function warn(text: string): void {
  stderr.write(`${stderr.paint('warning', 'warning')}: ${printable(text)}\n`);
}

function formatOf(path: string): FormatName {
  const format = FORMAT_NAMES.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (format) return format;
  throw new UsageError(`\`--out\` must end in one of .${FORMAT_NAMES.join(', .')}, but is \`${path}\``);
}

function styleOf(args: Arguments, format: FormatName): SlideStyle {
  return {
    theme: args.choice('theme', THEMES) ?? 'light',
    shape: args.choice('shape', SHAPES) ?? (format === 'pptx' ? '16:9' : 'cropped'),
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
