/**
 * What has been moved and what is borrowed, at one point of a function. An access that conflicts with a loan spoils
 * whoever holds that loan, and only a later use of the holder is refused: so a borrow lasts until its last use.
 */
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type { Ty } from '../../../rust/types/ty';
import { Doubt } from './doubt';

/** A variable, or a temporary, which has no name. */
export interface Variable {
  readonly name: string;
  readonly ty: Ty;
  readonly mutable: boolean;
  readonly loans: Loan[];
  /** rustc may know its value while compiling, and then rejects arithmetic that overflows. */
  foreseen: boolean;
}

/** Fields by name, and `*` for a step through a reference. */
export interface Path {
  readonly root: Variable;
  readonly steps: readonly string[];
}

/** `caller` stands for whatever a parameter borrows. */
export type Loan = (Path & { readonly mutable: boolean }) | 'caller';

function overlap(a: Path, b: Path): boolean {
  return a.root === b.root && a.steps.every((step, at) => at >= b.steps.length || step === b.steps[at]);
}

export class Ledger {
  constructor(
    private readonly moved: Path[] = [],
    private readonly spoiled = new Set<Variable>(),
  ) {}

  /** After any one of several branches. */
  static joining(branches: readonly Ledger[]): Ledger {
    return new Ledger(
      [...new Set(branches.flatMap(({ moved }) => moved))],
      new Set(branches.flatMap(({ spoiled }) => [...spoiled])),
    );
  }

  copy(): Ledger {
    return Ledger.joining([this]);
  }

  /** The moves of this one, with the loans that have ended in either. */
  withSpoiledOf(other: Ledger): Ledger {
    return new Ledger([...this.moved], new Set([...this.spoiled, ...other.spoiled]));
  }

  access(path: Path, how: 'read' | 'change' | 'move', live: readonly Variable[], span: Span): void {
    const name = path.root.name ? code(path.root.name) : 'this value';
    if (this.moved.some((each) => overlap(each, path))) throw new Doubt(`${name} may have been moved by here`, span);
    if (this.spoiled.has(path.root)) throw new Doubt(`what ${name} borrows may have changed or gone by here`, span);
    this.spoil(live, (loan) => overlap(loan, path) && (loan.mutable || how !== 'read'));
    if (how === 'move') this.moved.push(path);
  }

  /** A variable that is given a new value is whole again. */
  refill(root: Variable): void {
    this.moved.splice(0, Infinity, ...this.moved.filter((path) => path.root !== root));
  }

  /** Some variables go out of scope. What lies behind their references outlives them. */
  end(dying: readonly Variable[], live: readonly Variable[]): void {
    this.spoil(live, ({ root, steps }) => dying.includes(root) && !steps.includes('*'));
  }

  private spoil(live: readonly Variable[], isBroken: (loan: Exclude<Loan, 'caller'>) => boolean): void {
    for (const holder of live) {
      if (holder.loans.some((loan) => loan !== 'caller' && isBroken(loan))) this.spoiled.add(holder);
    }
  }
}
