/** The reason for a missing case, where it is one that surprises people. */
import type { Prose, Topic } from '../../base/finding';
import { armsNamed, capitalized, code } from '../../base/wording';
import type { Place } from '../../rust/patterns/place';
import type { Site } from '../../rust/patterns/site';
import { canSeeField, emptinessOf, isForeignNonExhaustive, type Viewer } from '../../rust/types/emptiness';
import { INTEGERS } from '../../rust/types/integers';
import { printType } from '../../rust/types/print-type';
import { isStdType, type Ty } from '../../rust/types/ty';
import { checkMatch } from '../../usefulness/verdict';
import { witnessesOf, type RustMatch, type RustVerdict, type RustWitness } from '../matching/rust-match';

export interface Cause {
  readonly topic: Topic;
  readonly explanation: Prose;
  readonly openEnded?: boolean;
}

/** The hop after which a place is no longer known to be valid. */
type Hop = 'reference' | 'box' | 'smart' | 'raw' | 'union' | 'static';

export function whyMissing(site: Site, match: RustMatch, verdict: RustVerdict): Cause | undefined {
  const witnesses = witnessesOf(verdict);
  const { viewer } = match.types;
  const hop = match.valid ? undefined : hopIn(site.scrutinee);
  const causes = witnesses.map((witness) => causeIn(witness, hop, viewer));
  return causes.every((cause) => cause !== undefined) ? causes[0] : guardsAtFault(match);
}

function hopIn(place: Place | undefined): Hop | undefined {
  if (!place || place.kind === 'local') return undefined;
  if (place.kind === 'static') return 'static';
  if (place.kind === 'temporary') return hopIn(place.castFrom);
  if (place.kind === 'union-field') return 'union';
  if (place.kind !== 'deref') return hopIn(place.base);
  return place.pointer;
}

function causeIn(witness: RustWitness, hop: Hop | undefined, viewer: Viewer): Cause | undefined {
  const { ctor, type, fields } = witness;
  const name = code(printType(type));
  if (ctor.kind === 'never') return emptyButRequired(type, hop);
  const below =
    ctor.kind === 'union' ? 'union' : ctor.kind === 'ref' || ctor.kind === 'deref' ? 'reference' : undefined;
  for (const field of fields) {
    const cause = causeIn(field, hop ?? below, viewer);
    if (cause) return cause;
  }
  if (ctor.kind === 'hidden') {
    return {
      topic: 'privacy',
      openEnded: true,
      explanation: `${name} has variants that its crate keeps hidden. Only \`_\` takes them.`,
    };
  }
  if (ctor.kind === 'unlisted') return endlessType(type) ?? looksEmpty(type, viewer);
  if (ctor.kind === 'range' && type.kind === 'int') {
    const { min, max } = INTEGERS[type.name];
    if (ctor.lo <= max && ctor.hi > min) return undefined;
    const explanation = `The size of ${name} depends on the target, so rustc gives it no fixed ends. Only an open range, such as \`0..\`, reaches them.`;
    return { topic: 'ranges', explanation };
  }
  return ctor.kind === 'wildcard' || ctor.kind === 'single' || ctor.kind === 'union'
    ? looksEmpty(type, viewer)
    : undefined;
}

function emptyButRequired(type: Ty, hop: Hop | undefined): Cause {
  const empty = `${code(printType(type))} has no values`;
  switch (hop) {
    case 'reference':
      return {
        topic: 'reference-to-empty',
        explanation: `${empty}, but here it lies behind a reference, where rustc does not count on a valid value: "references are always considered inhabited". So the case must be written.`,
      };
    case 'box':
    case 'smart':
      return {
        topic: 'reference-to-empty',
        explanation: `${empty}, but here it lies behind ${hop === 'box' ? 'a box' : 'a reference that `Deref` or `Index` hands out'}. rustc does not assume that a place behind any pointer holds a valid value, so the case must be written.`,
      };
    case 'raw':
      return {
        topic: 'raw-pointers',
        explanation: `${empty}, but here it lies behind a raw pointer, which may point at anything. Leaving the case out would read that place without saying so.`,
      };
    case 'union':
      return {
        topic: 'unions',
        explanation: `${empty}, but here it lies in a union, whose bytes may belong to another field. The case must be written.`,
      };
    case 'static':
      return {
        topic: 'reference-to-empty',
        explanation: `${empty}, but rustc reaches a static through a pointer, and does not assume that it is valid. The case must be written.`,
      };
    case undefined:
      return { topic: 'empty-types', explanation: `${empty}, but under these rules even an empty case needs an arm.` };
  }
}

function endlessType(type: Ty): Cause | undefined {
  if (type.kind === 'adt') {
    const explanation = `${code(printType(type))} is \`#[non_exhaustive]\`: its crate may add variants, so other crates need a \`_\` arm.`;
    return { topic: 'privacy', explanation, openEnded: true };
  }
  if (type.kind === 'str') {
    return { topic: 'missing-case', explanation: 'No list of literals names every string, so the others need a `_`.' };
  }
  if (type.kind !== 'float') return undefined;
  return {
    topic: 'ranges',
    explanation: 'rustc never counts floats as covered, whatever the ranges, so a `_` is needed.',
  };
}

/** A type that a programmer would call empty, and rustc does not. */
function looksEmpty(type: Ty, viewer: Viewer): Cause | undefined {
  const isEmpty = (ty: Ty): boolean => emptinessOf(ty, { ...viewer, trustReferences: true }) === 'empty';
  if (type.kind === 'ref' && isEmpty(type.target)) return emptyButRequired(type.target, 'reference');
  if (type.kind === 'pointer' && isEmpty(type.target)) {
    const explanation = `A raw pointer is only an address, so ${code(printType(type))} has values though its target has none.`;
    return { topic: 'raw-pointers', explanation };
  }
  if (type.kind !== 'adt') return undefined;
  const name = code(printType(type));
  if (isForeignNonExhaustive(type.def, viewer) && type.def.variants.length === 0) return endlessType(type);
  if (isStdType(type, 'Box') && type.args.some(isEmpty)) {
    return { topic: 'reference-to-empty', explanation: `A box is a pointer, so ${name} counts as having values.` };
  }
  const [variant] = type.def.variants;
  if (!variant || type.def.flavor === 'enum' || type.def.crate.isStd) return undefined;
  const types = viewer.environment.fieldTypes(type, variant);
  if (type.def.flavor === 'union' && types.every(isEmpty)) {
    return {
      topic: 'unions',
      explanation: `A union always counts as having values, even ${name}, whose fields are empty.`,
    };
  }
  const secret = variant.fields.find(
    (field, index) => !canSeeField(variant, field, viewer) && types.slice(index, index + 1).some(isEmpty),
  );
  if (!secret) return undefined;
  const explanation = `${name} is empty only because of its private field ${code(secret.name)}. Code outside its module may not rely on that.`;
  return { topic: 'privacy', explanation };
}

function guardsAtFault(match: RustMatch): Cause | undefined {
  const guarded = match.arms.flatMap((arm, index) => (arm.guarded ? [index] : []));
  if (guarded.length === 0) return undefined;
  const unguarded = { ...match, arms: match.arms.map(({ pattern }) => ({ pattern, guarded: false })) };
  if (checkMatch(unguarded, { wanted: 0 }).witnesses.count > 0) return undefined;
  const [have, them] = guarded.length === 1 ? ['has a guard', 'it'] : ['have guards', 'them'];
  return {
    topic: 'guards',
    explanation: `${capitalized(armsNamed(guarded))} ${have}. rustc does not look inside ${them}, and assumes that any guard can be false.`,
  };
}
