/** Arms for a missing case that cannot happen. Unlike a panic, each stops compiling on the day that it can. */
import { emptinessOf } from '../../rust/types/emptiness';
import { isStdType, type Ty } from '../../rust/types/ty';
import { fieldsOf, type Constructor, type ConstructorSet } from '../../usefulness/constructors';
import type { RustMatch, RustWitness } from '../matching/rust-match';
import { legalPattern, type Legality } from '../matching/legal-pattern';

const MOST_DEPTH = 8;
const MOST_VARIANTS = 4;

/** A witness, written out as far as a `core`: a `!` or an enum with no variants, perhaps behind pointers. */
interface Opened {
  readonly witness: RustWitness;
  readonly core: RustWitness;
  readonly behindReference: boolean;
}

/** What lies behind all of a type's references and boxes, and how many `*` lead there. */
export function peeled(ty: Ty): { ty: Ty; stars: number } {
  const target = ty.kind === 'ref' ? ty.target : isStdType(ty, 'Box') ? ty.args[0] : undefined;
  if (!target) return { ty, stars: 0 };
  const inner = peeled(target);
  return { ty: inner.ty, stars: inner.stars + 1 };
}

/** `Err(!)`, or undefined where the witness holds nothing empty. */
export function neverPatternFor(witness: RustWitness, legality: Legality): string | undefined {
  const search = (place: RustWitness): RustWitness | undefined =>
    isOpenEnded(place) && emptinessOf(peeled(place.type).ty, legality.viewer) === 'empty'
      ? place
      : place.fields.map(search).find(Boolean);
  const place = search(witness);
  return place && legalPattern(witness, { ...legality, focus: { place, text: '!' } });
}

/** `Err(e) => match *e {}`: the empty value becomes a scrutinee itself, which needs no arm on any version of Rust. */
export function armsThatMatchOn(missing: RustWitness, match: RustMatch, legality: Legality): string[] {
  return opened(missing, match, false, 0).map(({ witness, core, behindReference }) => {
    // What lies behind a pointer cannot be moved out.
    const borrowed = behindReference || !match.valid;
    const byDefault = behindReference && !legality.explicitReferences;
    const text = borrowed && !byDefault ? 'ref e' : 'e';
    const pattern = legalPattern(witness, { ...legality, focus: { place: core, text } });
    return `${pattern} => match ${'*'.repeat(peeled(core.type).stars + Number(borrowed))}e {},`;
  });
}

function isOpenEnded({ ctor }: RustWitness): boolean {
  return ctor.kind === 'never' || ctor.kind === 'wildcard';
}

/** One for each variant on the way, and none where some value has no core. */
function opened(place: RustWitness, match: RustMatch, behindReference: boolean, depth: number): Opened[] {
  const { types } = match;
  const { type } = place;
  const target = peeled(type).ty;
  if (types.constructorsOf(target).kind === 'none') return [{ witness: place, core: place, behindReference }];
  if (isOpenEnded(place)) {
    if (depth > MOST_DEPTH || emptinessOf(target, { ...types.viewer, trustReferences: true }) !== 'empty') return [];
    const cases = constructorsIn(types.constructorsOf(type)).map((ctor) => {
      const fields = fieldsOf(types, type, ctor).map((field): RustWitness => {
        return { ctor: { kind: field.privatelyEmpty ? 'private' : 'wildcard' }, type: field.type, fields: [] };
      });
      return opened({ ctor, type, fields }, match, behindReference, depth + 1);
    });
    return cases.every((each) => each.length > 0) ? cases.flat() : [];
  }
  for (const [index, field] of place.fields.entries()) {
    if (field.ctor.kind === 'private') continue;
    const within = opened(field, match, behindReference || place.ctor.kind === 'ref', depth);
    const around = (inner: RustWitness): RustWitness => ({
      ...place,
      fields: place.fields.map((each, at) => (at === index ? inner : each)),
    });
    if (within.length > 0) return within.map((each) => ({ ...each, witness: around(each.witness) }));
  }
  return [];
}

function constructorsIn(set: ConstructorSet): Constructor[] {
  if (set.kind === 'single' || set.kind === 'ref') return [{ kind: set.kind }];
  if (set.kind === 'slices') return [{ kind: 'slice', prefix: 1, suffix: 0, open: true }];
  if (set.kind !== 'variants' || set.variants.length > MOST_VARIANTS) return [];
  return set.variants.map((_, index) => ({ kind: 'variant', index }));
}
