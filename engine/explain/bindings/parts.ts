/** The matched value as one pattern sees it: its parts, those that the pattern leaves out included. */
import type { Prose } from '../../base/finding';
import { contains, type Span } from '../../base/span';
import { code } from '../../base/wording';
import { excerpt, quote } from '../../rust/patterns/findings/wording';
import type { Site } from '../../rust/patterns/site';
import type { TypedPattern } from '../../rust/patterns/typed-pattern';
import { isVisible } from '../../rust/resolve/definitions';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { describeBinding } from './binding-at';
import type { BindingRow, Part, Picture } from './data';

const MOST_PARTS = 40;
const LONGEST_NAME = 28;

type Field = readonly [name: string, ty: Ty, pattern: TypedPattern | undefined];

/** Of an or-pattern, the alternative that holds `focus` is shown, or else the first. */
export function partsOf(
  site: Site,
  whole: TypedPattern,
  rows: readonly BindingRow[],
  focus: Span | undefined,
): Pick<Picture, 'pointer' | 'parts' | 'omitted'> {
  const parts: Part[] = [];
  const add = ([name, ty, outer]: Field, depth: number): void => {
    const layers = outer ? layersOf(outer, focus) : [];
    const pattern = layers.at(-1);
    const fields = pattern ? fieldsOf(site, pattern) : [];
    const own = rows.filter((row) => layers.some(({ span }) => span === row.span));
    const refused = own.some(({ variable }) => variable?.refused);
    parts.push({
      id: `part-${parts.length}`,
      depth,
      name,
      type: printType(ty),
      isGroup: fields.length > 0,
      remark: pattern && remarkOn(site, pattern),
      misfits: pattern?.kind === 'error',
      steps: own.map(({ id }) => id),
      span: outer?.span,
      variable:
        pattern?.kind === 'binding'
          ? { ...describeBinding(site, pattern), mutable: pattern.mutable, refused }
          : undefined,
    });
    for (const field of fields) add(field, depth + 1);
  };

  const layers = layersOf(whole, focus);
  const inner = layers.at(-1) ?? whole;
  const written = site.scrutinee ? excerpt(site, site.scrutinee.span, LONGEST_NAME) : '';
  const isBehind = layers.some(({ kind, peeled }) => kind === 'ref' || kind === 'deref' || peeled.length > 0);
  const name =
    !isBehind || written === '' ? written : written.startsWith('&') ? written.replace(/^&(mut )?/, '') : `*${written}`;
  add([name, inner.ty, whole], 0);
  return {
    pointer: isBehind ? [written, printType(site.ty)].filter(Boolean).join(': ') : undefined,
    parts: parts.slice(0, MOST_PARTS),
    omitted: Math.max(0, parts.length - MOST_PARTS),
  };
}

/** A pattern, and those within it that stand for the same part. */
function layersOf(pattern: TypedPattern, focus: Span | undefined): TypedPattern[] {
  const inner =
    pattern.kind === 'or'
      ? (pattern.alternatives.find(({ span }) => focus && contains(span, focus)) ?? pattern.alternatives[0])
      : 'inner' in pattern && pattern.inner;
  return inner ? [pattern, ...layersOf(inner, focus)] : [pattern];
}

function fieldsOf(site: Site, pattern: TypedPattern): readonly Field[] {
  const { ty } = pattern;
  const given = new Map('fields' in pattern ? pattern.fields.map((field) => [field.index, field.pattern]) : []);
  switch (pattern.kind) {
    case 'binding':
      return pattern.sub ? [['@', ty, pattern.sub]] : [];
    case 'tuple':
      return ty.kind === 'tuple' ? ty.elements.map((each, index) => [String(index), each, given.get(index)]) : [];
    case 'variant': {
      const types = ty.kind === 'adt' ? site.environment.fieldTypes(ty, pattern.variant) : [];
      return pattern.variant.fields.flatMap(({ name, visibility }, index): Field[] => {
        const [type, part] = [types[index], given.get(index)];
        return type && (part || isVisible(visibility, site.scope.module)) ? [[name, type, part]] : [];
      });
    }
    case 'slice': {
      const { prefix, rest, suffix } = pattern;
      const field = (name: string, part: TypedPattern): Field => [name, part.peeled[0] ?? part.ty, part];
      return [
        ...prefix.map((part, index) => field(`[${index}]`, part)),
        ...(rest ? [field('[..]', rest)] : []),
        ...suffix.map((part, index) => field(`[len - ${suffix.length - index}]`, part)),
      ];
    }
    default:
      return [];
  }
}

function remarkOn(site: Site, pattern: TypedPattern): Prose | undefined {
  switch (pattern.kind) {
    case 'variant':
      return pattern.variant.adt.flavor === 'enum' ? `as ${code(pattern.variant.name)}` : undefined;
    case 'value':
    case 'range':
      return `compared with ${quote(site, pattern.span)}`;
    case 'error':
      return `${quote(site, pattern.span)} does not fit`;
    case 'unknown':
      return 'not known';
    default:
      return undefined;
  }
}
