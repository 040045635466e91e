/** A value to start from. */
import type { CheckedSite } from '../../checks/matching/checked-site';
import { deconstruct } from '../../checks/matching/deconstruct';
import type { RustMatch } from '../../checks/matching/rust-match';
import type { Pattern } from '../../rust/patterns/pattern';
import { blank, type Value } from '../../rust/types/constants/value';
import type { Ty } from '../../rust/types/ty';
import { fieldsOf, type Deconstructed } from '../../usefulness/constructors';
import { NoSuchValue, Sampler } from '../sample';

/** One that the pattern matches. Undefined where there is none. */
export function sampleFor({ run }: CheckedSite, pattern: Pattern): Value | undefined {
  return run && sampleOf(run.match, sketchOf(run.match, pattern.ty, deconstruct(pattern)));
}

export function sampleOf(match: RustMatch, sketch: Value): Value | undefined {
  try {
    return new Sampler(match).sample(sketch);
  } catch (thrown) {
    if (thrown instanceof NoSuchValue) return undefined;
    throw thrown;
  }
}

function sketchOf(match: RustMatch, type: Ty, pattern: Deconstructed<Pattern> | undefined): Value {
  if (!pattern || pattern.ctor.kind === 'wildcard' || pattern.ctor.kind === 'opaque') return blank(type);
  const { ctor, fields: written } = pattern;
  if (ctor.kind === 'or') return sketchOf(match, type, written[0]?.pattern);
  const fields = fieldsOf(match.types, type, ctor).map((field, index) =>
    sketchOf(match, field.type, written.find((each) => each.index === index)?.pattern),
  );
  return { type, ctor, fields };
}
