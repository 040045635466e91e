/** From a type to its layout. */
import { LimitPassed } from '../../base/limits';
import { code } from '../../base/wording';
import type { AdtDef, VariantDef } from '../../rust/resolve/definitions';
import { attempt, evaluate } from '../../rust/types/constants/evaluate';
import { Budget } from '../../rust/types/constants/frame';
import { NotEvaluated } from '../../rust/types/constants/not-evaluated';
import { ordinalOf } from '../../rust/types/constants/operands';
import { declarationsOf, remembered } from '../../rust/types/declarations';
import type { TypeEnvironment } from '../../rust/types/environment';
import { INTEGERS } from '../../rust/types/integers';
import { printType } from '../../rust/types/print-type';
import { isStdType, lengthOf, type Ty, type TyOf } from '../../rust/types/ty';
import { arrangeFields, overlayFields, type Arrangement, type Member } from './arrange-fields';
import { arrangeVariants, type Case } from './arrange-variants';
import { POINTER_SIZE, UnknownLayout, type Layout, type Metadata, type ShapeOf } from './layout';
import { reprOf, type Repr } from './repr';
import { nonZero, privateMembers } from './std-layouts';
import { declaredMaybeUnsized, metadataFor } from './unsized';

const DEEPEST = 64;
const MOST_TYPES = 200_000;
const LAST_CHAR = 0x10ffffn;

const byEnvironment = new WeakMap<TypeEnvironment, Layouts>();

export function layoutsIn(environment: TypeEnvironment): Layouts {
  return remembered(byEnvironment, environment, () => new Layouts(environment));
}

export class Layouts {
  private readonly known = new WeakMap<Ty | AdtDef, Layout>();
  private depth = 0;
  private visits = 0;

  constructor(readonly environment: TypeEnvironment) {}

  find(type: Ty): Layout | UnknownLayout {
    try {
      return this.of(type);
    } catch (thrown) {
      if (thrown instanceof UnknownLayout) return thrown;
      if (thrown instanceof LimitPassed) return new UnknownLayout('the type is too large to follow');
      throw thrown;
    }
  }

  /** Throws `UnknownLayout`. */
  of(type: Ty): Layout {
    if (this.depth === 0) this.visits = 0;
    if (this.depth > DEEPEST || ++this.visits > MOST_TYPES)
      throw new UnknownLayout('the type holds itself, or is nested too deeply');
    this.depth++;
    try {
      const key = type.kind === 'adt' && type.args.length === 0 ? type.def : type;
      const layout = remembered(this.known, key, () => ({ ...this.work(type), type }));
      if (layout.size > Number.MAX_SAFE_INTEGER) throw new UnknownLayout(`${code(printType(type))} is too large`);
      return layout;
    } finally {
      this.depth--;
    }
  }

  private work(type: Ty): Omit<Layout, 'type'> {
    switch (type.kind) {
      case 'never':
        return { size: 0, align: 1, empty: true, shape: { kind: 'never' } };
      case 'bool':
        return number(1, 1n);
      case 'char':
        return number(4, LAST_CHAR);
      case 'int':
        return number(INTEGERS[type.name].bits / 8);
      case 'float':
        return number(Number(type.name.slice(1)) / 8);
      case 'ref':
      case 'pointer':
        return this.pointer(type, type.kind === 'ref' ? 'reference' : 'raw', type.target);
      case 'fn-pointer':
        return nonZero(pointerLayout(type, { kind: 'pointer', pointer: 'function' }));
      case 'fn-item':
        return struct(arrangeFields([], { repr: {} }), true);
      case 'tuple': {
        const members = type.elements.map((each, index) => ({ name: String(index), layout: this.of(each) }));
        return struct(arrangeFields(members, { repr: {}, keepsLast: true }));
      }
      case 'array':
        return this.array(type);
      case 'adt':
        return this.adt(type);
      default:
        throw new UnknownLayout(whyUnknown(type));
    }
  }

  private pointer(type: Ty, pointer: 'reference' | 'box' | 'raw', target: Ty): Layout {
    const metadata: Metadata | undefined = metadataFor(this.environment, target);
    const layout = pointerLayout(type, { kind: 'pointer', pointer, target, metadata });
    if (pointer !== 'raw') return nonZero(layout);
    const { niche } = nonZero(layout);
    return metadata === 'vtable' && niche ? { ...layout, niche: { ...niche, offset: POINTER_SIZE } } : layout;
  }

  private array(type: TyOf<'array'>): Omit<Layout, 'type'> {
    const [element, length] = [this.of(type.element), lengthOf(type)];
    if (length === undefined) throw new UnknownLayout(`the length of ${code(printType(type))} is not known`);
    const { align, empty, niche } = element;
    const shape = { kind: 'array', element, length } as const;
    return length > 0
      ? { size: element.size * length, align, empty, niche, shape }
      : { size: 0, align, empty: false, shape };
  }

  private adt(type: TyOf<'adt'>): Omit<Layout, 'type'> {
    const { def, args } = type;
    const [body] = def.variants;
    if (args[0] && isStdType(type, 'Box')) return this.pointer(type, 'box', args[0]);
    const repr = reprOf(def);
    if (def.flavor === 'enum' || !body) return arrangeVariants(this.cases(type, repr), repr);
    if (def.crate.isStd && body.fields.some(({ visibility }) => visibility !== 'public')) {
      const members = privateMembers(type, (each) => this.of(each));
      if (!members) throw new UnknownLayout(`the fields of ${code(def.name)} are private to the standard library`);
      return struct(arrangeFields(members, { repr: { c: true } }), true);
    }
    const members = this.members(type, body);
    if (def.flavor === 'union') {
      const { fields, ...whole } = overlayFields(members, repr);
      return { ...whole, shape: { kind: 'union', fields } };
    }
    const last = declarationsOf(this.environment.program).fieldTypesOf(body).at(-1);
    const keepsLast = last !== undefined && declaredMaybeUnsized(this.environment, def, last);
    return struct(arrangeFields(members, { repr, keepsLast }));
  }

  private members(type: TyOf<'adt'>, variant: VariantDef): Member[] {
    const types = variant.fields.length > 0 ? this.environment.fieldTypes(type, variant) : [];
    return types.map((each, index) => ({ name: variant.fields[index]?.name ?? '', layout: this.of(each) }));
  }

  private cases(type: TyOf<'adt'>, { int = 'isize' }: Repr): Case[] {
    const { environment } = this;
    let discriminant = -1n;
    return type.def.variants.map((variant) => {
      const written = variant.discriminant;
      const frame = { environment, scope: type.def.scope, budget: new Budget() };
      const value = written && attempt(() => evaluate(frame, written, { kind: 'int', name: int }));
      const next = !value ? discriminant + 1n : value instanceof NotEvaluated ? undefined : ordinalOf(value);
      if (next === undefined) throw new UnknownLayout(`the discriminant of ${code(variant.name)} is not known`);
      discriminant = next;
      return { variant, discriminant, members: this.members(type, variant) };
    });
  }
}

function number(size: number, last?: bigint): Omit<Layout, 'type'> {
  const niche = last === undefined ? undefined : { offset: 0, size, first: 0n, last };
  return { size, align: size, empty: false, niche, shape: { kind: 'number' } };
}

function pointerLayout(type: Ty, shape: ShapeOf<'pointer'>): Layout {
  return { type, size: (shape.metadata ? 2 : 1) * POINTER_SIZE, align: POINTER_SIZE, empty: false, shape };
}

function struct({ fields, ...whole }: Arrangement, sealed = false): Omit<Layout, 'type'> {
  return { ...whole, shape: { kind: 'struct', fields, sealed } };
}

function whyUnknown(type: Ty): string {
  const name = code(printType(type));
  if (type.kind === 'unknown') return type.reason;
  if (type.kind === 'str' || type.kind === 'slice' || type.kind === 'dyn') return `${name} has no fixed size`;
  return type.kind === 'param' ? `${name} is a type parameter` : `the type behind ${name} is not known here`;
}
