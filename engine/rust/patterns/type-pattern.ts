import type { Span } from '../../base/span';
import type * as ast from '../syntax/ast';
import { parseTrees } from '../syntax/fragments';
import { printTrees } from '../syntax/print-tokens';
import { isStdType, refTo, type Ty } from '../types/ty';
import { bindingStep, typeOfBinding } from './binding-modes';
import type { Binding, PatternContext } from './context';
import { cannotDereference, notSmartPointer } from './findings/mismatch';
import { cannotShadow } from './findings/names';
import { gated, guardInPattern, misplacedRest } from './findings/syntax';
import { vecAsPattern } from './findings/vec-pattern';
import { resolveLoneName } from './resolve-path';
import type { SiteKind } from './site';
import { typeStruct, typeTuple, typeTupleStruct } from './type-fields';
import { typeSlice } from './type-slice';
import { typeLiteral, typePath, typeRange, typeResolvedPath } from './type-values';
import { onlyCompares, type TypedPattern } from './typed-pattern';
import {
  abandon,
  demand,
  doubtAbout,
  hasFeature,
  lookThrough,
  node,
  rejectAgainst,
  stay,
  type Failure,
  type Slot,
  type Typing,
} from './typing';
import { doubtAboutReferences } from './unmodelled';
import { declareVariables } from './variables';

/** Resolves a pattern's names and types it against a place, while the body around it is being inferred. */
export function typePattern(
  context: PatternContext,
  written: ast.Pattern,
  expected: Ty,
  siteKind: SiteKind,
): { pattern: TypedPattern; bindings: Binding[] } {
  const root: Slot = { ty: expected, mode: 'move' };
  const typing: Typing = { context, siteKind, root, type: (part, slot) => typeNode(typing, part, slot) };
  const pattern = typeNode(typing, written, root);
  return { pattern, bindings: onlyCompares(pattern) ? [] : declareVariables(context, pattern, siteKind) };
}

function typeNode(typing: Typing, written: ast.Pattern, slot: Slot): TypedPattern {
  const { context } = typing;
  switch (written.kind) {
    case 'paren':
      return typeNode(typing, written.inner, slot);
    case 'macro':
      return typeMacro(typing, written, slot);
    case 'wild':
      return node(stay(typing, written, slot), { kind: 'wild' });
    case 'rest':
      context.report(misplacedRest(written.span), false);
      return node(stay(typing, written, slot), { kind: 'wild' });
    case 'error':
      return written.guarded
        ? typeGuarded(typing, written, written.guarded, slot)
        : abandon(typing, stay(typing, written, slot), { kind: 'error' });
    case 'never':
      if (!context.rules.neverPatterns) context.report(gated('never_patterns', written.span, context), false);
      return node(lookThrough(typing, written, slot), { kind: 'never' });
    case 'or':
      return node(stay(typing, written, slot), {
        kind: 'or',
        alternatives: written.alternatives.map((alternative) => typeNode(typing, alternative, slot)),
      });
    case 'ident':
      return typeName(typing, written, slot);
    case 'expr':
      return typeLiteral(typing, written, written.expr, slot);
    case 'range':
      return typeRange(typing, written, slot);
    case 'path':
      return typePath(typing, written, slot);
    case 'tuple-struct':
      return typeTupleStruct(typing, written, slot);
    case 'struct':
      return typeStruct(typing, written, slot);
    case 'tuple':
      return typeTuple(typing, written, slot);
    case 'slice':
      return typeSlice(typing, written, slot);
    case 'ref':
      return typeReference(typing, written, slot);
    case 'box':
      if (!hasFeature(context, 'box_patterns')) context.report(gated('box_patterns', written.span, context), false);
      return typeDeref(typing, written, written.inner, slot);
  }
}

function typeGuarded(
  typing: Typing,
  written: ast.Pattern,
  { inner, condition }: { inner: ast.Pattern; condition: Span },
  slot: Slot,
): TypedPattern {
  const { context } = typing;
  if (!hasFeature(context, 'guard_patterns')) context.report(guardInPattern(condition), false);
  const reason = 'a guard inside a pattern, which is the feature `guard_patterns`, is not modelled';
  return node(stay(typing, written, slot), { kind: 'unknown', reason, parts: [typeNode(typing, inner, slot)] });
}

function typeMacro(typing: Typing, written: ast.Pattern & { kind: 'macro' }, slot: Slot): TypedPattern {
  const { context } = typing;
  const { call } = written;
  const macro = context.environment.program.resolve(context.scope, call.path, 'macro');
  if (macro.kind === 'found' && macro.def.kind === 'macro' && macro.def.crate.isStd && macro.def.name === 'vec') {
    for (const finding of vecAsPattern(context, call)) context.report(finding, true);
    return abandon(typing, stay(typing, written, slot), { kind: 'error' });
  }
  const expanded = context.environment.program.expand(context.scope, call, 'pattern');
  if (expanded.kind === 'expanded') return typeNode(typing, expanded.node, slot);
  const at = stay(typing, written, slot);
  if (expanded.kind === 'unknown') return abandon(typing, at, expanded);
  if (expanded.name !== 'deref') {
    // The literal counts as written by core, so no lint speaks of it.
    const expansion = { macroName: expanded.name, callSite: written.span, crate: 'core', depth: 0 };
    return typeLiteral(typing, { ...written, span: { ...written.span, expansion } }, written, slot);
  }
  if (!hasFeature(context, 'deref_patterns')) context.report(gated('deref_patterns', call.path.span, context), false);
  const inner = parseTrees('pattern', call.body.trees, call.body.span, context.scope.crate.edition);
  if (inner.problems.length === 0) return typeDeref(typing, written, inner.node, slot);
  return abandon(typing, at, { kind: 'unknown', reason: `\`${printTrees(call.body.trees)}\` is not a pattern` });
}

/** A lone name is a constant or a variant where one is in scope, and else a new variable. */
function typeName(typing: Typing, written: ast.Pattern & { kind: 'ident' }, slot: Slot): TypedPattern {
  const { context, siteKind } = typing;
  const { ident, byRef, mutable, sub } = written;
  const meaning = resolveLoneName(typing, written, slot);
  if (meaning.kind === 'path') return typeResolvedPath(typing, written, meaning.path, meaning.resolved, slot);
  if (meaning.hides) context.report(cannotShadow(context, written, meaning.hides, siteKind), false);
  if (byRef && mutable && !hasFeature(context, 'mut_ref')) context.report(gated('mut_ref', ident.span, context), false);
  const at = stay(typing, written, slot);
  const { mode, reserved } = bindingStep({ kind: 'binding', byRef, mutable }, at.ty, slot.mode);
  const reason = reserved ? doubtAboutReferences(context) : undefined;
  if (reason) return abandon(typing, at, { kind: 'unknown', reason }, [written]);
  return node(at, {
    kind: 'binding',
    name: ident,
    mode,
    mutable,
    bindingTy: typeOfBinding(at.ty, mode),
    shadowed: meaning.shadowed,
    sub: sub && typeNode(typing, sub, slot),
  });
}

function typeReference(typing: Typing, written: ast.Pattern & { kind: 'ref' }, slot: Slot): TypedPattern {
  const { context } = typing;
  const { mutable, inner } = written;
  const at = stay(typing, written, slot);
  const reason = doubtAboutReferences(context);
  if (reason) return abandon(typing, at, { kind: 'unknown', reason }, [inner]);
  const target = at.ty.kind === 'ref' ? at.ty.target : context.fresh();
  const failure = refuseTraitObject(typing, at.ty, written, inner) ?? demand(typing, at, refTo(target, mutable));
  if (failure) return abandon(typing, at, failure, [inner]);
  const { mode } = bindingStep({ kind: 'reference' }, at.ty, slot.mode);
  const within = { ty: target, mode };
  const typed =
    inner.kind === 'range' ? typeRange(typing, inner, within, written.span) : typeNode(typing, inner, within);
  return node(at, { kind: 'ref', mutable, inner: typed });
}

function typeDeref(typing: Typing, written: ast.Pattern, inner: ast.Pattern, slot: Slot): TypedPattern {
  const { context } = typing;
  const keyword = written.kind === 'box' ? 'box' : 'deref!';
  const at = lookThrough(typing, written, slot, (ty) => ty.kind !== 'ref');
  const box = keyword === 'box' ? context.environment.program.stdItem('boxed::Box') : undefined;
  if (box?.kind === 'adt') {
    const args = box.item.generics.params.map(() => context.fresh());
    const failure =
      refuseTraitObject(typing, at.ty, written, inner) ?? demand(typing, at, { kind: 'adt', def: box, args });
    if (failure) return abandon(typing, at, failure, [inner]);
  }
  const pointer = context.shallow(at.ty);
  const target = context.derefPatternTarget(pointer);
  if (target)
    return node(at, { kind: 'deref', keyword, inner: typeNode(typing, inner, { ty: target, mode: at.mode }) });
  const failure =
    pointer.kind === 'var' || pointer.kind === 'param' || doubtAbout(pointer) !== undefined
      ? ({ kind: 'unknown', reason: 'the type of the pointer is not known' } as const)
      : rejectAgainst(context, pointer, () => notSmartPointer(written.span, context.resolved(pointer)));
  return abandon(typing, at, failure, [inner]);
}

/** `&x` cannot bind what a `&dyn Trait` points to. */
function refuseTraitObject(
  { context }: Typing,
  pointer: Ty,
  written: ast.Pattern,
  inner: ast.Pattern,
): Failure | undefined {
  if (inner.kind !== 'ident') return undefined;
  const isBuiltin = pointer.kind === 'ref' || pointer.kind === 'pointer';
  const target = isBuiltin ? pointer.target : isStdType(pointer, 'Box') ? pointer.args[0] : undefined;
  if (!target || context.shallow(target).kind !== 'dyn') return undefined;
  return rejectAgainst(context, pointer, () => cannotDereference(written, inner, context.resolved(pointer)));
}
