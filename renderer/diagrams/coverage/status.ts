/** What a region says of its fate: the arms with a guard, and then the arm that takes it or the lack of one. */
import type { Region, Tile } from '../../../engine/explain/coverage/data';
import {
  armBadge,
  armColour,
  block,
  code,
  framed,
  icon,
  label,
  row,
  sized,
  TEXT_SIZE,
  type Block,
  type Colour,
} from '../kit';
import { askedBy, isLate, takerBy, type Moment } from './moment';

/** `least` and `terse` have no words, `brief` has "if" and "no arm", and `full` has all that a newcomer needs. */
export type Wordiness = 'least' | 'terse' | 'brief' | 'full';

const MOST_GUARDS: Record<Wordiness, number> = { least: 1, terse: 2, brief: 3, full: 3 };

const spaces = new WeakMap<Region, Map<string, Block>>();

/** An arm with a guard: its number in a ring, which is not filled since the arm may yet decline. */
export function guardBadge(arm: number, height = 18): Block {
  const number = label(String(arm + 1), { size: Math.max(TEXT_SIZE.least, height * 0.62), bold: true });
  const body = sized(number, { width: Math.max(height, number.width + 6), height });
  return framed(body, { fill: 'surface', stroke: armColour(arm), strokeWidth: 2, radius: height / 2 });
}

export function statusOf(region: Region, moment: Moment, wordiness: Wordiness, badge: number): Block {
  if (region.kind === 'folded')
    return row([icon('plus', 'muted'), label(region.words, { colour: 'muted' })], { gap: 4 });
  const asked = askedBy(region, moment);
  // The latest are kept, so that the step's own arm is always among them.
  const most = MOST_GUARDS[wordiness];
  const shown = asked.slice(asked.length > most ? -Math.max(1, most - 1) : 0);
  const outcome = outcomeOf(region, moment, wordiness, badge);
  const isOpen = moment.final && region.hole && !moment.data.otherwise;
  const parts = [
    wordiness === 'full' && asked.length > 0 && say('maybe'),
    shown.length < asked.length && say('+'),
    ...shown.map((arm) => guardBadge(arm, badge)),
    wordiness === 'brief' && asked.length > 0 && code('if', { colour: isOpen ? 'error' : 'muted', bold: true }),
    wordiness === 'full' && asked.length > 0 && outcome && say('else'),
    wordiness === 'brief' && asked.length > 0 && outcome && !isOpen && icon('chevron', 'muted', 8),
    // A dashed edge says "hole" well enough beside "if".
    !(wordiness === 'brief' && asked.length > 0 && isOpen) && outcome,
  ];
  return sized(row(parts, { gap: isWordless(wordiness) ? 1 : 4 }), { height: badge });
}

function outcomeOf(tile: Tile, moment: Moment, wordiness: Wordiness, badge: number): Block | undefined {
  const { hasArms, otherwise } = moment.data;
  const taker = takerBy(tile, moment);
  if (taker !== undefined) {
    if (wordiness !== 'full') return armBadge(taker, badge);
    const after = !hasArms ? say('matches', 'ink') : isLate(tile, moment) && say('was first', 'warning', true);
    return row([hasArms && say('arm'), armBadge(taker, badge), after], { gap: 5 });
  }
  if (!moment.final) return undefined;
  if (!tile.hole) return wordiness === 'full' ? say('needs no arm') : icon('minus', 'muted');
  const sign = icon('cross', otherwise ? 'muted' : 'error', 14);
  if (isWordless(wordiness)) return sign;
  if (otherwise) return say(wordiness === 'full' ? otherwise : 'no match');
  const words = say(hasArms ? 'no arm' : wordiness === 'full' ? 'not covered' : 'hole', 'error', true);
  return wordiness === 'full' ? row([sign, words], { gap: 3 }) : words;
}

/** Room for a region's status at any step. */
export function statusSpace(region: Region, { data }: Moment, wordiness: Wordiness, badge: number): Block {
  // Each way of laying out a table asks again.
  const key = `${wordiness} ${badge}`;
  const known = spaces.get(region) ?? new Map<string, Block>();
  spaces.set(region, known);
  const found = known.get(key);
  if (found) return found;
  const end: Moment = { data, turn: data.armCount, arm: undefined, final: true };
  const moments = [end];
  if (region.kind === 'tile') {
    if (wordiness === 'full') moments.push({ ...end, final: false, arm: region.late[0] });
    for (const turn of region.maybe.slice(0, MOST_GUARDS.full + 1)) moments.push({ ...end, turn, final: false });
  }
  const widths = moments.map((moment) => statusOf(region, moment, wordiness, badge).width);
  const space = block(Math.max(badge, ...widths), badge);
  known.set(key, space);
  return space;
}

export function isWordless(wordiness: Wordiness): boolean {
  return wordiness === 'least' || wordiness === 'terse';
}

function say(words: string, colour: Colour = 'muted', bold = false): Block {
  return label(words, { colour, bold });
}
