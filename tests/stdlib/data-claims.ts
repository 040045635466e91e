/** What the declaration of an enum or struct claims. */
import { attributeWords, hasAttribute } from '../../engine/rust/expand/attributes';
import type * as ast from '../../engine/rust/syntax/ast';
import type { Claim } from './claim';
import type { Spelling } from './spelling';

type Enum = ast.ItemOf<'enum'>;
type Struct = ast.ItemOf<'struct' | 'union'>;

const DERIVABLE: Readonly<Record<string, string>> = {
  Clone: 'clone',
  Copy: 'marker',
  Debug: 'fmt',
  Default: 'default',
  Eq: 'cmp',
  Hash: 'hash',
  Ord: 'cmp',
  PartialEq: 'cmp',
  PartialOrd: 'cmp',
};

export function enumClaims(item: Enum, outer: Spelling): Claim[] {
  const name = item.name.name;
  const spelling = outer.withGenerics(item.generics);
  const type = spelling.applied(item);
  const stable = item.variants.filter((variant) => !hasAttribute(variant.attributes, 'unstable'));
  const open = hasAttribute(item.attributes, 'non_exhaustive') || stable.length < item.variants.length;
  const match = (variants: readonly ast.Variant[], rest: string) => {
    const arms = variants.map((variant) => `${name}::${variant.name.name} { .. } => {}`).join(' ');
    const body = `#[deny(non_exhaustive_omitted_patterns)] match value { ${arms} ${rest} }`;
    return spelling.fn('check', body, `value: ${type}`);
  };
  const count = `::std::mem::variant_count::<${name}<${item.generics.params.map(() => '()').join(', ')}>>()`;
  return [
    { about: `the number of variants of ${name}`, code: `::std::assert!(${count} == ${item.variants.length})` },
    { about: `whether ${name} is exhaustive`, code: match(stable, ''), ...(open && { refusal: /`_` not covered/ }) },
    ...item.variants.map((variant): Claim => {
      const path = `${name}::${variant.name.name}`;
      const code = spelling.fn('check', destructuring(path, variant, spelling), `value: ${type}`);
      return { about: path, code, ...(!stable.includes(variant) && { refusal: /unstable library feature/ }) };
    }),
    // rustc lists missing variants in the order of their declaration.
    ...stable.slice(1).map((second, index): Claim => {
      const pair = stable.slice(index, index + 2).map((variant) => variant.name.name);
      const others = stable.filter((variant) => variant !== second && variant !== stable[index]);
      return {
        about: `the order of ${pair.join(' and ')} in ${name}`,
        code: match(others, open ? '_ => {}' : ''),
        refusal: new RegExp(pair.map((variant) => `\\b${variant}\\b`).join('[^`]*`(?:,| and) `[^`]*')),
      };
    }),
    ...deriveClaims(item, spelling),
  ];
}

export function structClaims(item: Struct, outer: Spelling): Claim[] {
  const name = item.name.name;
  const spelling = outer.withGenerics(item.generics);
  const opaque = item.fields.some((field) => field.visibility.kind !== 'public');
  const closed = opaque || hasAttribute(item.attributes, 'non_exhaustive');
  const body = closed
    ? `let ${name}${item.shape === 'tuple' ? '(..)' : ' {}'} = *value;`
    : destructuring(name, item, spelling);
  const code = spelling.fn('check', body, `value: ${closed ? '&' : ''}${spelling.applied(item)}`);
  const refusal = /(inaccessible|private) fields|marked as non-exhaustive|union patterns/;
  return [{ about: `the fields of ${name}`, code, ...(closed && { refusal }) }, ...deriveClaims(item, spelling)];
}

function destructuring(path: string, { shape, fields }: ast.Variant | Struct, spelling: Spelling): string {
  const names = fields.map((field, index) => field.name?.name ?? `field${index}`);
  const pattern = { unit: `self::${path}`, tuple: `${path}(${names.join()})`, struct: `${path} { ${names.join()} }` };
  const types = fields.map((field) => `${spelling.of(field.type)},`).join(' ');
  // Inside a tuple that is already built, no field can coerce to a type that it does not have.
  const values = names.map((name) => `${name},`).join(' ');
  return `if let ${pattern[shape]} = value { let fields = (${values}); let _: (${types}) = fields; }`;
}

function deriveClaims(item: Enum | Struct, spelling: Spelling): Claim[] {
  const type = spelling.applied(item);
  return [...attributeWords(item.attributes, 'derive')].map((derive) => {
    const trait = `::std::${DERIVABLE[derive] ?? ''}::${derive}`;
    // Only a derived `PartialEq` lets a constant of the type be a pattern.
    const bound = derive === 'PartialEq' ? `${trait} + ::std::marker::StructuralPartialEq` : trait;
    const given = item.generics.params.filter((param) => !param.constType).map(({ name }) => `${name}: ${bound}`);
    return { about: `${item.name.name} derives ${derive}`, code: spelling.with([], given).proof(`${type}: ${bound}`) };
  });
}
