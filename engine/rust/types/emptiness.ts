/** Whether a type is visibly empty: whether code in a given module may rely on its having no values. */
import { LIMITS, LimitPassed } from '../../base/limits';
import {
  isUnstableIn,
  isVisible,
  type AdtDef,
  type FieldDef,
  type ModuleDef,
  type VariantDef,
} from '../resolve/definitions';
import type { TypeEnvironment } from './environment';
import { printType } from './print-type';
import { lengthOf, type Ty, type TyOf } from './ty';

/** Who looks. */
export interface Viewer {
  readonly environment: TypeEnvironment;
  readonly module: ModuleDef;
  /** A reference to an empty type is empty too. */
  readonly trustReferences: boolean;
}

/** `unknown` where the answer turns on a type that the engine could not find. */
export type Emptiness = 'empty' | 'inhabited' | 'unknown';

/** One step of the derivation. Following the steps decides emptiness, and shows why. */
export type EmptinessRule = Readonly<
  | { kind: 'never' }
  /** Empty if every variant is. */
  | { kind: 'enum'; ty: TyOf<'adt'> }
  /** Empty if a field that the viewer can see is. */
  | { kind: 'struct'; ty: TyOf<'adt'> }
  /** Empty if any part is. */
  | { kind: 'tuple' | 'array' | 'trusted-reference'; parts: readonly Ty[] }
  /** Inhabited, whatever its `parts` are. */
  | { kind: 'reference' | 'pointer' | 'slice' | 'zero-length' | 'generic-length'; parts: readonly Ty[] }
  | { kind: 'union' | 'non-exhaustive'; ty: TyOf<'adt'> }
  /** Inhabited: a `generic` type may be chosen to be, and a `plain` one such as `u8` is. */
  | { kind: 'generic' | 'plain' }
  | { kind: 'unknown'; reason: string }
>;

export function emptinessRule(ty: Ty, viewer: Viewer): EmptinessRule {
  switch (ty.kind) {
    case 'never':
      return { kind: 'never' };
    case 'adt':
      return { kind: isForeignNonExhaustive(ty.def, viewer) ? 'non-exhaustive' : ty.def.flavor, ty };
    case 'tuple':
      return { kind: 'tuple', parts: ty.elements };
    case 'array': {
      const length = lengthOf(ty);
      if (ty.length.kind === 'unknown' && emptinessOf(ty.element, viewer) !== 'inhabited') return ty.length;
      return { kind: length ? 'array' : length === 0 ? 'zero-length' : 'generic-length', parts: [ty.element] };
    }
    case 'slice':
      return { kind: 'slice', parts: [ty.element] };
    case 'ref':
      return { kind: viewer.trustReferences ? 'trusted-reference' : 'reference', parts: [ty.target] };
    case 'pointer':
      return { kind: 'pointer', parts: [ty.target] };
    case 'param':
    case 'projection':
    case 'opaque':
    case 'dyn':
      return { kind: 'generic' };
    case 'unknown':
      return ty;
    default:
      return { kind: 'plain' };
  }
}

export function isForeignNonExhaustive(def: AdtDef, viewer: Viewer): boolean {
  return def.nonExhaustive && def.crate !== viewer.module.crate;
}

export function canSeeField(variant: VariantDef, field: FieldDef, viewer: Viewer): boolean {
  return (
    !isUnstableIn(viewer.module.crate, field) &&
    (variant.adt.flavor === 'enum' || isVisible(field.visibility, viewer.module))
  );
}

export function emptinessOf(ty: Ty, viewer: Viewer): Emptiness {
  return new Derivation(viewer).ofType(ty);
}

export function variantEmptiness(ty: TyOf<'adt'>, variant: VariantDef, viewer: Viewer): Emptiness {
  return variant.fields.length === 0 ? 'inhabited' : new Derivation(viewer).ofVariant(ty, variant);
}

/** Answers for types without arguments, which are the same throughout a module. */
const SETTLED = new WeakMap<ModuleDef, Map<AdtDef, Emptiness>>();

class Derivation {
  private readonly open: TyOf<'adt'>[] = [];
  private steps = 0;
  /** Through references a type can need itself, so those answers are kept only here, and only until one does. */
  private readonly own = new Map<AdtDef, Emptiness>();
  private metCycle = false;

  constructor(private readonly viewer: Viewer) {}

  ofType(ty: Ty): Emptiness {
    if (++this.steps > LIMITS['type size'].most || this.open.length > LIMITS.nesting.most) {
      throw new LimitPassed('type size');
    }
    const rule = emptinessRule(ty, this.viewer);
    switch (rule.kind) {
      case 'never':
        return 'empty';
      case 'enum':
      case 'struct':
        return this.ofAdt(rule.ty);
      case 'tuple':
      case 'array':
      case 'trusted-reference':
        return firstOr(rule.parts, (part) => this.ofType(part), 'empty', 'inhabited');
      case 'unknown':
        return 'unknown';
      default:
        return 'inhabited';
    }
  }

  ofVariant(ty: TyOf<'adt'>, variant: VariantDef): Emptiness {
    const seen = variant.fields.map((field) => canSeeField(variant, field, this.viewer));
    if (!seen.includes(true)) return 'inhabited';
    const types = this.viewer.environment.fieldTypes(ty, variant).filter((_, index) => seen[index]);
    return firstOr(types, (field) => this.ofType(field), 'empty', 'inhabited');
  }

  private ofAdt(ty: TyOf<'adt'>): Emptiness {
    const { variants } = ty.def;
    if (variants.some((variant) => variant.fields.length === 0)) return 'inhabited';
    // A type that needs itself proves nothing.
    if (this.open.some((outer) => outer.def === ty.def && printType(outer) === printType(ty))) {
      this.metCycle = true;
      return 'inhabited';
    }
    const { module, trustReferences } = this.viewer;
    const settled = trustReferences ? this.own : (SETTLED.get(module) ?? new Map<AdtDef, Emptiness>());
    const shareable = ty.args.length === 0;
    const known = shareable ? settled.get(ty.def) : undefined;
    if (known) return known;

    this.open.push(ty);
    const emptiness = firstOr(variants, (variant) => this.ofVariant(ty, variant), 'inhabited', 'empty');
    this.open.pop();
    if (shareable && !trustReferences) SETTLED.set(module, settled.set(ty.def, emptiness));
    else if (shareable && !this.metCycle) settled.set(ty.def, emptiness);
    return emptiness;
  }
}

/** `decisive` as soon as one part is; else `otherwise`, unless a part is unknown. */
function firstOr<Part>(
  parts: readonly Part[],
  judge: (part: Part) => Emptiness,
  decisive: Emptiness,
  otherwise: Emptiness,
): Emptiness {
  let result = otherwise;
  for (const part of parts) {
    const emptiness = judge(part);
    if (emptiness === decisive) return decisive;
    if (emptiness === 'unknown') result = 'unknown';
  }
  return result;
}
