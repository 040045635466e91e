/** The Compare rules diagram: a row for each rule set. In close-up the same table says less about the other rows. */
import type { Outcome, RuleRow, RulesData, Step } from '../../../engine/explain';
import {
  at,
  block,
  card,
  chip,
  column,
  figure,
  firstFitting,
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
  type Block,
} from '../kit';
import type { Drawing } from '../scene';

/** How much a table says. Each count of lines is for the current row, and then for the others. */
interface Fullness {
  readonly summaries: boolean;
  readonly detailLines: readonly [number, number];
  readonly pad: number;
}

const FULL: Fullness = { summaries: true, detailLines: [3, 3], pad: 12 };
const WAYS = [
  { summaries: false, detailLines: [4, 4], pad: 8 },
  { summaries: false, detailLines: [3, 3], pad: 4 },
  { summaries: false, detailLines: [2, 2], pad: 3 },
  { summaries: false, detailLines: [2, 1], pad: 3 },
  { summaries: false, detailLines: [1, 0], pad: 3 },
  { summaries: false, detailLines: [0, 0], pad: 2 },
] as const satisfies readonly Fullness[];
const POSTER_WIDTHS = { rules: 250, parting: 190, outcome: 210 };
const SHARES = { rules: 0.24, parting: 0.2 };
const LONGEST_NAME = 138;
const GAP = 8;
const PAD = 10;
const ICONS = { good: 'check', warning: 'minus', error: 'cross' } as const;

type Widths = typeof POSTER_WIDTHS;

export function drawRules(data: RulesData, steps: readonly Step[]): Drawing {
  const legend = data.parting
    ? [legendOfShape(LOOKS['known-valid'], 'known valid'), legendOfShape(LOOKS['maybe-invalid'], 'maybe invalid')]
    : [];
  const idOf = (step: number): string => steps[step]?.id ?? '';
  return {
    whole: (step) => sceneOf(tableOf(data, idOf(step), POSTER_WIDTHS, FULL), { focus: [idOf(step)], legend }),
    closeUp(step, room) {
      const inner = room.width - 2 * PAD - (data.parting ? 3 : 2) * GAP;
      const [rules, parting] = [
        Math.max(LONGEST_NAME, Math.min(200, SHARES.rules * inner)),
        data.parting ? SHARES.parting * inner : 0,
      ];
      const widths = { rules, parting, outcome: (inner - rules - parting) / 2 };
      const { content, cramped } = firstFitting<Fullness>(room, WAYS, (way) => tableOf(data, idOf(step), widths, way));
      return sceneOf(content, { legend, cramped });
    },
  };
}

function tableOf({ parting, rows }: RulesData, current: string, widths: Widths, fullness: Fullness): Block {
  const heading = (text: string, width: number, id = ''): Block => {
    const style = {
      bold: true,
      colour: id === current ? 'accent' : 'muted',
      maxWidth: width,
      maxLines: fullness.pad > 3 ? 2 : 1,
    } as const;
    return sized(paragraph(text, style), { width }, 'start');
  };
  const partingTitle =
    parting &&
    (fullness.summaries ? `The case \`${parting.pattern}\`, at \`${parting.place}\`` : `\`${parting.pattern}\``);
  const headings = row(
    [
      heading('Rule set', widths.rules),
      partingTitle !== undefined && heading(partingTitle, widths.parting, 'parting'),
      heading('Verdict', widths.outcome),
      heading('With never patterns', widths.outcome, 'never-patterns'),
    ],
    { gap: GAP, align: 'end' },
  );
  return column(
    [at(PAD, 0, headings), ...rows.map((each, index) => ruleCard(each, rows[index - 1], current, widths, fullness))],
    { gap: Math.min(10, fullness.pad + 1) },
  );
}

function ruleCard(
  rule: RuleRow,
  above: RuleRow | undefined,
  current: string,
  widths: Widths,
  { summaries, detailLines, pad }: Fullness,
): Block {
  const { id, title, summary, inForce, atParting, plain, withNever } = rule;
  const inUse = inForce && tag('in use', 'accent');
  const name = summaries
    ? column(
        [
          row([label(title, { size: TEXT_SIZE.large, bold: true }), inUse], { gap: 8 }),
          paragraph(summary, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: widths.rules }),
        ],
        { gap: 4 },
      )
    : flow([paragraph(title, { bold: true, maxWidth: widths.rules, maxLines: 2 }), inUse], widths.rules, { gap: 6 }, 0);
  const validity = atParting?.validity === 'known-valid' ? 'known valid' : 'maybe invalid';
  const treatment =
    atParting &&
    (summaries
      ? column(
          [
            chip(label(validity, { size: TEXT_SIZE.small }), LOOKS[atParting.validity]),
            label(atParting.treatment, { bold: atParting.needsArm }),
          ],
          { gap: 6 },
        )
      : chip(
          paragraph(atParting.treatment, { bold: atParting.needsArm, maxWidth: widths.parting - 12, maxLines: 2 }),
          LOOKS[atParting.validity],
        ));
  const inset = { x: Math.min(12, pad + 4), y: Math.min(8, pad) };
  // What is the same with never patterns, or as in the row above, is said once.
  const shown = isSame(plain, withNever) ? [plain] : [plain, withNever];
  const width = (shown.length === 1 ? 2 * widths.outcome + GAP : widths.outcome) - 2 * inset.x;
  const texts = shown.map((each, index) => {
    const repeats = each.detail !== '' && isSame(each, index === 0 ? above?.plain : above?.withNever);
    return outcomeText(
      repeats ? { ...each, title: `${each.title}, as above`, detail: '' } : each,
      width,
      detailLines[id === current ? 0 : 1],
    );
  });
  const { height } = largest([...texts, block(0, summaries ? 40 : 0)]);
  const outcomes = shown.map(({ tone }, index) =>
    card(
      sized(texts[index] ?? block(0, 0), { width, height }, 'start'),
      { ...LOOKS[tone], strokeWidth: 1, radius: 7 },
      inset.x,
      inset.y,
    ),
  );
  const cells = row(
    [
      sized(name, { width: widths.rules }, 'start'),
      treatment && sized(treatment, { width: widths.parting }, 'start'),
      ...outcomes,
    ],
    { gap: GAP },
  );
  const told = ({ title: verdict, detail }: Outcome): string => (detail ? `${verdict}, ${detail}` : verdict);
  const here = atParting ? ` The place is ${validity}, and the case ${atParting.treatment}.` : '';
  return figure(card(cells, id === current ? LOOKS.current : LOOKS.plain, PAD, pad), {
    id,
    description: plainText(`${title}.${here} ${told(plain)}. With never patterns: ${told(withNever)}.`),
    gist: { text: title, colour: 'ink' },
    action: { kind: 'step', id },
  });
}

function isSame(one: Outcome, other: Outcome | undefined): boolean {
  return one.title === other?.title && one.detail === other.detail;
}

function outcomeText({ tone, title, detail }: Outcome, maxWidth: number, maxLines: number): Block {
  const words = paragraph(title, { bold: true, colour: tone, maxWidth: maxWidth - 18, maxLines: 2 });
  return column([
    row([icon(ICONS[tone], tone), words], { gap: 6 }),
    detail !== '' && maxLines > 0 && paragraph(detail, { maxWidth, maxLines }),
  ]);
}
