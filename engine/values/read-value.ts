/**
 * Reads the user's text as a value of a site's type. It is parsed as an expression, since that grammar also holds the
 * `_`, the `..` and the ranges of a witness. The type leads the way, so `Red` needs no `Light::`, and `5` no `&`.
 */
import type { Prose } from '../base/finding';
import { code, counted, shortened } from '../base/wording';
import type { Site } from '../rust/patterns/site';
import type { VariantDef } from '../rust/resolve/definitions';
import type * as ast from '../rust/syntax/ast';
import { parseExpr } from '../rust/syntax/parse';
import { attempt, evaluate } from '../rust/types/constants/evaluate';
import { Budget } from '../rust/types/constants/frame';
import { NotEvaluated } from '../rust/types/constants/not-evaluated';
import {
  blank,
  floatValue,
  integerValue,
  listValue,
  strValue,
  variantConstructor,
  type Value,
} from '../rust/types/constants/value';
import { INTEGERS } from '../rust/types/integers';
import { printType } from '../rust/types/print-type';
import { lengthOf, USIZE, type Ty, type TyOf } from '../rust/types/ty';
import { asType } from './as-type';
import { howToWrite, Misfit, shapeOf } from './misfits';
import { contentsOf } from './parts';
import { LONGEST_LIST } from './sample';

type ExprOf<Kind extends ast.Expr['kind']> = ast.Expr & { kind: Kind };

const LONGEST_QUOTE = 40;
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\[^']+|\\')'`;
/** What a witness or an owned value has that the reader has no use for. Blanking it leaves every offset as it was. */
const WRAPPING = new RegExp(
  String.raw`${QUOTED}|(\bbox\s|\b(?:vec|deref)!|&(?:mut\b)?(?=\s*\.\.))|(!(?=\s*(?:[,)\]}]|$)))`,
  'g',
);
const MAKERS = /^(new|from|to_string|to_owned|to_vec|into|as_str|as_slice)$/;

/** A sketch: its `_` and ranges are yet to be filled. Throws `Misfit`. */
export function readValue(site: Site, text: string): Value {
  const plain = text.replace(WRAPPING, (found, wrapping, never) =>
    never ? '_' : wrapping ? ' '.repeat(found.length) : found,
  );
  const { node, problems } = parseExpr(site.span.file, plain, site.scope.crate.edition);
  const [problem] = problems;
  if (problem) throw new Misfit(`That does not read as a value: ${problem.message}.`, problem.span);
  return new Reader(site, text).read(node, site.ty);
}

class Reader {
  constructor(
    private readonly site: Site,
    private readonly text: string,
  ) {}

  read(expr: ast.Expr, type: Ty): Value {
    if (expr.kind === 'paren' && !isRest(expr.operand)) return this.read(expr.operand, type);
    if (expr.kind === 'underscore' || expr.kind === 'elided') return blank(type);
    if (expr.kind === 'cast' && expr.type.kind === 'ref') return this.read(expr.operand, type);
    if (type.kind === 'ref') return { type, ctor: { kind: 'ref' }, fields: [this.read(unborrowed(expr), type.target)] };
    const contents = contentsOf(type);
    if (contents) return { type, ctor: { kind: 'deref' }, fields: [this.contents(expr, type, contents)] };
    if (expr.kind === 'borrow' && type.kind !== 'str') {
      throw new Misfit(`${code(printType(type))} is not a reference, so leave out the \`&\`.`, expr.span);
    }
    if (expr.kind === 'range' && ['int', 'char', 'float'].includes(type.kind)) return this.range(expr, type);
    if (type.kind === 'tuple' && (expr.kind === 'tuple' || expr.kind === 'paren')) {
      const elements = 'elements' in expr ? expr.elements : [expr.operand];
      return {
        type,
        ctor: { kind: 'single' },
        fields: this.positional(expr, elements, type.elements, code(printType(type))),
      };
    }
    if ('element' in type && (expr.kind === 'array' || expr.kind === 'repeat')) return this.list(expr, type);
    return (type.kind === 'adt' ? this.variant(expr, type) : undefined) ?? this.evaluated(expr, type);
  }

  /** `String::from("a")`, `"a".to_string()`, `Box::new(1)`, or simply what it holds. */
  private contents(expr: ast.Expr, owner: Ty, type: Ty): Value {
    if (expr.kind === 'method' && MAKERS.test(expr.method.name)) return this.read(expr.receiver, type);
    const [maker, name] =
      expr.kind === 'call' && expr.callee.kind === 'path' ? expr.callee.path.segments.slice(-2) : [];
    const isOwn = owner.kind === 'adt' && maker?.name === owner.def.name && MAKERS.test(name?.name ?? '');
    if (expr.kind !== 'call' || !isOwn) return this.read(expr, type);
    if (expr.args[0]) return this.read(expr.args[0], type);
    if (type.kind === 'str') return strValue('');
    return type.kind === 'slice' ? listValue(type, []) : blank(type);
  }

  private range({ start, end, inclusive, span }: ExprOf<'range'>, type: Ty): Value {
    const [lo, hi] = [start, end].map((each) => each && this.evaluated(each, type).ctor);
    if (type.kind === 'float') {
      const [from, to] = [lo?.kind === 'float' ? lo.lo : -Infinity, hi?.kind === 'float' ? hi.lo : Infinity];
      if (from < to) return { type, ctor: { kind: 'float', lo: from, hi: to, inclusive }, fields: [] };
      if (from === to && inclusive) return floatValue(type, from);
    } else {
      const { min, max } = type.kind === 'int' ? INTEGERS[type.name] : { min: 0n, max: 0x10ffffn };
      const from = lo?.kind === 'range' ? lo.lo : min;
      const to = hi?.kind === 'range' ? (inclusive ? hi.hi : hi.lo) : max + 1n;
      // As in a witness, these stand for the numbers that a wider `usize` or `isize` would have.
      const isOpen = type.kind === 'int' && type.name.endsWith('size');
      if (isOpen && from === max && !end) return integerValue(type, max + 1n);
      if (isOpen && min < 0n && to === min && !start) return integerValue(type, min - 1n);
      if (from < to) return { type, ctor: { kind: 'range', lo: from, hi: to }, fields: [] };
    }
    throw new Misfit(`The range ${this.quote({ span })} holds no value.`, span);
  }

  private list(
    expr: Extract<ast.Expr, { elements: unknown } | { kind: 'repeat' }>,
    type: TyOf<'array' | 'slice'>,
  ): Value {
    const rest = expr.kind === 'repeat' ? -1 : expr.elements.findIndex(isRest);
    const fields =
      expr.kind === 'repeat'
        ? Array<Value>(this.count(expr.length)).fill(this.read(expr.element, type.element))
        : expr.elements.flatMap((element, index) => (index === rest ? [] : [this.read(element, type.element)]));
    const length = type.kind === 'array' ? lengthOf(type) : undefined;
    if (length !== undefined && (rest < 0 ? fields.length !== length : fields.length > length)) {
      throw new Misfit(
        `${code(printType(type))} has ${counted(length, 'element')}, but this has ${fields.length}.`,
        expr.span,
      );
    }
    if (rest < 0) return listValue(type, fields);
    return { type, ctor: { kind: 'slice', prefix: rest, suffix: fields.length - rest, open: true }, fields };
  }

  private count(expr: ast.Expr): number {
    const { ctor } = this.evaluated(expr, USIZE);
    if (ctor.kind === 'range' && ctor.lo <= LONGEST_LIST) return Number(ctor.lo);
    throw new Misfit(`A value to try can have at most ${counted(LONGEST_LIST, 'element')}.`, expr.span);
  }

  /** Undefined where the text names none of the type's variants: it may yet be a constant. */
  private variant(expr: ast.Expr, type: TyOf<'adt'>): Value | undefined {
    const head = expr.kind === 'call' ? expr.callee : expr;
    const variant = head.kind === 'path' || head.kind === 'struct' ? this.variantNamed(head.path, type) : undefined;
    if (!variant) return undefined;
    const ctor = variantConstructor(variant);
    const types = this.site.environment.fieldTypes(type, variant);
    const name = code(variant.name);
    if (expr.kind === 'struct') return { type, ctor, fields: this.named(expr, variant, types) };
    if (expr.kind === 'call' && variant.shape === 'tuple')
      return { type, ctor, fields: this.positional(expr, expr.args, types, name) };
    if (expr.kind === 'path' && types.length === 0) return { type, ctor, fields: [] };
    throw new Misfit(`${name} is written ${shapeOf(type, variant)}.`, expr.span);
  }

  private variantNamed(path: ast.Path, { def }: TyOf<'adt'>): VariantDef | undefined {
    const found = this.site.environment.resolveValue(this.site.scope, path);
    if (found.kind === 'variant' && found.variant.adt === def) return found.variant;
    const [last, owner] = [path.segments.at(-1)?.name, path.segments.at(-2)?.name];
    if (def.flavor !== 'enum') return last === def.name ? def.variants[0] : undefined;
    return (owner ?? def.name) === def.name ? def.variants.find(({ name }) => name === last) : undefined;
  }

  private positional(whole: ast.Expr, parts: readonly ast.Expr[], types: readonly Ty[], name: Prose): Value[] {
    const rest = parts.findIndex(isRest);
    const given = parts.length - (rest < 0 ? 0 : 1);
    if (rest < 0 ? given !== types.length : given > types.length) {
      throw new Misfit(`${name} has ${counted(types.length, 'field')}, but this has ${given}.`, whole.span);
    }
    return types.map((type, index) => {
      const fromEnd = types.length - index;
      const part =
        rest < 0 || index < rest ? parts[index] : fromEnd < parts.length - rest ? parts.at(-fromEnd) : undefined;
      return part ? this.read(part, type) : blank(type);
    });
  }

  private named(expr: ExprOf<'struct'>, variant: VariantDef, types: readonly Ty[]): Value[] {
    const names = variant.fields.map(({ name }) => name);
    expr.fields.forEach(({ name }, index) => {
      if (!names.includes(name.name))
        throw new Misfit(`${code(variant.name)} has no field ${code(name.name)}.`, name.span);
      const isRepeated = expr.fields.findIndex((other) => other.name.name === name.name) < index;
      if (isRepeated) throw new Misfit(`The field ${code(name.name)} is given twice.`, name.span);
    });
    if (expr.base) throw new Misfit('Write `..` alone for the other fields.', expr.base.span);
    return types.map((type, index) => {
      const field = expr.fields.find(({ name }) => name.name === names[index]);
      if (field) return this.read(field.value, type);
      if (expr.rest || variant.adt.flavor === 'union') return blank(type);
      throw new Misfit(`The field ${code(names[index] ?? '')} is missing. Give it, or end with \`..\`.`, expr.span);
    });
  }

  /** A literal, a constant, or arithmetic on them. */
  private evaluated(expr: ast.Expr, type: Ty): Value {
    const { environment, scope } = this.site;
    const constant = attempt(() => evaluate({ environment, scope, budget: new Budget() }, expr, type));
    const value = constant instanceof NotEvaluated ? undefined : asType(environment, constant, type);
    if (value) return value;
    if (type.kind === 'unknown' || type.kind === 'param') return blank(type);
    const isSum = constant instanceof NotEvaluated && expr.kind === 'binary';
    const fault = isSum
      ? `cannot be worked out: ${constant.reason}`
      : `is not a value of type ${code(printType(type))}`;
    throw new Misfit(`${this.quote(expr)} ${fault}. ${howToWrite(type)}`, expr.span);
  }

  private quote({ span }: Pick<ast.Expr, 'span'>): Prose {
    return code(shortened(this.text.slice(span.lo, span.hi), LONGEST_QUOTE));
  }
}

function isRest(expr: ast.Expr): boolean {
  return expr.kind === 'range' && !expr.start && !expr.end;
}

/** In a witness such as `&1..=9`, the `&` is meant for the whole range. */
function unborrowed(expr: ast.Expr): ast.Expr {
  if (expr.kind === 'range' && expr.start) return { ...expr, start: unborrowed(expr.start) };
  return expr.kind === 'borrow' ? expr.operand : expr;
}
