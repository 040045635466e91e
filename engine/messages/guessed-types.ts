/** Declares the types that some patterns must have, from the patterns themselves and the declarations that are quoted. */
import type { Expr, Path, Pattern, Type } from '../rust/syntax/ast';
import { parseFile, parseType } from '../rust/syntax/parse';

/** A type with `$0`, `$1` for its parts, as far as patterns show it. */
export type Guess = { readonly form: string; readonly parts: readonly Guess[] } | undefined;

interface Fields {
  shape: 'unit' | 'tuple' | 'struct';
  readonly types: Map<string, Guess>;
}

/** Stands for every type that the message leaves out. It is not `Copy`. */
const UNSHOWN = 'Unshown';
const PRELUDE = /^(?:Option|Result|String|Vec|Box)$/;
const ANY_INTEGER = 'i32';

export const named = (form: string, ...parts: Guess[]): Guess => ({ form, parts });

/** The rebuilt code has no modules. */
export function withoutModules(code: string): string {
  return code
    .replace(/\b(?:(?![iuf]\d+::|[iu]size::|char::)[a-z_]\w*::){1,12}(?=[A-Z])/g, '')
    .replace(/::<[^<>]*>(?=::)/g, '');
}

export class GuessedTypes {
  private readonly enums = new Map<string, Map<string, Fields>>();
  private readonly structs = new Map<string, Fields>();
  /** By name: items that are quoted whole, and lines that may be one variant. */
  private readonly quotedItems = new Map<string, string>();
  private readonly quotedVariants = new Map<string, string>();
  private readonly quotedParameters = new Map<string, string>();
  /** How many arguments each name in a stated type has. */
  private readonly mentioned = new Map<string, number>();
  /** The enums whose variants are written without their name. */
  readonly imported = new Set<string>();

  /** `variables` are the types that the message gives to names, and `usual` is that of any other binding. */
  constructor(
    private readonly variables: ReadonlyMap<string, string> = new Map(),
    private readonly usual?: string,
  ) {
    for (const type of [...variables.values(), ...(usual ? [usual] : [])]) this.mention(type);
  }

  /** Whether a quoted line is part of a declaration, which is then kept. */
  takeDeclaration(line: string): boolean {
    const text = line.replace(/\s*\/\/.*/, '').trim();
    const [, name, parameters = ''] =
      /^(?:pub\S* )?(?:enum|struct|union|const|static) (\w+)(<[^{(]*>)?/.exec(text) ?? [];
    if (name !== undefined) {
      const { problems, items } = parseFile('quoted', text, 2024);
      if (problems.length === 0 && items.length === 1 && !PRELUDE.test(name)) this.quotedItems.set(name, text);
      this.quotedParameters.set(name, parameters);
      return true;
    }
    const variant = /^([A-Z]\w*)(?:\(.*\)| ?\{.*\}| = \w+)?,?$/.exec(text)?.[1];
    if (variant === undefined || text.includes('=>'))
      return /^[A-Z]\w* ?[{(]$|^(?:pub\S* )?\w+: [^=;]*,$|^#\[/.test(text);
    this.quotedVariants.set(variant, text.replace(/( = \w+)?,?$/, ''));
    return true;
  }

  /** Notes the names in a type, and gives the one that it has behind any references. */
  mention(type: string): string | undefined {
    const visit = (node: Type): string | undefined => {
      if (node.kind === 'ref' || node.kind === 'pointer') return visit(node.target);
      if (node.kind === 'tuple') node.elements.forEach(visit);
      if (node.kind === 'array' || node.kind === 'slice') visit(node.element);
      const last = node.kind === 'path' ? node.path.segments.at(-1) : undefined;
      last?.generics?.args.forEach(visit);
      if (!last || !/^[A-Z]/.test(last.name) || PRELUDE.test(last.name)) return undefined;
      this.mentioned.set(last.name, last.generics?.args.length ?? 0);
      return last.name;
    };
    return visit(parseType('quoted', type, 2024).node);
  }

  /** `owner` is the type that is matched, to which a variant that is named alone belongs. */
  guess(pattern: Pattern, owner?: string): Guess {
    const all = (patterns: readonly Pattern[], of?: string): Guess =>
      patterns.map((each) => this.guess(each, of)).reduce(merge, undefined);
    switch (pattern.kind) {
      case 'ident': {
        const { name } = pattern.ident;
        if (pattern.sub) return this.guess(pattern.sub, owner);
        if (/^[A-Z]/.test(name))
          return /^[A-Z\d_]{2,}$/.test(name) ? undefined : this.construct([name], 'unit', [], owner);
        const type = this.variables.get(name) ?? this.usual;
        return type === undefined ? undefined : named(type);
      }
      case 'path':
        return this.construct(namesOf(pattern.path), 'unit', [], owner);
      case 'tuple-struct': {
        const fields = pattern.elements
          .filter(({ kind }) => kind !== 'rest')
          .map((each, index) => [`${index}`, this.guess(each)] as const);
        return this.construct(namesOf(pattern.path), 'tuple', fields, owner);
      }
      case 'struct': {
        const fields = pattern.fields.map((field) => [field.name.name, this.guess(field.pattern)] as const);
        return this.construct(namesOf(pattern.path), 'struct', fields, owner);
      }
      case 'tuple': {
        const parts = pattern.elements.map((each) => this.guess(each));
        return named(`(${parts.map((_, index) => `$${index}`).join(', ')}${parts.length === 1 ? ',' : ''})`, ...parts);
      }
      case 'slice':
        return named('&[$0]', all(pattern.elements));
      case 'or':
        return all(pattern.alternatives, owner);
      case 'ref': {
        const inner = this.guess(pattern.inner, owner);
        return pattern.inner.kind === 'slice' ? inner : named(pattern.mutable ? '&mut $0' : '&$0', inner);
      }
      case 'paren':
      case 'box':
        return this.guess(pattern.inner, owner);
      case 'expr':
        return typeOfValue(pattern.expr);
      case 'range':
        return merge(pattern.start && typeOfValue(pattern.start), pattern.end && typeOfValue(pattern.end));
      default:
        return undefined;
    }
  }

  private construct(
    names: readonly string[],
    shape: Fields['shape'],
    given: readonly (readonly [string, Guess])[],
    owner?: string,
  ): Guess {
    const [name = '', written] = names.toReversed();
    const first = given[0]?.[1];
    if (written && /^[a-z]/.test(written)) return named(written);
    if (!written || PRELUDE.test(written)) {
      if (name === 'Some' || name === 'None') return named('Option<$0>', first);
      if (name === 'Ok' || name === 'Err')
        return name === 'Ok' ? named('Result<$0, $1>', first, undefined) : named('Result<$0, $1>', undefined, first);
    }
    const parent = written ?? (owner === name ? undefined : owner);
    if (parent !== undefined && !written) this.imported.add(parent);
    const table = parent === undefined ? this.structs : this.variantsOf(parent);
    const fields = table.get(name) ?? { shape, types: new Map<string, Guess>() };
    table.set(name, fields);
    for (const [key, guess] of given) fields.types.set(key, merge(fields.types.get(key), guess));
    return named(parent ?? name);
  }

  private variantsOf(name: string): Map<string, Fields> {
    const variants = this.enums.get(name) ?? new Map<string, Fields>();
    this.enums.set(name, variants);
    return variants;
  }

  addVariant(owner: string, name: string): void {
    if (!this.variantsOf(owner).has(name)) this.construct([owner, name], 'unit', []);
  }

  addToEnums(variant: string): void {
    for (const name of this.enums.keys()) this.addVariant(name, variant);
  }

  /** What a message says is so, whatever the patterns suggest. */
  correct(change: (fields: Fields) => void): void {
    for (const table of [this.structs, ...this.enums.values()]) for (const fields of table.values()) change(fields);
  }

  dropVariant(name: string): void {
    for (const variants of this.enums.values()) variants.delete(name);
  }

  addHolder(name: string, field: string, type: string): void {
    this.construct([name], 'struct', [[field, named(type)]]);
  }

  print(guess: Guess): string {
    if (guess) return guess.form.replace(/\$(\d+)/g, (_, index: string) => this.print(guess.parts[Number(index)]));
    this.mentioned.set(UNSHOWN, 0);
    return UNSHOWN;
  }

  declarations(): string[] {
    const headOf = (name: string): string => {
      const parameters = Array.from({ length: this.mentioned.get(name) ?? 0 }, (_, index) => `T${index}`);
      return name + (this.quotedParameters.get(name) || (parameters.length > 0 ? `<${parameters.join(', ')}>` : ''));
    };
    const fieldsOf = ({ shape, types }: Fields): string => {
      const fields = [...types].map(([key, guess]) => (shape === 'struct' ? `${key}: ` : '') + this.print(guess));
      if (shape === 'unit') return '';
      const list = fields.join(', ') || (shape === 'struct' ? 'unshown: ' : '') + this.print(undefined);
      return shape === 'tuple' ? `(${list})` : ` { ${list} }`;
    };
    const declared = new Map<string, string>();
    for (const [name, fields] of this.structs)
      declared.set(name, `struct ${headOf(name)}${fieldsOf(fields)}${fields.shape === 'struct' ? '' : ';'}`);
    for (const [name, variants] of this.enums) {
      if (this.quotedItems.has(name)) continue;
      const lines = [...variants].map(
        ([variant, fields]) => `    ${this.quotedVariants.get(variant) ?? variant + fieldsOf(fields)},\n`,
      );
      declared.set(name, `enum ${headOf(name)} {\n${lines.join('')}}`);
    }
    for (const [name, text] of this.quotedItems) declared.set(name, text);
    for (const name of this.mentioned.keys()) if (!declared.has(name)) declared.set(name, `struct ${headOf(name)};`);
    return [...declared.values()];
  }
}

function namesOf({ segments }: Path): string[] {
  return segments.map(({ name }) => name);
}

export function merge(a: Guess, b: Guess): Guess {
  if (!a || !b) return a ?? b;
  if (a.form === b.form) return named(a.form, ...a.parts.map((part, index) => merge(part, b.parts[index])));
  // A binding's type, or a number without a suffix, says less than a pattern with parts or a suffix does.
  return a.form === ANY_INTEGER || b.parts.length > a.parts.length ? b : a;
}

function typeOfValue(expr: Expr): Guess {
  if (expr.kind === 'unary') return typeOfValue(expr.operand);
  if (expr.kind === 'path') return expr.path.segments.length === 2 ? named(namesOf(expr.path)[0] ?? '') : undefined;
  if (expr.kind !== 'literal') return undefined;
  const { literal } = expr;
  if (literal.kind === 'int' || literal.kind === 'float')
    return named(literal.suffix ?? (literal.kind === 'int' ? ANY_INTEGER : 'f64'));
  return named(
    { bool: 'bool', char: 'char', byte: 'u8', str: '&str', 'c-str': '&std::ffi::CStr', 'byte-str': '&[u8]' }[
      literal.kind
    ],
  );
}
