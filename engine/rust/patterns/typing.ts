import type { Finding } from '../../base/finding';
import type * as ast from '../syntax/ast';
import { findPart } from '../types/fold';
import { unknown, type Ty } from '../types/ty';
import { bindingStep } from './binding-modes';
import type { PatternContext } from './context';
import { mismatch } from './findings/mismatch';
import type { BindingMode } from './pattern';
import type { SiteKind } from './site';
import type { TypedForm, TypedPattern } from './typed-pattern';
import { doubtAboutMisfit } from './unmodelled';

/** What a pattern is matched against: the type of a place, and the default binding mode there. */
export interface Slot {
  readonly ty: Ty;
  readonly mode: BindingMode;
}

/** A pattern that has looked through the pointers in front of it, and what it then faces. */
export interface Arrival extends Slot {
  readonly written: ast.Pattern;
  readonly from: Slot;
  readonly peeled: readonly Ty[];
}

/** The work of typing one whole pattern. */
export interface Typing {
  readonly context: PatternContext;
  readonly siteKind: SiteKind;
  /** The slot of the whole pattern. */
  readonly root: Slot;
  readonly type: (written: ast.Pattern, slot: Slot) => TypedPattern;
}

const NOTHING_PEELED: readonly Ty[] = [];
const MOST_PEELED = 128;
export const AFTER_ERROR: Slot = { ty: unknown('the pattern around it has an error'), mode: 'move' };

export function hasFeature({ scope }: Pick<PatternContext, 'scope'>, name: string): boolean {
  return scope.crate.features.has(name);
}

/** For a pattern that takes the type as it comes. */
export function stay({ context }: Typing, written: ast.Pattern, from: Slot): Arrival {
  return { written, from, peeled: NOTHING_PEELED, ty: context.shallow(from.ty), mode: from.mode };
}

/** Looks through references, and with deref patterns through smart pointers, until `stopsAt` a type. */
export function lookThrough(typing: Typing, written: ast.Pattern, from: Slot, stopsAt?: (ty: Ty) => boolean): Arrival {
  if (typing.siteKind === 'assignment') return stay(typing, written, from);
  const { context } = typing;
  let peeled = NOTHING_PEELED;
  let ty = context.shallow(from.ty);
  let { mode } = from;
  while (peeled.length < MOST_PEELED && !stopsAt?.(ty)) {
    const target = ty.kind === 'ref' ? ty.target : smartTarget(context, ty);
    if (!target) break;
    mode = bindingStep({ kind: 'constructor' }, ty, mode).mode;
    peeled = [...peeled, ty];
    ty = context.shallow(target);
  }
  return { written, from, peeled, ty, mode };
}

export function smartTarget(context: PatternContext, ty: Ty): Ty | undefined {
  return ty.kind === 'adt' && hasFeature(context, 'deref_patterns') ? context.derefPatternTarget(ty) : undefined;
}

type Common = Pick<TypedPattern, 'written' | 'span' | 'peeled' | 'ty' | 'inherited'>;

/** Adds to `form`, which must be made for this call alone: that is several times quicker than spreading it. */
export function node({ written, from, peeled, ty }: Arrival, form: TypedForm): TypedPattern {
  const typed = form as TypedForm & { -readonly [Key in keyof Common]: Common[Key] };
  typed.written = written;
  typed.span = written.span;
  typed.peeled = peeled;
  typed.ty = ty;
  typed.inherited = from.mode;
  return typed;
}

/** Why the engine cannot tell the outermost form of a type, where it cannot. */
export function doubtAbout(ty: Ty): string | undefined {
  if (ty.kind === 'unknown') return ty.reason;
  return ty.kind === 'projection' ? `the associated type \`${ty.item.name}\` could not be resolved` : undefined;
}

/** Why a pattern is not checked further. */
export type Failure = Readonly<{ kind: 'error' } | { kind: 'unknown'; reason: string }>;

/** Reports a type error, after which rustc checks no match in the body. */
export function reject(context: PatternContext, finding: Finding): Failure {
  context.report(finding, true);
  return { kind: 'error' };
}

/** The same for an error that rests on the type of the place, which must then be certain. */
export function rejectAgainst(context: PatternContext, place: Ty, finding: () => Finding): Failure {
  if (context.assumed) return { kind: 'unknown', reason: 'its patterns do not agree on one type' };
  const reason = doubtAbout(place) ?? doubtAboutMisfit(context, place);
  return reason === undefined ? reject(context, finding()) : { kind: 'unknown', reason };
}

/** Requires the place to have the pattern's own type. */
export function demand(typing: Typing, at: Arrival, own: Ty, span = at.written.span): Failure | undefined {
  const { context } = typing;
  if (at.ty.kind === 'unknown') {
    context.unify(at.ty, own);
    return { kind: 'unknown', reason: at.ty.reason };
  }
  if (context.unify(at.ty, own)) return undefined;
  if (areTwins(at.ty, own)) return { kind: 'unknown', reason: "it mixes std's own source with the built-in std" };
  const unresolved = findPart(context.resolved(own), (part) => part.kind === 'projection');
  return rejectAgainst(context, unresolved ?? at.ty, () => mismatch(typing, at, own, span));
}

/** Whether one is our declaration of a type of std's, and the other the real one. */
function areTwins(a: Ty, b: Ty): boolean {
  if (a.kind !== 'adt' || b.kind !== 'adt' || a.def.name !== b.def.name) return false;
  const crates = [a.def.crate, b.def.crate];
  return crates.some(({ isStd }) => isStd) && crates.some(({ features }) => features.has('staged_api'));
}

/** A pattern that is not checked further. Its parts are still typed, so that they declare their variables. */
export function abandon(typing: Typing, at: Arrival, why: Failure, parts: readonly ast.Pattern[] = []): TypedPattern {
  const slot: Slot = why.kind === 'error' ? AFTER_ERROR : { ty: unknown(why.reason), mode: 'move' };
  return node(at, { ...why, parts: parts.map((part) => typing.type(part, slot)) });
}
