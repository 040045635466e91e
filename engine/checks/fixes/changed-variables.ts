/** What a fix does to a site's variables, which the code after the pattern depends on. */
import type { Prose } from '../../base/finding';
import { code, joined } from '../../base/wording';
import { mentionsOf } from '../../rust/patterns/mentions';
import type { Site, SiteArm } from '../../rust/patterns/site';
import { walkTyped, type TypedOf } from '../../rust/patterns/typed-pattern';
import { unknownReason } from '../../rust/types/fold';
import { printType } from '../../rust/types/print-type';

type Variable = TypedOf<'binding'>;

export interface VariableChanges {
  /** Such as "`name` becomes `&String`". */
  readonly retyped: Prose | undefined;
  /** The code names a variable that the pattern has ceased to bind. */
  readonly losesOne: boolean;
  /** The code takes the value of a variable that has become a reference. */
  readonly takesReference: boolean;
}

const MOST_LISTED = 2;

function variablesOf(arm: SiteArm | undefined): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  const whole = arm?.onlyCompares ? undefined : arm?.resolved?.();
  if (whole) walkTyped(whole, (part) => part.kind === 'binding' && variables.set(part.name.name, part));
  return variables;
}

/** The arms are taken to be in the same order, as after any fix for an error in a pattern. */
export function changedVariables(before: Site, after: Site): VariableChanges {
  const retyped = new Set<string>();
  let [losesOne, takesReference] = [false, false];
  before.arms.forEach((arm, index) => {
    const edited = after.arms[index];
    const now = variablesOf(edited);
    for (const [name, old] of variablesOf(arm)) {
      const variable = now.get(name);
      if (!edited || !variable) {
        losesOne ||= !old.shadowed && mentionsOf(before, arm, name).length > 0;
        continue;
      }
      const [from, to] = [old.bindingTy, variable.bindingTy];
      const isKnown = unknownReason(from) === undefined && unknownReason(to) === undefined;
      if (isKnown && printType(from) !== printType(to)) retyped.add(`${code(name)} becomes ${code(printType(to))}`);
      // Under a pattern in error a variable has no type, but its author knew whether the matched value is a reference.
      const wasValue =
        from.kind === 'unknown' ? before.ty.kind !== 'ref' && variable.mode !== 'move' : from.kind !== 'ref';
      takesReference ||=
        wasValue && to.kind === 'ref' && mentionsOf(after, edited, name).some(({ use }) => use === 'takes');
    }
  });
  const listed = joined([...retyped].slice(0, MOST_LISTED), retyped.size);
  return { retyped: listed || undefined, losesOne, takesReference };
}
