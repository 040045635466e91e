import type { Edition } from '../../base/edition';
import { LIMITS } from '../../base/limits';
import { joinSpans, narrowSpan, type Span } from '../../base/span';
import type { Ident, SyntaxProblem } from './ast';
import { isKeyword, isPathKeyword, sortOfKeyword } from './keywords';
import { limitProblem } from './problems';
import { CLOSERS, type Delimiter, type Fragment, type Group, type TokenTree } from './tokens';

/** Abandons the arm, statement or item being read. It is no `Error`, since a stack trace is slow and of no use here. */
export class Failure {
  constructor(readonly problem: SyntaxProblem) {}
}

/** What the grammar compares: a keyword, a name, punctuation or a group's opening delimiter. Otherwise nothing. */
function textOf(tree: TokenTree | undefined): string {
  if (tree === undefined) return '';
  if (tree.kind === 'punct' || tree.kind === 'ident') return tree.text;
  return tree.kind === 'group' ? tree.delimiter : '';
}

/** A cursor over token trees, with what every rule of the grammar needs. The rules are in grammar/. */
export class Parser {
  /** The tree at the cursor; nothing at the end of the enclosing group. */
  tree: TokenTree | undefined;
  text = '';
  kind: TokenTree['kind'] | undefined;
  /** Where the tree at the cursor stands among its neighbours. */
  private place: Span | undefined;
  index = 0;
  /** The span of what was last consumed. */
  previous: Span;
  readonly problems: SyntaxProblem[] = [];
  /** Set to find only where some syntax ends. What a macro has captured before is then not read again. */
  skimming = false;
  private group: Group | Fragment | undefined;
  private depth = 0;
  /** The most links on any path down the syntax being read. Later passes recurse once for each. */
  private links = 0;

  constructor(
    private trees: readonly TokenTree[],
    private readonly whole: Span,
    private readonly edition: Edition,
  ) {
    this.previous = narrowSpan(whole, whole.lo, whole.lo);
    this.seek(0);
  }

  /** The span of the tree at the cursor, or of the closing delimiter. */
  get here(): Span {
    if (this.place !== undefined) return this.place;
    if (this.group?.kind !== 'group') return this.index > 0 ? this.previous : this.whole;
    const { span } = this.group;
    return narrowSpan(span, span.hi - 1, span.hi);
  }

  seek(index: number): void {
    const { trees } = this;
    const tree = index < trees.length ? trees[index] : undefined;
    this.index = index;
    this.tree = tree;
    this.kind = tree?.kind;
    this.text = textOf(tree);
    this.place = tree?.kind === 'ident' || tree?.kind === 'raw-ident' ? (tree.metavariable ?? tree.span) : tree?.span;
  }

  /** Consumes one tree, and gives its span. */
  bump(): Span {
    const { place } = this;
    if (place === undefined) return this.previous;
    this.previous = place;
    this.seek(this.index + 1);
    return place;
  }

  peek(distance: number): TokenTree | undefined {
    const { trees } = this;
    const index = this.index + distance;
    return index >= 0 && index < trees.length ? trees[index] : undefined;
  }

  peekText(distance: number): string {
    return textOf(this.peek(distance));
  }

  at(text: string): boolean {
    return this.text === text;
  }

  atEnd(): boolean {
    return this.tree === undefined;
  }

  atKind(kind: TokenTree['kind']): boolean {
    return this.kind === kind;
  }

  eat(text: string): boolean {
    if (this.text !== text) return false;
    this.bump();
    return true;
  }

  /** Consumes one character of punctuation, splitting a token such as `>>` or `&&` if need be. */
  eatPart(character: string): boolean {
    const { tree } = this;
    if (this.text === character) return this.eat(character);
    if (tree?.kind !== 'punct' || tree.text.length === 1 || !tree.text.startsWith(character)) return false;
    const { span } = tree;
    this.previous = narrowSpan(span, span.lo, span.lo + 1);
    this.text = tree.text.slice(1);
    this.place = narrowSpan(span, span.lo + 1, span.hi);
    this.tree = { kind: 'punct', text: this.text, span: this.place };
    return true;
  }

  expect(text: string): void {
    if (!this.eat(text)) this.expected(`\`${text}\``);
  }

  /** The span from `start` to what was last consumed. */
  since(start: Span): Span {
    const { previous } = this;
    if (start === previous) return start;
    const joined = joinSpans(start, previous);
    // Where the two cannot be joined and the end speaks for both, that is one token: a group's closing delimiter.
    const isEndAlone = joined === previous && this.peek(-1)?.kind === 'group';
    return isEndAlone ? narrowSpan(joined, joined.hi - 1, joined.hi) : joined;
  }

  treesSince(index: number): TokenTree[] {
    return this.trees.slice(index, this.index);
  }

  editionAt(span: Span): Edition {
    return span.expansion?.edition ?? this.edition;
  }

  isKeyword(distance = 0): boolean {
    const tree = distance === 0 ? this.tree : this.peek(distance);
    return tree?.kind === 'ident' && isKeyword(tree.text, this.editionAt(tree.span));
  }

  isName(distance = 0): boolean {
    const kind = distance === 0 ? this.kind : this.peek(distance)?.kind;
    return kind === 'ident' ? !this.isKeyword(distance) : kind === 'raw-ident';
  }

  isSegment(distance = 0): boolean {
    return this.isName(distance) || isPathKeyword(distance === 0 ? this.text : this.peekText(distance));
  }

  name(): Ident {
    return this.isName() ? this.word() : this.expected('identifier');
  }

  /** Consumes a token as a name, be it a keyword or a number. */
  word(): Ident {
    const { tree } = this;
    if (!tree || tree.kind === 'group' || tree.kind === 'fragment') return this.expected('identifier');
    this.bump();
    return { name: tree.text, span: tree.span };
  }

  fragment(distance = 0): Fragment['fragment'] | undefined {
    if (distance === 0 && this.kind !== 'fragment') return undefined;
    const tree = this.peek(distance);
    return tree?.kind === 'fragment' ? tree.fragment : undefined;
  }

  /** Consumes a group without reading it. */
  anyGroup(): Group {
    const { tree } = this;
    if (tree?.kind !== 'group') return this.expected('one of `(`, `[`, or `{`');
    this.bump();
    return tree;
  }

  inGroup<T>(delimiter: Delimiter, read: (parser: Parser) => T): T {
    return this.text === delimiter ? this.inside(read) : this.expected(`\`${delimiter}\``);
  }

  /** Reads the whole of the group or fragment at the cursor. Even on failure, the cursor ends up after it. */
  inside<T>(read: (parser: Parser) => T): T {
    const { tree, trees, index, group } = this;
    if (tree?.kind !== 'group' && tree?.kind !== 'fragment') return this.expected('a delimiter');
    this.trees = tree.trees;
    this.group = tree;
    this.seek(0);
    const links = this.links;
    try {
      this.descend();
      const result = read(this);
      if (this.tree) this.expected(this.closer);
      return result;
    } finally {
      this.ascend(links);
      this.trees = trees;
      this.group = group;
      this.previous = tree.span;
      this.seek(index + 1);
    }
  }

  /** Reads elements parted by commas up to the end of the group. */
  commaSeparated<T>(read: (parser: Parser) => T): T[] {
    if (!this.tree) return [];
    // An array that grows from empty takes room for seventeen, and most lists have one element.
    const elements = [read(this)];
    while (this.tree) {
      if (!this.eat(',')) this.expected(`one of \`,\` or ${this.closer}`);
      if (this.tree) elements.push(read(this));
    }
    return elements.length > 1 ? elements.slice() : elements;
  }

  list<T>(delimiter: Delimiter, read: (parser: Parser) => T): T[] {
    const { tree } = this;
    if (this.text !== delimiter || tree?.kind !== 'group') return this.expected(`\`${delimiter}\``);
    if (tree.trees.length > 0) return this.inside(() => this.commaSeparated(read));
    this.bump();
    return [];
  }

  /** Reads something that nests without delimiters, such as the operand of `-`. */
  nested<T>(read: (parser: Parser) => T): T {
    const links = this.links;
    try {
      this.descend();
      return read(this);
    } finally {
      this.ascend(links);
    }
  }

  /** Starts counting the links of a chain such as `a + b + c`. The result is for `endChain`. */
  startChain(): number {
    const { links } = this;
    this.links = 0;
    return links;
  }

  link(): void {
    if (++this.links <= LIMITS['chain length'].most) return;
    this.links = 0;
    throw new Failure(limitProblem('chain length', this.here));
  }

  endChain(outerLinks: number): void {
    if (outerLinks > this.links) this.links = outerLinks;
  }

  private descend(): void {
    this.links = 0;
    if (++this.depth > LIMITS.nesting.most) throw new Failure(limitProblem('nesting', this.here));
  }

  private ascend(outerLinks: number): void {
    this.depth--;
    this.endChain(outerLinks);
  }

  /** Reports a problem that the grammar can read past. */
  report(message: string, span: Span, more?: Pick<SyntaxProblem, 'code' | 'replacement' | 'advice'>): void {
    this.problems.push({ message, span, ...more });
  }

  /** Reports a caught failure, unless it only repeats the last. */
  recover(thrown: unknown): void {
    if (!(thrown instanceof Failure)) throw thrown;
    const last = this.problems.at(-1);
    const { limit, span } = thrown.problem;
    if (last?.span.lo !== span.lo && (!limit || limit !== last?.limit)) this.problems.push(thrown.problem);
  }

  fail(message: string, span: Span = this.here, advice?: SyntaxProblem['advice']): never {
    throw new Failure(advice ? { message, span, advice } : { message, span });
  }

  expected(what: string): never {
    const { here } = this;
    const span = this.atKind('group') ? narrowSpan(here, here.lo, here.lo + 1) : here;
    return this.fail(`expected ${what}, found ${this.found}`, span);
  }

  /** The tree at the cursor, as rustc names it. */
  get found(): string {
    const { tree } = this;
    if (!tree) return this.closer;
    if (tree.kind === 'fragment') return `\`${tree.fragment}\` metavariable`;
    if (tree.kind === 'group') return `\`${tree.delimiter}\``;
    if (tree.kind === 'raw-ident') return `\`r#${tree.text}\``;
    return this.isKeyword() ? `${sortOfKeyword(tree.text)} \`${tree.text}\`` : `\`${tree.text}\``;
  }

  private get closer(): string {
    return this.group?.kind === 'group' ? `\`${CLOSERS[this.group.delimiter]}\`` : '`<eof>`';
  }
}
