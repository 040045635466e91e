import type { Leaf, LeafWitnesses } from '../../../engine/explain/specialization/data';
import {
  armBadge,
  armBadges,
  card,
  code,
  codeRun,
  column,
  framed,
  label,
  LOOKS,
  pad,
  pill,
  row,
  sized,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Look,
} from '../kit';

const TITLE = { size: 12, bold: true };
const SMALL = { size: TEXT_SIZE.small, colour: 'muted' } as const;

/** Where a branch ends. `outline` replaces its own, while a step is about it. */
export function leafCard(leaf: Leaf, outline?: Look): Block {
  const outlined = (look: Look): Look => ({ ...look, ...outline });
  switch (leaf.kind) {
    case 'taken': {
      const plain = leaf.guarded.length === 0;
      const takes = armLine(leaf.winner, plain ? 'takes these' : 'otherwise');
      const beaten = leaf.beaten.length > 0 && row([label('before', SMALL), armBadges(leaf.beaten)], { gap: 5 });
      const look = outlined(LOOKS.plain);
      if (plain)
        return framed(sized(pad(row([takes, beaten], { gap: 8 }), 9, 0), { height: 30 }), { ...look, radius: 15 });
      return card(column([...guardLines(leaf.guarded), takes, beaten], { gap: 4 }), look, 9, 8);
    }
    case 'uncovered': {
      const title = leaf.guarded.length > 0 ? 'Otherwise no row is left' : 'No row is left';
      const lines = [...guardLines(leaf.guarded), label(title, { ...TITLE, colour: 'error' }), witnessLines(leaf)];
      return card(column(lines, { gap: 3 }), { ...LOOKS.error, strokeWidth: outline ? 2.75 : 1.5 }, 12, 8);
    }
    case 'fails':
      return card(
        column([label('Does not match', TITLE), witnessLines(leaf)], { gap: 3 }),
        outlined(LOOKS.plain),
        12,
        8,
      );
    case 'no-value': {
      const verdict = leaf.written === undefined ? label('needs no arm', SMALL) : armLine(leaf.written, 'is allowed');
      const words = row([label('No such value', TITLE), verdict], { gap: 8 });
      return card(framed(pad(words, 6, 1), { fill: 'surface' }), outlined(LOOKS.empty), 8, 6);
    }
    case 'skipped': {
      const reason = row([label('see the missing branch of', SMALL), code(leaf.place, { ...SMALL, maxWidth: 130 })], {
        gap: 4,
      });
      const words = column([
        label(leaf.bare ? 'Not reported' : 'Skipped as irrelevant', { ...TITLE, colour: 'muted' }),
        reason,
      ]);
      const look = outlined({ fill: 'canvas', stroke: 'line', dash: 'dotted' });
      return card(column([...guardLines(leaf.guarded), words], { gap: 4 }), look, 11, 6);
    }
    case 'gap': {
      const words = `${leaf.count.toLocaleString('en-US')} more ${leaf.count === 1 ? 'branch' : 'branches'}`;
      if (leaf.holdsHole)
        return pill(label(`${words}, with a missing case`, { colour: 'error', size: 12 }), outlined(LOOKS.error));
      return pill(label(words, { colour: leaf.action ? 'accent' : 'muted', size: 12 }), outlined(LOOKS.plain));
    }
  }
}

function witnessLines({ witness, others, count }: LeafWitnesses): Block {
  const shown = [witness, ...others].map((text) =>
    wrapped([codeRun(text, { size: 13.5 })], { maxWidth: 300, maxLines: 3 }),
  );
  return column(
    [...shown, count > shown.length && label(`and ${(count - shown.length).toLocaleString('en-US')} more`, SMALL)],
    { gap: shown.some((each) => each.height > 20) ? 6 : 0 },
  );
}

export function armLine(arm: number, words: string): Block {
  return row([armBadge(arm), label(words)], { gap: 6 });
}

export function guardLines(arms: readonly number[]): Block[] {
  const [first] = arms;
  if (first === undefined) return [];
  if (arms.length === 1) return [armLine(first, 'if its guard holds')];
  return [row([armBadges(arms), label('if a guard holds')], { gap: 6 })];
}
