/** Patterns whose type is not that of the place, with the usual causes told apart. */
import { fix, insertAfter, insertBefore } from '../../../base/edits';
import type { Finding } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code, inFigures } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import { sameHead } from '../../types/fold';
import { printType } from '../../types/print-type';
import { isStdType, type Ty } from '../../types/ty';
import { behindReferences } from '../guard-edits';
import type { Arrival, Typing } from '../typing';
import { openTypeCode, quote, typeCode } from './wording';

type Cause = Pick<Finding, 'topic' | 'title' | 'explanation' | 'fixes'>;

const SMART_POINTERS = 'Box Rc Arc Cow Ref RefMut MutexGuard RwLockReadGuard RwLockWriteGuard Pin'.split(' ');

/** How to get past a pointer. Changing the matched expression, as `atRoot` says, helps only where it is that pointer. */
export function throughPointer({ context, root }: Typing, at: Arrival, atRoot: string): string {
  if (at.from === root) return atRoot;
  const { core } = behindReferences(context.resolved(root.ty));
  const isContent = (content: Ty | undefined): boolean => !!content && sameHead(content, context.resolved(at.from.ty));
  const wraps = isStdType(core, 'Option') || isStdType(core, 'Result');
  return wraps && at.from.ty.kind !== 'ref' && isContent(core.args[0])
    ? `\`.as_deref()\` on the ${code(core.def.name)} follows the pointer inside it.`
    : 'Bind it to a variable here, and test that in a guard or in a second `match`.';
}

export function mismatch(typing: Typing, at: Arrival, own: Ty, span: Span): Finding {
  const { context } = typing;
  const describe = (ty: Ty): string => {
    const restriction = context.restrictionOf(context.shallow(ty));
    if (restriction) return restriction === 'int' ? 'integer' : 'floating-point number';
    return openTypeCode(context, ty);
  };
  const [expected, found] = [describe(at.ty), describe(own)];
  const cause = causeOf(typing, at, context.resolved(at.ty), context.resolved(own)) ?? {
    topic: 'shape',
    title: 'The pattern is for another type',
    explanation: `The type of the value here is ${expected}, but the type of ${quote(context, span)} is ${found}. A pattern can only match values of its own type.`,
  };
  return {
    level: 'error',
    code: 'E0308',
    headline: 'mismatched types',
    span,
    label: `expected ${expected}, found ${found}`,
    ...cause,
  };
}

function causeOf(typing: Typing, at: Arrival, place: Ty, own: Ty): Cause | undefined {
  const { written } = at;
  const text = quote(typing.context, written.span);
  if (written.kind === 'ref') return referenceCause(written, at, place);
  if (own.kind === 'ref' && own.target.kind === 'str' && isStdType(behindReferences(place).core, 'String')) {
    return {
      topic: 'deref-patterns',
      title: 'A string literal does not match a `String`',
      explanation: `${text} is a \`&str\`. A \`String\` is a struct that points to its text, and a pattern does not follow that pointer. ${throughPointer(typing, at, 'Match on its text, `.as_str()`.')}`,
    };
  }
  if (place.kind === 'ref' && sameHead(place.target, own)) {
    const operator = place.mutable ? '&mut ' : '&';
    return {
      topic: 'binding-modes',
      title: `${text} does not look through a reference`,
      explanation: `The value here is ${typeCode(place)}. Variants and numbers look through references by themselves, but constants and strings do not, since they may be references too.`,
      fixes:
        typing.siteKind === 'assignment'
          ? []
          : fix(`Add ${code(operator.trim())}`, insertBefore(written.span, operator)),
    };
  }
  if (place.kind === 'tuple' && own.kind === 'tuple') {
    return {
      topic: 'shape',
      title: `The tuple has ${inFigures(place.elements.length, 'element')}, not ${own.elements.length}`,
      explanation: `A tuple's length is part of its type, here ${typeCode(place)}. Write a pattern for each element, or \`..\` for those that do not matter.`,
    };
  }
  const [content] = place.kind === 'adt' ? place.args : [];
  const isPointer = SMART_POINTERS.some((name) => isStdType(place, name));
  if (isPointer && !sameHead(place, own)) {
    const stars = '*'.repeat(behindReferences(typing.context.resolved(at.from.ty)).depth + 1);
    return {
      topic: 'deref-patterns',
      title: 'The value is behind a smart pointer',
      explanation: `${text} is matched against the ${typeCode(place)} itself, since a pattern looks only through \`&\` and \`&mut\`. ${throughPointer(typing, at, `To reach what it points to, put ${code(`&${stars}`)} before the matched expression.`)}`,
    };
  }
  if (content && sameHead(content, own)) return wrapperCause(written, text, place);
  if (written.kind !== 'ident') return undefined;
  return {
    topic: 'constants',
    title: `${text} is not a new variable`,
    explanation: `${text} already names a value of type ${typeCode(own)}, so the pattern compares with that, and the value here is ${typeCode(place)}. A new variable needs another name.`,
  };
}

function wrapperCause({ span }: ast.Pattern, text: string, place: Ty): Cause | undefined {
  const wrapper = isStdType(place, 'Option') ? 'Some' : isStdType(place, 'Result') ? 'Ok' : undefined;
  return (
    wrapper && {
      topic: 'shape',
      title: `The value is still inside ${code(wrapper)}`,
      explanation: `${text} fits the content of the ${typeCode(place)}, not the whole of it.`,
      fixes: fix(`Wrap it in ${code(wrapper)}`, insertBefore(span, `${wrapper}(`), insertAfter(span, ')')),
    }
  );
}

function referenceCause(written: ast.Pattern & { kind: 'ref' }, at: Arrival, place: Ty): Cause {
  const span = { ...written.span, hi: written.inner.span.lo };
  const operator = written.mutable ? '`&mut`' : '`&`';
  if (place.kind === 'ref') {
    const wanted = place.mutable ? '&mut ' : '&';
    return {
      topic: 'binding-modes',
      title: 'This is the other kind of reference',
      explanation: `The value here is ${typeCode(place)}, and ${operator} in a pattern matches only a ${operator} reference.`,
      fixes: fix(`Write ${code(wanted.trim())}`, { span, text: wanted }),
    };
  }
  const gone =
    at.mode === 'move'
      ? ''
      : ' The pattern around it has already looked through the reference, so its variables borrow instead.';
  return {
    topic: 'binding-modes',
    title: 'There is no reference here to match',
    explanation: `${operator} in a pattern takes a reference away, and the value here is ${typeCode(place)}, which is none.${gone}`,
    fixes: fix(`Remove the ${operator}`, { span, text: '' }),
  };
}

export function cannotDereference({ span }: ast.Pattern, inner: ast.Pattern, pointer: Ty): Finding {
  const headline = `type ${typeCode(pointer)} cannot be dereferenced`;
  return {
    level: 'error',
    code: 'E0033',
    headline,
    span,
    label: headline,
    topic: 'binding-modes',
    title: 'A trait object must stay behind its pointer',
    explanation: `What ${typeCode(pointer)} points to has no size that is known when compiling, so no variable can hold it. Bind the pointer itself.`,
    fixes: fix('Bind the pointer', { span: { ...span, hi: inner.span.lo }, text: '' }),
  };
}

export function notSmartPointer(span: Span, ty: Ty): Finding {
  return {
    level: 'error',
    code: 'E0277',
    headline: `the trait bound ${code(`${printType(ty)}: DerefPure`)} is not satisfied`,
    span,
    topic: 'deref-patterns',
    title: `A pattern cannot look through ${typeCode(ty)}`,
    explanation:
      'Checking a match assumes that a pointer gives the same value every time. Only the pointers of std, such as `Box`, `Rc` and `Vec`, promise that.',
  };
}
