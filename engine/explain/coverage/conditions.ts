/** What a region asks of some places, written as a whole pattern or as a short label. */
import type { Prose } from '../../base/finding';
import { quote, shortened } from '../../base/wording';
import { PLAIN, printApplied, variantOf } from '../../checks/matching/print-pattern';
import type { Value } from '../../rust/types/constants/value';
import { INTEGERS } from '../../rust/types/integers';
import type { Ty } from '../../rust/types/ty';
import { fieldsOf, isSingleton, type Constructor } from '../../usefulness/constructors';
import type { Place } from '../../values/cases';
import type { Subject } from '../subject';
import type { Part } from './divide';
import { printRegion, unspeakable, wordsFor } from './labels';

/** A place holds one of these parts. */
export interface Condition {
  readonly place: Place;
  readonly parts: readonly Part[];
  /** Set where the parts are best called "all the rest": these are the ones that they are not. */
  readonly besides?: readonly Part[] | undefined;
}

/** `whole` is a pattern. `short` drops what a label can do without, and `naming` does too, but never says "other". */
type Style = 'whole' | 'short' | 'naming';

/** What is asked of one place. */
export interface Label {
  readonly key: string;
  /** Absent where the text needs none. */
  readonly name?: string | undefined;
  readonly text: string;
}

const LONGEST_REST = 22;
const LONGEST_LIST = 44;
const LONGEST_NAME = 14;
const MOST_SPELT = 40;

/** The same for one place, on whichever branch it was reached. */
export function keyOfPlace({ origin }: Place): string {
  return origin ? keyOfField(keyOfPlace(origin.column), origin.ctor, origin.index) : '';
}

function keyOfField(outer: string, ctor: Constructor, index: number): string {
  const which =
    ctor.kind === 'slice' ? `${ctor.prefix}-${ctor.suffix}-${ctor.open}` : 'index' in ctor ? ctor.index : '';
  return `${outer}${which}.${index}/`;
}

export class Wording {
  constructor(private readonly subject: Subject) {}

  /** The whole matched value. */
  pattern(conditions: readonly Condition[]): string {
    return this.print('', this.subject.match.type, conditions, 'whole');
  }

  /** What that pattern leaves unsaid, where no pattern spells just these values: "`x.0`: any other string". */
  unsaid(conditions: readonly Condition[]): Prose | undefined {
    const all = conditions.flatMap(({ place, parts }) => {
      const [words] = parts.flatMap((part) => wordsFor(place.type, part) ?? []);
      const name = outermost(place, true).origin ? `${quote(this.nameOf(place))}: ` : '';
      return words ? `${name}${parts.length > 1 ? 'what no other region has' : words}` : [];
    });
    return all.length > 0 ? all.join('; ') : undefined;
  }

  /** What the conditions ask of one place and those within it. */
  labelAt(place: Place, conditions: readonly Condition[], style: Style = 'short'): string {
    return this.print(keyOfPlace(place), place.type, conditions, style);
  }

  /** What the conditions ask, for each outermost place that they ask about. With `payloads`, a lone payload stands without its variant. */
  labels(conditions: readonly Condition[], style: Style = 'short', payloads = false): Label[] {
    const starts = conditions.map(({ place }) => outermost(place, !payloads));
    const tops = new Map(starts.map((place) => [keyOfPlace(place), place]));
    const keys = [...tops.keys()];
    return [...tops]
      .filter(([key]) => !keys.some((outer) => outer !== key && key.startsWith(outer)))
      .map(([key, place]) => {
        const text = this.labelAt(place, conditions, style);
        const name = place.origin && !isPayload(place) ? this.nameOf(place) : undefined;
        const isFlag = name !== undefined && /^\w+$/.test(name) && (text === 'true' || text === 'false');
        return isFlag ? { key, text: `${text === 'true' ? '' : '!'}${name}` } : { key, name, text };
      });
  }

  /** A field by its own name, and anything else by the way to it. */
  nameOf(place: Place): string {
    const { origin } = outermost(place);
    const variant = origin && variantOf(origin.column.type, origin.ctor);
    if (origin && variant?.shape === 'struct') return variant.fields[origin.index]?.name ?? '';
    const name = this.subject.place(outermost(place)).replace(/^[*&]+/, '');
    return name.length > LONGEST_NAME && origin && variant ? `${variant.name}.${origin.index}` : name;
  }

  private print(key: string, type: Ty, all: readonly Condition[], style: Style): string {
    const within = all.filter(({ place }) => keyOfPlace(place).startsWith(key));
    const own = within.find(({ place }) => keyOfPlace(place) === key);
    const inner = within.filter((each) => each !== own);
    const applied = (ctor: Constructor, asked: readonly Condition[]): string => {
      const fields = fieldsOf(this.subject.match.types, type, ctor).map((field, index) =>
        this.print(keyOfField(key, ctor, index), field.type, asked, style),
      );
      return style === 'whole' ? wholeText(type, ctor, fields) : shortText(type, ctor, fields);
    };
    if (!own) {
      // The way to an inner place leads through a struct, a tuple or a pointer.
      let origin = inner[0]?.place.origin;
      while (origin && keyOfPlace(origin.column) !== key) origin = origin.column.origin;
      return origin ? applied(origin.ctor, inner) : '_';
    }
    const spell = (parts: readonly Part[], asked: readonly Condition[]): string[] =>
      joinedRanges(parts).flatMap(({ ctor, others, bytes }) => {
        if (bytes) return bytes.text ?? (style === 'whole' ? '_' : 'other');
        if (!others) return applied(ctor, asked);
        return others.count > MOST_SPELT && style === 'whole'
          ? '_'
          : others.first(MOST_SPELT).map((each) => applied(each, []));
      });
    const texts = spell(own.parts, inner);
    if (style === 'whole') return texts.includes('_') ? '_' : texts.join(' | ');

    const besides = style === 'short' && own.besides && spell(own.besides, []);
    if (besides && texts.length > 1) {
      const [only = ''] = besides;
      if (besides.length === 1 && only.length + 4 < Math.min(LONGEST_REST, texts.join(' | ').length))
        return `not ${only}`;
      if (texts.join(' | ').length > LONGEST_REST || texts.includes('other')) return 'other';
    }
    const unspelt = own.parts.reduce((sum, { others }) => sum + Math.max(0, (others?.count ?? 0) - MOST_SPELT), 0);
    return abridged(texts, texts.length + unspelt);
  }
}

/** A pattern without pointers, and without the fields that it asks nothing of. */
export function shortPattern({ type, ctor, fields }: Value): string {
  const texts = fields.map(shortPattern);
  return ctor.kind === 'or' ? abridged(texts, texts.length) : shortText(type, ctor, texts);
}

/** The place itself, or what holds nothing but it: a pointer, a wrapper and, with `variants`, a variant too. */
function outermost(place: Place, variants = false): Place {
  const { origin } = place;
  if (!origin) return place;
  const { kind } = origin.ctor;
  const isWrapped = kind === 'single' && variantOf(origin.column.type, origin.ctor)?.fields.length === 1;
  const isAlone = kind === 'ref' || kind === 'deref' || isWrapped || (variants && isPayload(place));
  return isAlone ? outermost(origin.column, variants) : place;
}

/** Whether it is the one field of a variant such as `Some`. */
export function isPayload({ origin }: Place): boolean {
  const variant = origin?.ctor.kind === 'variant' ? variantOf(origin.column.type, origin.ctor) : undefined;
  return variant?.shape !== 'struct' && variant?.fields.length === 1;
}

/** Ranges that touch, as one. */
function joinedRanges(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1)?.ctor;
    if (last?.kind === 'range' && part.ctor.kind === 'range' && last.hi === part.ctor.lo) {
      joined[joined.length - 1] = { ...part, ctor: { ...part.ctor, lo: last.lo } };
    } else joined.push(part);
  }
  return joined;
}

function wholeText(type: Ty, ctor: Constructor, fields: readonly string[]): string {
  if (fields.length === 0) return printRegion({ type, ctor, fields: [] });
  const isLoose = (text: string): boolean =>
    ctor.kind === 'ref' ? / \| |^[^[(]*\.\./.test(text) : ctor.kind === 'slice' && /\.\.( \||$)/.test(text);
  const parts = fields.map((text) => (isLoose(text) && !/^"[^"]*"$/.test(text) ? `(${text})` : text));
  return printApplied(type, ctor, parts, PLAIN);
}

function shortText(type: Ty, ctor: Constructor, fields: readonly string[]): string {
  const [first = '_'] = fields;
  if (ctor.kind === 'ref' || ctor.kind === 'deref') return first;
  if (ctor.kind === 'unlisted') return type.kind === 'adt' ? 'future variants' : 'other';
  if (ctor.kind === 'hidden') return 'hidden variants';
  const words = ctor.kind !== 'opaque' && unspeakable(type, ctor);
  if (words) return words.replaceAll('`', '');
  const variant = ['single', 'variant', 'union'].includes(ctor.kind) ? variantOf(type, ctor) : undefined;
  const isOpenEnded =
    ctor.kind === 'range' &&
    type.kind === 'int' &&
    !isSingleton(ctor) &&
    ctor.lo > INTEGERS[type.name].min &&
    ctor.hi - 1n === INTEGERS[type.name].max &&
    !type.name.endsWith('size');
  if (isOpenEnded) return wholeText(type, ctor, fields).replace(/=.*/, '');
  if (!variant) return fields.length > 0 ? printApplied(type, ctor, fields, PLAIN) : wholeText(type, ctor, fields);
  const told = variant.fields.flatMap(({ name }, index) => (fields[index] === '_' ? [] : `${name}: ${fields[index]}`));
  if (told.length === 0) return variant.name;
  if (variant.shape !== 'struct') return printApplied(type, ctor, fields, PLAIN);
  if (fields.length === 1) return `${variant.name} ${first}`;
  return `${ctor.kind === 'variant' ? `${variant.name} ` : ''}{ ${told.join(', ')} }`;
}

/** `A | B | 7 more`. */
export function abridged(texts: readonly string[], count: number): string {
  if (texts.length === count && (count <= 2 || texts.join(' | ').length <= LONGEST_LIST)) return texts.join(' | ');
  let shown = 1;
  while (shown < count - 2 && texts.slice(0, shown + 1).join(' | ').length <= LONGEST_LIST - 10) shown++;
  return `${shortened(texts.slice(0, shown).join(' | '), LONGEST_LIST)} | ${count - shown} more`;
}
