/** Edition 2024 allows `mut`, `ref` and `&` only where the default binding mode is still to move. */
import { fix, insertAfter, insertBefore } from '../../base/edits';
import type { Edit, Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import { bindingStep, type BindingStep, type Head } from './binding-modes';
import { quote } from './findings/wording';
import { editionOf, textOf, type Surroundings } from './source';
import { typedSubpatterns, walkTyped, type TypedPattern } from './typed-pattern';

export function headOfTyped({ kind, written }: TypedPattern): Head {
  if (kind === 'binding' && written.kind === 'ident') return { kind, byRef: written.byRef, mutable: written.mutable };
  return { kind: kind === 'ref' ? 'reference' : 'transparent' };
}

/** The step that a pattern takes itself, once it has looked through any references. */
export function ownStep(pattern: TypedPattern): BindingStep {
  return bindingStep(headOfTyped(pattern), pattern.ty, pattern.inherited);
}

/** The `mut`, `ref`, `ref mut`, `&` or `&mut` that a pattern starts with. */
export function modifierSpan(where: Surroundings, { span }: TypedPattern): Span {
  const length = /^(&\s*mut\b|&|ref\s+mut\b|ref|mut)/.exec(textOf(where, span))?.[0].length;
  return length === undefined || span.expansion ? span : { ...span, hi: span.lo + length };
}

export function reservedModes(
  where: Surroundings,
  pattern: TypedPattern,
  resolved: () => TypedPattern,
): Finding | undefined {
  const offenders: TypedPattern[] = [];
  walkTyped(pattern, (part) => part.inherited !== 'move' && ownStep(part).reserved && offenders.push(part));
  const [first, ...others] = offenders;
  if (!first) return undefined;
  const isError = offenders.some(({ span }) => editionOf(where, span) >= 2024);
  const kinds = new Set(
    offenders.map((each) => (each.kind !== 'binding' ? '&' : each.mode === 'move' ? 'mut' : 'ref')),
  );
  const span = modifierSpan(where, first);
  const effect =
    first.kind !== 'binding' || first.mode === 'move'
      ? 'silently stops the borrowing'
      : 'adds nothing, or changes the kind of borrow';
  return {
    ...(isError ? { level: 'error' } : { level: 'warning', code: 'rust_2024_incompatible_pat', lint: true }),
    headline: `cannot ${forbidden(kinds)} within an implicitly-borrowing pattern${isError ? '' : ' in Rust 2024'}`,
    span,
    label: 'not allowed when implicitly borrowing',
    related: others.map((each) => ({ span: modifierSpan(where, each), label: 'nor is this' })),
    topic: 'edition-2024',
    title: `Edition 2024 does not allow ${quote(where, span)} here`,
    explanation: `The pattern around it looked through a reference without an \`&\`, so its variables borrow by default. In edition 2021 ${quote(where, span)} then ${effect}. Edition 2024 asks for the references to be written out.`,
    fixes: fix('Write the pattern out explicitly', ...explicitEdits(resolved())),
  };
}

function forbidden(kinds: ReadonlySet<'mut' | 'ref' | '&'>): string {
  if (kinds.has('mut')) {
    return (
      (kinds.has('ref') ? 'write explicit binding modifiers' : 'mutably bind by value') +
      (kinds.has('&') ? ' or explicitly dereference' : '')
    );
  }
  return kinds.has('ref') ? `explicitly borrow${kinds.has('&') ? ' or dereference' : ''}` : 'explicitly dereference';
}

/** The insertions, in source order, that spell out what default binding modes supply. The result means the same in every edition. */
export function explicitEdits(pattern: TypedPattern): Edit[] {
  const { span, peeled } = pattern;
  let opening = peeled.map((ty) => (ty.kind !== 'ref' ? 'deref!(' : ty.mutable ? '&mut ' : '&')).join('');
  let closing = ')'.repeat(peeled.filter((ty) => ty.kind !== 'ref').length);
  // `&1..=5` could be read in two ways, so Rust reads it in neither.
  if (pattern.kind === 'range' && peeled.at(-1)?.kind === 'ref') [opening, closing] = [`${opening}(`, `)${closing}`];
  if (pattern.kind === 'binding' && pattern.mode !== 'move' && ownStep(pattern).rule === 'bind-by-default')
    opening = `${pattern.mode} `;
  return [
    ...(opening ? [insertBefore(span, opening)] : []),
    ...typedSubpatterns(pattern).flatMap(explicitEdits),
    ...(closing ? [insertAfter(span, closing)] : []),
  ];
}
