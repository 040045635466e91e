/** Turns a file of declarations into claims about the real std. */
import { readStdFile } from '../../engine/rust/stdlib/files';
import type * as ast from '../../engine/rust/syntax/ast';
import { parseFile } from '../../engine/rust/syntax/parse';
import type { Claim, ClaimsInScope } from './claim';
import { enumClaims, structClaims } from './data-claims';
import { sameType, Spelling } from './spelling';

const SIGNED = ['i8', 'i16', 'i32', 'i64', 'i128', 'isize'];
const UNSIGNED = ['u8', 'u16', 'u32', 'u64', 'u128', 'usize'];
const PLACEHOLDERS = { Int: [...SIGNED, ...UNSIGNED], Signed: SIGNED, Unsigned: UNSIGNED, Float: ['f32', 'f64'] };

/** The two functions that rustc lets nobody point to. Their signatures go unjudged. */
const NO_POINTER = new Set(['self::transmute', '<This as Drop<>>::drop']);

export function claimsOf(file: string, source: string): ClaimsInScope {
  const { items, problems } = parseFile(file, source, 2021);
  if (problems[0]) throw new Error(`${file}: ${problems[0].message}`);
  const module = publicModuleOf(file);
  const spelling = new Spelling(source);
  return {
    file,
    imports: items.flatMap((item) => importsOf(item, module, spelling)),
    claims: items.flatMap((item) => itemClaims(item, spelling)).flatMap(withoutPlaceholders),
  };
}

/** The real module in which the items of a file are found. */
function publicModuleOf(file: string): string {
  const segments = file.replace(/(^lib)?\.rs$/, '').split('/');
  const parent = readStdFile(segments.length > 1 ? `${segments.slice(0, -1).join('/')}.rs` : 'lib.rs');
  if (!parent?.includes(`pub mod ${segments.at(-1) ?? ''};`)) segments.pop();
  return ['::std', ...segments].join('::');
}

function importsOf(item: ast.Item, module: string, spelling: Spelling): string[] {
  if (item.kind === 'use') {
    if (item.visibility.kind !== 'public') {
      const prefix = spelling.of(item.tree).replace(/::(\w+|\{[^}]*\})$/, '');
      return namesIn(item.tree).map((name) => importOf(prefix, name));
    }
    return namesIn(item.tree).map((name) => importOf(module, name));
  }
  if (item.visibility.kind !== 'public' || !('name' in item) || !item.name) return [];
  return [importOf(module, item.kind === 'mod' ? `${item.name.name}::{}` : item.name.name)];
}

function importOf(module: string, name: string): string {
  // std does not re-export this trait of core.
  return `use ${name === 'SlicePattern' ? '::core::slice' : module}::${name};`;
}

function namesIn(tree: ast.UseTree): string[] {
  return tree.kind === 'group' ? tree.trees.flatMap(namesIn) : tree.prefix.segments.slice(-1).map(({ name }) => name);
}

function withoutPlaceholders(claim: Claim): Claim[] {
  for (const [placeholder, primitives] of Object.entries(PLACEHOLDERS)) {
    const word = new RegExp(`\\b${placeholder}\\b`, 'g');
    if (!word.test(claim.about)) continue;
    return primitives.map((type) => ({ about: claim.about.replace(word, type), code: claim.code.replace(word, type) }));
  }
  return [claim];
}

function itemClaims(item: ast.Item, spelling: Spelling): Claim[] {
  if (item.kind === 'enum') return enumClaims(item, spelling);
  if (item.kind === 'struct' || item.kind === 'union') return structClaims(item, spelling);
  if (item.kind === 'trait') return traitClaims(item, spelling);
  if (item.kind === 'impl') return implClaims(item, spelling);
  return memberClaims(item, 'self', spelling);
}

function traitClaims(item: ast.ItemOf<'trait'>, outer: Spelling): Claim[] {
  const trait = outer.applied(item);
  const spelling = outer
    .withSelf('This')
    .withGenerics(item.generics)
    .with(['This'], [`This: ${trait}`]);
  const bounds = (subject: string, paths: readonly ast.Path[]) =>
    paths.map((path) => `${subject}: ${spelling.of(path)}`).map((about) => ({ about, code: spelling.proof(about) }));
  return [
    ...bounds('This', item.supertraits),
    ...item.items.flatMap((member) => {
      if (member.kind !== 'alias') return memberClaims(member, `<This as ${trait}>`, spelling);
      const type = `<This as ${trait}>::${member.name.name}`;
      return [{ about: type, code: spelling.fn('check', sameType(type, type)) }, ...bounds(type, member.bounds)];
    }),
  ];
}

function implClaims(item: ast.ItemOf<'impl'>, outer: Spelling): Claim[] {
  const written = outer.of(item.selfType);
  const type = item.selfType.kind === 'dyn' ? `(${written})` : written;
  const spelling = outer.withSelf(type).withGenerics(item.generics);
  if (!item.trait) return item.items.flatMap((member) => memberClaims(member, `<${type}>`, spelling));
  const trait = spelling.of(item.trait);
  return [
    { about: `${type}: ${trait}`, code: spelling.proof(`${type}: ${trait}`) },
    ...item.items.flatMap((member) => memberClaims(member, `<${type} as ${trait}>`, spelling)),
  ];
}

function memberClaims(item: ast.Item, owner: string, spelling: Spelling): Claim[] {
  if (item.kind === 'fn') return [signatureClaim(item, owner, spelling)].filter(({ about }) => !NO_POINTER.has(about));
  if (item.kind === 'alias' && item.type) {
    const about = `${owner}::${spelling.applied(item)}`;
    return [{ about, code: spelling.withGenerics(item.generics).fn('check', sameType(about, spelling.of(item.type))) }];
  }
  if (item.kind !== 'const' || !item.type) return [];
  const about = `${owner}::${item.name.name}`;
  const type = spelling.of(item.type);
  if (!item.value) return [{ about, code: spelling.fn('check', `let _: ${type} = ${about};`) }];
  const values = `let (ours, real): (${type}, ${type}) = (${spelling.verbatim(item.value)}, ${about});`;
  return [{ about, code: `${values} ::std::assert!(ours == real || (ours != ours && real != real))` }];
}

/** A function becomes a pointer only of its exact signature. */
function signatureClaim(item: ast.ItemOf<'fn'>, owner: string, outer: Spelling): Claim {
  let spelling = outer.withGenerics(item.generics);
  const inputs = item.params.map(({ type }, index) => {
    if (type?.kind !== 'impl') return type ? spelling.of(type) : '_';
    const param = `Impl${index}`;
    spelling = spelling.with([param], [spelling.of(type).replace('impl', `${param}:`)]);
    return param;
  });
  const output = item.output ? spelling.of(item.output) : '()';
  const about = `${owner}::${item.name.name}`;
  const abi = owner.startsWith('<This as Fn') ? 'rust-call' : 'Rust';
  const pointer = `${item.unsafe ? 'unsafe ' : ''}extern "${abi}" fn(${inputs.join(', ')}) -> ${output}`;
  const args = item.generics.params.map(({ name }) => name).join(', ');
  return { about, code: spelling.fn('check', `let _: ${pointer} = ${about}::<${args}>;`) };
}
