/** One function under proof: its variables, and the accesses to places that every construct comes down to. */
import type { Span } from '../../../base/span';
import { code, shortened } from '../../../base/wording';
import type { CheckedSite } from '../../../checks/matching/checked-site';
import type { Site } from '../../../rust/patterns/site';
import type * as ast from '../../../rust/syntax/ast';
import { findPart } from '../../../rust/types/fold';
import { printType } from '../../../rust/types/print-type';
import { isStdType, refTo, STR, UNIT, type Ty } from '../../../rust/types/ty';
import { isSameType } from '../same-type';
import { copyOf, elementOf, type Datum, type Slot } from './data';
import { Doubt } from './doubt';
import type { Constant } from './inputs';
import { Ledger, type Loan, type Path, type Variable } from './ledger';

export type ExprOf<Kind extends ast.Expr['kind']> = ast.Expr & { kind: Kind };

/** One call of the function. */
export interface Call {
  readonly slots: Map<Variable, Slot>;
  readonly printed: string[];
}

/** An expression that is known to compile, and the way to run it. */
export interface Proven {
  readonly ty: Ty;
  readonly loans: readonly Loan[];
  readonly foreseen: boolean;
  readonly run: (call: Call) => Datum;
}

export interface ProvenPlace extends Path {
  readonly ty: Ty;
  readonly span: Span;
  /** The most restrictive thing on the way to it. Only what is `owned` can be moved out. */
  readonly reach: 'owned' | 'inside' | 'unique' | 'shared';
  readonly find: (call: Call) => Slot;
}

export function canBorrow(ty: Ty): boolean {
  const hasLifetime = (part: Ty): boolean => part.kind === 'adt' && Boolean(part.def.item.generics.lifetimes);
  return findPart(ty, (part) => part.kind === 'ref' || hasLifetime(part)) !== undefined;
}

/** A value that borrows nothing. */
export function plain(ty: Ty, run: Proven['run'], foreseen = true): Proven {
  return { ty, loans: [], foreseen, run };
}

export class Proof {
  ledger = new Ledger();
  /** Innermost last. */
  variables: Variable[] = [];
  isUnsafe = false;
  /** In a guard or a closure, where nothing may be moved or changed. */
  onlyReads = false;
  /** A stated example is only run, so it may write a `String` as a literal and borrow as it likes. */
  isExample = false;
  /** Where the code can panic. */
  readonly panics: Span[] = [];
  readonly constants: Constant[] = [];
  output: { readonly ty: Ty; readonly mayBorrow: boolean } = { ty: UNIT, mayBorrow: false };

  constructor(
    /** Any site of the function, for its scope. */
    readonly site: Site,
    readonly sites: readonly CheckedSite[],
    readonly source: string,
    private readonly prove: (proof: Proof, expr: ast.Expr, want: Ty | undefined) => Proven,
  ) {}

  /** `hint` gives literals their type. The result may have another. */
  value(expr: ast.Expr, hint?: Ty): Proven {
    return this.prove(this, expr, hint);
  }

  /** At a place where Rust coerces. */
  valueAs(expr: ast.Expr, want: Ty | undefined): Proven {
    const found = this.value(expr, want);
    if (!want || found.ty.kind === 'never' || isSameType(found.ty, want)) return found;
    if (found.ty.kind === 'ref' && want.kind === 'ref' && (found.ty.mutable || !want.mutable)) {
      const { target } = found.ty;
      const element = elementOf(target);
      const seen: Ty = isStdType(target, 'String') ? STR : element ? { kind: 'slice', element } : target;
      if (isSameType(target, want.target) || isSameType(seen, want.target)) return { ...found, ty: want };
      if (target.kind === 'ref' && !target.mutable && isSameType(target, want))
        return { ...found, ty: want, run: (call) => (found.run(call) as Slot).held };
    }
    throw this.mismatch(expr.span, found.ty, want);
  }

  mismatch(span: Span, found: Ty, want: Ty): Doubt {
    // No coercion leads to or from these.
    const isSimple = (ty: Ty): boolean => ['int', 'bool', 'char', 'adt'].includes(ty.kind);
    const isTuple = (ty: Ty): boolean => ty.kind === 'tuple' && ty.elements.every(isSimple);
    const text = `${this.quote(span)} has the type ${code(printType(found))}, where ${code(printType(want))} is needed`;
    return new Doubt(text, span, isSimple(found) || isSimple(want) || (isTuple(found) && isTuple(want)));
  }

  textOf({ lo, hi }: Span): string {
    return this.source.slice(lo, hi);
  }

  quote(span: Span): string {
    return code(shortened(this.textOf(span).replace(/\s+/g, ' '), 40));
  }

  beyond(span: Span): Doubt {
    return new Doubt(`${this.quote(span)} is more than Matchscope can check. Try something simpler`, span);
  }

  declare(name: string, { ty, loans, foreseen }: Omit<Proven, 'run'>, mutable: boolean): Variable {
    const variable = { name, ty, mutable, loans: [...loans], foreseen };
    this.variables.push(variable);
    return variable;
  }

  placeOf(root: Variable, span: Span): ProvenPlace {
    return { root, steps: [], ty: root.ty, span, reach: 'owned', find: ({ slots }) => slots.get(root) as Slot };
  }

  temporary(value: Proven, span: Span): ProvenPlace {
    if (value.ty.kind === 'never') throw this.beyond(span);
    return { ...this.placeOf(this.declare('', value, true), span), find: (call) => ({ held: value.run(call) }) };
  }

  access(place: ProvenPlace, how: 'read' | 'change' | 'move'): void {
    if (how !== 'read' && this.onlyReads && place.root.name) throw this.beyond(place.span);
    const isOpen = place.reach === 'unique' || (place.reach !== 'shared' && place.root.mutable);
    if (how === 'change' && !isOpen) throw new Doubt(`${this.quote(place.span)} may not be changed`, place.span);
    this.ledger.access(place, how, this.variables, place.span);
  }

  /** Copies or moves what a place holds. */
  take(place: ProvenPlace): Proven {
    const { ty, root, span } = place;
    const isCopy = this.site.environment.implementsStd(ty, 'marker::Copy') === true;
    // A type with a destructor cannot be taken apart.
    if (!isCopy && (place.reach !== 'owned' || (place.steps.length > 0 && /\bDrop\b/.test(this.source))))
      throw new Doubt(
        `${this.quote(span)} would move a ${code(printType(ty))} out of a place that has to keep it`,
        span,
      );
    this.access(place, isCopy ? 'read' : 'move');
    const loans = canBorrow(ty) ? [...root.loans] : [];
    return { ty, loans, foreseen: root.foreseen, run: (call) => copyOf(place.find(call).held) };
  }

  borrow(place: ProvenPlace, mutable: boolean): Proven {
    const { root, steps, ty, reach, find } = place;
    this.access(place, mutable ? 'change' : 'read');
    const own = reach === 'shared' ? [] : [{ root, steps, mutable }];
    return { ty: refTo(ty, mutable), loans: [...root.loans, ...own], foreseen: root.foreseen, run: find };
  }

  /** Values that are worked out in turn, and used together. */
  together(parts: readonly (() => Proven)[], span: Span): Proven[] {
    const held = parts.map((part) => {
      const value = part();
      return { value, place: this.temporary(value, span) };
    });
    for (const { place } of held) this.access(place, 'read');
    return held.map(({ value }) => value);
  }

  /** What is declared within `inner` ends with it, and its value must not borrow from that. */
  scoped(span: Span, inner: () => Proven): Proven {
    const count = this.variables.length;
    const value = inner();
    const dying = this.variables.splice(count);
    const result = this.declare('', value, false);
    this.ledger.end(dying, this.variables);
    this.access(this.placeOf(result, span), 'read');
    this.variables.pop();
    return value;
  }

  /** The function ends with this value. */
  leaveWith({ loans }: Proven, span: Span): void {
    const outlives = (loan: Loan): boolean => this.output.mayBorrow && (loan === 'caller' || loan.steps.includes('*'));
    if (!loans.every(outlives)) throw new Doubt('the result borrows something that may not live long enough', span);
  }
}
