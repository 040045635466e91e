/** Evaluates constants, as far as that can be done with certainty. The rest is `NotEvaluated`, never guessed. */
import { attributeWords } from '../../expand/attributes';
import type { ConstDef, Scope, VariantDef } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import type { ConstUse, TypeEnvironment } from '../environment';
import { findPart } from '../fold';
import { isIntName } from '../integers';
import { CHAR, F64, I32, USIZE, type Ty } from '../ty';
import { binary, cast, float, integer, isComparison, unary } from './arithmetic';
import { builtinLiteral } from './builtin-macros';
import { evaluateCall, evaluateMethod, evaluateStruct } from './calls';
import { Jump, runAssignment, runBlock, runIf, runLoop, runMatch } from './control-flow';
import { findLocal, hintFrom, onBudget, type Frame } from './frame';
import { primitiveConstant } from './intrinsics';
import { giveUp, NotEvaluated } from './not-evaluated';
import { boolIn, elementsIn, floatIn, integerIn, ordinalOf, targetIn, variantIn, withoutReferences } from './operands';
import {
  arrayValue,
  boolValue,
  bytesOf,
  FUNCTION_VALUE,
  integerValue,
  kindOf,
  refValue,
  strValue,
  tupleValue,
  UNIT_VALUE,
  UNTYPED,
  variantValue,
  type Value,
} from './value';

/** Constants with no generic arguments, which have one value wherever they are used. */
const evaluated = new WeakMap<ConstDef, Value | NotEvaluated>();

const IN_PROGRESS = new NotEvaluated('it depends on itself');

/** Deeper than this, a constant is evaluated before those that name it, so that no chain of them fills the stack. */
const MOST_WAITING_DEPTH = 100;

/** Thrown to have a constant evaluated first. */
class Awaited {
  constructor(
    readonly environment: TypeEnvironment,
    readonly constant: ConstUse,
  ) {}
}

/** The value of an array's length or of a const argument. May throw `LimitPassed`. */
export function evaluateInteger(environment: TypeEnvironment, scope: Scope, expr: ast.Expr): bigint | undefined {
  const hint: Ty = isUntyped(expr) ? { kind: 'int', name: 'i128' } : USIZE;
  const result = attempt(() =>
    onBudget(environment, expr, undefined, (budget) => evaluate({ environment, scope, budget }, expr, hint)),
  );
  if (!(result instanceof NotEvaluated)) return ordinalOf(result);
  if (result.limit) throw result.limit;
  return undefined;
}

export function evaluateConstant(environment: TypeEnvironment, constant: ConstUse): Value | NotEvaluated {
  return attempt(() =>
    onBudget(environment, constant, undefined, (budget) => valueOfConstant({ environment, budget }, constant)),
  );
}

export function attempt(work: () => Value): Value | NotEvaluated {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Jump) return new NotEvaluated(`\`${thrown.kind}\` in it leads nowhere`);
    if (thrown instanceof NotEvaluated) return thrown;
    throw thrown;
  }
}

function valueOfConstant(frame: Pick<Frame, 'environment' | 'budget'>, constant: ConstUse): Value {
  const { def, args } = constant;
  if (args.length > 0) return computeConstant(frame, constant);
  if (!evaluated.has(def)) {
    const { environment, budget } = frame;
    if (budget.below === undefined) settle(new Awaited(environment, constant));
    else if (budget.wholeDepth > MOST_WAITING_DEPTH) throw new Awaited(environment, constant);
    else remember(environment, constant, budget.wholeDepth);
  }
  const result = evaluated.get(def) as Value | NotEvaluated;
  if (result instanceof NotEvaluated) throw result;
  return result;
}

/** Evaluates a constant, and starts it again each time that one which it awaits is known. */
function settle(first: Awaited): void {
  const waiting = [first];
  try {
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      try {
        remember(next.environment, next.constant, 0);
        waiting.pop();
      } catch (thrown) {
        if (!(thrown instanceof Awaited)) throw thrown;
        evaluated.set(next.constant.def, IN_PROGRESS);
        waiting.push(thrown);
      }
    }
  } finally {
    for (const { constant } of waiting) evaluated.delete(constant.def);
  }
}

function remember(environment: TypeEnvironment, constant: ConstUse, below: number): void {
  // Each start is a piece of its own, so that starting again is paid for.
  const compute = (): Value =>
    onBudget(environment, {}, below, (budget) => computeConstant({ environment, budget }, constant));
  evaluated.set(constant.def, IN_PROGRESS);
  try {
    evaluated.set(constant.def, attempt(compute));
  } catch (thrown) {
    evaluated.delete(constant.def);
    throw thrown;
  }
}

function computeConstant(
  { environment: outer, budget }: Pick<Frame, 'environment' | 'budget'>,
  constant: ConstUse,
): Value {
  const { def, args } = constant;
  const { owner, scope, item } = def;
  if (owner?.kind === 'trait') {
    const [self] = args;
    if (self?.kind === 'param') throw new NotEvaluated(`it depends on \`${self.name}\``, true);
    const isOpen = (ty: Ty): boolean => ty.kind === 'unknown' || ty.kind === 'projection' || ty.kind === 'param';
    if (!self || findPart(self, isOpen)) giveUp(`the impl that defines \`${def.name}\` is not known`);
  }
  const { ty, environment } = outer.enter(constant);
  if (def.crate.isStd) {
    const builtIn = primitiveConstant(
      owner?.kind === 'impl' ? environment.lowerType(scope, owner.item.selfType) : ty,
      def.name,
    );
    if (builtIn) return builtIn;
  }
  if (!item.value || item.mutable) return giveUp(`the value of \`${def.name}\` is not known`);
  return typed(evaluate({ environment, scope, budget }, item.value, ty), ty);
}

/** Gives a number that has no type yet the one that its context asks for. */
function typed(value: Value, hint: Ty | undefined): Value {
  if (value.type !== UNTYPED) return value;
  if (kindOf(value) === 'int' && hint?.kind === 'int') return integer(integerIn(value), hint.name);
  return kindOf(value) === 'float' && hint?.kind === 'float' ? float(floatIn(value), hint.name) : value;
}

export function evaluate(frame: Frame, expr: ast.Expr, hint: Ty | undefined): Value {
  return frame.budget.nested(() => typed(frame.runtime?.(frame, expr, hint) ?? evaluateForm(frame, expr, hint), hint));
}

function evaluateForm(frame: Frame, expr: ast.Expr, hint: Ty | undefined): Value {
  switch (expr.kind) {
    case 'literal':
      return valueOfLiteral(expr.literal, false);
    case 'paren':
      return evaluate(frame, expr.operand, hint);
    case 'path':
      return evaluatePath(frame, expr.path);
    case 'unary': {
      const { operator, operand } = expr;
      // The smallest integer of a type has no positive counterpart in it.
      if (operator === '-' && operand.kind === 'literal') return valueOfLiteral(operand.literal, true);
      if (operator !== '*') return unary(operator, evaluate(frame, operand, hint));
      const pointer = evaluate(frame, operand, undefined);
      return kindOf(pointer) === 'int' ? pointer : targetIn(pointer);
    }
    case 'binary':
      return evaluateBinary(frame, expr, hint);
    case 'cast':
      return evaluateCast(frame, expr);
    case 'borrow':
      if (expr.mutable || expr.raw) giveUp('it takes an address');
      return refValue(evaluate(frame, expr.operand, hint?.kind === 'ref' ? hint.target : undefined));
    case 'tuple':
    case 'array': {
      const present = expr.elements.filter(
        ({ attributes }) => !attributes || frame.scope.crate.cfg.isEnabled(attributes),
      );
      const elements = present.map((element, index) => evaluate(frame, element, elementHint(hint, index)));
      return expr.kind === 'tuple' ? tupleValue(elements) : arrayValue(elements);
    }
    case 'repeat': {
      const length = Math.abs(Number(integerIn(evaluate(frame, expr.length, USIZE))));
      frame.budget.spend(length);
      return arrayValue(Array<Value>(length).fill(evaluate(frame, expr.element, elementHint(hint, 0))));
    }
    case 'field':
      return fieldOf(withoutReferences(evaluate(frame, expr.base, undefined)), expr.name.name);
    case 'index': {
      const elements = elementsIn(withoutReferences(evaluate(frame, expr.base, undefined)));
      return (
        elements[Number(integerIn(evaluate(frame, expr.index, USIZE)))] ?? giveUp('an index in it is out of bounds')
      );
    }
    case 'struct':
      return evaluateStruct(evaluate, frame, expr, hint);
    case 'call':
      return evaluateCall(evaluate, frame, expr, hint);
    case 'method':
      return evaluateMethod(evaluate, frame, expr);
    case 'block':
      return expr.label || expr.flavor === 'async'
        ? giveUp('a block in it is not evaluated')
        : runBlock(evaluate, frame, expr.block, hint);
    case 'if':
      return runIf(evaluate, frame, expr, hint);
    case 'match':
      return runMatch(evaluate, frame, expr, hint);
    case 'loop':
    case 'while':
      return runLoop(evaluate, frame, expr);
    case 'assign':
      return runAssignment(evaluate, frame, expr);
    case 'return':
      throw new Jump('return', undefined, expr.value ? evaluate(frame, expr.value, frame.output) : UNIT_VALUE);
    case 'break':
    case 'continue':
      throw new Jump(expr.kind, expr.label, expr.value ? evaluate(frame, expr.value, undefined) : UNIT_VALUE);
    case 'closure':
      return FUNCTION_VALUE;
    case 'macro': {
      const expanded = frame.environment.program.expand(frame.scope, expr.call, 'expr');
      if (expanded.kind === 'expanded') return evaluate(frame, expanded.node, hint);
      if (expanded.kind === 'unknown') return giveUp(expanded.reason);
      const literal = builtinLiteral(frame.environment.program, frame.scope, expanded.name, expr.call);
      return valueOfLiteral(literal ?? giveUp(`\`${expanded.name}!\` is not evaluated`), false);
    }
    default:
      return giveUp('an expression in it is not evaluated');
  }
}

function valueOfLiteral(literal: ast.Literal, negated: boolean): Value {
  switch (literal.kind) {
    case 'int':
    case 'float': {
      const { suffix } = literal;
      const value = negated ? -literal.value : literal.value;
      if (suffix === 'f32' || suffix === 'f64') return float(Number(value), suffix);
      if (suffix !== undefined && !isIntName(suffix)) return giveUp(`\`${suffix}\` is not modelled`);
      return typeof value === 'bigint' ? integer(value, suffix) : float(value, undefined);
    }
    case 'bool':
      return boolValue(literal.value);
    case 'char':
      return integerValue(CHAR, BigInt(literal.value));
    case 'byte':
      return integer(BigInt(literal.value), 'u8');
    case 'str':
    case 'c-str':
      return refValue(strValue(literal.value));
    case 'byte-str':
      return refValue(bytesOf(literal.value));
  }
}

function elementHint(hint: Ty | undefined, index: number): Ty | undefined {
  if (hint?.kind === 'tuple') return hint.elements[index];
  return hint?.kind === 'array' || hint?.kind === 'slice' ? hint.element : undefined;
}

function fieldOf(base: Value, name: string): Value {
  const field =
    kindOf(base) === 'variant'
      ? base.fields[variantIn(base).fields.findIndex((each) => each.name === name)]
      : elementsIn(base)[Number(name)];
  return field ?? giveUp(`the field \`${name}\` is not known`);
}

function evaluatePath(frame: Frame, path: ast.Path): Value {
  const local = findLocal(frame, path);
  if (local) return local.value;
  const found = frame.environment.resolveValue(frame.scope, path);
  switch (found.kind) {
    case 'const':
      return valueOfConstant(frame, found);
    case 'variant':
      return found.variant.shape === 'unit' ? variantValue(found.ty, found.variant, []) : FUNCTION_VALUE;
    case 'fn':
      return FUNCTION_VALUE;
    case 'const-param': {
      const { value, ty, name } = found;
      if (value?.kind !== 'const')
        throw new NotEvaluated(`it depends on \`${name}\``, !value || value.kind === 'param');
      return ty.kind === 'bool' ? boolValue(value.value !== 0n) : cast(integer(value.value, undefined), ty);
    }
    case 'unknown':
      return giveUp(found.reason);
    case 'missing':
      return giveUp(`\`${found.segment.name}\` is not declared`);
  }
}

/** Whether an expression is made of unsuffixed literals alone, so that only its context gives it a type. */
function isUntyped(expr: ast.Expr): boolean {
  let left = expr;
  // Along the left side by a loop, since a chain of operators leans that way and may be long.
  for (; left.kind === 'binary'; left = left.left) {
    const isShift = left.operator === '<<' || left.operator === '>>';
    if (isComparison(left.operator) || (!isShift && !isUntyped(left.right))) return false;
  }
  if (left.kind === 'paren' || left.kind === 'unary') return isUntyped(left.operand);
  return (
    left.kind === 'literal' && (left.literal.kind === 'int' || left.literal.kind === 'float') && !left.literal.suffix
  );
}

function evaluateBinary(
  frame: Frame,
  { operator, left, right }: ast.Expr & { kind: 'binary' },
  outer: Ty | undefined,
): Value {
  if (operator === '&&' || operator === '||') {
    const first = evaluate(frame, left, undefined);
    return boolIn(first) === (operator === '||') ? first : evaluate(frame, right, undefined);
  }
  const hint = isComparison(operator) ? undefined : outer;
  const operand = (expr: ast.Expr, type: Ty | undefined): Value => withoutReferences(evaluate(frame, expr, type));
  if (operator === '<<' || operator === '>>') return binary(operator, operand(left, hint), operand(right, undefined));
  if (isUntyped(left)) {
    const second = operand(right, hint);
    return binary(operator, operand(left, hintFrom(second) ?? hint), second);
  }
  const first = operand(left, hint);
  return binary(operator, first, operand(right, hintFrom(first) ?? hint));
}

function evaluateCast(frame: Frame, { operand, type }: ast.Expr & { kind: 'cast' }): Value {
  const target = frame.environment.lowerType(frame.scope, type);
  let core = operand;
  while (core.kind === 'paren' || core.kind === 'unary') core = core.operand;
  // A lone literal takes the type that it is cast to. Arithmetic on literals falls back to `i32` or `f64`.
  let hint = core.kind === 'literal' ? target : undefined;
  if (!hint && isUntyped(operand)) {
    while (core.kind === 'binary' || core.kind === 'paren' || core.kind === 'unary')
      core = core.kind === 'binary' ? core.left : core.operand;
    hint = core.kind === 'literal' && core.literal.kind === 'float' ? F64 : I32;
  }
  const value = evaluate(frame, operand, hint);
  return cast(
    kindOf(value) === 'variant' && target.kind === 'int' ? discriminantOf(frame, variantIn(value)) : value,
    target,
  );
}

/** A variant without a discriminant of its own counts up from the last one that has one. */
function discriminantOf({ environment, budget }: Frame, { adt, index }: VariantDef): Value {
  const from = adt.variants.findLastIndex((each) => each.index <= index && each.discriminant);
  const written = adt.variants[from]?.discriminant;
  if (!written) return integer(BigInt(index), undefined);
  const repr = attributeWords(adt.attributes, 'repr').find(isIntName) ?? 'isize';
  const start = evaluate({ environment, scope: adt.scope, budget }, written, { kind: 'int', name: repr });
  return integer(integerIn(start) + BigInt(index - from), repr);
}
