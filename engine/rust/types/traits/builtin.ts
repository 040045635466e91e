/** The impls that the compiler supplies, and those that `#[derive]` writes. */
import type { Signature } from '../declarations';
import { substitutionOf } from '../fold';
import { genericsOf } from '../generics';
import { isAutoTrait } from '../lower';
import type { Bound, Ty } from '../ty';
import type { Selection } from './select';
import type { Solver } from './solver';

const HOLDS: Selection = { kind: 'assumed', equalities: [] };
const FAILS: Selection = { kind: 'no' };

const DERIVABLE = new Set(['Clone', 'Copy', 'Debug', 'Default', 'PartialEq', 'Eq', 'PartialOrd', 'Ord', 'Hash']);

/** Whether a type derives something that is not the compiler's own, and so may have any impl. */
export function hasUnknownDerive(ty: Ty): boolean {
  return ty.kind === 'adt' && [...ty.def.derives].some((name) => !DERIVABLE.has(name));
}

export function isCopyTrait({ trait }: Bound): boolean {
  return trait.crate.isStd && (trait.name === 'Clone' || trait.name === 'Copy');
}

export function isCallTrait({ trait }: Bound): boolean {
  return trait.crate.isStd && /^(Async)?Fn(Mut|Once)?$/.test(trait.name);
}

/** The parameters and result of a function, a function pointer or a closure. */
export function signatureOfCallable(solver: Solver, ty: Ty): Signature | undefined {
  if (ty.kind === 'fn-pointer' || ty.kind === 'closure') return ty;
  if (ty.kind !== 'fn-item') return undefined;
  const { params, output } = solver.declarations.signatureOf(ty.def);
  const substitution = substitutionOf(genericsOf(ty.def.kind === 'variant' ? ty.def.adt : ty.def).all, ty.args);
  return {
    params: params.map((param) => solver.instantiate(param, substitution)),
    output: solver.instantiate(output, substitution),
  };
}

export function selectBuiltin(solver: Solver, self: Ty, bound: Bound): Selection | undefined {
  const { trait } = bound;
  if (!trait.crate.isStd) return undefined;
  if (isCopyTrait(bound)) return selectCopy(solver, self, bound);
  if (trait.name === 'Sized')
    return self.kind === 'str' || self.kind === 'slice' || self.kind === 'dyn' ? FAILS : HOLDS;
  if (isAutoTrait(trait) || trait.name === 'Tuple') return HOLDS;
  if (self.kind === 'fn-pointer' && DERIVABLE.has(trait.name) && trait.name !== 'Default') {
    return bound.args.every((arg) => solver.table.unify(arg, self)) ? HOLDS : FAILS;
  }
  const signature = isCallTrait(bound) ? signatureOfCallable(solver, self) : undefined;
  if (!signature) return undefined;
  if (!solver.table.unifyAll(bound.args, [{ kind: 'tuple', elements: signature.params }])) return FAILS;
  const isAsync = trait.name.startsWith('Async');
  const ty = isAsync ? solver.projectStd(signature.output, 'future::Future', 'Output') : signature.output;
  return { kind: 'assumed', equalities: [{ name: 'Output', ty }] };
}

function selectCopy(solver: Solver, self: Ty, bound: Bound): Selection | undefined {
  switch (self.kind) {
    case 'tuple':
      for (const element of self.elements) solver.require(element, bound);
      return HOLDS;
    case 'array':
      solver.require(self.element, bound);
      return HOLDS;
    case 'ref':
      return self.mutable ? FAILS : HOLDS;
    case 'closure':
      return bound.trait.name === 'Clone'
        ? HOLDS
        : { kind: 'unknown', reason: 'what a closure captures is not modelled' };
    case 'str':
    case 'slice':
    case 'dyn':
      return FAILS;
    case 'adt':
    case 'param':
    case 'projection':
    case 'opaque':
      return undefined;
    default:
      return HOLDS;
  }
}

/** A derived impl compares a type with itself, and asks the same trait of each type argument. */
export function derivedSelection(solver: Solver, self: Ty, bound: Bound, writtenImpls: number): Selection | undefined {
  const { trait, args } = bound;
  if (self.kind !== 'adt' || !trait.crate.isStd || !self.def.derives.has(trait.name)) return undefined;
  const { table } = solver;
  const [other = self] = args;
  if (!DERIVABLE.has(trait.name)) return undefined;
  if (!table.probe(() => table.unify(other, self))) return undefined;
  if (writtenImpls > 0 && args.length > 0) return { kind: 'ambiguous' };
  table.unify(other, self);
  genericsOf(self.def).declared.forEach(({ syntax }, index) => {
    const arg = self.args[index];
    if (arg && !syntax.constType) solver.require(arg, { ...bound, args: args.map(() => arg) });
  });
  return HOLDS;
}
