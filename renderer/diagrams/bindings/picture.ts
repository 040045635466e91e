/** The picture mode of Bindings: the code, the value with what each variable takes of it, and a closing line. */
import type { Prose } from '../../../engine/base';
import type { Step } from '../../../engine/explain';
import type { BindingsData, CodeLine, Picture } from '../../../engine/explain/bindings/data';
import {
  column,
  figure,
  fits,
  legendOfLine,
  legendOfShape,
  paragraph,
  plainText,
  sceneOf,
  sized,
  TEXT_SIZE,
  type Block,
} from '../kit';
import type { Drawing, Scene, Size } from '../scene';
import { codeCard } from './code-card';
import type { Stage } from './stage';
import { ARROWS, HOLLOW, valueCard } from './value-card';

const POSTER_WIDTH = 760;
const WIDEST = 960;
const MOST_LINES_IN_BRIEF = 3;

const LEGEND = [
  legendOfLine(ARROWS.move, 'moves'),
  legendOfLine(ARROWS.copy, 'copies'),
  legendOfLine(ARROWS.borrow, 'borrows: points to it'),
  legendOfShape(HOLLOW, 'moved out'),
];

interface Density extends Pick<Stage, 'size' | 'rowHeight'> {
  readonly gap: number;
  readonly closingLines: number;
  /** Keeps only the lines and parts that matter most. */
  readonly brief: boolean;
}

const ROOMY: Density = { size: TEXT_SIZE.large, rowHeight: 36, gap: 16, closingLines: 2, brief: false };
const SNUG = { size: TEXT_SIZE.normal, rowHeight: 27, gap: 8, closingLines: 1, brief: false };
const BRIEF = { ...SNUG, brief: true };

export function drawPicture(data: BindingsData, picture: Picture, steps: readonly Step[]): Drawing {
  const { parts, lines, extent } = picture;
  const order = [
    'start',
    ...data.rows.map(({ id }) => id),
    'variables',
    'explicit',
    'editions',
    ...steps.filter(({ added }) => added).map(({ id }) => id),
  ];

  function compose(
    step: number,
    room: Size,
    { size, rowHeight, gap, closingLines, brief }: Density,
  ): { content: Block; cramped: boolean } {
    const current = steps[step]?.id ?? 'start';
    const stage: Stage = {
      width: Math.min(room.width, WIDEST),
      size,
      rowHeight,
      current,
      isReached: (id) => order.indexOf(id) <= order.indexOf(current),
      has: (id) => steps.some((each) => each.id === id),
    };
    const weight = ({ note, marks }: CodeLine): number =>
      note?.step === current
        ? 4
        : note?.tone === 'error'
          ? 2.5
          : note?.tone === 'plain'
            ? 3
            : note
              ? 2
              : Math.min(marks.length, 1);
    const kept = brief ? lines.toSorted((a, b) => weight(b) - weight(a)).slice(0, MOST_LINES_IN_BRIEF) : lines;
    const written = codeCard(
      lines.filter((each) => kept.includes(each)),
      extent,
      stage,
    );
    const words = closingWords(data, picture, current);
    const text = paragraph(words, { size, colour: 'muted', maxWidth: stage.width, maxLines: closingLines });
    const closing = figure(sized(text, { height: Math.round(size * 1.4) * closingLines }, 'start', 'start'), {
      id: 'closing',
      description: plainText(words),
      action: showsFix(picture, current) ? picture.fix?.action : undefined,
    });
    const indexesOf = (test: (part: (typeof parts)[number]) => unknown): number[] =>
      parts.flatMap((part, index) => (test(part) ? index : []));
    const wanted = [
      ...indexesOf((part) => part.steps.includes(current)),
      ...indexesOf(({ misfits, variable }) => misfits || variable?.refused || variable?.action === 'moves'),
      0,
      ...indexesOf(({ variable }) => variable),
    ];
    const left = room.height - written.height - gap;
    const hasClosing = !brief || left - closing.height - gap >= 150;
    const value = valueCard(picture, stage, brief ? left - (hasClosing ? closing.height + gap : 0) : Infinity, wanted);
    return { content: column([written, value.content, hasClosing && closing], { gap }), cramped: value.cramped };
  }

  const scene = (step: number, content: Block, cramped = false): Scene => {
    const id = steps[step]?.id ?? '';
    const focus = [
      ...parts.filter((part) => part.steps.includes(id)).map((part) => part.id),
      ...lines.filter(({ note }) => note?.step === id).map(({ number }) => `line-${number}`),
    ];
    return sceneOf(content, { focus, legend: LEGEND, cramped });
  };
  return {
    whole: (step) => scene(step, compose(step, { width: POSTER_WIDTH, height: Infinity }, ROOMY).content),
    closeUp(step, room) {
      for (const way of [ROOMY, SNUG]) {
        const { content } = compose(step, room, way);
        if (fits(content, room)) return scene(step, content);
      }
      return scene(step, compose(step, room, BRIEF).content, true);
    },
  };
}

/** What the step adds to the picture, where the value itself does not show it. */
function closingWords({ rows, explicit, editions }: BindingsData, picture: Picture, step: string): Prose {
  const row = rows.find(({ id }) => id === step);
  if (row) return `Default binding mode: \`${row.before}\`${row.before === row.after ? '' : `, then \`${row.after}\``}`;
  if (step === 'explicit') return `Written out: \`\`${explicit?.pieces.map(({ text }) => text).join('')}\`\``;
  if (step === 'editions' && editions[0]?.verdict !== editions[1]?.verdict)
    return editions
      .map(({ edition, verdict }) => `Edition ${edition}: pattern ${verdict === 'unknown' ? 'not judged' : verdict}.`)
      .join(' ');
  return showsFix(picture, step) ? `Fix: ${picture.fix?.title}` : '';
}

function showsFix({ fix }: Picture, step: string): boolean {
  return !!fix && (fix.previewed || step === 'use-1');
}
