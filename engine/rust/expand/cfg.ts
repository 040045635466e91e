import type { Attribute } from '../syntax/ast';
import { parseMeta } from '../syntax/grammar/attributes';
import { Parser } from '../syntax/parser';
import { isToken, type TokenTree } from '../syntax/tokens';
import { hasAttribute, listedBy, splitAtCommas, stringOf } from './attributes';

const ATOMICS = ['', '_load_store', '_equal_alignment'].flatMap((ability) =>
  ['', '=8', '=16', '=32', '=64', '=ptr'].map((width) => `target_has_atomic${ability}${width}`),
);

/** What rustc sets for a debug build on 64-bit Linux, with the unstable options that std depends on. */
const HOST = `debug_assertions panic=unwind unix target_abi= target_arch=x86_64 target_endian=little target_env=gnu
  target_family=unix target_feature=fxsr target_feature=sse target_feature=sse2 target_os=linux target_pointer_width=64
  target_vendor=unknown fmt_debug=full overflow_checks relocation_model=pic target_thread_local ub_checks`;

/** The names that rustc, Cargo and their tools set, and those of `cfg`'s own operators. */
const STANDARD_NAME =
  /^(all|any|not|true|false|feature|test|doc|doctest|docsrs|miri|clippy|unix|windows|panic|debug_assertions|target_\w+)$/;

/** The options that conditional compilation asks about. */
export class Cfg {
  private readonly options = new Set([...HOST.split(/\s+/), ...ATOMICS]);

  /** Each spec is as rustc's `--cfg` takes it, `test` or `feature="std"`; the quotes may be left out. */
  constructor(
    specs: Iterable<string> = [],
    private readonly hasBuildScript = false,
  ) {
    for (const spec of specs) this.options.add(spec.trim().replace(/\s*=\s*"?(.*?)"?$/s, '=$1'));
  }

  has(option: string): boolean {
    return this.options.has(option);
  }

  /** Whether the code under these attributes is compiled. A `#[test]` is, only under `--cfg test`. */
  isEnabled(attributes: readonly Attribute[]): boolean {
    if (attributes.length === 0) return true;
    return this.applied(attributes).every((attribute) => {
      if (attribute.path === 'test' || attribute.path === 'bench') return this.options.has('test');
      return attribute.path !== 'cfg' || listedBy(attribute).every((predicate) => this.evaluate(predicate));
    });
  }

  /** The attributes with each `cfg_attr` replaced by what it gives. */
  applied(attributes: readonly Attribute[]): readonly Attribute[] {
    if (!hasAttribute(attributes, 'cfg_attr')) return attributes;
    return attributes.flatMap((attribute) => {
      if (attribute.path !== 'cfg_attr') return [attribute];
      const [predicate, ...given] = listedBy(attribute);
      if (!predicate || !this.evaluate(predicate)) return [];
      return this.applied(given.flatMap((trees) => readAttribute(trees, attribute)));
    });
  }

  /** Why what these attributes decide is a guess, where they ask about an option that a build script may set. */
  doubtAbout(attributes: readonly Attribute[]): string | undefined {
    if (!this.hasBuildScript) return undefined;
    const predicates = attributes.filter(({ path }) => path === 'cfg' || path === 'cfg_attr');
    const name = predicates
      .flatMap((attribute) => namesIn(listedBy(attribute)[0] ?? []))
      .find((each) => !STANDARD_NAME.test(each) && !this.options.has(each));
    return name && `the build script, which is never run, may set \`cfg(${name})\``;
  }

  /** Evaluates what stands between the parentheses of `cfg(…)`. */
  holds(trees: readonly TokenTree[]): boolean {
    return this.evaluate(splitAtCommas(trees)[0] ?? []);
  }

  private evaluate([name, second, value]: readonly TokenTree[]): boolean {
    if (name?.kind !== 'ident' && name?.kind !== 'raw-ident') return false;
    if (!second) return isToken(name, 'true') || this.options.has(name.text);
    if (second.kind !== 'group') return this.options.has(`${name.text}=${stringOf(value)}`);
    const results = splitAtCommas(second.trees).map((operand) => this.evaluate(operand));
    if (name.text === 'all') return results.every(Boolean);
    if (name.text === 'any') return results.some(Boolean);
    return name.text === 'not' && results[0] === false;
  }
}

function namesIn(trees: readonly TokenTree[]): string[] {
  return trees.flatMap((tree) => ('trees' in tree ? namesIn(tree.trees) : tree.kind === 'ident' ? tree.text : []));
}

function readAttribute(trees: readonly TokenTree[], { span }: Attribute): Attribute[] {
  const p = new Parser(trees, span, 2015);
  try {
    return [parseMeta(p)];
  } catch (thrown) {
    p.recover(thrown);
    return [];
  }
}
