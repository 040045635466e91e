/** Random patterns that fit a type. */
import { INTEGERS } from '../../engine/rust/types/integers';
import type { IntName } from '../../engine/rust/types/ty';
import type { Dice } from '../../engine/tutor/dice';
import type { Type, Variant } from './generate-types';

const CHARS = [
  "'\\0'",
  "'\\n'",
  "'a'",
  "'b'",
  "'c'",
  "'z'",
  "'é'",
  "'\\u{d7fe}'",
  "'\\u{d7ff}'",
  "'\\u{e000}'",
  "'\\u{10ffff}'",
];
const FLOATS = ['-1.5', '0.0', '0.1', '1.0', '2.5'];

export class PatternGenerator {
  private names = 0;
  /** The pattern holds a `!`, so its arm takes no body. */
  private never = false;

  constructor(
    private readonly dice: Dice,
    private readonly neverPatterns: boolean,
  ) {}

  /** A whole pattern, in edition 2021. */
  arm(type: Type): { text: string; never: boolean } {
    this.never = false;
    const mayBeNever = this.neverPatterns && this.dice.chance(0.4);
    return { text: this.pattern(type, { binds: !mayBeNever, never: mayBeNever }, 0.06), never: this.never };
  }

  private pattern(type: Type, may: { binds: boolean; never: boolean }, wildness = 0.3): string {
    const { dice } = this;
    if (type.kind === 'empty' && may.never) return ((this.never = true), '!');
    const name = () => `_b${this.names++}`;
    if (type.kind === 'slice') return this.elements(type.element, undefined, may);
    if (type.kind === 'empty' || type.kind === 'opaque' || dice.chance(wildness)) {
      return may.binds && dice.chance(0.3) ? `ref ${name()}` : '_';
    }
    // rustc's parser forgets that an arm holds a `!` once it meets an or-pattern without one.
    if (dice.chance(0.12) && !this.never) {
      return `(${dice.several(2, 3, () => this.pattern(type, { binds: false, never: false }, 0.05)).join(' | ')})`;
    }
    if (may.binds && dice.chance(0.04)) return `ref ${name()} @ ${this.pattern(type, { ...may, binds: false }, 0)}`;
    return this.constructed(type, may);
  }

  private constructed(type: Type, may: { binds: boolean; never: boolean }): string {
    const { dice } = this;
    switch (type.kind) {
      case 'bool':
        return dice.pick(['true', 'false']);
      case 'int':
        return this.range(landmarksOf(type.name));
      case 'char':
        return this.range(CHARS);
      case 'float':
        return this.range(FLOATS);
      case 'str':
        return dice.pick(['""', '"a"', '"b"', '"a b"']);
      case 'bytes':
        return dice.pick(['b""', 'b"a"', 'b"ab"', "[b'a', ..]", '[_]', '[.., 98]', '[]', '[_, _, ..]']);
      case 'tuple':
        return `(${this.positional(type.elements, may)}${type.elements.length === 1 ? ',' : ''})`;
      case 'array':
        return this.elements(type.element, type.length, may);
      case 'ref': {
        const inner = this.pattern(type.target, may, 0.05);
        const peels = ['tuple', 'adt', 'array', 'slice'].includes(type.target.kind) && !/[&"]/.test(inner);
        return peels && dice.chance(0.5) ? inner : `&${type.mutable ? 'mut ' : ''}(${inner})`;
      }
      case 'adt':
        return this.variant(dice.pick(type.variants), may);
      case 'union': {
        const index = dice.between(0, type.fields.length - 1);
        return `${type.name} { f${index}: ${this.pattern(type.fields[index]!, may)} }`;
      }
      default:
        return '_';
    }
  }

  private range(landmarks: readonly string[]): string {
    const { dice } = this;
    const first = dice.between(0, landmarks.length - 2);
    const [lo, hi] = [landmarks[first], landmarks[dice.between(first + 1, landmarks.length - 1)]];
    return dice.pick([
      `${lo}`,
      `${hi}`,
      `${lo}..=${hi}`,
      `${lo}..=${hi}`,
      `${lo}..${hi}`,
      `(${lo}..)`,
      `(..=${hi})`,
      `(..${hi})`,
    ]);
  }

  private positional(types: readonly Type[], may: { binds: boolean; never: boolean }): string {
    const skipped = types.length > 1 && this.dice.chance(0.15) ? this.dice.between(0, types.length - 1) : -1;
    return types.map((type, index) => (index === skipped ? '..' : this.pattern(type, may))).join(', ');
  }

  private variant({ path, shape, fields, sealed }: Variant, may: { binds: boolean; never: boolean }): string {
    if (shape === 'unit') return path;
    if (shape === 'tuple') return `${path}(${this.positional(fields, may)})`;
    const named = fields.flatMap((field, index) =>
      this.dice.chance(0.2) ? [] : [`f${index}: ${this.pattern(field, may)}`],
    );
    if (this.dice.chance(0.3) && !this.never) named.reverse();
    return `${path} { ${(sealed || named.length < fields.length ? [...named, '..'] : named).join(', ')} }`;
  }

  private elements(element: Type, length: number | undefined, may: { binds: boolean; never: boolean }): string {
    const open = this.dice.chance(0.5);
    const count = !open && length !== undefined ? length : this.dice.between(0, Math.min(length ?? 3, 3));
    const parts = Array.from({ length: count }, () => this.pattern(element, may, 0.5));
    if (open) parts.splice(this.dice.between(0, count), 0, '..');
    return `[${parts.join(', ')}]`;
  }
}

/** Ascending values that are close enough together for ranges to touch, overlap and leave gaps of one. */
function landmarksOf(name: IntName): string[] {
  const { min, max, signed } = INTEGERS[name];
  return [
    ...(signed ? [`${name}::MIN`, `${min + 1n}`, '-1'] : []),
    '0',
    '1',
    '2',
    '3',
    '9',
    `${max - 1n}`,
    `${name}::MAX`,
  ];
}
