/** Variables that are bound twice, or not in the same way by every alternative. */
import { fix } from '../../../base/edits';
import type { Finding } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import type { PatternContext } from '../context';
import { trapOfName } from '../name-traps';
import type { TypedOf } from '../typed-pattern';
import { quote, typeCode } from './wording';

type Variable = TypedOf<'binding'>;

/** The words written before a variable's name, each followed by a space. */
export function modifiersOf({ written }: Pick<Variable, 'written'>): string {
  if (written.kind !== 'ident') return '';
  return (written.mutable ? 'mut ' : '') + (written.byRef ? `${written.byRef} ` : '');
}

export function boundTwice({ name, span }: ast.Ident, inParameters: boolean): Finding {
  return {
    level: 'error',
    code: inParameters ? 'E0415' : 'E0416',
    headline: `identifier ${code(name)} is bound more than once in ${inParameters ? 'this parameter list' : 'the same pattern'}`,
    span,
    label: inParameters ? 'used as parameter more than once' : 'used in a pattern more than once',
    topic: 'shape',
    title: `${code(name)} is bound twice`,
    explanation: inParameters
      ? `Each parameter declares its own variables, and two of them cannot both be ${code(name)}.`
      : `Repeating ${code(name)} does not ask for the two values to be equal. Give them different names, and compare them in a guard.`,
  };
}

export function notAlwaysBound(context: PatternContext, variable: Variable, lacking: Span): Finding {
  const { name, span } = variable.name;
  const trap = trapOfName(context, variable.name, context.resolved(variable.ty));
  return {
    level: 'error',
    code: 'E0408',
    headline: `variable ${code(name)} is not bound in all patterns`,
    span: lacking,
    label: `pattern doesn't bind ${code(name)}`,
    related: [{ span, label: 'variable not in all patterns' }],
    topic: 'or-patterns',
    title: `${code(name)} has no value in one alternative`,
    explanation:
      trap?.explanation ??
      `When ${quote(context, lacking)} is the alternative that matches, nothing gives ${code(name)} a value. Bind it in every alternative or in none.`,
    fixes: trap?.fixes,
  };
}

export function boundDifferently(first: Variable, other: Variable): Finding {
  const { name, span } = other.name;
  const wanted = modifiersOf(first) + name;
  return {
    level: 'error',
    code: 'E0409',
    headline: `variable ${code(name)} is bound inconsistently across alternatives separated by \`|\``,
    span,
    label: 'bound in different ways',
    related: [{ span: first.name.span, label: 'first binding' }],
    topic: 'or-patterns',
    title: `${code(name)} is bound in two ways`,
    explanation: `One alternative says ${code(wanted)} and this one ${code(modifiersOf(other) + name)}. They declare one variable, so they must agree.`,
    fixes: fix(`Write ${code(wanted)}`, { span: { ...span, lo: other.span.lo }, text: wanted }),
  };
}

export function boundAtOtherType(first: Variable, other: Variable, context: PatternContext): Finding {
  const [expected, found] = [first, other].map(({ bindingTy }) => typeCode(context.resolved(bindingTy)));
  return {
    level: 'error',
    code: 'E0308',
    headline: 'mismatched types',
    span: other.span,
    label: `expected ${expected}, found ${found}`,
    related: [{ span: first.span, label: `first introduced with type ${expected} here` }],
    topic: 'or-patterns',
    title: `${code(first.name.name)} would have two types`,
    explanation: `${code(first.name.name)} is ${expected} in an earlier alternative and ${found} in this one, but the code that follows is compiled only once. Give each alternative its own arm.`,
  };
}

export function boundInNeverPattern({ name, span }: ast.Ident): Finding {
  return {
    level: 'error',
    headline: 'never patterns cannot contain variable bindings',
    span,
    topic: 'never-patterns',
    title: `${code(name)} could never be used`,
    explanation: `The \`!\` beside it states that this pattern never matches, so ${code(name)} would never get a value.`,
  };
}
