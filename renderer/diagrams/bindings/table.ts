/** The table mode of Bindings: the rules, then the variables, the explicit pattern, and the two editions. */
import type { Step } from '../../../engine/explain';
import type { BindingsData, EditionVerdict, ExplicitForm, Variable } from '../../../engine/explain/bindings/data';
import {
  armBadge,
  card,
  chip,
  code,
  codeRun,
  column,
  figure,
  flow,
  stackWithin,
  icon,
  label,
  largest,
  legendOfShape,
  LOOKS,
  paragraph,
  plainText,
  row,
  sceneOf,
  sized,
  tag,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Meaning,
} from '../kit';
import type { Drawing, Poster, Scene, Size } from '../scene';
import { MODE_LOOKS, ruleTable, ruleTableWithin } from './rule-table';

const LEAST_WIDTH = 720;
const WIDEST_CLOSE_UP = 900;
const GAP = 14;
const PAD_X = 16;
const PAD_Y = 12;

const LEGEND = [
  legendOfShape(MODE_LOOKS.move.look, 'move: takes the value, or copies it'),
  legendOfShape(MODE_LOOKS.ref.look, 'ref: borrows it'),
  legendOfShape(MODE_LOOKS['ref mut'].look, 'ref mut: borrows it mutably'),
];

export function drawTable(data: BindingsData, steps: readonly Step[]): Drawing {
  return { whole: posterOf(data, steps), closeUp: (step, room) => closeUpOf(data, steps[step]?.id ?? 'start', room) };
}

/** The rows around the step's own, or the one panel that the step is about. */
function closeUpOf(data: BindingsData, id: string, room: Size): Scene {
  const width = Math.min(room.width, WIDEST_CLOSE_UP);
  const style = { size: TEXT_SIZE.large, bold: true, maxWidth: (width - 110) / 2 };
  const words = [
    data.arm !== undefined && armBadge(data.arm),
    code(data.pattern, style),
    label('against', { colour: 'muted' }),
    code(data.type, style),
  ];
  const title = figure(row(words, { gap: 8 }), {
    id: 'start',
    description: `${data.pattern} against ${data.type}`,
    source: data.span,
  });
  const height = room.height - title.height - GAP;
  const panel = (content: Block, inner: number, meaning: Meaning): Block =>
    figure(card(sized(content, { width: inner }, 'start'), LOOKS.current, PAD_X, PAD_Y), meaning);
  const inner = width - 2 * PAD_X;
  const body = (): { content: Block; cramped?: boolean } => {
    if (id === 'variables') {
      const lines = variableLines(data.variables, inner, () => true);
      const { content, cramped } = stackWithin({
        count: lines.length,
        wanted: [
          Math.max(
            0,
            data.variables.findIndex(({ refused }) => refused),
          ),
        ],
        height: height - 2 * PAD_Y - 24,
        gap: 7,
        draw: (index) => lines[index] as Block,
        fold: ({ first, end }) => ({
          id: `fold-${first}`,
          words: data.variables
            .slice(first, end)
            .map(({ name }) => name)
            .join(', '),
        }),
      });
      const listed = column([heading('Variables'), lines.length > 0 ? content : label('None', { colour: 'muted' })], {
        gap: 7,
      });
      return { content: panel(listed, inner, { id, description: 'Variables' }), cramped };
    }
    if (id === 'explicit')
      return { content: panel(explicitContent(data.explicit, inner, 5), inner, explicitMeaning(data)) };
    if (id !== 'editions')
      return ruleTableWithin(
        data,
        data.rows.findIndex((each) => each.id === id),
        { width, height },
      );
    const panels = data.editions.map((each) => panel(editionContent(each, inner, 2), inner, editionMeaning(each)));
    return { content: column(panels, { gap: 8 }) };
  };
  const { content, cramped } = body();
  return sceneOf(sized(column([title, content], { gap: GAP }), { width }, 'start'), { legend: LEGEND, cramped });
}

function explicitMeaning({ explicit, span }: BindingsData): Meaning {
  const edits = explicit?.edits ?? [];
  return {
    id: 'explicit',
    description: `Written out: ${explicit?.pieces.map(({ text }) => text).join('') ?? 'not available'}`,
    source: span,
    ...(edits.length > 0 ? { action: { kind: 'edit', edits } } : {}),
  };
}

function editionMeaning({ edition, verdict, reason }: EditionVerdict): Meaning {
  return { id: `edition-${edition}`, description: `Edition ${edition}: ${verdict}. ${plainText(reason)}` };
}

function posterOf(data: BindingsData, steps: readonly Step[]): Poster {
  const table = ruleTable(data, LEAST_WIDTH);
  const { width } = table(0);
  const half = (width - GAP) / 2;
  const inner = half - 2 * PAD_X;
  const title = figure(titleOf(data, width), {
    id: 'start',
    description: `${data.pattern} against ${data.type}`,
    source: data.span,
    action: { kind: 'step', id: 'start' },
  });
  const explicit = explicitContent(data.explicit, inner);
  const editions = data.editions.map((each) => editionContent(each, inner));
  const editionHeight = largest(editions).height;

  return (step) => {
    const id = steps[step]?.id ?? 'start';
    const indexOf = (wanted: string): number => steps.findIndex((each) => each.id === wanted);
    const isReached = (wanted: string): boolean => step >= indexOf(wanted);
    const panel = (content: Block, height: number, stepId: string, meaning: Meaning): Block =>
      figure(
        card(
          sized(content, { width: inner, height }, 'start', 'start'),
          id === stepId ? LOOKS.current : LOOKS.plain,
          PAD_X,
          PAD_Y,
        ),
        {
          faded: !isReached(stepId),
          action: { kind: 'step', id: stepId },
          ...meaning,
        },
      );
    const declaredAt = (variable: Variable): string =>
      data.rows.find((each) => each.variable?.name === variable.name)?.id ?? 'variables';
    const variables = variablesContent(data.variables, inner, (each) => isReached(declaredAt(each)));
    const { height } = largest([variables, explicit]);
    const content = column(
      [
        title,
        table(step - 1),
        row(
          [
            panel(variables, height, 'variables', { id: 'variables', description: 'Variables', faded: false }),
            panel(explicit, height, data.explicit ? 'explicit' : 'editions', explicitMeaning(data)),
          ],
          { gap: GAP },
        ),
        row(
          data.editions.map((each, index) =>
            panel(editions[index] as Block, editionHeight, 'editions', editionMeaning(each)),
          ),
          { gap: GAP },
        ),
      ],
      { gap: GAP },
    );
    return sceneOf(content, {
      focus: id === 'editions' ? data.editions.map(({ edition }) => `edition-${edition}`) : [id],
      legend: LEGEND,
    });
  };
}

function titleOf({ arm, pattern, type }: BindingsData, width: number): Block {
  const style = { size: TEXT_SIZE.title, bold: true, maxWidth: width - 120 };
  const parts = [
    row([arm !== undefined && armBadge(arm, 22), code(pattern, style)], { gap: 10 }),
    row([label('against', { size: TEXT_SIZE.large, colour: 'muted' }), code(type, style)], { gap: 12 }),
  ];
  return flow(parts, width, { gap: 12 }, 4);
}

function heading(text: string): Block {
  return label(text, { size: TEXT_SIZE.small, colour: 'muted', bold: true });
}

function variablesContent(
  variables: readonly Variable[],
  width: number,
  isBound: (variable: Variable) => boolean,
): Block {
  const lines = variableLines(variables, width, isBound);
  return column([heading('Variables'), ...lines, lines.length === 0 && label('None', { colour: 'muted' })], { gap: 7 });
}

function variableLines(
  variables: readonly Variable[],
  width: number,
  isBound: (variable: Variable) => boolean,
): Block[] {
  return variables.map((variable, index) => {
    const { name, type, action, mutable, refused, span } = variable;
    const { look, colour } =
      MODE_LOOKS[action === 'borrows' ? 'ref' : action === 'borrows mutably' ? 'ref mut' : 'move'];
    const verb = refused
      ? chip(label(action === 'moves' ? 'cannot move' : 'cannot borrow', { colour: 'error', bold: true }), LOOKS.error)
      : chip(label(action, { colour, bold: true }), look);
    const declaration = `${mutable ? 'mut ' : ''}${name}: ${type}`;
    const room = width - verb.width - 10;
    const text = sized(code(declaration, { size: TEXT_SIZE.large, maxWidth: room }), { width: room }, 'start');
    return figure(row([text, verb], { gap: 10 }), {
      id: `variable-${index}`,
      description: `${declaration} ${action}`,
      source: span,
      faded: !isBound(variable),
    });
  });
}

function explicitContent(explicit: ExplicitForm | undefined, width: number, maxLines = 8): Block {
  const style = { maxWidth: width, maxLines };
  if (!explicit)
    return column(
      [
        heading('Written out'),
        paragraph('Not for a pattern that has an error, an unknown part or a macro in it.', {
          ...style,
          colour: 'muted',
        }),
      ],
      { gap: 7 },
    );
  const runs = explicit.pieces.map(({ text, added }) =>
    codeRun(text, { size: TEXT_SIZE.large, colour: added ? 'accent' : 'ink', bold: added }),
  );
  const isImplicit = explicit.pieces.some(({ added }) => added);
  return column(
    [
      heading('Written out'),
      wrapped(runs, style),
      explicit.edits.length > 0 &&
        figure(tag('Click to use this form', 'accent'), { id: 'use-explicit', windowOnly: true }),
      !isImplicit && label('Nothing was implicit.', { colour: 'muted' }),
    ],
    { gap: 7 },
  );
}

function editionContent({ edition, inForce, verdict, reason }: EditionVerdict, width: number, maxLines = 12): Block {
  const colour = ({ accepted: 'good', rejected: 'error', unknown: 'muted' } as const)[verdict];
  const sign = ({ accepted: 'check', rejected: 'cross', unknown: 'minus' } as const)[verdict];
  const words = verdict === 'unknown' ? 'cannot tell' : verdict;
  return column(
    [
      row(
        [
          icon(sign, colour, 15),
          label(`Edition ${edition}: ${words}`, { size: TEXT_SIZE.large, bold: true, colour }),
          inForce && chip(label('in force here', { size: TEXT_SIZE.small, colour: 'muted' })),
        ],
        { gap: 8 },
      ),
      paragraph(reason, { colour: 'muted', maxWidth: width, maxLines }),
    ],
    { gap: 4 },
  );
}
