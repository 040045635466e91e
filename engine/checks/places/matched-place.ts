/** The matched place, opened as far as a pattern looks into it or an empty type lies within it. */
import type { Pattern } from '../../rust/patterns/pattern';
import { lengthOf, type Ty } from '../../rust/types/ty';
import type { Constructor } from '../../usefulness/constructors';
import { fieldColumns, type Column } from '../../usefulness/matrix';
import { matchOf, type RustMatch } from '../matching/rust-match';
import { hidesEmptyType, ownedOrRawTarget } from './near-empty';
import { PlaceNames } from './place-names';
import type { FieldGroup, Hop, PlaceNode } from './place-node';
import type { PlacesInput } from './place-tree';
import { readOf } from './reads';

const MOST_PLACES = 28;
const MOST_VARIANTS = 4;
const MOST_FIELDS = 4;
const MOST_DEPTH = 6;

/** A pattern that stands at some place. */
interface Use {
  readonly arm: number;
  readonly pattern: Pattern;
}

export function matchedPlace(input: PlacesInput, chosenArm: number): PlaceNode {
  const match = matchOf(input.site, input.rules);
  const uses = input.site.arms.map(({ pattern }, arm) => ({ arm, pattern }));
  const opener = new Opener(match, new PlaceNames(input), chosenArm);
  const node = opener.open('place', { type: match.type, valid: match.valid }, 'temporary', uses, 0);
  return { ...node, role: 'matched' };
}

class Opener {
  private room = MOST_PLACES;

  constructor(
    private readonly match: RustMatch,
    private readonly names: PlaceNames,
    private readonly chosenArm: number,
  ) {}

  open(id: string, column: Column<Ty>, hop: Hop, written: readonly Use[], depth: number): PlaceNode {
    const uses = written.flatMap(unwrapped);
    const node: PlaceNode = {
      id,
      name: this.names.of(column),
      ty: column.type,
      hop,
      validity: column.valid ? 'known-valid' : 'maybe-invalid',
      losesTrust: !column.valid && column.origin?.column.valid === true,
      role: 'part',
      span: written.find((use) => use.arm === this.chosenArm)?.pattern.span,
      column,
      reads: uses.flatMap(({ arm, pattern }) => {
        const read = readOf(pattern);
        return read ? [{ arm, read, span: pattern.span }] : [];
      }),
      groups: [],
      groupsLeftOut: 0,
    };
    const lookedInto = uses.some(({ pattern }) => !['wild', 'binding', 'never'].includes(pattern.kind));
    const worthOpening = lookedInto || hidesEmptyType(column.type, this.match.types.viewer);
    if (--this.room < 0 || depth >= MOST_DEPTH || !worthOpening) return node;

    const pointee = this.pointeeOf(node, column, uses, depth);
    if (pointee) return { ...node, pointee };
    const ctors = this.constructorsIn(column.type, uses);
    const shown = this.mostTelling(ctors, MOST_VARIANTS, (ctor) => this.interestIn(column, ctor, uses));
    const groups = shown.map((ctor) => this.groupOf(id, column, ctor, uses, depth));
    return { ...node, groups, groupsLeftOut: ctors.length - shown.length };
  }

  private pointeeOf({ id }: PlaceNode, column: Column<Ty>, uses: readonly Use[], depth: number): PlaceNode | undefined {
    const inner = uses.flatMap(({ arm, pattern }) => ('inner' in pattern ? [{ arm, pattern: pattern.inner }] : []));
    const { type } = column;
    const beyond = ownedOrRawTarget(type);
    const hop: Hop = type.kind === 'ref' ? 'reference' : type.kind === 'pointer' ? 'raw' : beyond ? 'box' : 'smart';
    if (type.kind === 'ref' || inner.length > 0) {
      const [target] = fieldColumns(this.match, column, { kind: type.kind === 'ref' ? 'ref' : 'deref' });
      return target && this.open(`${id}/*`, target, hop, inner, depth + 1);
    }
    if (!beyond) return undefined;
    // No pattern goes there, but it shows why the pointer only looks empty.
    const valid = column.valid && hop === 'box' && this.match.rules.trustReferences;
    const target = { type: beyond, valid, origin: { column, ctor: { kind: 'deref' } as const, index: 0 } };
    return { ...this.open(`${id}/*`, target, hop, [], MOST_DEPTH), column: undefined };
  }

  private constructorsIn(ty: Ty, uses: readonly Use[]): Constructor[] {
    if (ty.kind === 'tuple') return [{ kind: 'single' }];
    if (ty.kind === 'adt' && ty.def.flavor === 'enum')
      return ty.def.variants.map(({ index }) => ({ kind: 'variant', index }));
    if (ty.kind === 'adt') return [{ kind: ty.def.flavor === 'union' ? 'union' : 'single' }];
    if (ty.kind !== 'array' && ty.kind !== 'slice') return [];
    let [prefix, suffix] = [0, 0];
    for (const { pattern } of uses) {
      if (pattern.kind !== 'slice') continue;
      [prefix, suffix] = [Math.max(prefix, pattern.prefix.length), Math.max(suffix, pattern.suffix.length)];
    }
    const length = (ty.kind === 'array' ? lengthOf(ty) : undefined) ?? Infinity;
    if (prefix + suffix >= length) return length > 0 ? [{ kind: 'slice', prefix: length, suffix: 0, open: false }] : [];
    return [{ kind: 'slice', prefix: prefix + suffix > 0 ? prefix : 1, suffix, open: true }];
  }

  private interestIn(column: Column<Ty>, ctor: Constructor, uses: readonly Use[]): number {
    const set = this.match.types.constructorsOf(column.type);
    if (ctor.kind !== 'variant' || set.kind !== 'variants') return 0;
    const chosen = this.chosenUses(uses).some(
      ({ pattern }) => pattern.kind === 'variant' && pattern.variant.index === ctor.index,
    );
    return chosen ? 2 : Number(set.variants[ctor.index] === 'empty');
  }

  private readonly chosenAmong = new WeakMap<readonly Use[], readonly Use[]>();

  private chosenUses(uses: readonly Use[]): readonly Use[] {
    const chosen = this.chosenAmong.get(uses) ?? uses.filter((use) => use.arm === this.chosenArm);
    this.chosenAmong.set(uses, chosen);
    return chosen;
  }

  private groupOf(id: string, column: Column<Ty>, ctor: Constructor, uses: readonly Use[], depth: number): FieldGroup {
    const columns = fieldColumns(this.match, column, ctor);
    const within = columns.map((): Use[] => []);
    for (const { arm, pattern } of uses) {
      for (const field of fieldPatterns(pattern, ctor, columns.length))
        within[field.index]?.push({ arm, pattern: field.pattern });
    }
    const interest = (index: number): number => {
      const reading = within[index]?.filter(({ pattern }) => pattern.kind !== 'wild') ?? [];
      const type = columns[index]?.type;
      if (reading.some((use) => use.arm === this.chosenArm)) return 3;
      return type && hidesEmptyType(type, this.match.types.viewer) ? 2 : Math.sign(reading.length);
    };
    const shown = this.mostTelling([...columns.keys()], this.room > 0 ? MOST_FIELDS : 1, interest);
    const prefix = ctor.kind === 'variant' ? `${id}/${ctor.index}.` : `${id}/`;
    const hop = ctor.kind === 'union' ? 'union-field' : 'field';
    const fields = shown.flatMap((index) => {
      const field = columns[index];
      return field ? [this.open(prefix + index, field, hop, within[index] ?? [], depth + 1)] : [];
    });
    return { ctor, fields, fieldsLeftOut: columns.length - shown.length };
  }

  /** The `most` items of the highest interest, in their own order. */
  private mostTelling<Item>(items: readonly Item[], most: number, interest: (item: Item) => number): Item[] {
    if (items.length <= most) return [...items];
    const ranked = items.map((item) => ({ item, rank: interest(item) })).sort((a, b) => b.rank - a.rank);
    const kept = new Set(ranked.slice(0, most).map(({ item }) => item));
    return items.filter((item) => kept.has(item));
  }
}

/** A pattern, and those that stand at the same place within it: after `@`, as alternatives, or as the rest of a slice. */
function unwrapped({ arm, pattern }: Use): Use[] {
  const beside =
    pattern.kind === 'or'
      ? pattern.alternatives
      : [(pattern.kind === 'binding' && pattern.sub) || (pattern.kind === 'slice' && pattern.rest)];
  return [{ arm, pattern }, ...beside.flatMap((each) => (each ? unwrapped({ arm, pattern: each }) : []))];
}

function fieldPatterns(
  pattern: Pattern,
  ctor: Constructor,
  arity: number,
): readonly { index: number; pattern: Pattern }[] {
  if (pattern.kind === 'tuple') return pattern.fields;
  if (pattern.kind === 'variant')
    return ctor.kind !== 'variant' || ctor.index === pattern.variant.index ? pattern.fields : [];
  if (pattern.kind !== 'slice') return [];
  return [
    ...pattern.prefix.map((each, index) => ({ index, pattern: each })),
    ...pattern.suffix.map((each, index) => ({ index: arity - pattern.suffix.length + index, pattern: each })),
  ];
}
