import { checkTypeSize, findPart, hasNoParts, partsOf, rewriteType, sameHead } from './fold';
import { F64, I32, unknown, type Ty, type TyOf } from './ty';

export type Restriction = 'int' | 'float';

interface Variable {
  readonly restriction: Restriction | undefined;
  value: Ty | undefined;
  /** Why a number's type may not be the usual fallback: something unknown could have decided it. */
  doubt: string | undefined;
}

/**
 * Inference variables and unification. A variable that meets something unknown becomes unknown itself, since a later
 * use could fix it to a type that rustc would only have coerced. Numbers do not coerce, so theirs stay open, in doubt.
 */
export class InferenceTable {
  /** Grows whenever a variable gets a value. */
  version = 0;
  /** Set whenever a type is taken to equal something unknown. */
  lastGuess: string | undefined;
  private readonly variables: Variable[] = [];
  private readonly trail: { variable: Variable; field: 'value' | 'doubt' }[] = [];
  private steps = 0;

  fresh(restriction?: Restriction): Ty {
    return { kind: 'var', id: this.variables.push({ restriction, value: undefined, doubt: undefined }) - 1 };
  }

  restrictionOf(ty: Ty): Restriction | undefined {
    return ty.kind === 'var' ? this.variableOf(ty).restriction : undefined;
  }

  /** Whether this could still become any type at all. */
  isOpen(ty: Ty): boolean {
    return ty.kind === 'var' && !this.variableOf(ty).restriction;
  }

  /** The type that a number takes when nothing else decides it. Any other type stays as it is. */
  withFallback(ty: Ty): Ty {
    const restriction = this.restrictionOf(ty);
    return restriction ? (restriction === 'int' ? I32 : F64) : ty;
  }

  /** The numbers whose type nothing has decided, and nothing unknown could have. */
  undecidedNumbers(): Ty[] {
    return this.variables.flatMap(({ restriction, value, doubt }, id) =>
      restriction && !value && doubt === undefined ? { kind: 'var', id } : [],
    );
  }

  /** A quick test that is false only where no choice of the parameters in `generic` could make it equal `actual`. */
  resembles(generic: Ty, actual: Ty): boolean {
    if (generic.kind === 'param' || generic.kind === 'projection' || generic.kind === 'unknown') return true;
    const known = this.shallow(actual);
    if (known.kind === 'var') return (this.restrictionOf(known) ?? generic.kind) === generic.kind;
    if (known.kind === 'unknown') return true;
    if (!sameHead(generic, known)) return false;
    return generic.kind !== 'ref' || known.kind !== 'ref' || this.resembles(generic.target, known.target);
  }

  doubtAbout(ty: Ty): string | undefined {
    return ty.kind === 'var' ? this.variableOf(ty).doubt : undefined;
  }

  readonly shallow = (ty: Ty): Ty => {
    if (ty.kind !== 'var') return ty;
    let end: Ty = ty;
    for (
      let next = this.variableOf(ty).value;
      next;
      next = next.kind === 'var' ? this.variableOf(next).value : undefined
    ) {
      end = next;
    }
    return end;
  };

  withoutReferences(ty: Ty): Ty {
    const known = this.shallow(ty);
    return known.kind === 'ref' ? this.withoutReferences(known.target) : known;
  }

  /** The type with all that is known filled in. `unsolved` says what to put for the variables that remain. */
  resolved(ty: Ty, unsolved?: (variable: Ty) => Ty): Ty {
    if (hasNoParts(ty)) return ty;
    return rewriteType(ty, (part, descend) => {
      const known = this.shallow(part);
      return known.kind === 'var' ? (unsolved?.(known) ?? known) : descend(known);
    });
  }

  find(ty: Ty, test: (part: Ty) => boolean): Ty | undefined {
    return findPart(ty, test, this.shallow);
  }

  hasVariables(ty: Ty): boolean {
    return this.find(ty, isVariable) !== undefined;
  }

  variablesIn(types: readonly Ty[]): TyOf<'var'>[] {
    const found: TyOf<'var'>[] = [];
    const collect = (part: Ty): boolean => part.kind === 'var' && found.push(part) < 0;
    for (const ty of types) this.find(ty, collect);
    return found;
  }

  /** Gives up on the variables in a type, because something unknown may have decided them. */
  abandon(ty: Ty, reason: string): void {
    for (const each of this.variablesIn([ty])) {
      const variable = this.variableOf(each);
      if (variable.restriction) this.castDoubt(variable, reason);
      else if (!variable.value) this.assign(variable, unknown(reason));
    }
  }

  /** Makes two types equal, or changes nothing and returns false. */
  unify(a: Ty, b: Ty): boolean {
    if (a === b && a.kind !== 'unknown' && a.kind !== 'var') return true;
    const mark = this.trail.length;
    this.steps = 0;
    if (this.equate(a, b, 0)) return true;
    this.undoTo(mark);
    return false;
  }

  unifyAll(left: readonly Ty[], right: readonly Ty[]): boolean {
    return this.unify({ kind: 'tuple', elements: left }, { kind: 'tuple', elements: right });
  }

  /** Runs `attempt`, then undoes all that it did to the variables. */
  probe<Result>(attempt: () => Result): Result {
    const mark = this.trail.length;
    const { version } = this;
    try {
      return attempt();
    } finally {
      this.undoTo(mark);
      this.version = version;
    }
  }

  private equate(left: Ty, right: Ty, depth: number): boolean {
    const a = this.shallow(left);
    const b = this.shallow(right);
    if (a.kind === 'unknown') return this.guess(b, a.reason);
    if (b.kind === 'unknown') return this.guess(a, b.reason);
    if (a === b) return true;
    if (a.kind === 'var') return this.bind(a, b);
    if (b.kind === 'var') return this.bind(b, a);
    if (!sameHead(a, b)) return false;
    checkTypeSize(++this.steps, depth);
    const mine = partsOf(a);
    const theirs = partsOf(b);
    return mine.length === theirs.length && mine.every((part, i) => this.equate(part, theirs[i] ?? part, depth + 1));
  }

  private guess(ty: Ty, reason: string): true {
    if (!this.isOpen(ty)) this.lastGuess = reason;
    this.abandon(ty, reason);
    return true;
  }

  private bind(target: TyOf<'var'>, value: Ty): boolean {
    const variable = this.variableOf(target);
    if (value.kind === 'var') return value.id === target.id || this.join(target, value);
    if (variable.restriction && variable.restriction !== value.kind) return false;
    if (this.find(value, (part) => part.kind === 'var' && part.id === target.id)) return false;
    return this.assign(variable, value);
  }

  /** The less restricted, or else the younger, points to the other: that keeps chains short. */
  private join(a: TyOf<'var'>, b: TyOf<'var'>): boolean {
    const [first, second] = [this.restrictionOf(a), this.restrictionOf(b)];
    if (first && second && first !== second) return false;
    const [from, to] = (first === second ? a.id > b.id : !first) ? [a, b] : [b, a];
    const variable = this.variableOf(from);
    if (variable.doubt !== undefined) this.castDoubt(this.variableOf(to), variable.doubt);
    return this.assign(variable, to);
  }

  private assign(variable: Variable, value: Ty): true {
    variable.value = value;
    this.trail.push({ variable, field: 'value' });
    this.version++;
    return true;
  }

  private castDoubt(variable: Variable, reason: string): void {
    if (variable.doubt !== undefined) return;
    variable.doubt = reason;
    this.trail.push({ variable, field: 'doubt' });
  }

  private undoTo(mark: number): void {
    while (this.trail.length > mark) {
      const change = this.trail.pop();
      if (change) change.variable[change.field] = undefined;
    }
  }

  private variableOf({ id }: TyOf<'var'>): Variable {
    return this.variables[id] as Variable;
  }
}

function isVariable(ty: Ty): boolean {
  return ty.kind === 'var';
}
