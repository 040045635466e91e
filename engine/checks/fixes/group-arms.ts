/** An arm for each group of missing values, and where it belongs among the arms that are there. */
import type { Pattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { Constructor, Deconstructed } from '../../usefulness/constructors';
import { checkMatch } from '../../usefulness/verdict';
import { missingGroups, type MissingGroup } from '../matching/missing-groups';
import { compareConstructors } from '../matching/parts';
import { variantOf } from '../matching/print-pattern';
import type { RustMatch, RustWitness } from '../matching/rust-match';
import { someWithin } from '../matching/shape-pattern';
import { asPattern, MOST_ARMS } from './completing-arms';

export interface GroupArm {
  readonly pattern: RustWitness;
  /** The arm that it follows, or `Infinity` for the very end. No later arm matches any of its values, so each keeps all that it took. */
  readonly after: number;
}

/** In the order in which they will stand. None where a group lists more alternatives than anyone wants to read. */
export function groupArms(site: Site, match: RustMatch): GroupArm[] {
  const groups = missingGroups(match);
  if (
    groups.some(({ pattern }) =>
      someWithin(pattern, ({ fields, ctor }) => ctor.kind === 'or' && fields.length > MOST_ARMS),
    )
  )
    return [];
  // An arm that `cfg` has taken out, or that another call of a macro writes, may match anything.
  const areAllKnown = 'arms' in site.syntax && site.syntax.arms.length === match.arms.length && !site.span.expansion;
  const placed = groups.map((group) => ({
    pattern: group.pattern,
    after: areAllKnown && isNameable(site, group.pattern) ? besideSiblings(match, group) : Infinity,
  }));
  return withoutUnreachable(
    match,
    placed.sort((a, b) => a.after - b.after || 0),
  );
}

/** A variant that has no path from here is written `_`, which takes more than the group does. */
function isNameable({ environment, scope }: Site, pattern: RustWitness): boolean {
  return !someWithin(pattern, ({ type, ctor }) => {
    const variant = ['variant', 'single', 'union'].includes(ctor.kind) ? variantOf(type, ctor) : undefined;
    return variant !== undefined && !environment.program.pathTo(scope, ctor.kind === 'variant' ? variant : variant.adt);
  });
}

/** A constructor that a pattern asks for, and the fields that lead to it. */
interface Demand {
  readonly path: string;
  readonly ctor: Constructor;
}

function demandsOf({ ctor, fields }: Deconstructed<Pattern>, path = ''): Demand[] {
  if (ctor.kind === 'wildcard') return [];
  if (ctor.kind === 'or') return fields[0] ? demandsOf(fields[0].pattern, path) : [];
  const below = fields.flatMap(({ index, pattern }) => demandsOf(pattern, `${path}.${index}`));
  return ['single', 'ref', 'deref', 'union'].includes(ctor.kind) ? below : [{ path, ctor }, ...below];
}

/** Siblings begin as the group does. It follows the nearest that is declared before it, or else the last of them. */
function besideSiblings({ arms }: RustMatch, { pattern, overlaps }: MissingGroup): number {
  const own = demandsOf(asPattern(pattern));
  let best: { arm: number; shared: number; before: Constructor | undefined } | undefined;
  for (const [arm, each] of arms.entries()) {
    const other = demandsOf(each.pattern);
    const order = ({ path, ctor }: Demand, at: number): number =>
      other[at]?.path === path ? compareConstructors(other[at].ctor, ctor) : 1;
    const differs = own.findIndex((demand, at) => order(demand, at) !== 0);
    const shared = differs < 0 ? own.length : differs;
    const before = own[shared] && order(own[shared], shared) < 0 ? other[shared]?.ctor : undefined;
    const isNearer = !best?.before || (before !== undefined && compareConstructors(before, best.before) >= 0);
    if (!best || shared > best.shared || (shared === best.shared && isNearer)) best = { arm, shared, before };
  }
  return Math.max(best?.arm ?? -1, overlaps.at(-1) ?? -1);
}

/** A wide group may leave nothing for an alternative of a later one, and rustc would warn of that. */
function withoutUnreachable(match: RustMatch, added: readonly GroupArm[]): GroupArm[] {
  const sources = new Map<Deconstructed<Pattern>, RustWitness>();
  const arms = [
    ...match.arms,
    ...added.map(({ pattern }) => ({ pattern: asPattern(pattern, sources), guarded: false })),
  ];
  const { redundancies } = checkMatch({ ...match, arms }, { wanted: 0 });
  const idle = new Set(redundancies.map((each) => sources.get(each.pattern)));
  const kept = (pattern: RustWitness): RustWitness => {
    const fields = pattern.fields.filter((field) => !idle.has(field)).map(kept);
    return pattern.ctor.kind === 'or' && fields.length === 1 && fields[0] ? fields[0] : { ...pattern, fields };
  };
  return added.filter(({ pattern }) => !idle.has(pattern)).map((arm) => ({ ...arm, pattern: kept(arm.pattern) }));
}

/** `A | B` as an arm for `A` and an arm for `B`. */
export function byVariant({ pattern, after }: GroupArm): GroupArm[] {
  const [first] = pattern.fields;
  if (pattern.ctor.kind === 'ref' && first) {
    return byVariant({ pattern: first, after }).map((arm) => ({
      pattern: { ...pattern, fields: [arm.pattern] },
      after,
    }));
  }
  const areVariants = pattern.ctor.kind === 'or' && first?.ctor.kind === 'variant';
  return (areVariants ? pattern.fields : [pattern]).map((each) => ({ pattern: each, after }));
}
