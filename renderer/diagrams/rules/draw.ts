import type { Step, Outcome, RuleRow, RulesData } from '../../../engine/explain';
import {
  at,
  block,
  card,
  chip,
  column,
  figure,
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
import type { Poster } from '../scene';

const WIDTHS = { rules: 250, parting: 190, outcome: 210 };
const GAP = 16;
const PAD = 14;
const ICONS = { good: 'check', warning: 'minus', error: 'cross' } as const;

export function drawRules({ parting, rows }: RulesData, steps: readonly Step[]): Poster {
  const heading = (text: string, width: number, current = false): Block =>
    sized(
      paragraph(text, { bold: true, colour: current ? 'accent' : 'muted', maxWidth: width, maxLines: 2 }),
      { width },
      'start',
    );
  const legend = parting
    ? [legendOfShape(LOOKS['known-valid'], 'known valid'), legendOfShape(LOOKS['maybe-invalid'], 'maybe invalid')]
    : [];
  return (step) => {
    const current = steps[step]?.id ?? '';
    const headings = row(
      [
        heading('Rule set', WIDTHS.rules),
        parting &&
          heading(`The case \`${parting.pattern}\`, at \`${parting.place}\``, WIDTHS.parting, current === 'parting'),
        heading('Verdict', WIDTHS.outcome),
        heading('With never patterns', WIDTHS.outcome, current === 'never-patterns'),
      ],
      { gap: GAP, align: 'end' },
    );
    const cards = rows.map((each) => ruleCard(each, current));
    return sceneOf(column([at(PAD, 0, headings), ...cards], { gap: 10 }), { focus: [current], legend });
  };
}

function ruleCard({ id, title, summary, inForce, atParting, plain, withNever }: RuleRow, current: string): Block {
  const name = column(
    [
      row([label(title, { size: TEXT_SIZE.large, bold: true }), inForce && tag('in use', 'accent')], { gap: 8 }),
      paragraph(summary, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: WIDTHS.rules }),
    ],
    { gap: 4 },
  );
  const validity = atParting?.validity === 'known-valid' ? 'known valid' : 'maybe invalid';
  const treatment =
    atParting &&
    column(
      [
        chip(label(validity, { size: TEXT_SIZE.small }), LOOKS[atParting.validity]),
        label(atParting.treatment, { bold: atParting.needsArm }),
      ],
      { gap: 6 },
    );
  const texts = [plain, withNever].map(outcomeText);
  const { height } = largest([...texts, block(0, 40)]);
  const outcomes = [plain, withNever].map(({ tone }, index) =>
    card(
      sized(texts[index] ?? block(0, 0), { width: WIDTHS.outcome - 24, height }, 'start'),
      { ...LOOKS[tone], strokeWidth: 1 },
      12,
      8,
    ),
  );
  const cells = row(
    [
      sized(name, { width: WIDTHS.rules }, 'start'),
      treatment && sized(treatment, { width: WIDTHS.parting }, 'start'),
      ...outcomes,
    ],
    { gap: GAP },
  );
  const told = ({ title: verdict, detail }: Outcome): string => (detail ? `${verdict}, ${detail}` : verdict);
  const here = atParting ? ` The place is ${validity}, and the case ${atParting.treatment}.` : '';
  return figure(card(cells, id === current ? LOOKS.current : LOOKS.plain, PAD, 12), {
    id,
    description: plainText(`${title}.${here} ${told(plain)}. With never patterns: ${told(withNever)}.`),
    action: { kind: 'step', id },
  });
}

function outcomeText({ tone, title, detail }: Outcome): Block {
  const maxWidth = WIDTHS.outcome - 24;
  return column(
    [
      row([icon(ICONS[tone], tone), label(title, { bold: true, colour: tone, maxWidth: maxWidth - 18 })], { gap: 6 }),
      detail !== '' && paragraph(detail, { maxWidth, maxLines: 3 }),
    ],
    { gap: 3 },
  );
}
