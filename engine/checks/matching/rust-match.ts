/** Puts a site to the usefulness algorithm. */
import type { Rules } from '../../base/rules';
import { walkPattern, type Pattern } from '../../rust/patterns/pattern';
import { validityOf } from '../../rust/patterns/place';
import { viewerOf, type Site } from '../../rust/patterns/site';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { fieldsOf, type Deconstructed } from '../../usefulness/constructors';
import type { Match } from '../../usefulness/matrix';
import type { Verdict } from '../../usefulness/verdict';
import type { WitnessPattern } from '../../usefulness/witness';
import { deconstruct } from './deconstruct';
import { RustTypes } from './rust-types';

export interface RustMatch extends Match<Ty, Pattern> {
  readonly types: RustTypes;
  readonly rules: Rules;
}
export type RustVerdict = Verdict<Ty, Pattern>;
export type RustWitness = WitnessPattern<Ty>;

export function matchOf(site: Site, rules: Rules): RustMatch {
  return {
    types: new RustTypes(viewerOf(site, rules), false, derefTargets(site)),
    type: site.ty,
    valid: !site.scrutinee || validityOf(site.scrutinee, rules.trustReferences) === 'known-valid',
    arms: site.arms.map((arm) => ({ pattern: deconstruct(arm.pattern), guarded: arm.syntax?.guard !== undefined })),
    rules,
  };
}

/** Only a deref pattern leads through a smart pointer, so the site's own patterns know every target. */
function derefTargets(site: Site): (pointer: Ty) => Ty | undefined {
  let targets: Map<string, Ty> | undefined;
  return (pointer) => {
    if (!targets) {
      const found = (targets = new Map<string, Ty>());
      for (const arm of site.arms) {
        walkPattern(arm.pattern, (each) => each.kind === 'deref' && found.set(printType(each.ty), each.inner.ty));
      }
    }
    return targets.get(printType(pointer));
  };
}

/** Why the algorithm cannot run: a pattern or the type under a constructor is unknown. */
export function unknownPartOf(match: RustMatch): string | undefined {
  const visit = ({ ctor, fields, source }: Deconstructed<Pattern>, ty: Ty): string | undefined => {
    if (source?.kind === 'unknown') return source.reason;
    if (ctor.kind === 'wildcard') return undefined;
    if (ty.kind === 'unknown') return ty.reason;
    if (ctor.kind === 'slice' && ty.kind === 'array' && ty.length.kind === 'unknown') return ty.length.reason;
    if (fields.length === 0) return undefined;
    const types = fieldsOf(match.types, ty, ctor);
    for (const { index, pattern } of fields) {
      const reason = visit(pattern, types[index]?.type ?? ty);
      if (reason) return reason;
    }
    return undefined;
  };
  for (const arm of match.arms) {
    const reason = visit(arm.pattern, match.type);
    if (reason) return reason;
  }
  return match.type.kind === 'unknown' && match.arms.length === 0 ? match.type.reason : undefined;
}

/** The whole missing values of a verdict, in rustc's order: as many as were asked for. */
export function witnessesOf(verdict: RustVerdict): RustWitness[] {
  return verdict.witnesses.first.flatMap((witness) => witness.stack?.head ?? []);
}
