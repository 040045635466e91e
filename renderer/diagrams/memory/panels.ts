/** What stands under the bytes: the bit patterns, the fate of each arm, and how much is promised. */
import type { ArmLine, BitRange, MemoryData } from '../../../engine/explain/memory/data';
import {
  armBadge,
  card,
  code,
  column,
  figure,
  framed,
  icon,
  keptWithin,
  label,
  largest,
  LOOKS,
  pad,
  paragraph,
  plainText,
  row,
  sized,
  stackWithin,
  TEXT_SIZE,
  block,
  foldPill,
  type Block,
  type Colour,
} from '../kit';

const GAP = 5;
const FOLD_WIDTH = 70;
const MUTED = { size: TEXT_SIZE.small, colour: 'muted' } as const;

export function bitPatternStrip({ caption, ranges }: NonNullable<MemoryData['bitPatterns']>, width: number): Block {
  const wordsOf = ({ bits, meaning, current }: BitRange): [Block, Block] => [
    code(bits, { bold: current, colour: meaning ? 'ink' : 'error', maxWidth: width / 2 }),
    meaning
      ? code(meaning, { bold: current, maxWidth: width / 3 })
      : label('no value', { colour: 'error', bold: current }),
  ];
  const extentOf = (index: number): number =>
    ranges[index] ? Math.max(44, largest(wordsOf(ranges[index])).width + 14) + GAP : 0;
  const wanted = [ranges.findIndex(({ current }) => current), ranges.findLastIndex(({ meaning }) => !meaning), 0];
  const entries = keptWithin({
    count: ranges.length,
    wanted,
    room: width + GAP,
    extentOf,
    foldExtent: FOLD_WIDTH + GAP,
  });
  const used = entries.reduce<number>(
    (sum, each) => sum + (typeof each === 'number' ? extentOf(each) : FOLD_WIDTH + GAP),
    -GAP,
  );
  const shareOf = (each: (typeof entries)[number]): number =>
    typeof each !== 'number' ? 0 : ranges[each]?.bits.includes('…') ? 4 : 1;
  const spare = Math.max(0, width - used) / entries.reduce<number>((sum, each) => sum + shareOf(each), 0);
  const boxes = entries.map((entry) => {
    if (typeof entry !== 'number')
      return foldPill({
        id: `bits-fold-${entry.first}`,
        words: `${entry.end - entry.first} more`,
        maxWidth: FOLD_WIDTH,
      });
    const range = ranges[entry];
    if (!range) return undefined;
    const [bits, meaning] = wordsOf(range);
    const look = {
      ...(range.meaning ? LOOKS.good : { ...LOOKS.error, dash: 'dashed' as const }),
      strokeWidth: range.current ? 3 : 1,
    };
    const box = framed(
      sized(bits, { width: Math.floor(extentOf(entry) - GAP + spare * shareOf(entry)), height: 26 }),
      look,
    );
    const description = `${range.bits}: ${range.meaning ?? 'no value'}${range.current ? ', as the bytes are now' : ''}`;
    return figure(column([box, meaning], { align: 'center', gap: 2 }), {
      id: `bits-${entry}`,
      description,
      action: range.action,
    });
  });
  return column([label(caption, { ...MUTED, maxWidth: width }), row(boxes, { gap: GAP, align: 'start' })], { gap: 4 });
}

const FATE_COLOURS: Record<ArmLine['fate'], Colour> = {
  mismatch: 'ink',
  'guard-false': 'ink',
  taken: 'good',
  undefined: 'error',
  unknown: 'warning',
  'not-reached': 'muted',
};

export interface ArmsStyle {
  readonly width: number;
  readonly height: number;
  readonly current: number | undefined;
  /** Before the last step, the arms to come are faded. */
  readonly isOver: boolean;
}

export function armsCard(
  { arms, armCount, ending }: MemoryData,
  { width, height, current = -1, isOver }: ArmsStyle,
): Block {
  const inner = width - 16;
  const patternWidth = Math.min(
    inner * 0.4,
    largest(arms.map(({ pattern }) => code(pattern, { maxWidth: inner }))).width,
  );
  const deedsWidth = inner - patternWidth - 84;
  const draw = (index: number): Block => {
    const line = arms[index];
    if (!line) return block(0, 0);
    const { arm, pattern, deeds, fate, source } = line;
    const colour = FATE_COLOURS[fate];
    const sign =
      fate === 'taken' ? icon('check', colour) : fate === 'undefined' ? icon('cross', colour) : block(12, 12);
    const maxLines = arm === current || height === Infinity ? 3 : 2;
    const words = [
      sized(armBadge(arm), { width: 24 }),
      sized(
        paragraph(`\`\` ${pattern} \`\``.replace(/^`` ([^`]*) ``$/, '`$1`'), { maxWidth: patternWidth, maxLines: 2 }),
        { width: patternWidth },
        'start',
      ),
      sign,
      paragraph(deeds, { colour, bold: fate === 'taken' || fate === 'undefined', maxWidth: deedsWidth, maxLines }),
    ];
    const content = sized(pad(row(words, { gap: 10 }), 6, 3), { width: inner }, 'start');
    const lit = framed(
      content,
      arm === current
        ? { fill: fate === 'undefined' ? 'error-soft' : fate === 'taken' ? 'good-soft' : 'accent-soft' }
        : {},
    );
    const description = `Arm ${arm + 1}, ${pattern}: ${plainText(deeds)}`;
    return figure(lit, { id: `arm-${arm + 1}`, description, source, faded: !isOver && arm > current });
  };
  const end =
    ending &&
    figure(pad(paragraph(ending.text, { colour: ending.tone, bold: true, maxWidth: inner - 12, maxLines: 2 }), 6, 3), {
      id: 'ending',
      description: plainText(ending.text),
      faded: !isOver,
    });
  const omitted = armCount > arms.length && pad(label(`Of ${armCount} arms, these are the nearest`, MUTED), 6, 2);
  const [first = 0] = arms.map(({ arm }) => arm);
  const { content } = stackWithin({
    count: arms.length,
    wanted: [Math.max(0, current - first)],
    height: height - 12 - (end?.height ?? 0) - (omitted ? omitted.height : 0),
    gap: 1,
    draw,
    fold: ({ first: from, end: to }) => ({
      id: `arms-from-${first + from + 1}`,
      words: to - from === 1 ? `arm ${first + to}` : `arms ${first + from + 1} to ${first + to}`,
      mark: arms.slice(from, to).some(({ fate }) => fate === 'undefined') ? 'error' : undefined,
    }),
  });
  return figure(card(sized(column([content, omitted, end]), { width: inner }, 'start'), LOOKS.plain, 8, 6), {
    id: 'arms',
  });
}

export function assuranceCards({ assurances }: MemoryData, width: number): Block {
  const maxWidth = (width - 2 * 8) / assurances.length - 20;
  const tones = ['good', 'accent', 'warning'] as const;
  const texts = assurances.map(({ title, text }, index) =>
    column([label(title, { bold: true, colour: tones[index], maxWidth }), paragraph(text, { maxWidth })], { gap: 3 }),
  );
  const cards = assurances.map(({ title, text }, index) => {
    const body = sized(
      texts[index] ?? block(0, 0),
      { width: maxWidth, height: largest(texts).height },
      'start',
      'start',
    );
    return figure(card(body, LOOKS.plain, 10, 8), {
      id: `assurance-${index}`,
      description: plainText(`${title}: ${text}`),
    });
  });
  return row(cards, { gap: 8 });
}
