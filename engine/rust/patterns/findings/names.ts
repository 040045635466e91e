/** Paths in patterns that name nothing, or the wrong kind of thing. */
import { fix } from '../../../base/edits';
import type { Finding, Fix } from '../../../base/finding';
import { code, joined } from '../../../base/wording';
import type { Def, VariantDef } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { isCapitalized, printName } from '../../syntax/keywords';
import { pathOf } from '../../syntax/lone-path';
import type { ValuePath } from '../../types/environment';
import { printType } from '../../types/print-type';
import type { Ty } from '../../types/ty';
import { enumBehind, freeName, trapOfName } from '../name-traps';
import { similarName } from '../similar-name';
import type { SiteKind } from '../site';
import { textOf, type Surroundings } from '../source';
import { printPath, typeCode, withArticle } from './wording';

/** Where a path stands: alone, before `(..)`, before `{ .. }`, or at one end of a range. */
export type PathRole = 'unit' | 'tuple' | 'struct' | 'range-end';

const ROLES = {
  unit: { expected: 'unit struct, unit variant or constant', missing: 'E0531', wrong: 'E0532' },
  tuple: { expected: 'tuple struct or tuple variant', missing: 'E0531', wrong: 'E0532' },
  struct: { expected: 'struct, variant or union type', missing: 'E0422', wrong: 'E0574' },
  'range-end': { expected: 'value', missing: 'E0425', wrong: 'E0423' },
} as const satisfies Record<PathRole, object>;

const MOST_VARIANTS_LISTED = 6;

export function describeVariant({ adt, shape }: VariantDef): string {
  if (adt.flavor === 'enum') return `${shape} variant`;
  return shape === 'struct' ? adt.flavor : `${shape} struct`;
}

export function describeDef(def: Def): string {
  switch (def.kind) {
    case 'variant':
      return describeVariant(def);
    case 'adt':
      return def.flavor;
    case 'fn':
      return def.owner ? 'associated function' : 'function';
    case 'const':
      return def.owner ? 'associated constant' : 'constant';
    case 'alias':
      return 'type alias';
    case 'primitive':
      return 'builtin type';
    case 'module':
    case 'static':
    case 'macro':
    case 'trait':
      return def.kind;
  }
}

type Named = ValuePath | Def | 'local variable';

/** The definition behind what a path names, where it has one. */
function defOf(found: Named): Def | undefined {
  if (typeof found === 'string') return undefined;
  if ('variant' in found) return found.variant;
  if ('def' in found) return found.def;
  return found.kind === 'const-param' || found.kind === 'unknown' || found.kind === 'missing' ? undefined : found;
}

function describe(found: Named): string {
  const def = defOf(found);
  return def ? describeDef(def) : typeof found === 'string' ? found : 'const parameter';
}

export interface Misuse {
  readonly written: ast.Pattern;
  readonly path: ast.Path;
  readonly role: PathRole;
  readonly found: Named;
}

export function wrongKind(where: Surroundings, { written, path, role, found }: Misuse): Finding {
  const def = defOf(found);
  const name = printPath(path);
  const variant =
    def?.kind === 'adt' && def.flavor !== 'enum' ? def.variants[0] : def?.kind === 'variant' ? def : undefined;
  const isCall = role === 'tuple' && def?.kind === 'fn';
  const shared = {
    level: 'error',
    topic: 'shape',
    title: isCall ? 'A pattern cannot call a function' : `${code(name)} is ${withArticle(describe(found))}`,
    ...(variant && role !== 'range-end'
      ? reshape(where, written, path, variant)
      : { explanation: whyNotAPattern(name, describe(found), role) }),
  } as const;
  const expected = name === 'Self' && role === 'unit' ? 'unit struct' : ROLES[role].expected;
  const headline = `expected ${expected}, found ${name === 'Self' ? 'self constructor' : describe(found)} ${code(name)}`;
  const label = `not ${withArticle(expected)}`;
  // What only types can tell apart is reported later by rustc, under other codes.
  const resolution = path.qualifier ? undefined : where.environment.program.resolve(where.scope, path, 'value');
  const byName = resolution?.kind === 'found' && resolution.consumed === path.segments.length;
  const isStructVariant = variant?.adt.flavor === 'enum' && variant.shape === 'struct';
  const needsTypes =
    typeof found !== 'string' && 'ty' in found && found.kind !== 'const-param' && (!byName || isStructVariant);
  if (needsTypes)
    return {
      ...shared,
      code: role === 'tuple' ? 'E0164' : 'E0533',
      headline,
      span: role === 'range-end' ? path.span : written.span,
      label,
    };
  if (isCall)
    return { ...shared, code: 'E0532', headline: 'expected a pattern, found a function call', span: path.span, label };
  if (isStructVariant)
    return { ...shared, code: 'E0532', headline: headline.replace('found struct ', 'found '), span: written.span };
  const coversFields = role === 'tuple' && variant !== undefined;
  return {
    ...shared,
    code: name === 'self' ? 'E0424' : ROLES[role].wrong,
    headline,
    span: coversFields ? written.span : path.span,
    label: variant ? undefined : label,
  };
}

/** For a struct or variant that is written in another shape than it was declared in. */
function reshape(
  where: Surroundings,
  written: ast.Pattern,
  path: ast.Path,
  variant: VariantDef,
): { explanation: string; fixes: Fix[] } {
  const elements = written.kind === 'tuple-struct' ? written.elements : [];
  const tail = { unit: '', tuple: '(..)', struct: ` { ${namedFields(where, elements, variant)} }` }[variant.shape];
  const declared = { unit: 'with no fields', tuple: 'with fields in parentheses', struct: 'with fields in braces' }[
    variant.shape
  ];
  const wanted = code(printPath(path) + tail);
  return {
    explanation: `A pattern takes the shape of the declaration. ${code(variant.name)} is declared ${declared}, so it is matched as ${wanted}.`,
    fixes:
      variant.adt.flavor === 'union'
        ? []
        : fix(`Write ${wanted}`, { span: { ...written.span, lo: path.span.hi }, text: tail }),
  };
}

/** Each element under the field that it is named after or, failing that, the field in its position. */
function namedFields(where: Surroundings, elements: readonly ast.Pattern[], { fields }: VariantDef): string {
  const nameOf = (element: ast.Pattern): string | undefined =>
    element.kind === 'ident' && !element.sub ? element.ident.name : undefined;
  const rest = elements.findIndex(({ kind }) => kind === 'rest');
  const areNamed = elements.every((each) => each.kind === 'rest' || fields.some(({ name }) => name === nameOf(each)));
  const listed = elements.flatMap((element, index) => {
    const text = textOf(where, element.span);
    if (element.kind === 'rest') return [];
    const field = fields[rest >= 0 && index > rest ? fields.length - elements.length + index : index];
    if (areNamed || field?.name === nameOf(element)) return [text];
    return field ? [`${printName(field.name)}: ${text}`] : [];
  });
  return [...listed, ...(listed.length < fields.length ? ['..'] : [])].join(', ');
}

function whyNotAPattern(name: string, described: string, role: PathRole): string {
  if (described.endsWith('function')) {
    return `A pattern describes a shape and runs no code, so it cannot use the function ${code(name)}. Bind the value, and compare it in a guard.`;
  }
  if (described === 'static')
    return `A static is a place in memory, whose value a pattern cannot know. Make ${code(name)} a \`const\`, or compare with it in a guard.`;
  if (described === 'enum')
    return `A value of ${code(name)} is always one of its variants, and a pattern must say which.`;
  return `Only ${withArticle(ROLES[role].expected)} can stand here, and ${code(name)} is none of these.`;
}

/** For an alias, `Self` or a type parameter before `{ .. }` that stands for a type without fields of its own. */
export function notAStruct(path: ast.Path, ty: Ty, isAlias: boolean): Finding {
  const name = printPath(path);
  const isParameter = !isAlias && name !== 'Self';
  return {
    level: 'error',
    code: isParameter ? 'E0574' : 'E0071',
    headline: `expected ${ROLES.struct.expected}, found ${isParameter ? 'type parameter ' : ''}${typeCode(ty)}`,
    span: path.span,
    topic: 'shape',
    title: `${code(name)} is not a struct`,
    explanation: isParameter
      ? `${code(name)} may be any type, so a pattern cannot know its fields.`
      : `${code(name)} stands for ${typeCode(ty)}, which has no fields of its own to list between braces.`,
  };
}

export function notFound(
  where: Surroundings,
  path: ast.Path,
  role: PathRole,
  within: Def | undefined,
  place: Ty,
): Finding {
  const name = path.segments.at(-1) as ast.Ident;
  const isRoot = within?.kind === 'module' && !within.parent && within.crate === where.scope.crate;
  const prefix = code(printPath({ ...path, segments: path.segments.slice(0, -1) }));
  const noun = within?.kind === 'module' && !within.parent ? 'crate' : within && describeDef(within);
  const container = isRoot ? 'the crate root' : noun ? `${noun} ${prefix}` : 'this scope';
  const trap = within ? undefined : trapOfName(where, name, place, role === 'range-end' ? 'constant' : 'path');
  return {
    level: 'error',
    code: ROLES[role].missing,
    headline: `cannot find ${ROLES[role].expected} ${code(name.name)} in ${container}`,
    span: name.span,
    label: `not found in ${within ? prefix : container}`,
    topic: role === 'range-end' ? 'constants' : 'shape',
    title: `Nothing here is called ${code(name.name)}`,
    explanation:
      trap?.explanation ??
      `No ${ROLES[role].expected} named ${code(name.name)} is declared in ${container} or imported into it.`,
    fixes: trap?.fixes,
  };
}

/** E0433: a segment before the last names nothing. */
export function unresolvedPrefix(where: Surroundings, path: ast.Path, index: number, place: Ty): Finding {
  const { name, span } = path.segments[index] as ast.Ident;
  const before = path.segments[index - 1]?.name;
  const noun = name === 'Self' || before ? '' : isCapitalized(name) ? 'type ' : 'module or crate ';
  const matched = enumBehind(place)?.def;
  const meant = matched && index === 0 && (matched.name === name || similarName(name, [matched]));
  const reachable = meant ? where.environment.program.pathTo(where.scope, matched) : undefined;
  return {
    level: 'error',
    code: 'E0433',
    headline: `cannot find ${noun}${code(name)} in ${before ? code(before) : 'this scope'}`,
    span,
    topic: 'shape',
    title: `Nothing here is called ${code(name)}`,
    explanation: reachable
      ? `The value's type is known from here as ${code(reachable)}, not as ${code(name)}.`
      : `The path ${code(printPath(path))} goes through ${code(name)}, which is neither declared nor imported ${before ? `in ${code(before)}` : 'here'}.`,
    fixes: reachable ? fix(`Write ${code(reachable)}`, { span, text: reachable }) : [],
  };
}

/** E0599: a type has no variant or associated constant of this name. */
export function noSuchMember({ name, span }: ast.Ident, within: Ty, asVariant: boolean): Finding {
  const adt = within.kind === 'adt' ? within.def : undefined;
  const variants = adt?.flavor === 'enum' ? adt.variants : undefined;
  const params = adt?.item.generics.params.filter((param) => !param.default).map((param) => param.name) ?? [];
  const type = adt && params.length > 0 ? code(`${adt.name}<${params.join(', ')}>`) : typeCode(within);
  const owner = `${adt?.flavor ?? (within.kind === 'param' ? 'type parameter' : 'type')} ${type}`;
  const member = asVariant ? 'variant' : variants ? 'variant or associated item' : 'associated item';
  const meant = similarName(name, variants ?? []);
  const listed =
    variants?.length && variants.length <= MOST_VARIANTS_LISTED
      ? ` It has ${joined(variants.map((each) => code(each.name)))}.`
      : '';
  return {
    level: 'error',
    code: 'E0599',
    headline: `no ${member} named ${code(name)} found for ${owner}${asVariant ? '' : ' in the current scope'}`,
    span,
    label: `${member} not found in ${typeCode(within)}`,
    topic: 'shape',
    title: `${code(adt?.name ?? printType(within))} has no ${variants ? 'variant' : 'constant'} ${code(name)}`,
    explanation: `Nothing named ${code(name)} is declared for the ${owner}.${listed}`,
    fixes: meant ? fix(`Write ${code(meant)}`, { span, text: meant }) : [],
  };
}

/** E0659: two glob imports bring in the name. */
export function ambiguous(where: Surroundings, ident: ast.Ident, place: Ty): Finding {
  const name = code(ident.name);
  const variant = enumBehind(place)?.def.variants.find((each) => each.name === ident.name);
  const owner = variant && where.environment.program.pathTo(where.scope, variant.adt);
  const path = `${owner}::${ident.name}`;
  return {
    level: 'error',
    code: 'E0659',
    headline: `${name} is ambiguous`,
    span: ident.span,
    label: 'ambiguous name',
    topic: 'constants',
    title: `Two imports bring in ${name}`,
    explanation: `Two \`use …::*\` each bring in a different ${name}. Names are looked up before types are known, so the matched type does not decide between them.`,
    fixes: owner ? fix(`Write ${code(path)}`, { span: ident.span, text: path }) : [],
  };
}

const BINDERS: Partial<Record<SiteKind, string>> = {
  match: 'match bindings',
  for: 'for bindings',
  parameter: 'function parameters',
  'closure-parameter': 'function parameters',
};

/** E0530: a variable may hide another variable or a function, but no constant, static or constructor. */
export function cannotShadow(
  where: Surroundings,
  written: ast.Pattern & { kind: 'ident' },
  hidden: ValuePath,
  siteKind: SiteKind,
): Finding {
  const { name, span } = written.ident;
  const described = describe(hidden);
  const bare = !written.byRef && !written.mutable && !written.sub;
  const lacksFields = bare && hidden.kind === 'variant';
  const other = freeName(where, name);
  const cause = bare
    ? whyNotAPattern(name, described, 'unit')
    : `With \`ref\`, \`mut\` or \`@\`, ${code(name)} can only be a new variable.`;
  return {
    level: 'error',
    code: 'E0530',
    headline: `${BINDERS[siteKind] ?? 'let bindings'} cannot shadow ${described}s`,
    span,
    label: `cannot be named the same as ${withArticle(described)}`,
    topic: 'constants',
    title: `${code(name)} already names ${withArticle(described)}`,
    ...(lacksFields
      ? reshape(where, written, pathOf(written.ident), hidden.variant)
      : {
          explanation: `${cause} A variable may not take the name of ${withArticle(described)}.`,
          fixes: fix(`Call the variable ${code(other)}`, { span, text: other }),
        }),
  };
}
