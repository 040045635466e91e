/** What "Try a value" and the diagrams that follow a value both start from. */
import type { Prose } from '../base/finding';
import { code } from '../base/wording';
import type { RustMatch } from '../checks/matching/rust-match';
import type { Site } from '../rust/patterns/site';
import { NotEvaluated } from '../rust/types/constants/not-evaluated';
import type { Value } from '../rust/types/constants/value';
import { printType } from '../rust/types/print-type';
import { withUnionsRead } from './bytes/unions';
import { evaluateGuard } from './guard';
import { Misfit } from './misfits';
import { layoutsIn } from './layout/layout-of';
import type { TryRequest } from './outcome';
import type { Bound } from './pattern-places';
import { printValue } from './print-value';
import { readValue } from './read-value';
import { NoSuchValue, Sampler } from './sample';

const LONGEST_TEXT = 10_000;

export interface GuardOutcome {
  /** Undefined until the user chooses. */
  readonly holds: boolean | undefined;
  /** Why the engine could not work it out. */
  readonly unknown?: Prose | undefined;
}

export class Tried {
  readonly text: string;
  readonly value: Value;
  readonly note: Prose | undefined;

  private constructor(
    private readonly site: Site,
    private readonly guards: TryRequest['guards'],
    sketch: Value,
    /** As it was written: of a union, one field. */
    readonly sample: Value,
  ) {
    this.text = printValue(sample);
    this.value = withUnionsRead(layoutsIn(site.environment), sample);
    const isSample = isOpen(sketch) && (!isOpen(sample) || printValue(sketch) !== this.text);
    this.note = remarkOn(sample) ?? (isSample ? `Trying ${code(this.text)} as a sample.` : undefined);
  }

  static read(site: Site, match: RustMatch, { value, guards }: TryRequest): Tried | Misfit {
    const whole = { lo: 0, hi: value.length };
    if (value.length > LONGEST_TEXT) return new Misfit('A value to try can be at most 10,000 characters long.', whole);
    try {
      const sketch = readValue(site, value);
      return new Tried(site, guards, sketch, new Sampler(match).sample(sketch));
    } catch (thrown) {
      if (thrown instanceof Misfit) return thrown;
      if (thrown instanceof RangeError) return new Misfit('That value is nested too deeply to try.', whole);
      if (!(thrown instanceof NoSuchValue)) throw thrown;
      return new Misfit(`There is no such value to try: ${code(printType(thrown.type))} has no values.`, whole);
    }
  }

  guard(arm: number, bound: readonly Bound[]): GuardOutcome {
    const guard = this.site.arms[arm]?.syntax?.guard;
    const result = guard ? evaluateGuard(this.site, guard, this.value, bound) : true;
    return result instanceof NotEvaluated ? { holds: this.guards[arm], unknown: result.reason } : { holds: result };
  }
}

function isOpen({ ctor, fields }: Value): boolean {
  if (ctor.kind === 'range') return ctor.hi - ctor.lo > 1n;
  if (ctor.kind === 'float') return ctor.lo < ctor.hi;
  return ctor.kind === 'wildcard' || (ctor.kind === 'slice' && ctor.open) || [...new Set(fields)].some(isOpen);
}

/** For a value that cannot be written in Rust. */
function remarkOn(value: Value): Prose | undefined {
  const { type, ctor, fields } = value;
  if (ctor.kind === 'unlisted') return `Here \`_\` stands for a variant that ${code(printType(type))} may gain later.`;
  if (ctor.kind === 'hidden') return `Here \`_\` stands for a hidden variant of ${code(printType(type))}.`;
  if (ctor.kind === 'range' && type.kind === 'int' && printValue(value).includes('..')) {
    return `Here ${code(printValue(value))} stands for a number that only a wider ${code(type.name)} could hold.`;
  }
  return [...new Set(fields)].reduce<Prose | undefined>((found, field) => found ?? remarkOn(field), undefined);
}
