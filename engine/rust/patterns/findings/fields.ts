/** Patterns whose fields are not those of their struct, variant or union. */
import { fix, insertAfter } from '../../../base/edits';
import type { Edit, Finding } from '../../../base/finding';
import { code, inFigures, joined } from '../../../base/wording';
import type { FieldDef, VariantDef } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { printName } from '../../syntax/keywords';
import { textOf, type Surroundings } from '../source';
import { describeVariant } from './names';
import { printPath } from './wording';

export type StructPattern = ast.Pattern & { kind: 'struct' };

const MOST_FIELDS_LISTED = 6;

function nounOf({ adt }: VariantDef): string {
  return adt.flavor === 'enum' ? 'variant' : adt.flavor;
}

function nameOf({ adt, name }: VariantDef): string {
  const inPrelude = adt.crate.isStd && (adt.name === 'Option' || adt.name === 'Result');
  return code(adt.flavor === 'enum' && !inPrelude ? `${adt.name}::${name}` : name);
}

function listFields(fields: readonly FieldDef[]): string {
  return joined(
    fields.slice(0, MOST_FIELDS_LISTED).map(({ name }) => code(printName(name))),
    fields.length,
  );
}

function appendFields({ fields, path, span }: StructPattern, text: string): Edit {
  const last = fields.at(-1);
  return last
    ? { span: { ...span, lo: last.span.hi }, text: `, ${text} }` }
    : { span: { ...span, lo: path.span.hi }, text: ` { ${text} }` };
}

export function wrongArity(
  written: ast.Pattern & { kind: 'tuple-struct' },
  listed: readonly ast.Pattern[],
  variant: VariantDef,
): Finding {
  const declared = variant.fields.length;
  const blanks = Array<string>(Math.max(declared - listed.length, 0))
    .fill('_')
    .join(', ');
  const last = listed.at(-1);
  const fill = last
    ? insertAfter(last.span, `, ${blanks}`)
    : { span: { ...written.span, lo: written.path.span.hi }, text: `(${blanks})` };
  return {
    level: 'error',
    code: 'E0023',
    headline: `this pattern has ${inFigures(listed.length, 'field')}, but the corresponding ${describeVariant(variant)} has ${inFigures(declared, 'field')}`,
    span: (last ?? written).span,
    label: `expected ${inFigures(declared, 'field')}, found ${listed.length}`,
    topic: 'shape',
    title: `${nameOf(variant)} has ${inFigures(declared, 'field')}, not ${listed.length}`,
    explanation: blanks
      ? `The pattern must account for every field of ${nameOf(variant)}. \`_\` ignores one field, and \`..\` all that are left.`
      : `Fields are matched by position, and ${nameOf(variant)} has none left for the last ${listed.length - declared === 1 ? 'pattern' : 'patterns'} here.`,
    fixes: blanks ? fix('Ignore the other fields', fill) : [],
  };
}

export function fieldTwice(field: ast.FieldPattern, earlier: ast.FieldPattern): Finding {
  const name = code(printName(field.name.name));
  return {
    level: 'error',
    code: 'E0025',
    headline: `field ${name} bound multiple times in the pattern`,
    span: field.span,
    label: `multiple uses of ${name} in pattern`,
    related: [{ span: earlier.span, label: `first use of ${name}` }],
    topic: 'shape',
    title: `The field ${name} is listed twice`,
    explanation: `Each field takes one pattern. To both test ${name} and name it, join the two with \`@\`.`,
  };
}

export function noSuchFields(
  strangers: readonly ast.FieldPattern[],
  variant: VariantDef,
  meant: string | undefined,
): Finding {
  const names = strangers.map(({ name }) => code(printName(name.name)));
  const last = strangers.at(-1) as ast.FieldPattern;
  const subject = `${nounOf(variant)} ${nameOf(variant)}`;
  const declared = variant.fields.length === 0 ? 'no fields' : `only ${listFields(variant.fields)}`;
  const renaming = last.shorthand
    ? ` To bind a field under another name, write ${code(`field: ${last.name.name}`)}.`
    : '';
  const edit =
    meant &&
    (last.shorthand
      ? { span: { ...last.span, hi: last.span.lo }, text: `${printName(meant)}: ` }
      : { span: last.name.span, text: printName(meant) });
  return {
    level: 'error',
    code: 'E0026',
    headline: `${subject} does not have ${names.length > 1 ? 'fields named' : 'a field named'} ${names.join(', ')}`,
    span: last.name.span,
    label: `${subject} does not have ${names.length > 1 ? 'these fields' : 'this field'}`,
    topic: 'shape',
    title: `${nameOf(variant)} has no ${names.length > 1 ? 'fields' : 'field'} ${joined(names)}`,
    explanation: `Between braces, fields go by their declared names, and ${nameOf(variant)} has ${declared}.${renaming}`,
    fixes: edit ? fix(`Use the field ${code(meant)}`, edit) : [],
  };
}

export function fieldsLeftOut(
  written: StructPattern,
  variant: VariantDef,
  missing: readonly FieldDef[],
  someHidden: boolean,
): Finding {
  const names = `${missing.length > 1 ? 'fields' : 'field'} ${missing.map(({ name }) => code(printName(name))).join(', ')}${someHidden ? ' and inaccessible fields' : ''}`;
  const blanks = [...missing.map(({ name }) => `${printName(name)}: _`), ...(someHidden ? ['..'] : [])].join(', ');
  return {
    level: 'error',
    code: 'E0027',
    headline: `pattern does not mention ${names}`,
    span: written.span,
    label: `missing ${names}`,
    topic: 'shape',
    title: `${listFields(missing)} ${missing.length > 1 ? 'are' : 'is'} left out`,
    explanation: `A pattern for ${nameOf(variant)} lists every field or ends in \`..\`, so that adding a field later cannot go unnoticed.`,
    fixes: [
      ...fix('Ignore the rest with `..`', appendFields(written, '..')),
      ...fix('List every field', appendFields(written, blanks)),
    ],
  };
}

export function needsRest(written: StructPattern, variant: VariantDef, cause: 'private' | 'non-exhaustive'): Finding {
  const specific =
    cause === 'private'
      ? {
          headline: 'pattern requires `..` due to inaccessible fields',
          explanation: `${nameOf(variant)} has fields that are private to its module. They cannot be named here, so only \`..\` can pass over them.`,
        }
      : {
          code: 'E0638',
          headline: `\`..\` required with ${nounOf(variant)} marked as non-exhaustive`,
          explanation: `${nameOf(variant)} is \`#[non_exhaustive]\`: its crate may add fields in any release, and patterns in other crates must allow for that.`,
        };
  return {
    level: 'error',
    ...specific,
    span: written.span,
    topic: 'privacy',
    title: 'This pattern must end in `..`',
    fixes: fix('Add `..`', appendFields(written, '..')),
  };
}

export function tupleAsStruct(where: Surroundings, written: StructPattern, variant: VariantDef): Finding {
  const { fields, path, span } = written;
  const elements =
    fields.length === variant.fields.length ? fields.map(({ pattern }) => textOf(where, pattern.span)) : ['..'];
  return {
    level: 'error',
    code: 'E0769',
    headline: `tuple variant ${code(printPath(path))} written as struct variant`,
    span,
    topic: 'shape',
    title: `The fields of ${nameOf(variant)} have no names`,
    explanation: `${nameOf(variant)} is declared with parentheses, so its fields are matched by position, in parentheses too.`,
    fixes: fix('Use parentheses', { span: { ...span, lo: path.span.hi }, text: `(${elements.join(', ')})` }),
  };
}

export function unionFaults({ fields, rest, span }: StructPattern): Finding[] {
  const shared = { level: 'error', span, topic: 'unions', title: 'A union pattern names exactly one field' } as const;
  const sameBytes = 'The fields of a union are different views of the same bytes';
  const findings: Finding[] = [];
  if (fields.length !== 1) {
    const explanation = `${sameBytes}. A pattern chooses one view, and this one names ${fields.length || 'none'}.`;
    findings.push({ ...shared, headline: 'union patterns should have exactly one field', explanation });
  }
  if (rest) {
    const last = fields.at(-1);
    findings.push({
      ...shared,
      headline: '`..` cannot be used in union patterns',
      explanation: `${sameBytes}, so there are no other fields for \`..\` to skip.`,
      fixes: last ? fix('Remove the `..`', { span: { ...span, lo: last.span.hi }, text: ' }' }) : [],
    });
  }
  return findings;
}
