/** The steps of the Coverage map, for someone who has yet to meet the compiler's terms. */
import type { Prose } from '../../base/finding';
import { armsNamed, capitalized, code, counted, joined, quote, shortened, withCommas } from '../../base/wording';
import { summarizeMissing } from '../../checks/matching/missing-summary';
import { printType } from '../../rust/types/print-type';
import { somePattern } from '../../usefulness/constructors';
import { otherwiseOf } from '../site-words';
import { assumptionTold, sentences } from '../specialization/phrases';
import type { Subject } from '../subject';
import type { Step } from '../view';
import { hasShare, type ArmEntry, type Tile } from './data';
import { takersBefore } from './notes';
import type { CoverageMap } from './sheets';

const MOST_NAMED = 3;
const LONGEST_IN_A_TITLE = 56;

export class Narrator {
  private readonly tiles: readonly Tile[];
  /** Some regions are not drawn, so nothing is said of all of them. */
  private readonly partial: boolean;
  /** The map is drawn in one way only, with each region's pattern on it. Only then are regions named and counted. */
  private readonly small: boolean;

  constructor(
    private readonly subject: Subject,
    private readonly map: CoverageMap,
  ) {
    const [first] = map.sheets;
    this.tiles = map.tiles;
    this.partial = map.partial;
    this.small = !map.partial && first.kind === 'bands' && first.spelt;
  }

  start(): Step {
    const { subject, tiles, small } = this;
    const { site, scrutinee, scrutineeSpan } = subject;
    const [name, type] = [quote(scrutinee), quote(printType(site.ty))];
    const who = site.kind === 'match' ? 'the arms' : 'the pattern';
    const cut = !small
      ? `It is cut into regions wherever ${who} can tell values apart, and the values within one region all fare alike.`
      : tiles.length > 1
        ? `It is cut into ${counted(tiles.length, 'region')}, and the values within one region all fare alike.`
        : tiles[0]?.empty
          ? 'It is hatched because no such value can be made.'
          : `It is in one piece, because nothing here tells one value from another.`;
    const hatched = tiles.length > 1 && tiles.some(({ empty }) => empty) && 'A hatched region has no values in it.';
    const union =
      subject.match.arms.some(({ pattern }) => somePattern(pattern, ({ ctor }) => ctor.kind === 'union')) &&
      'Like the compiler, the map treats the fields of a union as separate, though they share their bytes.';
    return {
      id: 'start',
      title: `Every value that ${name} could be`,
      text: sentences(`The map stands for every value of type ${type}.`, cut, hatched, union),
      spans: [scrutineeSpan],
    };
  }

  arm(entry: ArmEntry): Step {
    const { arm, span, unreachable } = entry;
    const guard = this.subject.guardOf(arm);
    const step = { id: `arm-${arm + 1}`, spans: guard ? [span, guard.span] : [span] };
    return unreachable ? { ...step, ...this.idle(entry), mark: 'warning' } : { ...step, ...this.reached(entry) };
  }

  private idle({ arm, pattern }: ArmEntry): Pick<Step, 'title' | 'text'> {
    const { subject, tiles, partial } = this;
    const earlier = takersBefore(arm, tiles);
    const why =
      earlier.length > 0
        ? `${partial ? 'Earlier arms' : armsNamed(earlier)} already took every value that ${quote(pattern)} matches.`
        : !partial && tiles.some((tile) => hasShare(tile, arm))
          ? `${quote(pattern)} matches only values that cannot exist.`
          : `No value is left for ${quote(pattern)}.`;
    const rule = earlier.length > 0 && 'The first arm that matches wins, so this one comes too late.';
    return { title: `${capitalized(subject.arms([arm]))} never runs`, text: sentences(why, rule) };
  }

  private reached({ arm, pattern, brief, guard }: ArmEntry): Pick<Step, 'title' | 'text'> {
    const { subject, tiles, partial, small } = this;
    const who = capitalized(subject.arms([arm]));
    const won = tiles.filter((tile) => hasShare(tile, arm));
    const real = won.filter(({ empty }) => !empty);
    const earlier = takersBefore(arm, tiles);
    if (real.length === 0 && !partial) {
      const taken =
        earlier.length > 0 ? `${armsNamed(earlier)} took every value that ${quote(pattern)} matches` : undefined;
      const text = taken
        ? sentences(`${taken}.`, 'The compiler does not call this arm unreachable, though no value is left for it.')
        : `${quote(pattern)} stands for values that cannot exist${won.length > 0 ? ', so it fills only a hatched region' : ''}.`;
      return { title: `${who} ${won.length > 0 || !taken ? 'covers an empty case' : 'gets no value'}`, text };
    }

    const asked = [...new Set(real.flatMap(({ maybe }) => maybe.filter((each) => each < arm)))].sort((a, b) => a - b);
    const isAll = !partial && won.length === tiles.length && asked.length === 0;
    const isShared = partial ? arm > 0 : earlier.length > 0 || (asked.length > 0 && !guard);
    const [only] = real;
    const own = code(shortened(brief, LONGEST_IN_A_TITLE));
    let share = brief === '_' ? 'all that is left' : isShared ? `what is left of ${own}` : own;
    if (isAll) share = guard ? 'any value' : 'every value';
    else if (only && real.length === 1 && small && (asked.length === 0 || guard) && isBrief(only)) share = named(real);
    const title = `${who} ${guard ? 'may take' : 'takes'} ${share}`;

    const where =
      real.length === 0
        ? 'values in a part of the map that is not drawn'
        : isAll
          ? 'the whole map'
          : 'what is outlined';
    const first =
      asked.length > 0 &&
      `${armsNamed(asked)} ${asked.length > 1 ? 'have guards, and are' : 'has a guard, and is'} asked first.`;
    const overlap = earlier.length > 0 && `It also matches values that ${armsNamed(earlier)} took earlier.`;
    if (guard) {
      const rule = 'The compiler does not work out when a guard holds, so these values stay open for later arms.';
      return {
        title,
        text: sentences(`${quote(pattern)} matches ${where}, but the arm runs only ${quote(guard)}.`, overlap, rule),
      };
    }
    const open = tiles.filter((tile) => tile.hole || (!tile.empty && (tile.taker ?? -1) > arm));
    const left = open.length === 0 ? 'Nothing is left open.' : small && `Still open: ${named(open)}.`;
    return { title, text: sentences(`${quote(pattern)} matches ${where}.`, overlap, first, !partial && left) };
  }

  /** One step for a run of arms, in a match too long to give each its own. */
  arms(first: number, last: number): Step {
    const range = `${withCommas(first + 1)} to ${withCommas(last + 1)}`;
    return {
      id: `arms-${first + 1}-${last + 1}`,
      title: first === last ? `Arm ${first + 1} has had its turn` : `Arms ${range} have had their turns`,
      text: 'Each arm is offered only the values that no earlier arm was sure to take.',
      spans: [this.subject.armSpan(first), this.subject.armSpan(last)],
    };
  }

  /** Where the value being tried lies. */
  whereabouts(value: string): Prose {
    const tile = this.tiles.find(({ tried }) => tried);
    if (!tile) return `${quote(value)} lies outside this part of the map.`;
    const sure = tile.taker === undefined ? 'is not covered' : `goes to ${this.subject.arms([tile.taker])}`;
    const unless =
      tile.maybe.length > 0
        ? `, unless a guard gives it to ${armsNamed(tile.maybe).replace(' and ', ' or ').replace('arms', 'arm')}`
        : '';
    return `The marked value ${quote(value)} ${sure}${unless}.`;
  }

  verdict(unreachable: readonly number[], remark: Prose | undefined): Step {
    const step = this.conclusion(unreachable);
    return { ...step, text: sentences(step.text, remark) };
  }

  private conclusion(unreachable: readonly number[]): Step {
    const { subject, tiles } = this;
    const { site, verdict, checked } = subject;
    const step = { id: 'verdict', spans: [subject.scrutineeSpan] };
    const otherwise = otherwiseOf(site);
    const idle =
      unreachable.length > 0 &&
      `${armsNamed(unreachable)} got nothing, and never ${unreachable.length > 1 ? 'run' : 'runs'}.`;
    if (verdict.witnesses.count === 0) {
      const excused = tiles.filter((tile) => tile.empty && tile.taker === undefined);
      const full =
        site.kind === 'match'
          ? `Whatever ${quote(subject.scrutinee)} is, some arm takes it: the match is exhaustive.`
          : `The pattern matches whatever ${quote(subject.scrutinee)} is${otherwise ? `, so it never happens that ${otherwise}` : ''}.`;
      const spared = excused.length > 0 && `${named(excused)} can hold no value, so nothing has to cover that.`;
      return { ...step, title: 'Every value is covered', text: sentences(full, spared, idle, assumptionTold(subject)) };
    }

    const holes = tiles.filter(({ hole }) => hole);
    const summary = summarizeMissing(site, subject.match, verdict);
    const isExact = summary.groups.every(({ exact }) => exact);
    const groups = summary.groups.map(({ pattern }) => quote(pattern));
    const missing = (last: 'and' | 'or'): Prose => {
      if (this.small)
        return tiles.length === 1 ? `the values of type ${quote(printType(site.ty))}` : named(holes, last);
      return `${isExact ? '' : 'some values of '}${joined(groups, groups.length, isExact ? last : 'and')}`;
    };
    if (otherwise) {
      const text = sentences(
        `The pattern does not match ${missing('or')}. That is no error here: ${otherwise}.`,
        assumptionTold(subject),
      );
      return { ...step, title: 'Some values do not match', text };
    }
    const isMatch = site.kind === 'match';
    // Words for what no pattern spells, such as "any other string", say more than the summary's `_`.
    const isWorded =
      this.small && holes.some(({ note, empty }) => note && !empty) && !holes.some(({ maybe }) => maybe.length > 0);
    const text = sentences(
      !isMatch && `A pattern in this position must match every value. This one leaves out ${missing('and')}.`,
      isMatch && (isWorded ? `No arm takes ${missing('or')}.` : summary.sentence),
      checked.status === 'checked' && `So rustc rejects ${isMatch ? 'the match' : 'it'}.`,
      holes.some(({ empty }) => empty) &&
        'A hatched hole has no values, yet here it still needs an arm: Places shows why.',
      idle,
      assumptionTold(subject),
    );
    return { ...step, title: summary.title, text, mark: 'error' };
  }
}

/** Whether a title can name the region. */
function isBrief(tile: Tile): boolean {
  return named([tile]).length <= LONGEST_IN_A_TITLE && (!tile.note || /^&*_$/.test(tile.pattern));
}

function named(tiles: readonly Tile[], last?: 'and' | 'or'): Prose {
  const names = tiles.slice(0, MOST_NAMED).map(({ pattern, note, empty }) => {
    if (!note || empty) return quote(pattern);
    return /^&*_$/.test(pattern) ? note.replace(/^(above|below)/, 'the floats $1') : `${quote(pattern)} (${note})`;
  });
  return joined(names, tiles.length, last);
}
