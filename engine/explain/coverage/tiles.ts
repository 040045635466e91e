/** From pieces to what is drawn of them: their fate, their pattern and a value to try. */
import { quote } from '../../base/wording';
import type { Value } from '../../rust/types/constants/value';
import { printType } from '../../rust/types/print-type';
import { prepend, toArray } from '../../usefulness/list';
import { unconstrained } from '../../usefulness/witness';
import { patternOf, vacancyOf, type CaseRow } from '../../values/cases';
import { printValue } from '../../values/print-value';
import { NoSuchValue, Sampler } from '../../values/sample';
import { armsOf, type Subject } from '../subject';
import type { Action } from '../view';
import { Wording, type Condition } from './conditions';
import type { Fate, Tile } from './data';
import type { Part } from './divide';
import { captionOf, printRegion } from './labels';
import type { Piece } from './pieces';

/** One piece, or in a table the piece of a row and that of a column, which cross. */
export type Crossing = readonly [Piece, ...Piece[]];

export function keyOfFate({ maybe, taker, empty, hole }: Fate): string {
  return `${maybe.join()} ${taker} ${empty} ${hole}`;
}

export class Tiler {
  readonly wording: Wording;
  private readonly sampler: Sampler;

  /** `told` are the arms that have a step. Without `guards`, arms that have one are passed over. */
  constructor(
    readonly subject: Subject,
    private readonly told: ReadonlySet<number>,
    private readonly guards = true,
  ) {
    this.wording = new Wording(subject);
    this.sampler = new Sampler(subject.match);
  }

  /** `rows` are those that match some of the values. Up to the first without a guard, they match all. */
  fate(crossing: Crossing, rows: readonly CaseRow[] = crossing[0].division.whole.matrix.rows): Fate {
    const sure = rows.findIndex((row) => !row.guarded);
    const taker = rows[sure]?.arm;
    const maybe = this.guards ? armsOf(sure < 0 ? rows : rows.slice(0, sure)) : [];
    const later = sure < 0 ? [] : rows.slice(sure).filter(({ arm }) => arm !== taker && this.told.has(arm));
    const vacancies = crossing.flatMap(({ division }) => vacancyOf(this.subject.match, division.whole) ?? []);
    const isExcused = crossing.some(({ excused }) => excused) || vacancies.some(({ needsArm }) => !needsArm);
    const empty = vacancies.length > 0 || crossing.some(({ path }) => path.some((part) => part.empty));
    return { maybe, taker, late: armsOf(later), empty, hole: taker === undefined && !isExcused };
  }

  /** `fates` are those of all the pieces that the tile joins, and `first` is one of these. */
  tile(
    first: Crossing,
    fates: readonly Fate[],
    conditions: readonly Condition[],
  ): Omit<Tile, 'id' | 'label' | 'tried'> {
    const { subject } = this;
    const { whole } = first[0].division;
    const facts = first
      .slice(1)
      .reduce((known, { division }) => prepend(toArray(division.whole.facts), known), whole.facts);
    const sketch = patternOf(subject.match, { ...whole, facts });
    const fate = fates[0] ?? this.fate(first);
    const isPlain = fates.length === 1 && first.length === 1;
    const vacancy = first.flatMap(({ division }) => vacancyOf(subject.match, division.whole) ?? [])[0];
    const caption = vacancy
      ? { note: `${quote(printType(vacancy.type))} has no values` }
      : isPlain
        ? captionOf(subject, whole, first[0].path.at(-1))
        : {};
    const parts = first.flatMap(({ path }) => path);
    return {
      kind: 'tile',
      ...fate,
      late: [...new Set(fates.flatMap(({ late }) => late))],
      pattern: isPlain ? printRegion(sketch) : this.wording.pattern(conditions),
      gloss: caption.gloss,
      note: (vacancy || conditions.length <= 1 ? caption.note : undefined) ?? this.wording.unsaid(conditions),
      action: fate.empty ? undefined : this.tryAction(this.withExamples(sketch, parts)),
    };
  }

  private tryAction(sketch: Value): Action | undefined {
    try {
      if (namesSeveralViews(sketch)) return undefined;
      return { kind: 'try-value', value: printValue(this.sampler.sample(sketch)) };
    } catch (thrown) {
      if (thrown instanceof NoSuchValue) return undefined;
      throw thrown;
    }
  }

  /** Where a sketch has `_` for "all others", puts one of them in its place. */
  private withExamples(sketch: Value, parts: readonly Part[]): Value {
    const { type, ctor, fields } = sketch;
    const [variant] = parts.find((part) => part.ctor === ctor)?.others?.first(1) ?? [];
    if (variant) return unconstrained(this.subject.match.types, type, variant);
    const byte = parts.find(({ bytes }) => bytes?.example?.of === ctor)?.bytes?.example?.first;
    if (byte && fields[0]?.ctor.kind === 'wildcard') return { ...sketch, fields: [byte, ...fields.slice(1)] };
    return { ...sketch, fields: fields.map((field) => this.withExamples(field, parts)) };
  }
}

/** A region may ask something of several fields of a union, which no value that can be written is sure to meet. */
function namesSeveralViews({ ctor, fields }: Value): boolean {
  const named = fields.filter((field) => field.ctor.kind !== 'wildcard');
  return (ctor.kind === 'union' && named.length > 1) || named.some(namesSeveralViews);
}
