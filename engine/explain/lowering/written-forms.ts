/** A node of a pattern as the syntax tree has it, and as HIR does once its names are resolved. */
import { describeVariant } from '../../rust/patterns/findings/names';
import { modifiersOf } from '../../rust/patterns/findings/variables';
import { excerpt, printPath } from '../../rust/patterns/findings/wording';
import type { Surroundings } from '../../rust/patterns/source';
import type { TypedPattern } from '../../rust/patterns/typed-pattern';
import type { VariantDef } from '../../rust/resolve/definitions';
import type * as ast from '../../rust/syntax/ast';
import { printName } from '../../rust/syntax/keywords';
import { printSlice, printStruct, printTuple } from '../../rust/syntax/print-lists';
import type { Form } from './part';

export function fullName({ adt, name }: VariantDef): string {
  return adt.flavor === 'enum' ? `${adt.name}::${printName(name)}` : printName(name);
}

/** Puts parentheses around a pattern that would otherwise bind too loosely after `&` or `@`. */
export function tight(text: string, { kind }: { readonly kind: string }): string {
  return kind === 'or' || (kind === 'range' && text.includes('..')) ? `(${text})` : text;
}

export function syntaxForm(where: Surroundings, written: ast.Pattern): Form {
  const whole = (kind: string): Form => ({ kind, detail: excerpt(where, written.span) });
  switch (written.kind) {
    case 'wild':
      return whole('Wild');
    case 'rest':
      return whole('Rest');
    case 'never':
      return whole('Never');
    case 'error':
      return whole('Err');
    case 'expr':
      return whole('Expr');
    case 'range':
      return whole('Range');
    case 'path':
      return whole('Path');
    case 'ident':
      return {
        kind: 'Ident',
        detail: modifiersOf({ written }) + printName(written.ident.name) + (written.sub ? ' @' : ''),
      };
    case 'tuple-struct':
      return { kind: 'TupleStruct', detail: printPath(written.path) };
    case 'struct':
      return { kind: 'Struct', detail: printPath(written.path) + (written.rest ? ' { .. }' : '') };
    case 'tuple':
      return { kind: 'Tuple', detail: '' };
    case 'slice':
      return { kind: 'Slice', detail: '' };
    case 'or':
      return { kind: 'Or', detail: '' };
    case 'ref':
      return { kind: 'Ref', detail: written.mutable ? '&mut' : '&' };
    case 'box':
      return { kind: 'Box', detail: '' };
    case 'paren':
      return { kind: 'Paren', detail: '' };
    case 'macro':
      return { kind: 'MacCall', detail: `${printPath(written.call.path)}!` };
  }
}

/** What a name in the pattern turned out to mean, in words. */
export function meaningOf(typed: TypedPattern): string | undefined {
  if (typed.kind === 'variant') return `the ${describeVariant(typed.variant)} \`${fullName(typed.variant)}\``;
  if (typed.kind === 'binding') return 'a new variable';
  return typed.kind === 'value' && typed.value.kind === 'constant' ? 'a constant' : undefined;
}

export function hirForm(where: Surroundings, typed: TypedPattern): Form {
  const { written } = typed;
  const text = excerpt(where, written.span);
  switch (typed.kind) {
    case 'wild':
      return { kind: 'Wild', detail: '_' };
    case 'never':
      return { kind: 'Never', detail: '!' };
    case 'error':
    case 'unknown':
      return { ...syntaxForm(where, written), print: () => text };
    case 'value':
      return { kind: typed.value.kind === 'literal' ? 'Lit' : 'Path', detail: text };
    case 'range':
      return { kind: 'Range', detail: text.replace('...', '..=') };
    case 'binding': {
      const { sub } = typed;
      const detail = modifiersOf(typed) + printName(typed.name.name);
      return {
        kind: 'Binding',
        detail,
        print: ([inner = '…']) => (sub ? `${detail} @ ${sub.kind === 'or' ? tight(inner, sub) : inner}` : detail),
      };
    }
    case 'variant':
      return variantForm(typed, typed.variant);
    case 'tuple':
      return { kind: 'Tuple', detail: '', print: (within) => printTuple(withRest(typed, within)) };
    case 'ref': {
      const operator = typed.mutable ? '&mut ' : '&';
      return { kind: 'Ref', detail: operator.trim(), print: ([inner = '…']) => operator + tight(inner, typed.inner) };
    }
    case 'deref':
      if (typed.keyword === 'box')
        return { kind: 'Box', detail: '', print: ([inner = '…']) => `box ${tight(inner, typed.inner)}` };
      return { kind: 'Deref', detail: '', print: ([inner = '…']) => `deref!(${inner})` };
    case 'slice':
      return { kind: 'Slice', detail: '', print: (within) => printSlots(within, typed.rest && typed.prefix.length) };
    case 'or':
      return { kind: 'Or', detail: '', print: (within) => within.join(' | ') };
  }
}

/** The compiler keeps the rest of a slice as a `_` in a slot of its own. As Rust, that is `..`. */
export function printSlots(elements: readonly string[], restAt: number | undefined): string {
  return printSlice(elements.map((text, index) => (index === restAt ? text.replace(/_$/, '..') : text)));
}

function withRest({ written }: TypedPattern, within: readonly string[]): string[] {
  const restAt = 'elements' in written ? written.elements.findIndex(({ kind }) => kind === 'rest') : -1;
  return restAt < 0 ? [...within] : [...within.slice(0, restAt), '..', ...within.slice(restAt)];
}

function variantForm(typed: TypedPattern & { kind: 'variant' | 'tuple' }, variant: VariantDef): Form {
  const { written, fields } = typed;
  const detail = fullName(variant);
  if (written.kind === 'tuple-struct')
    return { kind: 'TupleStruct', detail, print: (within) => `${detail}(${withRest(typed, within).join(', ')})` };
  if (written.kind !== 'struct') return { kind: 'Path', detail };
  return { kind: 'Struct', detail, print: (within) => printBraced(variant, fields, within, written.rest) };
}

export function printBraced(
  variant: VariantDef,
  fields: readonly { readonly index: number }[],
  within: readonly string[],
  rest: boolean,
): string {
  const named = within.map(
    (text, position) => `${printName(variant.fields[fields[position]?.index ?? 0]?.name ?? '')}: ${text}`,
  );
  return printStruct(fullName(variant), named, rest);
}
