/** What the path in a pattern names, and the error where it names nothing that may stand there. */
import type { Finding } from '../../base/finding';
import type { Def, VariantDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { isCapitalized } from '../syntax/keywords';
import { pathOf } from '../syntax/lone-path';
import type { ValuePath } from '../types/environment';
import type { Ty } from '../types/ty';
import type { PatternContext } from './context';
import {
  ambiguous,
  noSuchMember,
  notAStruct,
  notFound,
  unresolvedPrefix,
  wrongKind,
  type PathRole,
} from './findings/names';
import { gated } from './findings/syntax';
import { behindReferences } from './guard-edits';
import { trapOfName } from './name-traps';
import { reportPrivatePath } from './privacy';
import { doubtAbout, hasFeature, reject, type Failure, type Slot, type Typing } from './typing';
import { doubtAboutPrelude } from './unmodelled';

export type ResolvedPath =
  | (ValuePath & { kind: 'variant' | 'const' | 'const-param' | 'fn' })
  | { readonly kind: 'local'; readonly ty: Ty }
  | Failure;

export type NameMeaning = Readonly<
  | { kind: 'path'; path: ast.Path; resolved: ResolvedPath }
  /** `hides` is an item of that name which no variable may hide. */
  | { kind: 'binding'; shadowed?: Ty | undefined; hides?: ValuePath | undefined }
>;

const NEW_VARIABLE: NameMeaning = { kind: 'binding' };

/** By convention, which is all there is to go by when a name may come from code that the engine cannot read. */
function looksLikeVariable(name: string): boolean {
  return !isCapitalized(name.startsWith('_') ? name.replace(/^_+/, '') : name);
}

export function resolveLoneName(typing: Typing, written: ast.Pattern & { kind: 'ident' }, slot: Slot): NameMeaning {
  const { context, siteKind } = typing;
  const { ident } = written;
  if (ident.name === 'self') return NEW_VARIABLE;
  const shadowed = context.localType(ident);
  if (shadowed) return { kind: 'binding', shadowed: asComparedWith(context, shadowed, slot) };
  const path = pathOf(ident);
  const found = context.resolveValue(path);
  if (siteKind === 'assignment' && found.kind !== 'variant') return NEW_VARIABLE;
  const bare = !written.byRef && !written.mutable && !written.sub;
  if (found.kind === 'variant' || found.kind === 'const') {
    if (bare && reportAmbiguity(context, ident, 'value', slot)) return NEW_VARIABLE;
    const reason = doubtAboutPrelude(context, written, path, found, slot.ty);
    if (reason) return { kind: 'path', path, resolved: { kind: 'unknown', reason } };
  }
  switch (found.kind) {
    case 'fn':
      return NEW_VARIABLE;
    case 'unknown':
    case 'missing': {
      // A whole arm that is an imported name may be a constant in lowercase. Deeper down, as in `Err(error)`, hardly.
      const isImportedArm = found.kind === 'unknown' && found.declared && siteKind === 'match' && slot === typing.root;
      if (!bare || (looksLikeVariable(ident.name) && !isImportedArm)) return NEW_VARIABLE;
      if (found.kind === 'unknown') return { kind: 'path', path, resolved: found };
      if (siteKind === 'let' && slot === typing.root && !isSnippet(context)) return NEW_VARIABLE;
      const isSlip = (): boolean => !!trapOfName(context, ident, context.resolved(slot.ty))?.fixes.length;
      const sure = isPlaceKnown(context, slot) && (!isSnippet(context) || isSlip());
      return sure ? NEW_VARIABLE : { kind: 'path', path, resolved: absent(ident) };
    }
    case 'variant':
    case 'const':
    case 'const-param': {
      if (found.kind === 'variant' && found.variant.shape === 'struct' && ident.name !== 'Self') return NEW_VARIABLE;
      const isValue = found.kind === 'variant' ? found.variant.shape === 'unit' : !isStatic(found);
      if (ident.name === 'Self' || (bare && isValue))
        return { kind: 'path', path, resolved: admit(context, path, found, 'unit', written) };
      return { kind: 'binding', hides: found };
    }
  }
}

/** A number that nothing has decided would take the type of the place, if it were compared with that. */
function asComparedWith(context: PatternContext, local: Ty, slot: Slot): Ty {
  const restriction = context.restrictionOf(local);
  const { core } = behindReferences(restriction ? context.resolved(slot.ty) : local);
  return core.kind === restriction ? core : local;
}

export function resolvePath(
  context: PatternContext,
  path: ast.Path,
  role: PathRole,
  written: ast.Pattern,
  slot: Slot,
): ResolvedPath {
  if (path.qualifier && (role === 'tuple' || role === 'struct') && !hasFeature(context, 'more_qualified_paths')) {
    context.report(gated('more_qualified_paths', path.span, context), false);
  }
  const [first] = path.segments;
  const lone = path.segments.length === 1 && !path.qualifier && !path.global ? first : undefined;
  const local = lone && role !== 'struct' ? context.localType(lone) : undefined;
  if (local) {
    if (role === 'range-end') return { kind: 'local', ty: local };
    return reject(context, wrongKind(context, { written, path, role, found: 'local variable' }));
  }
  const found = role === 'struct' ? context.resolveStructPath(path) : context.resolveValue(path);
  const reason = doubtAboutPrelude(context, written, path, found, slot.ty);
  if (reason) return { kind: 'unknown', reason };
  if (lone && found.kind === 'variant') reportAmbiguity(context, lone, role === 'struct' ? 'type' : 'value', slot);
  if (found.kind !== 'missing' && found.kind !== 'unknown') return admit(context, path, found, role, written);
  const finding = diagnose(context, path, found, role, written, slot);
  if (finding) return reject(context, finding);
  return found.kind === 'unknown' ? found : absent(found.segment);
}

function reportAmbiguity(context: PatternContext, name: ast.Ident, namespace: 'type' | 'value', slot: Slot): boolean {
  // The names in a macro's body may be looked up where it is defined.
  if (name.span.expansion || !context.environment.program.isAmbiguous(context.scope, name.name, namespace))
    return false;
  context.report(ambiguous(context, name, context.resolved(slot.ty)), false);
  return true;
}

function isStatic(found: ValuePath): boolean {
  return found.kind === 'const' && found.def.kind === 'static';
}

function absent(name: ast.Ident): Failure {
  return { kind: 'unknown', reason: `\`${name.name}\` is not declared here` };
}

/** Loose statements were cut out of a larger program, whose declarations may not have come along. */
function isSnippet({ environment }: PatternContext): boolean {
  const { kind, span } = environment.owner;
  // Nobody wrote the name of the function around them.
  return kind === 'fn' && span.lo === span.hi;
}

function isPlaceKnown(context: PatternContext, slot: Slot): boolean {
  let ty = context.shallow(slot.ty);
  while (ty.kind === 'ref') ty = context.shallow(ty.target);
  if (context.assumed || doubtAbout(ty) !== undefined) return false;
  return ty.kind !== 'var' || context.restrictionOf(ty) !== undefined;
}

/** Checks that what a path names may be named from here, and may stand in this position. */
function admit(
  context: PatternContext,
  path: ast.Path,
  found: ResolvedPath & ValuePath,
  role: PathRole,
  written: ast.Pattern,
): ResolvedPath {
  if (found.kind === 'unknown') return found;
  if (!fitsRole(found, role)) return reject(context, wrongKind(context, { written, path, role, found }));
  return reportPrivatePath(context, path, found, role) ?? found;
}

function fitsRole(found: ValuePath, role: PathRole): boolean {
  const shape: VariantDef['shape'] | undefined = found.kind === 'variant' ? found.variant.shape : undefined;
  switch (role) {
    case 'struct':
      return shape !== undefined;
    case 'tuple':
      return shape === 'tuple';
    case 'unit':
      return shape ? shape === 'unit' : found.kind !== 'fn' && !isStatic(found);
    case 'range-end':
      return shape !== 'struct';
  }
}

/** The error for a path that names no value, where that is certain. */
function diagnose(
  context: PatternContext,
  path: ast.Path,
  found: ValuePath & { kind: 'missing' | 'unknown' },
  role: PathRole,
  written: ast.Pattern,
  slot: Slot,
): Finding | undefined {
  const { scope } = context;
  const { program } = context.environment;
  if (found.kind === 'missing' && found.within) {
    const isEnum = found.within.kind === 'adt' && found.within.def.flavor === 'enum';
    const asVariant = role === 'struct' || found.segment !== path.segments.at(-1);
    return asVariant && !isEnum ? undefined : noSuchMember(found.segment, context.resolved(found.within), asVariant);
  }
  if (path.qualifier) return undefined;
  const own = program.resolve(scope, path, role === 'struct' ? 'type' : 'value');
  const whole = (resolution: typeof own): Def | undefined =>
    resolution.kind === 'found' && resolution.consumed === path.segments.length ? resolution.def : undefined;
  const named = whole(own);
  if (named && role === 'struct' && named.kind !== 'alias')
    return wrongKind(context, { written, path, role, found: named });
  if (role === 'struct' && found.kind === 'unknown' && (named || path.segments.length === 1)) {
    const ty = context.environment.lowerType(scope, { kind: 'path', path, span: path.span });
    if (doubtAbout(ty) === undefined) return notAStruct(path, ty, named !== undefined);
  }
  if (found.kind === 'unknown' || own.kind !== 'missing') return undefined;
  const isLast = own.segment === path.segments.length - 1;
  const other = isLast ? whole(program.resolve(scope, path, role === 'struct' ? 'value' : 'type')) : undefined;
  if (other) return wrongKind(context, { written, path, role, found: other });
  // Where the matched type is not there either, this is part of a program rather than a mistake in one.
  if (own.segment === 0 && (isSnippet(context) || !isPlaceKnown(context, slot))) return undefined;
  const place = context.resolved(slot.ty);
  return isLast
    ? notFound(context, path, role, own.within, place)
    : unresolvedPrefix(context, path, own.segment, place);
}
