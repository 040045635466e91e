/** `vec![..]` as a pattern. rustc expands it like any macro, and reports what it finds in the calls that result. */
import type { Finding } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import { parseTrees } from '../../syntax/fragments';
import { isToken } from '../../syntax/tokens';
import type { PatternContext } from '../context';
import { arbitraryExpression } from './syntax';

const NO_CALL = { code: 'E0532', headline: 'expected a pattern, found a function call' };
const noMethod = (path: string): typeof NO_CALL => ({
  code: 'E0164',
  headline: `expected tuple struct or tuple variant, found associated function ${code(path)}`,
});

/** By the macro's rule: each error, and the name under which macro-origins.ts has its place in std. */
const ERRORS = {
  empty: [{ ...noMethod('::alloc::vec::Vec::new'), part: 'new' }],
  repeated: [{ ...NO_CALL, part: 'from_elem' }],
  listed: [
    { ...NO_CALL, part: 'into_vec' },
    { ...NO_CALL, part: 'write_box' },
    { ...noMethod('::alloc::boxed::Box::new_uninit'), part: 'new_uninit' },
  ],
} as const;

export function vecAsPattern(context: PatternContext, { body, span }: ast.MacroCall): Finding[] {
  const isRepeated = body.trees.some((tree) => isToken(tree, ';'));
  const errors = ERRORS[body.trees.length === 0 ? 'empty' : isRepeated ? 'repeated' : 'listed'];
  const inStd = (part: string): Span => {
    const standsFor = { macroName: 'vec', part, callSite: span, crate: 'std', depth: 0 };
    return { ...span, standsFor };
  };
  const calls = errors.map(({ part, ...error }, index): Finding => ({
    level: 'error',
    ...error,
    span: inStd(part),
    topic: 'slices',
    title: index === 0 ? '`vec!` builds a vector, and is no pattern' : 'The code of `vec!` makes another call',
    explanation:
      index === 0
        ? '`vec!` expands to function calls, and a pattern runs no code. Match on the elements of a vector with square brackets alone, against its `.as_slice()`.'
        : 'rustc reports each call that `vec!` expands to. Mending the first error mends this one.',
  }));
  const { node, problems } = parseTrees('arguments', body.trees, body.span, context.scope.crate.edition);
  const isLiteral = (expr: ast.Expr): boolean => (expr.kind === 'unary' ? expr.operand : expr).kind === 'literal';
  const explanation = '`vec!` reads its elements as expressions. Between square brackets alone they would be patterns.';
  const elements = (problems.length > 0 ? [] : node.filter((element) => !isLiteral(element))).flatMap((element) => [
    ...undeclared(context, element),
    { ...arbitraryExpression(element.span), explanation },
  ]);
  return [...calls, ...elements];
}

function undeclared(context: PatternContext, element: ast.Expr): Finding[] {
  if (element.kind !== 'path' || element.path.segments.length > 1) return [];
  const [name] = element.path.segments;
  if (!name || context.localType(name) || context.resolveValue(element.path).kind !== 'missing') return [];
  return [
    {
      level: 'error',
      code: 'E0425',
      headline: `cannot find value ${code(name.name)} in this scope`,
      span: name.span,
      label: 'not found in this scope',
      topic: 'slices',
      title: `${code(name.name)} is not declared by this`,
      explanation: `\`vec!\` reads its elements as expressions, so ${code(name.name)} is looked up, not bound. In a slice pattern it would be a new variable.`,
    },
  ];
}
