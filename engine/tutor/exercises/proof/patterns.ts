/** Matching a place. The engine has typed the pattern and found no fault in it, so what is left is what it moves and borrows. */
import type { CheckedSite } from '../../../checks/matching/checked-site';
import { walkPattern, type Pattern } from '../../../rust/patterns/pattern';
import type * as ast from '../../../rust/syntax/ast';
import { compound, copyOf, fieldOf, type Compound, type Slot } from './data';
import type { Variable } from './ledger';
import { part, pointee } from './places';
import { isSameType } from '../same-type';
import { type Call, type Proof, type ProvenPlace } from './proof';

/** Whether the value matches and `then` holds, which is asked once for each way in which the variables can be bound. */
export type Test = (call: Call, slot: Slot, then: () => boolean) => boolean;

export function siteOfPattern(proof: Proof, written: ast.Pattern): CheckedSite | undefined {
  return proof.sites.find(({ site }) => site.arms.some((arm) => arm.written === written));
}

/** Declares the pattern's variables. */
export function provePattern(proof: Proof, written: ast.Pattern, place: ProvenPlace): Test {
  const checked = siteOfPattern(proof, written);
  const pattern = checked?.site.arms.find((arm) => arm.written === written)?.pattern;
  if (!pattern || checked.status !== 'checked' || !isSameType(checked.site.ty, place.ty))
    throw proof.beyond(written.span);
  return testOf(proof, pattern, place, new Map());
}

function testOf(proof: Proof, pattern: Pattern, whole: ProvenPlace, bound: Map<string, Variable>): Test {
  const place = { ...whole, span: pattern.span };
  const within = (inner: Pattern, at: ProvenPlace): Test => testOf(proof, inner, at, bound);
  switch (pattern.kind) {
    case 'wild':
    case 'never':
      return (_call, _slot, then) => then();
    case 'bool':
    case 'str':
      if (pattern.kind === 'str') proof.constants.push(pattern.value);
      return (_call, { held }, then) => held === pattern.value && then();
    case 'range': {
      const { lo, hi, inclusive } = pattern;
      proof.constants.push(...[lo, hi].filter((end) => end !== undefined));
      const holds = (n: bigint): boolean => n >= (lo ?? n) && (hi === undefined || n < hi || (inclusive && n === hi));
      return (_call, { held }, then) => holds(held as bigint) && then();
    }
    case 'binding': {
      const { name, mode, sub } = pattern;
      if (sub)
        walkPattern(sub, ({ kind }) => {
          if (kind === 'binding') throw proof.beyond(pattern.span);
        });
      const value = mode === 'move' ? proof.take(place) : proof.borrow(place, mode === 'ref mut');
      if (!isSameType(value.ty, pattern.bindingTy)) throw proof.beyond(pattern.span);
      bound.get(name)?.loans.push(...value.loans);
      const variable = bound.get(name) ?? proof.declare(name, value, pattern.mutable);
      bound.set(name, variable);
      const inner = sub && within(sub, place);
      return (call, slot, then) => {
        call.slots.set(variable, { held: mode === 'move' ? copyOf(slot.held) : slot });
        return inner ? inner(call, slot, then) : then();
      };
    }
    case 'ref': {
      const inner = within(pattern.inner, pointee(proof, place));
      return (call, { held }, then) => inner(call, held as Slot, then);
    }
    case 'or': {
      const tests = pattern.alternatives.map((each) => within(each, place));
      return (call, slot, then) => tests.some((test) => test(call, slot, then));
    }
    case 'variant':
    case 'tuple': {
      if (pattern.kind === 'variant' && pattern.variant.adt.flavor === 'union') throw proof.beyond(pattern.span);
      const variant = pattern.kind === 'variant' ? pattern.variant.index : 0;
      const fields = pattern.fields.map(({ index, pattern: inner }) =>
        atField(index, within(inner, part(place, `${variant}.${index}`, inner.ty))),
      );
      return (call, slot, then) => (slot.held as Compound).variant === variant && allOf(fields)(call, slot, then);
    }
    case 'slice': {
      const { prefix, rest, suffix } = pattern;
      const element = (inner: Pattern): Test => within(inner, part(place, '[]', inner.ty, false));
      const ends = [
        ...prefix.map((each, at) => atField(at, element(each))),
        ...suffix.map((each, at) => atField(at - suffix.length, element(each))),
      ];
      const middle = rest && element(rest);
      return (call, slot, then) => {
        const { fields } = slot.held as Compound;
        if (middle ? fields.length < ends.length : fields.length !== ends.length) return false;
        const held = { ...compound(), fields: fields.slice(prefix.length, fields.length - suffix.length) };
        return allOf(ends)(call, slot, middle ? () => middle(call, { held }, then) : then);
      };
    }
    case 'deref':
    case 'float':
    case 'opaque':
    case 'unknown':
    case 'error':
      throw proof.beyond(pattern.span);
  }
}

function atField(index: number, test: Test): Test {
  return (call, { held }, then) => test(call, fieldOf(held, index), then);
}

function allOf([first, ...others]: readonly Test[]): Test {
  return (call, slot, then) => (first ? first(call, slot, () => allOf(others)(call, slot, then)) : then());
}
