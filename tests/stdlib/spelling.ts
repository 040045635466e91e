import type { Span } from '../../engine/base/span';
import type * as ast from '../../engine/rust/syntax/ast';

/** The arguments of `Fn(..)` and `fn(..)`, whose lifetimes must stay general, or else a lifetime to be fixed. */
const LIFETIME = /\b(?:Fn|FnMut|FnOnce|fn)\((?:[^()]|\([^()]*\))*\)(?: -> [^+]*)?|&(?!')|'\w+/g;

/**
 * Spells the parts of a declaration for use inside a free function with the same generic parameters.
 * The engine ignores lifetimes, so all become `'static`.
 */
export class Spelling {
  constructor(
    private readonly source: string,
    private readonly selfType = 'Self',
    private readonly params: readonly string[] = [],
    private readonly predicates: readonly string[] = [],
  ) {}

  verbatim({ span }: { readonly span: Span }): string {
    return this.source.slice(span.lo, span.hi);
  }

  of(node: { readonly span: Span }): string {
    return this.verbatim(node)
      .replaceAll('crate::', '::std::')
      .replace(LIFETIME, respelled)
      .replace(/\b[Ss]elf\b/g, this.selfType);
  }

  /** A declared type or trait, applied to its own parameters. */
  applied({ name, generics }: { readonly name: ast.Ident; readonly generics: ast.Generics }): string {
    const lifetimes = /^<('\w+(?:, )?)+/.exec(this.source.slice(name.span.hi))?.[0].match(/'/g) ?? [];
    return `${name.name}<${[...lifetimes.map(() => "'static"), ...generics.params.map((p) => p.name)].join(', ')}>`;
  }

  withSelf(selfType: string): Spelling {
    return new Spelling(this.source, selfType, this.params, this.predicates);
  }

  withGenerics({ params, predicates }: ast.Generics): Spelling {
    return this.with(
      params.map(({ name, constType }) => (constType ? `const ${name}: ${this.of(constType)}` : name)),
      predicates.map(({ subject, bounds }) => `${this.of(subject)}: ${bounds.map((b) => this.of(b)).join(' + ')}`),
    );
  }

  with(params: readonly string[], predicates: readonly string[]): Spelling {
    return new Spelling(this.source, this.selfType, [...this.params, ...params], [...this.predicates, ...predicates]);
  }

  /** A function that may assume all the bounds so far. */
  fn(name: string, body: string, inputs = ''): string {
    const params = this.params.map((param) => (param.startsWith('const ') ? param : `${param}: 'static`));
    const predicates = this.predicates.flatMap((predicate) => [predicate, ...undeclaredBounds(predicate)]);
    return `fn ${name}<${params.join(', ')}>(${inputs}) where ${predicates.join(', ')} { ${body} }`;
  }

  /** Code that compiles only if the predicate follows from the bounds so far. */
  proof(predicate: string): string {
    const args = this.params.map((param) => param.replace(/^const (\w+).*/, '$1'));
    return this.with([], [predicate]).fn('needs', '') + this.fn('check', `needs::<${args.join(', ')}>()`);
  }
}

function respelled(found: string): string {
  if (found === '&') return "&'static ";
  return found.startsWith("'") ? "'static" : found.replace(/'\w+/g, "'_");
}

/** The declarations leave out the unstable bounds on a pattern's searcher and on a call's arguments. */
function undeclaredBounds(predicate: string): string[] {
  const pattern = /^(\w+): Pattern$/.exec(predicate)?.[1];
  if (pattern) return [`for<'a> <${pattern} as Pattern>::Searcher<'a>: ::std::str::pattern::DoubleEndedSearcher<'a>`];
  const args = /\b(?:Async)?Fn\w*<(\w+)>/.exec(predicate)?.[1];
  return args ? [`${args}: ::std::marker::Tuple`] : [];
}

/** A statement that compiles only if the two types are the same. */
export function sameType(left: string, right: string): string {
  return `let _: ::std::marker::PhantomData<${left}> = ::std::marker::PhantomData::<${right}>;`;
}
