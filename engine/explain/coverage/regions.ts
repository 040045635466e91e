/** Builds the map from the top down, for as long as there is room. */
import type { Prose } from '../../base/finding';
import { counted, quote } from '../../base/wording';
import type { Value } from '../../rust/types/constants/value';
import { printType } from '../../rust/types/print-type';
import type { Constructor } from '../../usefulness/constructors';
import { emptyCasesOf } from '../../usefulness/step';
import { unconstrained } from '../../usefulness/witness';
import { allValues, liveRows, patternOf, vacancyOf, type Case } from '../../values/cases';
import { printValue } from '../../values/print-value';
import { NoSuchValue, Sampler } from '../../values/sample';
import { elide } from '../specialization/elide';
import { armsOf, type Subject } from '../subject';
import type { Action, ViewOptions } from '../view';
import { leavesOf, type Folded, type Region, type Tile } from './data';
import { divide, partHolding, type Division, type Part } from './divide';
import { captionOf, partLabel, printRegion, stretchOf } from './labels';

/** A small map is also cut where only arms that come too late would cut it. That matters most where one never runs. */
const MOST_FINE_TILES = { usually: 9, withUnreachable: 20 };
const MOST_TILES = 56;
const MOST_LEVELS = 6;
const MOST_PARTS = 24;
const FIRST_PARTS = 11;
const MOST_LATE_ROWS = 100;

/** A value whose region is kept in sight, however large the map. */
export interface Landmark {
  readonly value: Value;
  readonly kind: 'missing' | 'tried' | 'unreachable';
}

export interface CoverageMap {
  readonly root: Region;
  readonly triedRegion: string | undefined;
}

interface Draft extends Pick<Region, 'id' | 'stretch'> {
  readonly label: Prose;
  readonly part: Part | undefined;
  /** The checker asks for no arm here, whatever else is known. */
  readonly excused: boolean;
  readonly division: Division;
  readonly level: number;
  readonly landmarks: readonly Landmark[];
  parts?: (Draft | Folded)[];
}

export function mapOf(subject: Subject, options: ViewOptions, landmarks: readonly Landmark[]): CoverageMap {
  const most = MOST_FINE_TILES[subject.verdict.redundancies.length > 0 ? 'withUnreachable' : 'usually'];
  if (options.subtree === undefined && subject.match.arms.length <= MOST_TILES) {
    const fine = new Cartographer(subject, options, true).draw(landmarks, most);
    const leaves = leavesOf(fine.root);
    if (leaves.length <= most && leaves.every(({ kind }) => kind === 'tile')) return fine;
  }
  return new Cartographer(subject, options, false).draw(landmarks, MOST_TILES);
}

class Cartographer {
  private triedRegion: string | undefined;
  private readonly sampler: Sampler;
  /** Where a pattern has `_` for "all others": what to try in its place, by the constructor around or at it. */
  private readonly examples = new Map<Constructor, (sketch: Value) => Value>();

  constructor(
    private readonly subject: Subject,
    private readonly options: ViewOptions,
    private readonly fine: boolean,
  ) {
    this.sampler = new Sampler(subject.match);
  }

  draw(landmarks: readonly Landmark[], most: number): CoverageMap {
    const top = { ...this.topOf(landmarks), level: 0, stretch: undefined };
    const queue: Draft[] = [top];
    let tiles = 1;
    for (const draft of queue) {
      const { length } = draft.division.parts;
      const fits = tiles + Math.min(length, MOST_PARTS) - 1 <= most || draft.landmarks.length > 0 || draft === top;
      if (length === 0 || draft.level >= MOST_LEVELS || !fits) continue;
      draft.parts = this.partsOf(draft);
      tiles += draft.parts.length - 1;
      queue.push(...draft.parts.filter((part) => 'division' in part));
    }
    return { root: this.finished(top), triedRegion: this.triedRegion };
  }

  /** The whole type, or the region that the user went into. A region's id is the path to it. */
  private topOf(landmarks: readonly Landmark[]): Draft {
    const division = divide(this.subject.match, allValues(this.subject.match), this.fine);
    let top: Draft = { id: 'all', label: '', part: undefined, excused: false, division, level: 0, landmarks };
    for (const position of this.options.subtree?.split('.').slice(1) ?? []) {
      top = this.draftOf(top, Number(position), this.positionsOf(top)) ?? top;
    }
    return top;
  }

  private positionsOf({ division, landmarks }: Draft): number[] {
    return landmarks.map(({ value }) => partHolding(division, value));
  }

  private partsOf(draft: Draft): (Draft | Folded)[] {
    const { fork, parts } = draft.division;
    const keep = this.positionsOf(draft);
    const opens = { name: draft.id, options: this.options };
    const head = draft.level === 0 ? FIRST_PARTS : 3;
    let next = 0;
    return elide({ count: parts.length, whole: MOST_PARTS, head, keep: [...keep, parts.length - 1], opens }).flatMap(
      (shown): Draft | Folded | [] => {
        const first = next;
        next += typeof shown === 'number' ? 1 : shown.count;
        if (typeof shown === 'number') return this.draftOf(draft, shown, keep) ?? [];
        const [from, to] = [parts[first]?.ctor, parts[next - 1]?.ctor];
        const stretch = fork && from && to && stretchOf(fork.place.type, from, to);
        const label = counted(shown.count, 'more case');
        return { kind: 'folded', id: `${draft.id}.${first}+`, label, stretch, hole: false, action: shown.action };
      },
    );
  }

  private draftOf(outer: Draft, position: number, landmarkPositions: readonly number[]): Draft | undefined {
    const { match } = this.subject;
    const { fork, parts } = outer.division;
    const part = parts[position];
    if (!fork || !part) return undefined;
    this.noteExample(part);
    return {
      id: `${outer.id}.${position}`,
      label: partLabel(this.subject, fork.place, part),
      stretch: stretchOf(fork.place.type, part.ctor, part.ctor),
      part,
      excused: outer.excused || (part.empty === true && emptyCasesOf(match, fork.place) !== 'required'),
      division: divide(match, fork.enter(part), this.fine),
      level: outer.level + 1,
      landmarks: outer.landmarks.filter((_, index) => landmarkPositions[index] === position),
    };
  }

  private finished(draft: Draft): Region {
    const { id, stretch, label, division, landmarks } = draft;
    if (draft.parts) {
      const parts = draft.parts.map((part) => ('division' in part ? this.finished(part) : part));
      return { kind: 'area', id, stretch, label, parts };
    }
    if (landmarks.some(({ kind }) => kind === 'tried')) this.triedRegion = id;
    if (!division.fork) return this.tileOf(draft);
    return {
      kind: 'folded',
      id,
      stretch,
      pattern: this.print(division.whole),
      label: 'divided further',
      hole: landmarks.some(({ kind }) => kind === 'missing'),
      action: { kind: 'options', set: { subtree: id } },
    };
  }

  private tileOf({ id, stretch, part, excused, division: { whole } }: Draft): Tile {
    const live = liveRows(whole);
    const taker = live.find((row) => !row.guarded)?.arm;
    const maybe = armsOf(live.filter((row) => row.guarded));
    const late = armsOf(whole.matrix.rows.slice(live.length, live.length + MOST_LATE_ROWS));
    const vacancy = vacancyOf(this.subject.match, whole);
    const empty = vacancy !== undefined || part?.empty === true;
    const pattern = this.print(whole);
    return {
      kind: 'tile',
      id,
      stretch,
      pattern,
      ...(vacancy ? { note: `${quote(printType(vacancy.type))} has no values` } : captionOf(this.subject, whole, part)),
      maybe,
      taker,
      late: late.filter((arm) => arm !== taker),
      empty,
      hole: taker === undefined && !excused && vacancy?.needsArm !== false,
      action: empty ? undefined : this.tryAction(whole),
    };
  }

  /** Tries one value of a region. */
  private tryAction(region: Case): Action | undefined {
    try {
      const sketch = this.withExamples(patternOf(this.subject.match, region));
      if (namesSeveralViews(sketch)) return undefined;
      return { kind: 'try-value', value: printValue(this.sampler.sample(sketch)) };
    } catch (thrown) {
      if (thrown instanceof NoSuchValue) return undefined;
      throw thrown;
    }
  }

  private noteExample({ ctor, others, bytes }: Part): void {
    const [variant] = others?.first(1) ?? [];
    if (variant) this.examples.set(ctor, ({ type }) => unconstrained(this.subject.match.types, type, variant));
    const { of: slice, first } = bytes?.example ?? {};
    if (!slice || !first) return;
    this.examples.set(slice, (sketch) =>
      sketch.fields[0]?.ctor.kind === 'wildcard' ? { ...sketch, fields: [first, ...sketch.fields.slice(1)] } : sketch,
    );
  }

  private withExamples(sketch: Value): Value {
    const example = this.examples.get(sketch.ctor)?.(sketch);
    return example ?? { ...sketch, fields: sketch.fields.map((field) => this.withExamples(field)) };
  }

  private print(region: Case): string {
    return printRegion(patternOf(this.subject.match, region));
  }
}

/** A region may ask something of several fields of a union, which no value that can be written is sure to meet. */
function namesSeveralViews({ ctor, fields }: Value): boolean {
  const named = fields.filter((field) => field.ctor.kind !== 'wildcard');
  return (ctor.kind === 'union' && named.length > 1) || named.some(namesSeveralViews);
}
