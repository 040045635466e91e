/** Patterns that are wrong whatever their type: misplaced `..`, old syntax, unstable features, arms and their bodies. */
import type { Edition } from '../../../base/edition';
import { fix, insertAfter, insertBefore } from '../../../base/edits';
import type { Finding, Topic } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import type { Surroundings } from '../source';
import { quote } from './wording';

export function misplacedRest(span: Span): Finding {
  return {
    level: 'error',
    headline: '`..` patterns are not allowed here',
    span,
    topic: 'shape',
    title: '`..` has no list to be the rest of',
    explanation: '`..` skips several elements of a tuple, a tuple struct or a slice. To ignore one value, write `_`.',
    fixes: fix('Write `_`', { span, text: '_' }),
  };
}

export function extraRest(span: Span, within: 'tuple' | 'tuple struct' | 'slice'): Finding {
  return {
    level: 'error',
    headline: `\`..\` can only be used once per ${within} pattern`,
    span,
    label: `can only be used once per ${within} pattern`,
    topic: within === 'slice' ? 'slices' : 'shape',
    title: 'A second `..` is ambiguous',
    explanation:
      'Nothing says how many elements each `..` should skip, so the patterns between the two have no position.',
  };
}

export function restBindingInTuple(
  { ident, span }: ast.Pattern & { kind: 'ident' },
  within: 'tuple' | 'tuple struct',
): Finding {
  return {
    level: 'error',
    headline: `\`${ident.name} @\` is not allowed in a ${within}`,
    span,
    label: 'this is only allowed in slice patterns',
    topic: 'shape',
    title: `The rest of a ${within} cannot be named`,
    explanation: `The skipped fields do not form a value that ${code(ident.name)} could hold. Only the rest of a slice or an array does.`,
    fixes: fix('Skip them with `..`', { span, text: '..' }),
  };
}

export function arbitraryExpression(span: Span): Finding {
  return {
    level: 'error',
    headline: "arbitrary expressions aren't allowed in patterns",
    span,
    topic: 'constants',
    title: 'An expression is not a pattern',
    explanation:
      'What a macro captures as an expression stays one, and only a literal can then stand in a pattern. Capture it as `$name:pat`, or compare with it in a guard.',
  };
}

/** `reference` is the `&` pattern directly around the range, which `..=` would need parentheses under. */
export function ellipsisRange(
  { span, operatorSpan }: ast.Pattern & { kind: 'range' },
  reference: Span | undefined,
  edition: Edition,
): Finding {
  const parentheses = reference ? [insertBefore(span, '('), insertAfter(span, ')')] : [];
  const severity =
    edition >= 2021
      ? ({ level: 'error', code: 'E0783', span: reference ?? span } as const)
      : ({
          level: 'warning',
          code: 'ellipsis_inclusive_range_patterns',
          lint: true,
          span: reference ?? operatorSpan,
        } as const);
  return {
    ...severity,
    headline: '`...` range patterns are deprecated',
    topic: 'ranges',
    title: '`...` is the old way to write `..=`',
    explanation:
      'Both include the upper end. `...` is one dot away from `..`, which does not, so edition 2021 removed it.',
    fixes: fix('Write `..=`', { span: operatorSpan, text: '..=' }, ...parentheses),
  };
}

const GATES = {
  never_patterns: { headline: '`!` patterns are experimental', topic: 'never-patterns' },
  box_patterns: { headline: 'box pattern syntax is experimental', topic: 'deref-patterns' },
  deref_patterns: {
    headline: 'use of unstable library feature `deref_patterns`: placeholder syntax for deref patterns',
    topic: 'deref-patterns',
  },
  mut_ref: { headline: 'mutable by-reference bindings are experimental', topic: 'binding-modes' },
  more_qualified_paths: { headline: 'usage of qualified paths in this context is experimental', topic: 'shape' },
  half_open_range_patterns_in_slices: { headline: '`X..` patterns in slices are experimental', topic: 'slices' },
} as const satisfies Record<string, { headline: string; topic: Topic }>;

export function gated(feature: keyof typeof GATES, span: Span, where: Surroundings): Finding {
  const attribute = `#![feature(${feature})]`;
  const isRange = feature === 'half_open_range_patterns_in_slices';
  const why = isRange
    ? 'In a slice it is too easily read as `name @ ..`, the rest of the elements. In parentheses it is stable.'
    : `A nightly compiler accepts it in a crate that begins with ${code(attribute)}.`;
  const { root } = where.scope.crate;
  const atTop = { span: { file: root.span.file, lo: 0, hi: 0 }, text: `${attribute}\n` };
  return {
    level: 'error',
    code: 'E0658',
    ...GATES[feature],
    span,
    title: 'This pattern is not stable Rust yet',
    explanation: `${quote(where, span)} needs the feature ${code(feature)}. ${why}`,
    fixes: isRange
      ? fix('Add parentheses', insertBefore(span, '('), insertAfter(span, ')'))
      : fix(`Add ${code(attribute)}`, atTop),
  };
}

export function guardInPattern(condition: Span): Finding {
  return {
    level: 'error',
    code: 'E0658',
    headline: 'guard patterns are experimental',
    span: condition,
    topic: 'guards',
    title: 'A guard goes after the whole pattern',
    explanation:
      'On stable Rust, `if` cannot stand inside a pattern. An arm takes one guard, between its pattern and `=>`, where all its variables can be used.',
  };
}

export function armWithoutBody(arm: ast.Arm): Finding {
  const head = (arm.guard ?? arm.pattern).span;
  return {
    level: 'error',
    headline: '`match` arm with no body',
    span: { ...arm.pattern.span, hi: head.hi },
    topic: 'never-patterns',
    title: 'This arm needs a body',
    explanation:
      'A value can match this pattern, so the arm must say what happens then. Only an arm that holds a `!` pattern goes without.',
    fixes: fix('Add a body', insertAfter(head, ' => todo!()')),
  };
}

export function neverArmWithBody(arm: ast.Arm, body: ast.Expr): Finding {
  const tail = { ...arm.span, lo: arm.pattern.span.hi };
  return {
    level: 'error',
    headline: 'a never pattern is always unreachable',
    span: body.span,
    label: 'this will never be executed',
    topic: 'never-patterns',
    title: 'An arm with `!` takes no body',
    explanation: '`!` states that no value can get here, so there is nothing for a body to do.',
    fixes: fix('Remove the body', { span: tail, text: ',' }),
  };
}

export function neverArmWithGuard(arm: ast.Arm, guard: ast.Expr): Finding {
  return {
    level: 'error',
    headline: 'a guard on a never pattern will never be run',
    span: guard.span,
    topic: 'never-patterns',
    title: 'An arm with `!` takes no guard',
    explanation: 'A guard runs once its pattern has matched, and `!` states that this one never does.',
    fixes: fix('Remove the guard', { span: { ...guard.span, lo: arm.pattern.span.hi }, text: '' }),
  };
}
