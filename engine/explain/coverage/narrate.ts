/** The steps of the Coverage map, for someone who has yet to meet the compiler's terms. */
import type { Prose } from '../../base/finding';
import { armsNamed, capitalized, counted, joined, quote } from '../../base/wording';
import { witnessesOf } from '../../checks/matching/rust-match';
import { printType } from '../../rust/types/print-type';
import { somePattern } from '../../usefulness/constructors';
import { otherwiseOf } from '../site-words';
import { assumptionTold, sentences } from '../specialization/phrases';
import type { Subject } from '../subject';
import type { Step } from '../view';
import { leavesOf, type ArmEntry, type CoverageData, type Region, type Tile } from './data';

const MOST_NAMED = 3;

export class Narrator {
  private readonly tiles: readonly Tile[];
  /** Some regions are not drawn. */
  private readonly partial: boolean;

  constructor(
    private readonly subject: Subject,
    private readonly root: Region,
  ) {
    const leaves = leavesOf(root);
    this.tiles = leaves.filter((leaf) => leaf.kind === 'tile');
    this.partial = leaves.length > this.tiles.length || root.id !== 'all';
  }

  start(): Step {
    const { subject, tiles, partial } = this;
    const { site, scrutinee, scrutineeSpan } = subject;
    const [name, type] = [quote(scrutinee), quote(printType(site.ty))];
    const who = site.kind === 'match' ? 'the arms' : 'the pattern';
    const cut = partial
      ? `It is cut wherever ${who} can tell values apart; what there is no room for is folded away.`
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

  arm({ arm, pattern, span, unreachable }: ArmEntry): Step {
    const { subject, tiles } = this;
    const who = subject.arms([arm]);
    const guard = subject.guardOf(arm);
    const won = tiles.filter((tile) => tile.taker === arm || tile.maybe.includes(arm));
    const lost = tiles.filter((tile) => tile.late.includes(arm) && !tile.empty);
    const earlier = [...new Set(lost.flatMap((tile) => tile.taker ?? []))].sort((a, b) => a - b);
    const step = { id: `arm-${arm + 1}`, spans: guard ? [span, guard.span] : [span] };
    const real = won.filter(({ empty }) => !empty);

    if (unreachable) {
      const why =
        earlier.length > 0
          ? `${this.partial ? 'Earlier arms' : armsNamed(earlier)} already took every value that ${quote(pattern)} matches.`
          : won.length > 0
            ? `${quote(pattern)} matches only values that cannot exist.`
            : `No value is left for ${quote(pattern)}.`;
      const rule = earlier.length > 0 && 'The first arm that matches wins, so this one comes too late.';
      return { ...step, title: `${capitalized(who)} never runs`, text: sentences(why, rule), mark: 'warning' };
    }
    const overlap =
      earlier.length > 0 && `It also matches ${this.partsLost(lost)}, but ${armsNamed(earlier)} came first.`;
    if (won.length === 0) {
      const where = this.partial ? 'lie in a part of the map that is not drawn' : 'all went to earlier arms';
      const title = `${capitalized(who)} takes nothing here`;
      return { ...step, title, text: sentences(`The values that ${quote(pattern)} matches ${where}.`) };
    }
    if (real.length === 0) {
      const text = `${quote(pattern)} stands for values that cannot exist, so it fills only a hatched region.`;
      return { ...step, title: `${capitalized(who)} covers an empty case`, text };
    }
    const isAll = !this.partial && won.length === tiles.length;
    const share = isAll ? 'every value' : this.partial && real.length > 1 ? 'its share' : brief(real);
    if (guard) {
      const text = sentences(
        `${quote(pattern)} matches ${isAll ? share : named(real)}, but the arm runs only ${quote(guard.text)}.`,
        `The compiler does not work out when a guard holds, so ${real.length > 1 ? 'these regions stay' : 'this region stays'} open for later arms.`,
      );
      return { ...step, title: `${capitalized(who)} may take ${isAll ? 'any value' : share}`, text };
    }
    const open = tiles.filter((tile) => tile.hole || (!tile.empty && (tile.taker ?? -1) > arm));
    const left = open.length > 0 ? `Still open: ${named(open)}.` : 'Nothing is left open.';
    const which = real.length === 1 ? 'the outlined region' : `the ${counted(real.length, 'outlined region')}`;
    const text = sentences(
      `${quote(pattern)} matches ${isAll ? 'the whole map' : which}.`,
      overlap,
      !this.partial && left,
    );
    return { ...step, title: `${capitalized(who)} takes ${share}`, text };
  }

  /** One step for a run of arms, in a match too long to give each its own. */
  arms(first: number, last: number): Step {
    const range = `${(first + 1).toLocaleString('en-US')} to ${(last + 1).toLocaleString('en-US')}`;
    return {
      id: `arms-${first + 1}-${last + 1}`,
      title: `Arms ${range} take their turns`,
      text: `Each of these ${counted(last - first + 1, 'arm')} takes what it matches of the values that are still open.`,
      spans: [this.subject.armSpan(first), this.subject.armSpan(last)],
    };
  }

  /** Where the value being tried lies. */
  whereabouts({ value, region }: NonNullable<CoverageData['tried']>): Prose {
    const tile = this.tiles.find(({ id }) => id === region);
    if (!tile) return `${quote(value)} lies in the marked region.`;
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
    const listed = witnessesOf(verdict).map((witness) => quote(subject.witness(witness)));
    const last = otherwise || site.kind === 'match' ? 'or' : 'and';
    const missing = this.partial
      ? joined(listed.slice(0, MOST_NAMED), verdict.witnesses.count, last)
      : tiles.length === 1
        ? `the values of type ${quote(printType(site.ty))}`
        : named(holes, last);
    if (otherwise) {
      const text = sentences(
        `The pattern does not match ${missing}. That is no error here: ${otherwise}.`,
        assumptionTold(subject),
      );
      return { ...step, title: 'Some values do not match', text };
    }
    const guarded = [...new Set(holes.flatMap(({ maybe }) => maybe))].sort((a, b) => a - b);
    const consequence =
      checked.status === 'checked' ? `, so rustc rejects ${site.kind === 'match' ? 'the match' : 'it'}` : '';
    const text = sentences(
      site.kind === 'match'
        ? `No arm ${guarded.length > 0 ? 'is sure to take' : 'takes'} ${missing}${consequence}.`
        : `A pattern in this position must match every value. This one leaves out ${missing}${consequence}.`,
      guarded.length > 0 && `${armsNamed(guarded)} might, but an arm with a guard does not count.`,
      holes.some(({ empty }) => empty) &&
        'A hatched hole has no values, yet here it still needs an arm: Places shows why.',
      idle,
      assumptionTold(subject),
    );
    const title = this.partial ? 'The map is not filled' : `The map has ${counted(holes.length, 'hole')}`;
    return { ...step, title, text, mark: 'error' };
  }

  private partsLost(lost: readonly Tile[]): Prose {
    return lost.length > MOST_NAMED ? `values in ${counted(lost.length, 'other region')}` : `values in ${named(lost)}`;
  }
}

function named(tiles: readonly Tile[], last?: 'and' | 'or'): Prose {
  const names = tiles.slice(0, MOST_NAMED).map(({ pattern, note, empty }) => {
    if (!note || empty) return quote(pattern);
    return /^&*_$/.test(pattern) ? note.replace(/^(above|below)/, 'the floats $1') : `${quote(pattern)} (${note})`;
  });
  return joined(names, tiles.length, last);
}

function brief(tiles: readonly Tile[]): Prose {
  return tiles.length === 1 && named(tiles).length <= 40 ? named(tiles) : counted(tiles.length, 'region');
}
