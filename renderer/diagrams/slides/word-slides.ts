/** Slides of words alone: a title, and text with lists and code. */
import type { Words } from '../../contract/talk';
import { highlightsOf } from '../highlight';
import {
  at,
  block,
  column,
  figure,
  layers,
  paragraph,
  plainText,
  sized,
  TEXT_SIZE,
  textLine,
  wrapped,
  type Block,
  type Size,
} from '../kit';
import { runsOf } from './code-card';
import { rowsOf } from './code-rows';
import { countOf, paged, pageOf } from './page';
import { LINE_HEIGHT, partOf, proseParagraph, put, type Paragraph, type Slide } from './slide';

/** The largest at which the text fits one slide is taken. At the last, it runs on to further slides. */
const TEXT_SIZES = [32, 28, 25, 22];
/** It makes the title larger than the largest text. */
const HEADING_SIZE = 28;
const CODE_SHARE = 0.85;
/** A longer paragraph is divided between words, so that any part fits a slide. */
const PASSAGE = /\S.{0,700}(?=\s|$)|\S{1,700}/g;

export function titleSlide({ title = '', caption = '', notes = '' }: Words, size: Size): Slide {
  const [x, maxWidth] = [0.09 * size.width, 0.72 * size.width];
  const large = { size: title.length > 70 ? 42 : 58, bold: true };
  const small = { size: 26, colour: 'muted' } as const;
  const wide = (words: Block, id: string): Block => figure(sized(words, { width: maxWidth }, 'start'), { id });
  const rule = block(96, 6, [{ kind: 'rect', x: 0, y: 0, width: 96, height: 6, radius: 3, fill: 'accent' }]);
  const content = column(
    [
      wide(paragraph(title, { ...large, maxWidth, maxLines: 4 }), 'slide title'),
      figure(rule, { id: 'slide rule' }),
      wide(paragraph(caption, { ...small, maxWidth, maxLines: 6 }), 'slide narration'),
    ],
    { gap: 26 },
  );
  const figures = put(content, x, (size.height - content.height) / 2);
  return {
    scene: { ...size, figures, legend: [] },
    title: plainText(title),
    narration: plainText(caption),
    notes: plainText(notes),
    alt: 'A rule under the title',
    parts: [
      ...partOf(figures, 'slide title', 'title', [proseParagraph(title, large)]),
      ...partOf(figures, 'slide narration', 'caption', [proseParagraph(caption, small)]),
    ],
  };
}

export function textSlides({ caption = '', ...words }: Words, size: Size): Slide[] {
  const { area, finish } = pageOf(words, size, HEADING_SIZE);
  const heightOf = (group: readonly Paragraph[]): number =>
    group.reduce((sum, each) => sum + drawn(each, area.width).height, 0);
  // A listing stays together, unless no slide could hold it.
  const pagesAt = (textSize: number): Paragraph[][] => {
    const groups = paragraphsOf(caption, textSize, area.width).flatMap((group) =>
      heightOf(group) > area.height ? group.map((each) => [each]) : [group],
    );
    return paged(groups, heightOf, area.height).map((page) => page.flat());
  };
  const pages =
    TEXT_SIZES.map(pagesAt).find((each, index) => each.length === 1 || index === TEXT_SIZES.length - 1) ?? [];
  return pages.map((paragraphs, index) => {
    const body = sized(column(paragraphs.map((each) => drawn(each, area.width))), area, 'start', 'start');
    const figures = put(figure(body, { id: 'slide text' }), area.x, area.y);
    const told = paragraphs.map(({ runs }) => runs.map(({ text }) => text).join('')).join(' ');
    return finish(figures, told, partOf(figures, 'slide text', 'caption', paragraphs), countOf(index, pages));
  });
}

/** Each line is a paragraph, or with `- ` before it an item of a list. Code stands between lines of three backticks. */
function paragraphsOf(text: string, size: number, width: number): Paragraph[][] {
  return text.split(/^```.*$/m).flatMap((part, index): Paragraph[][] => {
    if (index % 2 === 1) return [listing(part.replace(/^\n|\n$/g, ''), size, width)];
    return part.split('\n').flatMap((line) => {
      const bullet = line.startsWith('- ');
      const spacing = { spaceBefore: 0.6 * size, indent: bullet ? 1.2 * size : 0 };
      return (line.slice(bullet ? 2 : 0).match(PASSAGE) ?? []).map((passage, place) => [
        { ...proseParagraph(passage, { size }), ...spacing, bullet: bullet && place === 0 },
      ]);
    });
  });
}

function listing(code: string, textSize: number, width: number): Paragraph[] {
  const [size, highlights] = [Math.round(CODE_SHARE * textSize), highlightsOf(code)];
  const zoom = size / TEXT_SIZE.normal;
  let next = 0;
  const rows = code.split('\n').flatMap((line) => {
    const start = (next += line.length + 1) - line.length - 1;
    return rowsOf(line, (width - textSize) / zoom, false).map(({ lo, hi, x }) => ({
      runs: runsOf(line.slice(lo, hi), start + lo, highlights).map((run) => ({ ...run, size })),
      indent: textSize + zoom * x,
      lineHeight: Math.round(LINE_HEIGHT * size),
    }));
  });
  return rows.map((row, index) => ({ ...row, spaceBefore: index === 0 ? 0.6 * textSize : 0 }));
}

function drawn({ runs, lineHeight, spaceBefore = 0, indent = 0, bullet }: Paragraph, width: number): Block {
  const maxWidth = width - indent;
  const text = runs.length > 0 ? wrapped(runs, { maxWidth, maxLines: 18 }) : block(0, lineHeight);
  const dot = bullet && runs[0] && textLine([{ ...runs[0], text: '•', code: false, colour: 'accent' }]);
  return at(0, spaceBefore, layers([dot, at(indent, 0, text)]));
}
