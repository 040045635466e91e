import type { AdtDef, TraitDef } from '../resolve/definitions';
import { printTuple } from '../syntax/print-lists';
import { isStdType, type Bound, type Ty, type TyOf } from './ty';

/** How to spell the name of a type or trait. */
export type NameOf = (def: AdtDef | TraitDef) => string;

/** A type as rustc's diagnostics spell it. Whatever is not known is `_`. */
export function printType(ty: Ty, nameOf: NameOf = (def) => def.name): string {
  const print = (each: Ty): string => printType(each, nameOf);
  switch (ty.kind) {
    case 'unknown':
    case 'var':
      return '_';
    case 'never':
      return '!';
    case 'bool':
    case 'char':
    case 'str':
      return ty.kind;
    case 'int':
    case 'float':
    case 'param':
      return ty.name;
    case 'const':
      return String(ty.value);
    case 'tuple':
      return printTuple(ty.elements.map(print));
    case 'array':
      return `[${print(ty.element)}; ${print(ty.length)}]`;
    case 'slice':
      return `[${print(ty.element)}]`;
    case 'ref':
      return `&${ty.mutable ? 'mut ' : ''}${printTarget(ty.target, nameOf)}`;
    case 'pointer':
      return `*${ty.mutable ? 'mut' : 'const'} ${printTarget(ty.target, nameOf)}`;
    case 'adt': {
      const lifetimes = Array.from({ length: ty.def.item.generics.lifetimes ?? 0 }, () => "'_");
      return nameOf(ty.def) + angled([...lifetimes, ...shownArguments(ty).map(print)]);
    }
    case 'projection':
      return `<${print(ty.self)} as ${printBound({ ...ty.bound, equalities: [] }, nameOf)}>::${ty.item.name}${angled(ty.args.map(print))}`;
    case 'fn-pointer':
      return `fn${printSignature(ty.params, ty.output, nameOf)}`;
    case 'fn-item':
      return `fn {${ty.def.name}}`;
    case 'closure':
      return '{closure}';
    case 'opaque':
    case 'dyn': {
      const bounds = ty.bounds.map((bound) => printBound(bound, nameOf)).join(' + ');
      return `${ty.kind === 'dyn' ? 'dyn' : 'impl'} ${bounds || 'Sized'}`;
    }
  }
}

/** The hasher of a map or set is left out where it is the default. */
function shownArguments(ty: TyOf<'adt'>): readonly Ty[] {
  const last = ty.args.at(-1);
  const defaulted = ty.def.item.generics.params.at(-1)?.default !== undefined;
  return last && defaulted && isStdType(last, 'RandomState') ? ty.args.slice(0, -1) : ty.args;
}

function printTarget(target: Ty, nameOf: NameOf): string {
  const ambiguous = (target.kind === 'dyn' || target.kind === 'opaque') && target.bounds.length > 1;
  return ambiguous ? `(${printType(target, nameOf)})` : printType(target, nameOf);
}

function printBound({ trait, args, equalities }: Bound, nameOf: NameOf): string {
  const [inputs] = args;
  if (trait.crate.isStd && /^(Async)?Fn/.test(trait.name) && inputs?.kind === 'tuple') {
    return trait.name + printSignature(inputs.elements, equalities[0]?.ty, nameOf);
  }
  const constraints = equalities.map(({ name, ty }) => `${name} = ${printType(ty, nameOf)}`);
  return nameOf(trait) + angled([...args.map((arg) => printType(arg, nameOf)), ...constraints]);
}

function printSignature(params: readonly Ty[], output: Ty | undefined, nameOf: NameOf): string {
  const result = output ? printType(output, nameOf) : '()';
  return `(${params.map((param) => printType(param, nameOf)).join(', ')})${result === '()' ? '' : ` -> ${result}`}`;
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(', ')}>` : '';
}
