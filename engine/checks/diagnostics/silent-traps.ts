/** Patterns that rustc accepts, and that do not test what they seem to. Each gets a note, which fails no check. */
import type { Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import { code } from '../../base/wording';
import { excerpt } from '../../rust/patterns/findings/wording';
import { mentionsOf } from '../../rust/patterns/mentions';
import { nameTrapOf } from '../../rust/patterns/name-traps';
import { walkPattern, type Pattern, type PatternOf } from '../../rust/patterns/pattern';
import { matchedExpression, type Site, type SiteArm, type SiteKind } from '../../rust/patterns/site';
import { isCapitalized } from '../../rust/syntax/keywords';

const TESTING = new Set<SiteKind>(['match', 'if-let', 'while-let', 'let-chain', 'if-let-guard']);
const NONE: readonly Finding[] = [];

export function silentTraps(site: Site): readonly Finding[] {
  if (!TESTING.has(site.kind)) return NONE;
  const notes: Finding[] = [];
  for (const arm of site.arms) {
    if (arm.written.span.expansion || (arm.onlyCompares && arm.pattern.kind !== 'or')) continue;
    walkPattern(arm.pattern, (part) => {
      const note = part.kind === 'or' ? eitherFlag(site, part) : part.kind === 'binding' && takesAll(site, arm, part);
      if (note) notes.push(note);
    });
  }
  return notes;
}

function note(span: Span, title: string, more: Pick<Finding, 'topic' | 'explanation' | 'fixes'>): Finding {
  return { level: 'note', headline: title, span, title, ...more };
}

/** A variable that looks like a value to compare with, and that nothing reads. */
function takesAll(site: Site, arm: SiteArm, binding: PatternOf<'binding'>): Finding | undefined {
  const { name, shadowed, span } = binding;
  const isSuspect = isCapitalized(name) || (shadowed && shadowed.kind !== 'unknown' && !name.startsWith('_'));
  if (!isSuspect || span.expansion || mentionsOf(site, arm, name).length > 0) return undefined;
  const trap = nameTrapOf(site, binding);
  return trap && note(span, `${code(name)} is a new variable, and matches anything`, { topic: 'constants', ...trap });
}

function isOneBit(pattern: Pattern): boolean {
  if (pattern.kind === 'variant') {
    const [field, ...others] = pattern.fields;
    return pattern.variant.adt.flavor === 'struct' && !!field && others.length === 0 && isOneBit(field.pattern);
  }
  const value = pattern.kind === 'range' && pattern.lo === pattern.hi ? (pattern.lo ?? 0n) : 0n;
  return value > 0n && (value & (value - 1n)) === 0n;
}

/** Named constants of one bit each, in a type that is combined with `|`. */
function eitherFlag(site: Site, { alternatives, span, ty }: PatternOf<'or'>): Finding | undefined {
  if (alternatives.length < 2 || !alternatives.every((each) => each.constant && isOneBit(each))) return undefined;
  const matched = matchedExpression(site.syntax);
  const isCombined = matched?.kind === 'binary' && ['|', '&'].includes(matched.operator);
  const hasOperator = (): boolean =>
    site.environment.program.userImpls().some(({ item: { trait, selfType } }) => {
      const name = selfType.kind === 'path' ? selfType.path.segments.at(-1)?.name : undefined;
      return trait?.segments.at(-1)?.name === 'BitOr' && ty.kind === 'adt' && name === ty.def.name;
    });
  if (!isCombined && (ty.kind !== 'adt' || !hasOperator())) return undefined;
  return note(span, '`|` here means either flag alone', {
    topic: 'or-patterns',
    explanation: `In a pattern, \`|\` lists alternatives and combines no bits. ${code(excerpt(site, span))} takes a value that is exactly one of these flags, so a value with them together goes on to a later arm or the other path. To test for the combination, compare in a guard, or name it with a \`const\`.`,
  });
}
