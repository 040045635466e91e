/** Two programs side by side, and a grid of examples against the rule sets. */
import type { Outcome } from '../../../engine/explain';
import type { Content, GridRow, Side, Words } from '../../contract/talk';
import { highlightsOf } from '../highlight';
import {
  block,
  card,
  column,
  figure,
  icon,
  label,
  largest,
  legendOfShape,
  LOOKS,
  paragraph,
  row,
  sized,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Size,
} from '../kit';
import { SLIDE_ZOOMS } from './arrangement';
import { codeCard, ROW_HEIGHT, runsOf, type CodeCard } from './code-card';
import { countOf, paged, pageOf } from './page';
import { codePartOf, put, type Slide } from './slide';
import { legendOf } from './slide-text';

const GAP = 28;
const CODE_ZOOMS = [1.85, 1.7, 1.55, 1.4, SLIDE_ZOOMS.least];
const VERDICT_ZOOM = 1.4;
const LABEL_HEIGHT = 40;
const LEGEND_HEIGHT = 34;
const ICONS = { good: 'check', warning: 'minus', error: 'cross' } as const;
const GRID_ZOOMS = [1.6, 1.4, SLIDE_ZOOMS.least];
const CELL_GAP = 6;
/** Of the grid's width, the part that the examples take. */
const EXAMPLES_SHARE = 0.3;

export function comparisonSlide(words: Words, sides: readonly Side[], size: Size): Slide {
  const { area, finish } = pageOf({ ...words, title: words.title || 'Before and after' }, size);
  const width = (area.width - GAP) / 2;
  const verdicts = sides.map(({ outcome }) => outcomeCard(outcome, { width: width / VERDICT_ZOOM, height: 0 }));
  const verdictHeight = VERDICT_ZOOM * largest(verdicts).height;
  const room = area.height - LABEL_HEIGHT - verdictHeight - GAP / 2 - LEGEND_HEIGHT;
  const cardsAt = (zoom: number, across = width / zoom): CodeCard[] =>
    sides.map(({ excerpt }, index) => codeCard(excerpt, { width: across, height: room / zoom }, `slide code ${index}`));
  const natural = largest(cardsAt(1, 10_000)).width;
  const isWhole = (zoom: number): boolean => cardsAt(zoom).every(({ share }) => share === 1);
  const zoom = CODE_ZOOMS.find((each) => natural * each <= width && isWhole(each)) ?? SLIDE_ZOOMS.least;
  const cards = cardsAt(zoom);
  const below = area.y + LABEL_HEIGHT + zoom * largest(cards).height + GAP / 2;
  const figures = sides.flatMap(({ label: name, changed, outcome }, index) => {
    const x = area.x + index * (width + GAP);
    const verdict = outcomeCard(outcome, { width: width / VERDICT_ZOOM, height: verdictHeight / VERDICT_ZOOM });
    return [
      ...put(figure(label(name, { size: 22, bold: true, maxWidth: width }), { id: `side ${index}` }), x, area.y),
      ...put(cards[index]?.draw(changed) ?? block(0, 0), x, area.y + LABEL_HEIGHT, zoom),
      ...put(figure(verdict, { id: `verdict ${index}` }), x, below, VERDICT_ZOOM),
    ];
  });
  const differs = sides.some(({ changed }) => changed.length > 0);
  const legend = legendOf(differs ? [legendOfShape({ fill: 'lit' }, 'where the two differ')] : [], area);
  return finish(
    [...figures, ...put(legend, area.x, below + verdictHeight + 12, SLIDE_ZOOMS.least)],
    sides.map(({ label: name, outcome }) => `${name}: ${told(outcome)}`).join(' '),
    sides.flatMap((_, index) => codePartOf(figures, `slide code ${index} text`, ROW_HEIGHT)),
  );
}

export function gridSlides(words: Words, { ruleSets, rows }: Content & { kind: 'grid' }, size: Size): Slide[] {
  const { area, finish } = pageOf({ ...words, title: words.title || 'Each example under each set of rules' }, size);
  const layOut = (zoom: number): { zoom: number; head: Block; pages: { example: GridRow; drawn: Block }[][] } => {
    const first = (EXAMPLES_SHARE * area.width) / zoom;
    const width = (area.width / zoom - first) / ruleSets.length - CELL_GAP;
    // A name such as `exhaustive_patterns` may wrap after its underscore.
    const names = ruleSets.map((name) => {
      const style = { bold: true, maxWidth: width, align: 'center' } as const;
      const fitsLine = label(name, { bold: true }).width <= width;
      return sized(
        column(
          name.split(fitsLine ? '\n' : /(?<=_)/).map((part) => paragraph(part, style)),
          style,
        ),
        { width },
      );
    });
    const head = figure(row([block(first, 0), ...names], { gap: CELL_GAP, align: 'end' }), { id: 'rule sets' });
    const all = rows.map((example, index) => ({
      example,
      drawn: figure(gridRow(example, first, width), { id: `example ${index}` }),
    }));
    return { zoom, head, pages: paged(all, ({ drawn }) => drawn.height + CELL_GAP, area.height / zoom - head.height) };
  };
  const { zoom, head, pages } =
    GRID_ZOOMS.map(layOut).find((each) => each.pages.length === 1) ?? layOut(SLIDE_ZOOMS.least);
  return pages.map((page, index) => {
    const table = column([head, ...page.map(({ drawn }) => drawn)], { gap: CELL_GAP });
    const alt = page.flatMap(({ example }) => [
      `${example.label}, ${example.code}.`,
      ...example.outcomes.map((outcome, set) => `${ruleSets[set]}: ${told(outcome)}`),
    ]);
    return finish(put(table, area.x, area.y, zoom), alt.join(' '), [], countOf(index, pages));
  });
}

function gridRow({ label: name, code, outcomes }: GridRow, first: number, width: number): Block {
  const maxWidth = first - 20;
  const words = column([
    paragraph(name, { bold: true, maxWidth, maxLines: 2 }),
    wrapped(runsOf(code, 0, highlightsOf(code)), { maxWidth, maxLines: 4 }),
  ]);
  const natural = outcomes.map((outcome) => outcomeCard(outcome, { width, height: 0 }));
  const height = Math.max(words.height + 14, largest(natural).height);
  const example = card(sized(words, { width: maxWidth, height: height - 14 }, 'start'), LOOKS.plain, 10, 7);
  return row([example, ...outcomes.map((outcome) => outcomeCard(outcome, { width, height }))], { gap: CELL_GAP });
}

/** As wide as `least`, and at least as high. */
function outcomeCard({ tone, title, detail }: Outcome, least: Size): Block {
  const maxWidth = least.width - 16;
  const heading = paragraph(title, { bold: true, colour: tone, maxWidth: maxWidth - 17, maxLines: 3 });
  const words = column([
    row([icon(ICONS[tone], tone), heading], { gap: 5 }),
    detail !== '' && paragraph(detail, { size: TEXT_SIZE.normal, maxWidth, maxLines: 4 }),
  ]);
  return card(sized(words, { width: maxWidth, height: least.height - 14 }, 'start'), LOOKS[tone], 8, 7);
}

function told({ title, detail }: Outcome): string {
  return `${title}${detail && `: ${detail.replace(/\.$/, '')}`}.`;
}
