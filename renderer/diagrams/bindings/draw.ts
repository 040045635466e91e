/** The Bindings diagram: the rules as a table, then the variables, the explicit pattern, and the two editions. */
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
import type { Poster } from '../scene';
import { MODE_LOOKS, ruleTable } from './rule-table';

const LEAST_WIDTH = 720;
const GAP = 14;
const PAD_X = 16;
const PAD_Y = 12;

const LEGEND = [
  legendOfShape(MODE_LOOKS.move.look, 'move: takes the value, or copies it'),
  legendOfShape(MODE_LOOKS.ref.look, 'ref: borrows it'),
  legendOfShape(MODE_LOOKS['ref mut'].look, 'ref mut: borrows it mutably'),
];

export function drawBindings(data: BindingsData, steps: readonly Step[]): Poster {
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
    const edits = data.explicit?.edits ?? [];
    const content = column(
      [
        title,
        table(step - 1),
        row(
          [
            panel(variables, height, 'variables', { id: 'variables', description: 'Variables', faded: false }),
            panel(explicit, height, data.explicit ? 'explicit' : 'editions', {
              id: 'explicit',
              description: `Written out: ${data.explicit?.pieces.map(({ text }) => text).join('') ?? 'not available'}`,
              source: data.span,
              ...(edits.length > 0 ? { action: { kind: 'edit', edits } } : {}),
            }),
          ],
          { gap: GAP },
        ),
        row(
          data.editions.map(({ edition, verdict, reason }, index) =>
            panel(editions[index] as Block, editionHeight, 'editions', {
              id: `edition-${edition}`,
              description: `Edition ${edition}: ${verdict}. ${plainText(reason)}`,
            }),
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
  const lines = variables.map((variable, index) => {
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
  return column([heading('Variables'), ...lines, lines.length === 0 && label('None', { colour: 'muted' })], { gap: 7 });
}

function explicitContent(explicit: ExplicitForm | undefined, width: number): Block {
  const style = { maxWidth: width, maxLines: 8 };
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

function editionContent({ edition, inForce, verdict, reason }: EditionVerdict, width: number): Block {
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
      paragraph(reason, { colour: 'muted', maxWidth: width }),
    ],
    { gap: 4 },
  );
}
