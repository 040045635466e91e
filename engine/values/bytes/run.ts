/** Runs a site's arms on bytes. */
import type { Prose } from '../../base/finding';
import { armsNamed, counted } from '../../base/wording';
import { mustBeExhaustive } from '../../checks/diagnostics/exhaustiveness';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { subpatterns, type Pattern } from '../../rust/patterns/pattern';
import type { SiteArm } from '../../rust/patterns/site';
import type * as ast from '../../rust/syntax/ast';
import { NotEvaluated } from '../../rust/types/constants/not-evaluated';
import type { Value } from '../../rust/types/constants/value';
import { evaluateGuard } from '../guard';
import { UnknownLayout } from '../layout/layout';
import { atScrutinee } from '../pattern-places';
import { valueAt } from './decode';
import type { Spot } from './memory';
import { afterwards, PatternReader, type ByteRead, type Choices, type Test } from './pattern-reads';
import type { Flaw, Inspector, PointerFault } from './validity';

const MOST_WAYS = 256;

export type Fate = 'mismatch' | 'guard-false' | 'taken' | 'undefined' | 'unknown';

/** What one arm does with the bytes, if it is reached. */
export interface ArmRun {
  readonly arm: number;
  readonly reads: readonly ByteRead[];
  readonly fate: Fate;
  /** With its tests in any order. */
  readonly possible: ReadonlySet<Fate>;
  /** Why its fate is `unknown`, as a clause. */
  readonly reason?: Prose | undefined;
  /** Its guard cannot be worked out, so the user may choose how it turns out. */
  readonly guardIsOpen?: boolean | undefined;
}

export interface BytesRun {
  /** Why the bytes are no value of the type. */
  readonly flaw: Flaw | undefined;
  readonly outcome: 'arm' | 'undefined' | 'no-arm' | 'unknown';
  /** Every arm, reached or not. */
  readonly arms: readonly ArmRun[];
  /** The arm that ends the match. Absent where the bytes get past them all. */
  readonly last: ArmRun | undefined;
  readonly dependsOnOrder: boolean;
}

export interface RunOptions {
  /** By arm, the outcome of a guard that the engine cannot evaluate. */
  readonly guards?: Readonly<Record<string, boolean>> | undefined;
  /** What is wrong with the raw pointer through which the matched place is reached. */
  readonly fault?: PointerFault | undefined;
}

const GOES_ON: readonly Fate[] = ['mismatch', 'guard-false'];
const FATES = { passes: 'taken', fails: 'mismatch', undefined: 'undefined' } as const;

export function runOnBytes(checked: CheckedSite, inspector: Inspector, spot: Spot, options: RunOptions = {}): BytesRun {
  const runner = new ArmRunner(checked, inspector, spot, options);
  const arms = checked.site.arms.map((arm, index) => runner.run(arm, index));
  // Where the checker found nothing missing, the compiled code takes it for granted that some arm matches.
  const isTotal = mustBeExhaustive(checked.site.kind) && checked.run?.verdict.witnesses.count === 0;
  const pastAll = isTotal ? 'undefined' : 'no-arm';
  const endings = new Set<string>();
  const canGetPast = arms.every(({ arm, possible }) => {
    for (const fate of possible)
      if (!GOES_ON.includes(fate)) endings.add(fate === 'undefined' ? fate : `${fate} ${arm}`);
    return GOES_ON.some((fate) => possible.has(fate));
  });
  if (canGetPast) endings.add(pastAll);
  const last = arms.find(({ fate }) => !GOES_ON.includes(fate));
  const outcome = !last ? pastAll : last.fate === 'taken' ? 'arm' : last.fate === 'undefined' ? 'undefined' : 'unknown';
  return { flaw: inspector.flawIn(spot), outcome, arms, last, dependsOnOrder: endings.size > 1 };
}

class ArmRunner {
  private readonly reader: PatternReader;
  private value: Value | undefined;

  constructor(
    private readonly checked: CheckedSite,
    private readonly inspector: Inspector,
    private readonly spot: Spot,
    private readonly options: RunOptions,
  ) {
    this.reader = new PatternReader(inspector, options.fault);
  }

  /** A guard runs once for each way through the alternatives, so each way is tried as if it were an arm. */
  run({ pattern, syntax }: SiteArm, arm: number): ArmRun {
    let run: ArmRun = { arm, reads: [], fate: 'mismatch', possible: new Set() };
    try {
      for (const choices of syntax?.guard ? waysThrough(pattern) : [new Map<Pattern, Pattern>()]) {
        const next = this.runWay(arm, this.reader.test(atScrutinee(pattern), this.spot, choices), syntax?.guard);
        const earlier = [...run.possible].filter((fate) => !GOES_ON.includes(fate));
        const possible = new Set([...earlier, ...next.possible]);
        const fate = next.fate === 'mismatch' ? run.fate : next.fate;
        run = GOES_ON.includes(run.fate)
          ? { ...run, ...next, reads: [...run.reads, ...next.reads], fate, possible }
          : { ...run, possible };
        if (!GOES_ON.some((each) => possible.has(each))) break;
      }
      return run;
    } catch (thrown) {
      if (!(thrown instanceof UnknownLayout)) throw thrown;
      return { ...run, fate: 'unknown', possible: new Set(['unknown']), reason: thrown.reason };
    }
  }

  private runWay(arm: number, test: Test, guard: ast.Expr | undefined): ArmRun {
    const withFate = (fate: Fate, { reads }: Test, more: Partial<ArmRun> = {}): ArmRun => {
      const possible = new Set([...test.possible].map((ending) => (ending === test.ending ? fate : FATES[ending])));
      return { arm, reads, fate, possible, ...more };
    };
    if (test.ending !== 'passes') return withFate(FATES[test.ending], test);
    const bind = (before: Test, each: Test['bound'][number]): Test => afterwards(before, () => this.reader.bind(each));
    if (!guard) {
      const bound = test.bound.reduce(bind, test);
      return withFate(FATES[bound.ending], bound);
    }
    // The guard sees its variables by reference. Only once it holds are they copied or moved.
    const lent = test.bound.map((each) => ({ ...each, binding: { ...each.binding, mode: 'ref' as const } }));
    const first = test.bound.filter(
      ({ binding, spot }) => binding.name === firstRead(guard) && spot.layout.shape.kind === 'number',
    );
    const copies = first.map((each) => ({ ...each, binding: { ...each.binding, mode: 'move' as const } }));
    const broken = [...copies, ...lent].map((each) => bind(test, each)).find(({ ending }) => ending === 'undefined');
    if (broken) return withFate('undefined', broken);

    this.value ??= valueAt(this.inspector, this.spot);
    const result = evaluateGuard(this.checked.site, guard, this.value, test.bound);
    const guardIsOpen = result instanceof NotEvaluated;
    const holds = guardIsOpen ? this.options.guards?.[arm] : result;
    if (guardIsOpen && holds === undefined)
      return withFate('unknown', test, {
        guardIsOpen,
        reason: `the guard of ${armsNamed([arm])} cannot be worked out: ${result.reason}`,
      });
    const bound = holds ? test.bound.reduce(bind, test) : test;
    return withFate(holds ? FATES[bound.ending] : 'guard-false', bound, { guardIsOpen });
  }
}

/** The variable that an expression certainly reads, before it does anything else. */
function firstRead(expr: ast.Expr): string | undefined {
  if (expr.kind === 'binary') return firstRead(expr.left);
  if (expr.kind === 'paren' || expr.kind === 'unary' || expr.kind === 'cast') return firstRead(expr.operand);
  return expr.kind === 'path' && expr.path.segments.length === 1 ? expr.path.segments[0]?.name : undefined;
}

function waysThrough(pattern: Pattern): Choices[] {
  if (pattern.kind === 'or')
    return pattern.alternatives.flatMap((each) => waysThrough(each).map((way) => new Map([...way, [pattern, each]])));
  let ways: Choices[] = [new Map()];
  for (const later of subpatterns(pattern).map(waysThrough)) {
    if (ways.length * later.length > MOST_WAYS)
      throw new UnknownLayout(`a guard could run more than ${counted(MOST_WAYS, 'time')}`);
    ways = ways.flatMap((way) => later.map((more) => new Map([...way, ...more])));
  }
  return ways;
}
