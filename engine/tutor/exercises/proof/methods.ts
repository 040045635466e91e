/** The few methods of std that an answer may call. */
import { BOOL, isStdType, refTo, STR, U8, USIZE, type Ty } from '../../../rust/types/ty';
import { isSameType } from '../same-type';
import { onlyReading, proveItems, withItem } from './control';
import { behindPointers, compound, copyOf, elementOf, isText, type Compound, type Datum, type Slot } from './data';
import { anyPlace, behindReferences } from './places';
import { canBorrow, plain, type ExprOf, type Proof, type Proven } from './proof';
import { displayed, isDisplayed, stringType } from './text';

/** A method without arguments. It `lends` where its result borrows from the receiver. */
interface Method {
  readonly ty: Ty;
  readonly changes?: boolean;
  readonly lends?: boolean;
  readonly run: (self: Slot) => Datum;
}

const isString = (ty: Ty): boolean => isStdType(ty, 'String');

function methodOf(proof: Proof, name: string, ty: Ty, hint: Ty | undefined): Method | undefined {
  const element = elementOf(ty);
  const length = ({ held }: Slot): number =>
    typeof held === 'string' ? new TextEncoder().encode(held).length : (held as Compound).fields.length;
  if (element || isText(ty)) {
    if (name === 'len') return { ty: USIZE, run: (self) => BigInt(length(self)) };
    if (name === 'is_empty') return { ty: BOOL, run: (self) => length(self) === 0 };
  }
  const makesString = name === 'to_owned' || (name === 'into' && hint !== undefined && isString(hint));
  if ((name === 'to_string' && isDisplayed(ty)) || (makesString && ty.kind === 'str'))
    return { ty: stringType(proof), run: ({ held }) => displayed(held, ty) };
  if (name === 'as_str' && isString(ty)) return { ty: refTo(STR), lends: true, run: (self) => self };
  if (name === 'as_slice' && element && ty.kind === 'adt')
    return { ty: refTo({ kind: 'slice', element }), lends: true, run: (self) => self };
  const boxed = name === 'as_ref' && isStdType(ty, 'Box') && ty.args[0];
  if (boxed) return { ty: refTo(boxed), lends: true, run: ({ held }) => held };
  if (name === 'clone' && ['int', 'bool', 'char'].includes(ty.kind)) return { ty, run: ({ held }) => held };
  if (name === 'is_ascii_digit' && (ty.kind === 'char' || isSameType(ty, U8)))
    return { ty: BOOL, run: ({ held }) => /^\d$/.test(String.fromCodePoint(Number(held))) };
  const inner = isStdType(ty, 'Option') ? ty.args[0] : undefined;
  if (name === 'clone' && isString(inner ?? ty)) return { ty, run: ({ held }) => copyOf(held) };
  if (!inner || ty.kind !== 'adt') return undefined;

  const lent = (target: Ty, changes: boolean): Method => ({
    ty: { ...ty, args: [refTo(target, changes)] },
    changes,
    lends: true,
    run: ({ held }) => compound((held as Compound).fields, (held as Compound).variant),
  });
  if (name === 'is_some' || name === 'is_none')
    return { ty: BOOL, run: (self) => length(self) === Number(name === 'is_some') };
  if (name === 'as_ref' || name === 'as_mut') return lent(inner, name === 'as_mut');
  if (name === 'as_deref' && isString(inner)) return lent(STR, false);
  if (name !== 'take' || canBorrow(ty)) return undefined;
  const run = (self: Slot): Datum => {
    const { held } = self;
    self.held = compound(
      [],
      ty.def.variants.findIndex((variant) => variant.name === 'None'),
    );
    return held;
  };
  return { ty, changes: true, run };
}

export function proveMethod(proof: Proof, expr: ExprOf<'method'>, hint: Ty | undefined): Proven {
  const {
    receiver,
    method: { name, generics },
    args,
    span,
  } = expr;
  if (generics || args.length > 0 || proof.source.includes(`fn ${name}(`)) throw proof.beyond(span);
  if (name === 'count') return proveCount(proof, expr);
  const written = anyPlace(proof, receiver);
  const place = behindReferences(proof, written);
  const method = methodOf(proof, name, place.ty, hint);
  // Behind two references, it is the inner one that is cloned or converted.
  const isDeep = place.steps.length > written.steps.length + 1;
  if (!method || (isDeep && ['clone', 'to_owned', 'into'].includes(name))) throw proof.beyond(span);
  // A numeral's type may still be open here, and only a trait's methods can be called on it then.
  if (name === 'is_ascii_digit' && place.root.foreseen) throw proof.beyond(span);
  const self = proof.borrow(place, method.changes ?? false);
  return {
    ty: method.ty,
    loans: method.lends ? self.loans : [],
    foreseen: name === 'clone' && self.foreseen,
    run: (call) => method.run(place.find(call)),
  };
}

/** `list.iter().filter(|pattern| condition).count()` */
function proveCount(proof: Proof, { receiver: filter, span }: ExprOf<'method'>): Proven {
  const isFilter = filter.kind === 'method' && filter.method.name === 'filter' && !filter.method.generics;
  if (!isFilter || filter.receiver.kind !== 'method' || filter.receiver.method.name !== 'iter')
    throw proof.beyond(span);
  const [closure, extra] = filter.args;
  const [param, second] = closure?.kind === 'closure' ? closure.params : [];
  const isPlain = closure?.kind === 'closure' && proof.textOf(closure.span).startsWith('|') && !closure.output;
  if (!isPlain || extra || second || !param || param.type || param.attributes.length > 0) throw proof.beyond(span);
  if (/\breturn\b/.test(proof.textOf(closure.span))) throw proof.beyond(span);
  const items = proveItems(proof, filter.receiver);
  let current: Datum = false;
  const item = { ...items, ty: refTo(items.ty), run: (): Datum => current };
  const holds = withItem(proof, param.pattern, item, span, () =>
    onlyReading(proof, () => proof.valueAs(closure.body, BOOL)),
  );
  const run: Proven['run'] = (call) => {
    const kept = (behindPointers(items.run(call)) as Compound).fields.filter((slot) => {
      current = slot;
      return holds.run(call) === true;
    });
    return BigInt(kept.length);
  };
  return plain(USIZE, run, false);
}
