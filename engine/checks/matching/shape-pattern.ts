/** From a shape to the pattern that names it. */
import type { Constructor } from '../../usefulness/constructors';
import { unconstrained } from '../../usefulness/witness';
import type { Part } from './parts';
import { PLAIN, printWitness } from './print-pattern';
import type { RustWitness } from './rust-match';
import type { RustTypes } from './rust-types';
import type { Shape } from './shapes';

const WILDCARD: Constructor = { kind: 'wildcard' };

/** A witness whose `or` constructors have their alternatives for fields. */
export function patternOf(types: RustTypes, part: Part, shape: Shape): RustWitness {
  if (!shape) return unconstrained(types, part.type, WILDCARD);
  const fields = alternativesFor(types, part, shape);
  return fields.length === 1 && fields[0] ? fields[0] : { ctor: { kind: 'or' }, type: part.type, fields };
}

/** Neighbouring ranges and lengths are written as one. */
export function alternativesFor(types: RustTypes, part: Part, shape: NonNullable<Shape>): RustWitness[] {
  const lastFirst: RustWitness[] = [];
  for (const [index, shapes] of [...shape].sort(([a], [b]) => b - a)) {
    const { ctor = WILDCARD, fields = [] } = part.cases[index] ?? {};
    const pattern =
      fields.length === 0
        ? unconstrained(types, part.type, ctor)
        : { ctor, type: part.type, fields: fields.map((field, at) => patternOf(types, field, shapes[at])) };
    const next = lastFirst.at(-1);
    const both = next && asOne(pattern, next);
    if (both) lastFirst.pop();
    lastFirst.push(both ?? pattern);
  }
  return lastFirst.reverse();
}

function asOne(first: RustWitness, next: RustWitness): RustWitness | undefined {
  const [a, b] = [first.ctor, next.ctor];
  if (a.kind === 'range' && b.kind === 'range')
    return a.hi === b.lo ? { ...first, ctor: { ...a, hi: b.hi } } : undefined;
  if (a.kind !== 'slice' || b.kind !== 'slice' || !b.open) return undefined;
  // `[a] | [a, _, ..]` is `[a, ..]`: a `_` beside the `..` goes into it.
  const text = (fields: readonly RustWitness[]): string => fields.map((field) => printWitness(field, PLAIN)).join();
  for (const at of [b.prefix - 1, b.prefix]) {
    const fields = next.fields.filter((_, index) => index !== at);
    if (next.fields[at]?.ctor.kind !== 'wildcard' || text(fields) !== text(first.fields)) continue;
    return { ...next, fields, ctor: { ...b, prefix: at, suffix: fields.length - at } };
  }
  return undefined;
}

/** The first alternative at every choice. */
export function firstOf(pattern: RustWitness): RustWitness {
  const [first] = pattern.fields;
  return pattern.ctor.kind === 'or' && first ? firstOf(first) : { ...pattern, fields: pattern.fields.map(firstOf) };
}

export function someWithin(pattern: RustWitness, holds: (part: RustWitness) => boolean): boolean {
  return holds(pattern) || pattern.fields.some((field) => someWithin(field, holds));
}
