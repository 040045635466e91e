/** Which place of the matched value each part of a pattern stands against, and so what each name is bound to. */
import type { PlaceNames } from '../checks/places/place-names';
import type { Pattern, PatternOf } from '../rust/patterns/pattern';
import { blank, listValue, type Value } from '../rust/types/constants/value';
import type { Constructor } from '../usefulness/constructors';
import type { Place } from './cases';
import { partAt } from './parts';

export interface Placed {
  readonly pattern: Pattern;
  readonly place: Place;
}

export interface Bound {
  readonly binding: PatternOf<'binding'>;
  readonly place: Place;
  /** For `name @ ..`: how many elements of the slice at `place` are left out at either end. */
  readonly without?: { readonly first: number; readonly last: number } | undefined;
}

export function atScrutinee(pattern: Pattern): Placed {
  return { pattern, place: { type: pattern.ty, valid: true } };
}

/** The parts that must all match. An or-pattern has none. */
export function partsOf({ pattern, place }: Placed): Placed[] {
  const within = (ctor: Constructor, index: number, part: Pattern): Placed => ({
    pattern: part,
    place: { type: part.ty, valid: true, origin: { column: place, ctor, index } },
  });
  switch (pattern.kind) {
    case 'binding':
      return pattern.sub ? [{ pattern: pattern.sub, place }] : [];
    case 'variant':
    case 'tuple': {
      const ctor: Constructor =
        pattern.kind === 'tuple' ? { kind: 'single' } : { kind: 'variant', index: pattern.variant.index };
      return pattern.fields.map((field) => within(ctor, field.index, field.pattern));
    }
    case 'ref':
    case 'deref':
      return [within({ kind: pattern.kind }, 0, pattern.inner)];
    case 'slice':
      return [...pattern.prefix, ...pattern.suffix].map((part, index) => within(lengthAsked(pattern), index, part));
    default:
      return [];
  }
}

export function lengthAsked({ prefix, rest, suffix }: PatternOf<'slice'>): Constructor & { kind: 'slice' } {
  return { kind: 'slice', prefix: prefix.length, suffix: suffix.length, open: rest !== undefined };
}

/** The names that a pattern binds, once for each way through the alternatives that `accepts` lets pass. */
export function* waysToBind(placed: Placed, accepts: (alternative: Placed) => boolean): Generator<Bound[], undefined> {
  const { pattern, place } = placed;
  if (pattern.kind === 'or') {
    for (const each of pattern.alternatives) {
      if (accepts({ pattern: each, place })) yield* waysToBind({ pattern: each, place }, accepts);
    }
    return;
  }
  const own: Bound[] = pattern.kind === 'binding' ? [{ binding: pattern, place }] : [];
  if (pattern.kind === 'slice' && pattern.rest?.kind === 'binding') {
    own.push({ binding: pattern.rest, place, without: { first: pattern.prefix.length, last: pattern.suffix.length } });
  }
  // Counts like an odometer, with the last part turning fastest.
  const parts = partsOf(placed).map((part) => {
    const ways = waysToBind(part, accepts);
    return { part, ways, current: ways.next().value };
  });
  for (let turned = parts.every(({ current }) => current); turned;) {
    yield [...own, ...parts.flatMap(({ current }) => current ?? [])].sort(
      (a, b) => a.binding.span.lo - b.binding.span.lo,
    );
    turned = false;
    for (const wheel of [...parts].reverse()) {
      wheel.current = wheel.ways.next().value;
      turned = wheel.current !== undefined;
      if (turned) break;
      wheel.ways = waysToBind(wheel.part, accepts);
      wheel.current = wheel.ways.next().value;
    }
  }
}

export function boundValue(whole: Value, { binding, place, without }: Bound): Value {
  const part = partAt(whole, place) ?? blank(binding.ty);
  const isCut = without && part.ctor.kind === 'slice';
  const value = isCut
    ? listValue(binding.ty, part.fields.slice(without.first, part.fields.length - without.last))
    : part;
  return binding.mode === 'move' ? value : { type: binding.bindingTy, ctor: { kind: 'ref' }, fields: [value] };
}

/** What a name is bound to, as an expression: `&p.0`, `&s[1..]`. */
export function boundPlace(names: PlaceNames, { binding, place, without }: Bound): string {
  const name = names.of(place);
  const cut = without && `[${without.first || ''}..${without.last ? `len-${without.last}` : ''}]`;
  const text = cut
    ? `${/^\*+\w+$/.test(name) ? name.replaceAll('*', '') : name.startsWith('*') ? `(${name})` : name}${cut}`
    : name;
  return `${{ move: '', ref: '&', 'ref mut': '&mut ' }[binding.mode]}${text}`;
}
