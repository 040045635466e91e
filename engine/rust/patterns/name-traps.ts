/** Names that are not what they look like. A lone name compares if a constant or variant has it, and else binds anything. */
import { fix, insertAfter } from '../../base/edits';
import type { Fix, Prose } from '../../base/finding';
import { contains } from '../../base/span';
import { code } from '../../base/wording';
import type { AdtDef, Scope, VariantDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { isCapitalized, printName } from '../syntax/keywords';
import { remembered } from '../types/declarations';
import { printType } from '../types/print-type';
import { isStdType, type Ty, type TyOf } from '../types/ty';
import { addGuard, behindReferences } from './guard-edits';
import { unusedName } from './mentions';
import type { Pattern, PatternOf } from './pattern';
import { similarName } from './similar-name';
import type { Site } from './site';
import type { Surroundings } from './source';
import { walkTyped, type TypedPattern } from './typed-pattern';

export interface NameTrap {
  readonly explanation: Prose;
  readonly fixes: readonly Fix[];
}

/** Why a catch-all variable or a constant may not be what its author meant, where there is a sign of that. */
export function nameTrapOf(site: Site, pattern: Pattern): NameTrap | undefined {
  if (pattern.constant !== undefined) return constantForVariable(site, pattern, pattern.constant);
  if (pattern.kind !== 'binding' || pattern.sub || pattern.mutable) return undefined;
  const name = { name: pattern.name, span: pattern.nameSpan };
  return trapOfName(site, name, pattern.ty) ?? localForConstant(site, pattern);
}

const variantsByName = new WeakMap<AdtDef, Map<string, VariantDef>>();

export function findVariant(adt: AdtDef, name: string): VariantDef | undefined {
  return remembered(variantsByName, adt, () => new Map(adt.variants.map((each) => [each.name, each]))).get(name);
}

export function enumBehind(ty: Ty): TyOf<'adt'> | undefined {
  if (ty.kind === 'ref') return enumBehind(ty.target);
  return ty.kind === 'adt' && ty.def.flavor === 'enum' ? ty : undefined;
}

/** A name in snake case that no constant here has. */
export function freeName({ environment, scope }: Surroundings, taken: string): string {
  const lowered = taken.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_').toLowerCase();
  const inUse = lowered === taken || environment.program.namesInScope(scope, 'value').has(lowered);
  return inUse ? `${lowered}_value` : printName(lowered);
}

/** The variant or constant that a name which resolves to nothing was probably meant to be. */
export function trapOfName(
  where: Surroundings,
  { name, span }: ast.Ident,
  place: Ty,
  standsAs: 'variable' | 'path' | 'constant' = 'variable',
): NameTrap | undefined {
  const { program } = where.environment;
  const outcome = standsAs === 'variable' ? ', so it declares a new variable, which matches anything' : '';
  const capitalised = isCapitalized(name);
  const matched = standsAs === 'constant' ? undefined : enumBehind(place)?.def;
  const spelt = matched && capitalised && !findVariant(matched, name) ? similarName(name, matched.variants) : name;
  const variant = matched && spelt !== undefined ? findVariant(matched, spelt) : undefined;
  if (variant) {
    const tail = standsAs === 'variable' ? { unit: '', tuple: '(..)', struct: ' { .. }' }[variant.shape] : '';
    const path = program.pathTo(where.scope, variant);
    return {
      explanation:
        variant.name === name
          ? `The variants of ${code(variant.adt.name)} are not in scope by their short names. ${code(name)} alone names nothing here${outcome}.`
          : `${code(name)} names nothing here${outcome}. It looks like a slip for the variant ${code(variant.name)}.`,
      fixes: path === undefined ? [] : fix(`Write ${code(path + tail)}`, { span, text: path + tail }),
    };
  }
  if (!capitalised) return undefined;
  const meant = similarName(name, valuesInScope(where)[standsAs === 'path' ? 'variant' : 'const']);
  if (meant !== undefined) {
    return {
      explanation: `${code(name)} names nothing here${outcome}. It looks like a slip for ${standsAs === 'path' ? '' : 'the constant '}${code(meant)}.`,
      fixes: fix(`Write ${code(meant)}`, { span, text: meant }),
    };
  }
  if (standsAs !== 'variable') return undefined;
  return {
    explanation: `${code(name)} is written like a constant or a variant, but none of that name is in scope here${outcome}.`,
    fixes: [],
  };
}

type Names = Record<'variant' | 'const', { name: string }[]>;

const namesByScope = new WeakMap<Scope, Names>();

function valuesInScope({ environment, scope }: Surroundings): Names {
  return remembered(namesByScope, scope, () => {
    const names: Names = { variant: [], const: [] };
    for (const [name, { kind }] of environment.program.namesInScope(scope, 'value')) {
      if (kind === 'variant' || kind === 'const') names[kind].push({ name });
    }
    return names;
  });
}

function localForConstant(site: Site, binding: PatternOf<'binding'>): NameTrap | undefined {
  const { name, nameSpan, shadowed } = binding;
  const isScrutinee = site.scrutinee?.kind === 'local' && site.scrutinee.name === name;
  if (!shadowed || isScrutinee || site.kind === 'let') return undefined;
  const arm = site.arms.find(({ written }) => contains(written.span, nameSpan));
  const [own, earlier] = [behindReferences(binding.bindingTy), behindReferences(shadowed)];
  const isComparable =
    printType(own.core) === printType(earlier.core) || [own, earlier].every(({ core }) => isText(core));
  if (!arm || (!isComparable && earlier.core.kind !== 'unknown')) return undefined;
  let isShorthand = false;
  const inspect = ({ written }: TypedPattern): void => {
    if (written.kind !== 'struct') return;
    isShorthand ||= written.fields.some((field) => field.shorthand && field.name.span.lo === nameSpan.lo);
  };
  if (arm.resolved) walkTyped(arm.resolved(), inspect);
  const found = unusedName(site, 'value', 'found');
  const stars = (more: number): string => '*'.repeat(Math.max(0, more));
  const test = `${stars(own.depth - earlier.depth)}${found} == ${stars(earlier.depth - own.depth)}${printName(name)}`;
  const rename = isShorthand ? insertAfter(nameSpan, `: ${found}`) : { span: nameSpan, text: found };
  const canGuard = arm.syntax && isComparable && site.environment.implementsStd(own.core, 'cmp::PartialEq') === true;
  return {
    explanation: `${code(name)} here does not compare with the earlier variable ${code(name)}. It declares a new variable of the same name, which matches anything. Only a guard can compare with a value that is known when the code runs.`,
    fixes: canGuard ? fix('Compare in a guard', rename, ...addGuard(arm, test)) : [],
  };
}

function isText(ty: Ty): boolean {
  return ty.kind === 'str' || isStdType(ty, 'String');
}

function constantForVariable(site: Site, { span }: Pattern, constant: string): NameTrap | undefined {
  const mustAlwaysMatch = ['let', 'for', 'parameter', 'closure-parameter'].includes(site.kind);
  if (!mustAlwaysMatch || constant.includes('::')) return undefined;
  const other = freeName(site, constant);
  return {
    explanation: `${code(constant)} is a constant in scope here, so the pattern compares with its value and declares no variable.`,
    fixes: fix(`Declare a variable ${code(other)}`, { span, text: other }),
  };
}
