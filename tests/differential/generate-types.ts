/** Random Rust types, with the declarations that they need. */
import { INTEGERS } from '../../engine/rust/types/integers';
import type { IntName } from '../../engine/rust/types/ty';
import type { Dice } from '../../engine/tutor/dice';

export interface Variant {
  path: string;
  shape: 'unit' | 'tuple' | 'struct';
  fields: Type[];
  /** Its fields cannot be named. */
  sealed?: boolean;
}

export type Type = { text: string } & (
  | { kind: 'bool' | 'char' | 'float' | 'str' | 'bytes' | 'empty' | 'opaque' }
  | { kind: 'int'; name: IntName }
  | { kind: 'tuple'; elements: Type[] }
  | { kind: 'array'; element: Type; length: number }
  | { kind: 'slice'; element: Type }
  | { kind: 'ref'; target: Type; mutable: boolean }
  | { kind: 'adt'; variants: Variant[] }
  | { kind: 'union'; name: string; fields: Type[] }
);

/** Every generated type is `Copy`, but for `&mut`, which stands only outermost. */
const DERIVE = '#[derive(Clone, Copy)]';

export class TypeGenerator {
  readonly declarations = [`${DERIVE} pub enum Void {}`];

  constructor(
    private readonly dice: Dice,
    /** Also make empty types, unions, pointers and private fields. */
    private readonly places: boolean,
  ) {}

  type(depth: number): Type {
    const { dice } = this;
    if (this.places && dice.chance(0.3)) return this.placeType(depth);
    if (depth === 0 || dice.chance(0.15)) return this.scalar();
    const inner = () => this.type(depth - 1);
    switch (dice.pick(['tuple', 'tuple', 'option', 'result', 'enum', 'enum', 'struct', 'array', 'slice', 'ref'])) {
      case 'tuple': {
        const elements = dice.several(dice.chance(0.1) ? 0 : 1, 3, inner);
        return { kind: 'tuple', elements, text: `(${elements.map((each) => `${each.text},`).join(' ')})` };
      }
      case 'option': {
        const some = inner();
        const variants: Variant[] = [{ path: 'None', shape: 'unit', fields: [] }, wrapping('Some', some)];
        return { kind: 'adt', variants, text: `Option<${some.text}>` };
      }
      case 'result': {
        const [ok, error] = [inner(), inner()];
        return {
          kind: 'adt',
          variants: [wrapping('Ok', ok), wrapping('Err', error)],
          text: `Result<${ok.text}, ${error.text}>`,
        };
      }
      case 'enum':
        return this.enumOf(dice.several(1, 5, (index) => this.variant(`V${index}`, depth)));
      case 'struct':
        return this.structOf(this.variant('', depth));
      case 'array': {
        const [element, length] = [inner(), dice.between(0, 4)];
        return { kind: 'array', element, length, text: `[${element.text}; ${length}]` };
      }
      case 'slice': {
        const element = inner();
        return referenceTo({ kind: 'slice', element, text: `[${element.text}]` });
      }
      default:
        return referenceTo(inner());
    }
  }

  private scalar(): Type {
    const kind = this.dice.pick([
      'bool',
      'bool',
      'bool',
      'int',
      'int',
      'int',
      'char',
      'float',
      'str',
      'bytes',
    ] as const);
    if (kind !== 'int') {
      return {
        kind,
        text: { bool: 'bool', char: 'char', float: 'f32', str: "&'static str", bytes: "&'static [u8]" }[kind],
      };
    }
    const name = this.dice.chance(0.4) ? 'u8' : this.dice.pick(Object.keys(INTEGERS) as IntName[]);
    return { kind, name, text: name };
  }

  private placeType(depth: number): Type {
    const inner = () => this.type(Math.max(0, depth - 1));
    const choice = depth === 0 ? 'empty' : this.dice.pick(['empty', 'empty', 'empty', 'union', 'pointer', 'private']);
    if (choice === 'empty')
      return { kind: 'empty', text: this.dice.pick(['Void', 'Void', '!', 'std::convert::Infallible']) };
    if (choice === 'pointer') return { kind: 'opaque', text: `*const ${inner().text}` };
    if (choice === 'union') return this.unionOf(this.dice.several(1, 3, inner));
    const [open, secret] = [inner(), inner()];
    const name = this.freshName('P');
    const declaration = `${DERIVE} pub struct ${name} { pub f0: ${open.text}, secret: ${secret.text} }`;
    this.declarations.push(
      `mod in_${name.toLowerCase()} { use super::*; ${declaration} } pub use in_${name.toLowerCase()}::${name};`,
    );
    return { kind: 'adt', variants: [{ path: name, shape: 'struct', fields: [open], sealed: true }], text: name };
  }

  unionOf(fields: Type[]): Type {
    const name = this.freshName('U');
    this.declarations.push(`${DERIVE} pub union ${name} ${bodyOf({ path: name, shape: 'struct', fields }, 'pub ')}`);
    return { kind: 'union', name, fields, text: name };
  }

  private variant(path: string, depth: number): Variant {
    const shape = this.dice.pick(['unit', 'tuple', 'tuple', 'struct'] as const);
    return { path, shape, fields: shape === 'unit' ? [] : this.dice.several(1, 2, () => this.type(depth - 1)) };
  }

  private enumOf(variants: Variant[]): Type {
    const name = this.freshName('E');
    this.declarations.push(
      `${DERIVE} pub enum ${name} { ${variants.map((each) => each.path + bodyOf(each, '')).join(', ')} }`,
    );
    return { kind: 'adt', variants: variants.map((each) => ({ ...each, path: `${name}::${each.path}` })), text: name };
  }

  private structOf(variant: Variant): Type {
    const name = this.freshName('S');
    this.declarations.push(
      `${DERIVE} pub struct ${name}${bodyOf(variant, 'pub ')}${variant.shape === 'struct' ? '' : ';'}`,
    );
    return { kind: 'adt', variants: [{ ...variant, path: name }], text: name };
  }

  private freshName(prefix: string): string {
    return `${prefix}x${this.declarations.length}`;
  }
}

export function referenceTo(target: Type, mutable = false): Type {
  return { kind: 'ref', target, mutable, text: `&'static ${mutable ? 'mut ' : ''}${target.text}` };
}

function wrapping(path: string, field: Type): Variant {
  return { path, shape: 'tuple', fields: [field] };
}

function bodyOf({ shape, fields }: Variant, visibility: string): string {
  if (shape === 'unit') return '';
  if (shape === 'tuple') return `(${fields.map((field) => visibility + field.text).join(', ')})`;
  return ` { ${fields.map((field, index) => `${visibility}f${index}: ${field.text}`).join(', ')} }`;
}
