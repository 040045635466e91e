/** The words for the type errors that a pattern causes in the code around it. */
import type { Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import { code } from '../../base/wording';
import { typeCode } from '../patterns/findings/wording';
import type { Ty } from '../types/ty';
import type { PatternVariable } from './blame';

/** Two types as rustc names them in a label. */
export interface Misfit {
  readonly found: string;
  readonly wanted: string;
}

function mismatched({ found, wanted }: Misfit, span: Span): Omit<Finding, 'topic' | 'title' | 'explanation'> {
  const label = `expected ${wanted}, found ${found}`;
  return { level: 'error', code: 'E0308', headline: 'mismatched types', span, label };
}

/** Why a variable of type `ty` does not do here. */
export function depthCause({ name }: PatternVariable, ty: Ty): Pick<Finding, 'topic' | 'title' | 'explanation'> {
  const named = code(name.name);
  if (ty.kind !== 'ref') {
    return {
      topic: 'ownership',
      title: `${named} is a value, and a reference is wanted`,
      explanation: `The pattern binds ${named} by value, as a ${typeCode(ty)}. Rust does not borrow it here by itself.`,
    };
  }
  return {
    topic: 'ownership',
    title: `${named} is a reference, and a value is wanted`,
    explanation: `The pattern makes ${named} a ${typeCode(ty)}: it points to the ${typeCode(ty.target)}, which stays where it was. Rust does not follow the reference here by itself.`,
  };
}

export function wrongDepth(variable: PatternVariable, ty: Ty, misfit: Misfit, span: Span): Finding {
  const related = [{ span: variable.name.span, label: `this is a ${typeCode(ty)}` }];
  return { ...mismatched(misfit, span), related, ...depthCause(variable, ty) };
}

export function armsDiffer(headline: string, misfit: Misfit, span: Span, first: Span): Finding {
  const { found, wanted } = misfit;
  const unit = [found, wanted].includes('`()`')
    ? ' A branch that only does something, or ends in a semicolon, gives `()`.'
    : '';
  return {
    ...mismatched(misfit, span),
    headline,
    related: [{ span: first, label: `this is found to be of type ${wanted}` }],
    topic: 'branches',
    title: 'The branches give different types',
    explanation: `Whichever branch runs gives the value of the whole, so all must have one type. An earlier one gives ${wanted}, and this one ${found}.${unit}`,
  };
}

export function wrongAnnotation(misfit: Misfit, span: Span, annotation: Span): Finding {
  return {
    ...mismatched(misfit, span),
    related: [{ span: annotation, label: 'expected due to this' }],
    topic: 'branches',
    title: 'The value is not of the stated type',
    explanation: `The type after the pattern is that of the whole value, and it converts nothing. It says ${misfit.wanted}, but the value is ${misfit.found}.`,
  };
}

export function elseGoesOn(found: string, span: Span): Finding {
  return {
    ...mismatched({ found, wanted: '`!`' }, span),
    headline: '`else` clause of `let...else` does not diverge',
    topic: 'branches',
    title: 'The `else` must not reach its end',
    explanation:
      'Where the pattern does not match, its variables have no values, so the code below cannot run. The `else` must leave by `return`, `break`, `continue` or a panic. To supply a default, use `match` or `if let` instead.',
  };
}

export function outOfScope({ name }: PatternVariable, span: Span): Finding {
  const named = code(name.name);
  return {
    level: 'error',
    code: 'E0425',
    headline: `cannot find value ${named} in this scope`,
    span,
    label: 'not found in this scope',
    related: [{ span: name.span, label: 'declared here, for its own block alone' }],
    topic: 'branches',
    title: `${named} is used outside its pattern's block`,
    explanation: `${named} has a value only where its pattern matched, so it ends with that arm or block. A \`let … else\` keeps its variables for the code that follows.`,
  };
}
