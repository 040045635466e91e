/** Slice patterns that do not fit their type. */
import { fix, insertAfter } from '../../../base/edits';
import type { Finding } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code, inFigures } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import { isStdType } from '../../types/ty';
import type { Arrival, Typing } from '../typing';
import { throughPointer } from './mismatch';
import { openTypeCode } from './wording';

export function notASlice(typing: Typing, at: Arrival): Finding {
  const ty = typing.context.resolved(at.ty);
  const found = openTypeCode(typing.context, ty);
  const isVec = isStdType(ty, 'Vec');
  return {
    level: 'error',
    code: 'E0529',
    headline: `expected an array or slice, found ${found}`,
    span: at.written.span,
    label: `pattern cannot match with input type ${found}`,
    topic: 'slices',
    title: `${found} is not an array or a slice`,
    explanation: isVec
      ? `A \`Vec\` is a struct that points to its elements, and a pattern does not follow that pointer. ${throughPointer(typing, at, 'Match on its slice, `.as_slice()`.')}`
      : `Square brackets match the elements of an array or a slice, but the value here is ${found}.`,
  };
}

export function wrongLength(written: ast.Pattern, listed: number, length: number, hasRest: boolean): Finding {
  const last = written.kind === 'slice' && listed < length ? written.elements.at(-1) : undefined;
  return {
    level: 'error',
    code: hasRest ? 'E0528' : 'E0527',
    headline: `pattern requires ${hasRest ? 'at least ' : ''}${inFigures(listed, 'element')} but array has ${length}`,
    span: written.span,
    label: `${hasRest ? 'pattern cannot match array of' : 'expected'} ${inFigures(length, 'element')}`,
    topic: 'slices',
    title: `The array has ${inFigures(length, 'element')}, not ${listed}`,
    explanation: `An array's length is part of its type, so a pattern that lists ${inFigures(listed, 'element')} could never match it.`,
    fixes: last ? fix('Skip the others with `..`', insertAfter(last.span, ', ..')) : [],
  };
}

export function unfixedLength(span: Span, parameter: string): Finding {
  return {
    level: 'error',
    code: 'E0730',
    headline: 'cannot pattern-match on an array without a fixed length',
    span,
    topic: 'slices',
    title: `The length ${code(parameter)} is not known here`,
    explanation: `Whether this pattern fits depends on ${code(parameter)}, which each caller chooses. Match on the array's \`.as_slice()\`, whose length is tested when the code runs.`,
  };
}
