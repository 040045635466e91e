/** Statements, branches and loops in constants and in the bodies of `const fn`s. */
import type * as ast from '../../syntax/ast';
import { pathOf } from '../../syntax/lone-path';
import type { Ty } from '../ty';
import { binary } from './arithmetic';
import { declare, findLocal, hintFrom, type Evaluate, type Frame } from './frame';
import { UNIT_VALUE, expect, giveUp, withoutReferences, type Value } from './value';

type ExprOf<Kind extends ast.Expr['kind']> = ast.Expr & { kind: Kind };

/** Thrown by `return`, `break` and `continue`. */
export class Jump {
  constructor(
    readonly kind: 'return' | 'break' | 'continue',
    readonly label: string | undefined,
    readonly value: Value,
  ) {}
}

export function runBlock(evaluate: Evaluate, outer: Frame, block: ast.Block, hint: Ty | undefined): Value {
  const { program, owner } = outer.environment;
  const { scope, statements } = program.openBlock(outer.scope, block, owner);
  let frame: Frame = { ...outer, scope };
  for (const statement of statements) {
    if (statement.kind === 'macro') giveUp('it uses a macro that could not be expanded');
    if (statement.kind === 'let') frame = runLet(evaluate, frame, statement);
    if (statement.kind !== 'expr') continue;
    if (statement === statements.at(-1) && !statement.semicolon) return evaluate(frame, statement.expr, hint);
    evaluate(frame, statement.expr, undefined);
  }
  return UNIT_VALUE;
}

function runLet(evaluate: Evaluate, frame: Frame, { pattern, type, init }: ast.Statement & { kind: 'let' }): Frame {
  const value = evaluate(
    frame,
    init ?? giveUp('a variable in it starts without a value'),
    type && frame.environment.lowerType(frame.scope, type),
  );
  return bind(evaluate, frame, pattern, value) ?? giveUp('a `let` in it does not match');
}

export function runIf(evaluate: Evaluate, frame: Frame, expr: ExprOf<'if'>, hint: Ty | undefined): Value {
  const inner = test(evaluate, frame, expr.condition);
  if (inner) return runBlock(evaluate, inner, expr.then, hint);
  return expr.otherwise ? evaluate(frame, expr.otherwise, hint) : UNIT_VALUE;
}

/** The frame with whatever the condition binds, where it holds. */
function test(evaluate: Evaluate, frame: Frame, condition: ast.Expr): Frame | undefined {
  if (condition.kind === 'let')
    return bind(evaluate, frame, condition.pattern, evaluate(frame, condition.scrutinee, undefined));
  return expect(evaluate(frame, condition, undefined), 'bool').value ? frame : undefined;
}

export function runMatch(evaluate: Evaluate, frame: Frame, expr: ExprOf<'match'>, hint: Ty | undefined): Value {
  const value = evaluate(frame, expr.scrutinee, undefined);
  for (const { attributes, pattern, guard, body } of expr.arms) {
    const bound = frame.scope.crate.cfg.isEnabled(attributes) ? bind(evaluate, frame, pattern, value) : undefined;
    const inner = bound && guard ? test(evaluate, bound, guard) : bound;
    if (inner && body) return evaluate(inner, body, hint);
  }
  return giveUp('no arm of a `match` in it applies');
}

export function runLoop(evaluate: Evaluate, frame: Frame, expr: ExprOf<'loop' | 'while'>): Value {
  for (;;) {
    frame.budget.spend(1);
    const inner = expr.kind === 'while' ? test(evaluate, frame, expr.condition) : frame;
    if (!inner) return UNIT_VALUE;
    try {
      runBlock(evaluate, inner, expr.body, undefined);
    } catch (jump) {
      if (!(jump instanceof Jump) || jump.kind === 'return' || (jump.label && jump.label !== expr.label)) throw jump;
      if (jump.kind === 'break') return jump.value;
    }
  }
}

export function runAssignment(evaluate: Evaluate, frame: Frame, { left, operator, right }: ExprOf<'assign'>): Value {
  const local =
    (left.kind === 'path' ? findLocal(frame, left.path) : undefined) ?? giveUp('it assigns to part of a value');
  const isShift = operator === '<<' || operator === '>>';
  const value = evaluate(frame, right, isShift ? undefined : hintFrom(local.value));
  local.value = operator ? binary(operator, local.value, value) : value;
  return UNIT_VALUE;
}

/** Matches a value against a pattern: the frame with its variables, or undefined where it does not match. */
export function bind(evaluate: Evaluate, frame: Frame, pattern: ast.Pattern, value: Value): Frame | undefined {
  frame.budget.spend(1);
  const subject = withoutReferences(value);
  const holds = (operator: ast.BinaryOperator, expr: ast.Expr | undefined): boolean =>
    !expr || expect(binary(operator, subject, evaluate(frame, expr, hintFrom(subject))), 'bool').value;
  const equalsPath = (path: ast.Path): Frame | undefined => {
    const named = frame.environment.resolveValue(frame.scope, path);
    const equal =
      named.kind === 'variant'
        ? expect(subject, 'variant').variant === named.variant
        : holds('==', { kind: 'path', path, span: path.span });
    return equal ? frame : undefined;
  };
  switch (pattern.kind) {
    case 'wild':
      return frame;
    case 'paren':
      return bind(evaluate, frame, pattern.inner, value);
    case 'ref':
      return bind(evaluate, frame, pattern.inner, value.kind === 'ref' ? value.target : value);
    case 'ident': {
      const path = pathOf(pattern.ident);
      if (/^\p{Lu}/u.test(pattern.ident.name)) return equalsPath(path);
      const named = frame.environment.resolveValue(frame.scope, path).kind;
      if (named === 'const' || named === 'variant') return equalsPath(path);
      if (pattern.byRef === 'ref mut') giveUp('it changes a value through a reference');
      const inner = declare(frame, pattern.ident.name, value);
      return pattern.sub ? bind(evaluate, inner, pattern.sub, value) : inner;
    }
    case 'path':
      return equalsPath(pattern.path);
    case 'expr':
      if (subject.kind === 'str') {
        const written = expect(withoutReferences(evaluate(frame, pattern.expr, undefined)), 'str');
        return written.value === subject.value ? frame : undefined;
      }
      return holds('==', pattern.expr) ? frame : undefined;
    case 'range':
      return holds('>=', pattern.start) && holds(pattern.operator === '..' ? '<' : '<=', pattern.end)
        ? frame
        : undefined;
    case 'or':
      return pattern.alternatives.reduce<Frame | undefined>(
        (found, each) => found ?? bind(evaluate, frame, each, value),
        undefined,
      );
    case 'tuple':
      return bindAll(evaluate, frame, pattern.elements, expect(subject, 'list').elements);
    case 'tuple-struct':
      return equalsPath(pattern.path) && bindAll(evaluate, frame, pattern.elements, expect(subject, 'variant').fields);
    case 'struct': {
      const { variant, fields } = expect(subject, 'variant');
      if (variant.adt.flavor === 'enum') {
        const name = pattern.path.segments.at(-1)?.name;
        if (!variant.adt.variants.some((each) => each.name === name)) giveUp('a variant in it is not known');
        if (variant.name !== name) return undefined;
      }
      const named = pattern.fields.map(
        ({ name }) =>
          fields[variant.fields.findIndex((each) => each.name === name.name)] ?? giveUp('a field in it is not known'),
      );
      return bindAll(
        evaluate,
        frame,
        pattern.fields.map((field) => field.pattern),
        named,
      );
    }
    default:
      return giveUp('a pattern in it is not evaluated');
  }
}

export function bindAll(
  evaluate: Evaluate,
  outer: Frame,
  patterns: readonly ast.Pattern[],
  values: readonly Value[],
): Frame | undefined {
  const rest = patterns.findIndex(({ kind }) => kind === 'rest');
  if (rest >= 0 && values.length >= patterns.length - 1) {
    const kept = values.filter((_, index) => index < rest || values.length - index < patterns.length - rest);
    return bindAll(
      evaluate,
      outer,
      patterns.filter((_, index) => index !== rest),
      kept,
    );
  }
  if (patterns.length !== values.length) giveUp('a pattern in it is not evaluated');
  return patterns.reduce<Frame | undefined>(
    (frame, each, index) => frame && bind(evaluate, frame, each, values[index] as Value),
    outer,
  );
}
