/** One region of the map, as it looks once some of the arms have had their turn. */
import type { CoverageData, Folded, Tile } from '../../../engine/explain/coverage/data';
import {
  armBadge,
  armColour,
  block,
  codeRun,
  column,
  icon,
  label,
  largest,
  LOOKS,
  pad,
  paragraph,
  pill,
  plainText,
  row,
  sized,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Colour,
  type Look,
  type Size,
} from '../kit';

const WIDEST = 250;
const WIDEST_WORDS = 150;
const STATUS_HEIGHT = 22;
const MOST_BADGES = 3;

export const HOLE: Look = { ...LOOKS.error, dash: 'dashed', strokeWidth: 2.5 };
export const PASSED_OVER: Look = { ...LOOKS.absent, fill: 'sunken', strokeWidth: 1.5 };

export function maybeLook(arm: number): Look {
  return { fill: 'surface', stroke: armColour(arm), strokeWidth: 2, dash: 'dotted' };
}

/** How far the map has been filled. */
export interface Moment {
  /** The last arm that has had its turn. */
  readonly turn: number;
  /** The arm that the step is about. */
  readonly arm: number | undefined;
  readonly final: boolean;
}

export interface Appearance {
  readonly look: Look;
  readonly content: Block;
  readonly description: string;
  /** The step is about it. */
  readonly current: boolean;
}

export class TileFace {
  readonly size: Size;
  private readonly name: Block;
  private readonly statusSize: Size;

  constructor(
    private readonly tile: Tile | Folded,
    private readonly data: CoverageData,
  ) {
    this.name = nameOf(tile);
    const end = { turn: data.armCount, arm: undefined, final: true };
    const moments = [end, { ...end, final: false, arm: tile.kind === 'tile' ? tile.late[0] : undefined }];
    const maybes = tile.kind === 'tile' ? tile.maybe.slice(0, MOST_BADGES + 1) : [];
    const early = maybes.map((turn) => ({ turn, arm: undefined, final: false }));
    this.statusSize = largest([...moments, ...early].map((moment) => this.status(moment)));
    this.size = this.at(end).content;
  }

  at(moment: Moment): Appearance {
    const status = sized(this.status(moment), this.statusSize, 'center', 'start');
    const content = pad(column([this.name, status], { gap: this.name.height && 5, align: 'center' }), 14, 9);
    const { tile } = this;
    if (tile.kind === 'folded') {
      const isHole = tile.hole && moment.final && !this.data.otherwise;
      const description = `${tile.pattern ?? ''} ${tile.label}${isHole ? ', with a hole' : ''}. Click to open.`.trim();
      return { content, description, look: isHole ? HOLE : { ...LOOKS.plain, fill: 'sunken' }, current: isHole };
    }
    const { arm, final } = moment;
    const current = final ? tile.hole : arm !== undefined && [tile.taker, ...tile.maybe, ...tile.late].includes(arm);
    const look = { ...this.look(tile, moment), hatch: tile.empty ? ('border' as const) : undefined };
    return { content, look, current, description: this.description(tile, moment) };
  }

  private look(tile: Tile, { turn, arm, final }: Moment): Look {
    const { taker } = tile;
    if (taker !== undefined && taker <= turn) {
      const fill = armColour(taker, 'soft');
      if (arm !== undefined && tile.late.includes(arm))
        return { ...maybeLook(arm), fill, dash: 'dashed', strokeWidth: 3 };
      return { fill, stroke: armColour(taker), strokeWidth: taker === arm ? 3.5 : 1.25 };
    }
    if (final && tile.hole) return this.data.otherwise ? PASSED_OVER : HOLE;
    const asked = tile.maybe.filter((each) => each <= turn).at(-1);
    if (asked !== undefined) return { ...maybeLook(asked), strokeWidth: asked === arm ? 3.5 : 2 };
    return { fill: 'surface', stroke: tile.empty ? 'border' : 'line' };
  }

  private status({ turn, arm, final }: Moment): Block {
    const { tile, data } = this;
    const say = (words: string, colour: Colour = 'ink', bold = false): Block => label(words, { colour, bold });
    const line = (...parts: (Block | false)[]): Block => sized(row(parts, { gap: 5 }), { height: STATUS_HEIGHT });
    if (tile.kind === 'folded') return line(icon('plus', 'muted'), say(tile.label, 'muted'));

    const asked = tile.maybe.filter((each) => each <= turn);
    const badges = asked.slice(0, MOST_BADGES).map((each) => armBadge(each, 20));
    const maybe = asked.length > 0 && line(say('maybe', 'muted'), ...badges, asked.length > MOST_BADGES && say('…'));
    let outcome = block(0, STATUS_HEIGHT);
    if (tile.taker !== undefined && tile.taker <= turn) {
      const isLate = arm !== undefined && tile.late.includes(arm);
      const badge = armBadge(tile.taker, 22);
      if (!data.hasArms) outcome = line(badge, say('matches'));
      else outcome = line(say(maybe ? 'else arm' : 'arm', 'muted'), badge, isLate && say('was first', 'ink', true));
    } else if (final && !tile.hole) outcome = line(say('needs no arm', 'muted'));
    else if (final && data.otherwise) outcome = line(say(data.otherwise, 'muted'));
    else if (final) {
      const words = row([icon('cross', 'surface'), say(this.holeWords(tile), 'surface', true)], { gap: 4 });
      outcome = pill(words, { fill: 'error' }, STATUS_HEIGHT);
    }
    return column([maybe, outcome], { gap: 2, align: 'center' });
  }

  private holeWords({ maybe }: Tile): string {
    if (!this.data.hasArms) return 'not covered';
    return maybe.length > 0 ? 'else no arm' : 'no arm';
  }

  private description(tile: Tile, { turn, final }: Moment): string {
    const asked = tile.maybe.filter((each) => each <= turn).slice(0, MOST_BADGES);
    const { otherwise, hasArms } = this.data;
    const taken = tile.taker !== undefined && tile.taker <= turn && (hasArms ? `arm ${tile.taker + 1}` : 'matches');
    const ending = !final ? 'still open' : tile.hole ? (otherwise ?? 'a hole, not covered') : 'needs no arm';
    const fate = [...asked.map((arm) => `maybe arm ${arm + 1}`), taken || ending].join(', else ');
    return `${tile.pattern}${plainText(`${tile.note ? ` (${tile.note})` : ''}: ${fate}`)}`;
  }
}

/** Its pattern, over any words about it. A lone `_` says nothing, so there the words take its place. */
function nameOf(tile: Tile | Folded): Block {
  const words = tile.kind === 'tile' ? (tile.note ?? tile.gloss) : undefined;
  const style = { maxWidth: WIDEST, maxLines: 3, align: 'center' } as const;
  if (tile.kind === 'tile' && /^&*_$/.test(tile.pattern)) {
    return paragraph(words ?? 'every value', { ...style, size: TEXT_SIZE.large, bold: true, maxWidth: WIDEST_WORDS });
  }
  return column(
    [
      tile.pattern !== undefined && wrapped([codeRun(tile.pattern, { size: TEXT_SIZE.large, bold: true })], style),
      words !== undefined && paragraph(words, { ...style, colour: 'muted' }),
    ],
    { align: 'center' },
  );
}
