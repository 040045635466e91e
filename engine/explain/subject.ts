import type { Prose } from '../base/finding';
import type { Span } from '../base/span';
import { armsNamed } from '../base/wording';
import type { CheckedSite } from '../checks/matching/checked-site';
import { PLAIN, printConstructor, printWitness, variantOf, type PatternStyle } from '../checks/matching/print-pattern';
import type { RustMatch, RustVerdict, RustWitness } from '../checks/matching/rust-match';
import { PlaceNames } from '../checks/places/place-names';
import { walkPattern, type Pattern } from '../rust/patterns/pattern';
import type { Site } from '../rust/patterns/site';
import type { Ty } from '../rust/types/ty';
import type { Constructor } from '../usefulness/constructors';
import { toArray } from '../usefulness/list';
import type { Column, Row } from '../usefulness/matrix';
import type { TraceNode } from '../usefulness/trace';

export type Trace = TraceNode<Ty, Pattern>;
export type TraceRow = Row<Pattern>;

const LONGEST_SHORT_PLACE = 16;
const MAY_FAIL: readonly Site['kind'][] = ['let-else', 'if-let', 'while-let', 'let-chain', 'if-let-guard'];

/** The site that is being explained, and the words for its parts. */
export class Subject {
  readonly site: Site;
  /** Its pattern need not match every value. */
  readonly mayFail: boolean;
  readonly scrutineeSpan: Span;
  private readonly style: PatternStyle;
  private readonly unreachable: ReadonlySet<unknown>;
  private readonly places: PlaceNames;
  private hasByteLiterals: boolean | undefined;

  constructor(
    readonly checked: CheckedSite,
    readonly match: RustMatch,
    readonly verdict: RustVerdict,
  ) {
    this.site = checked.site;
    this.unreachable = new Set(verdict.redundancies.map((each) => each.pattern));
    this.places = new PlaceNames(checked);
    this.mayFail = MAY_FAIL.includes(this.site.kind);
    this.scrutineeSpan = this.site.scrutinee?.span ?? this.site.span;
    this.style = { ...PLAIN, never: checked.rules.neverPatterns };
  }

  /** Its arms write numbers as letters: `b'a'`. */
  get writesBytes(): boolean {
    return (this.hasByteLiterals ??= this.site.arms.some(({ pattern }) => {
      let found = false;
      walkPattern(pattern, ({ kind, ty, span }) => {
        found ||= kind === 'range' && ty.kind === 'int' && this.checked.textOf(span).startsWith("b'");
      });
      return found;
    }));
  }

  /** `arms 1 and 3`; or `the pattern`, at a site that has no arms. */
  arms(arms: readonly number[]): Prose {
    return this.site.kind === 'match' ? armsNamed(arms) : 'the pattern';
  }

  armSpan(arm: number): Span {
    return this.site.arms[arm]?.pattern.span ?? this.site.span;
  }

  /** The source of the whole pattern of a row, or of the alternative that it stands for. */
  rowSpan(row: TraceRow): Span {
    return row.choices.head.source?.span ?? this.armSpan(row.arm);
  }

  isUnreachable(row: TraceRow): boolean {
    return toArray(row.choices).some((choice) => this.unreachable.has(choice));
  }

  /** The arms that can never run. */
  unreachableArms(): number[] {
    return this.match.arms.flatMap(({ pattern }, arm) => (this.unreachable.has(pattern) ? [arm] : []));
  }

  guardOf(arm: number): { text: string; span: Span } | undefined {
    const guard = this.site.arms[arm]?.syntax?.guard;
    return guard && { text: `if ${this.checked.textOf(guard.span)}`, span: guard.span };
  }

  /** With `_` for each field: `Some(_)`. */
  pattern(column: Column<Ty>, ctor: Constructor): string {
    return printConstructor(this.match.types, column.type, ctor);
  }

  /** Without its fields: `Some`, `( , )`, `&`, `0..=9`. */
  constructorName(type: Ty, ctor: Constructor): string {
    const hasVariant = ctor.kind === 'single' || ctor.kind === 'variant' || ctor.kind === 'union';
    const variant = hasVariant ? variantOf(type, ctor) : undefined;
    if (variant) return variant.name;
    const pattern = printConstructor(this.match.types, type, ctor, this.style);
    if (ctor.kind === 'ref' || ctor.kind === 'deref') return pattern.replace(/\(?_\)?$/, '').trim();
    if (ctor.kind !== 'single' && ctor.kind !== 'slice') return pattern;
    // A long tuple or slice keeps its brackets.
    return pattern.length > 18 ? `${pattern.charAt(0)}…${pattern.at(-1)}` : pattern.replace(/ ?_/g, ' ');
  }

  witness(witness: RustWitness): string {
    return printWitness(witness, this.style);
  }

  get scrutinee(): string {
    return this.places.scrutinee;
  }

  place(column: Column<Ty>): string {
    return this.places.of(column);
  }

  /** For a picture: a long name keeps only its last field or two, as in `…modifiers.shift`. */
  shortPlace(column: Column<Ty>): string {
    const name = this.place(column);
    const [, two, one] = /\.(?:(\p{L}\w*)\.)?(\p{L}\w*(?:\.\d+)*)$/u.exec(name) ?? [];
    if (name.length <= LONGEST_SHORT_PLACE || !one) return name;
    return `…${two && two.length + one.length < LONGEST_SHORT_PLACE ? `${two}.` : ''}${one}`;
  }
}

/** The arms that these rows come from, once each, in order. */
export function armsOf(rows: readonly TraceRow[]): number[] {
  return [...new Set(rows.map((row) => row.arm))];
}
