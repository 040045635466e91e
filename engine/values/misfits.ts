/** Why the user's text is not a value of the type, and what would be. */
import type { Prose } from '../base/finding';
import type { Span } from '../base/span';
import { code, joined } from '../base/wording';
import { PLAIN, printApplied } from '../checks/matching/print-pattern';
import type { VariantDef } from '../rust/resolve/definitions';
import { INTEGERS } from '../rust/types/integers';
import { printType } from '../rust/types/print-type';
import type { Ty } from '../rust/types/ty';
import { contentsOf } from './parts';

const MOST_NAMED = 5;

/** Thrown at the first part of the text that does not fit. */
export class Misfit {
  constructor(
    readonly problem: Prose,
    readonly at: Pick<Span, 'lo' | 'hi'>,
  ) {}
}

/** `Some(_)`, `Point { x: _, y: _ }`. */
export function shapeOf(type: Ty, variant: VariantDef): Prose {
  const isNamed = variant.shape === 'struct' && variant.fields.length <= MOST_NAMED;
  const blanks = variant.fields.map(() => (isNamed ? '…' : '_'));
  return code(printApplied(type, { kind: 'variant', index: variant.index }, blanks, PLAIN).replaceAll('…', '_'));
}

/** A sentence on how the values of a type are written. */
export function howToWrite(type: Ty): Prose {
  const contents = contentsOf(type);
  if (contents) return howToWrite(contents);
  switch (type.kind) {
    case 'bool':
      return 'Write `true` or `false`.';
    case 'int':
      return `Write a whole number from ${INTEGERS[type.name].min} to ${INTEGERS[type.name].max}.`;
    case 'float':
      return 'Write a number such as `1.5`.';
    case 'char':
      return "Write one character in single quotes, such as `'a'`.";
    case 'str':
      return 'Write text in double quotes, such as `"abc"`.';
    case 'ref':
      return howToWrite(type.target);
    case 'tuple':
      return `Write ${code(
        printApplied(
          type,
          { kind: 'single' },
          type.elements.map(() => '_'),
          PLAIN,
        ),
      )}.`;
    case 'array':
    case 'slice':
      return 'Write its elements in square brackets.';
    case 'adt': {
      const { variants, flavor, crate } = type.def;
      if (variants.length === 0) return `${code(printType(type))} has no values.`;
      if (flavor !== 'enum' && crate.isStd) return 'Write `_` for it.';
      const shapes = variants.slice(0, MOST_NAMED).map((variant) => shapeOf(type, variant));
      return `Write ${joined(shapes, variants.length).replace(/ and (?=`|\d+ more$)/, variants.length > MOST_NAMED ? ' or one of ' : ' or ')}.`;
    }
    default:
      return 'No pattern can look into it, so write `_` for it.';
  }
}
