import type { Expansion, Span } from '../../base/span';
import { isToken, type Token, type TokenTree } from '../syntax/tokens';
import { stringOf } from './attributes';
import type { ExpansionBudget } from './budget';
import type { Binding, Bindings, Capture } from './match-rule';
import { MalformedMacro, variablesIn, type Template } from './template';

type TemplateOf<Kind extends Template['kind']> = Template & { kind: Kind };

/** Writes out a rule's body for one call. The body's own tokens get the call's mark; captured ones keep theirs. */
export class Transcriber {
  /** The repetitions being written, outermost first. */
  private readonly rounds: { index: number; readonly length: number }[] = [];
  private readonly marks = new Map<Expansion | undefined, Expansion>();

  constructor(
    private readonly bindings: Bindings,
    private readonly expansion: Expansion,
    private readonly budget: ExpansionBudget,
  ) {}

  transcribe(parts: readonly Template[], output: TokenTree[] = []): TokenTree[] {
    this.budget.spend(parts.length);
    for (const part of parts) {
      switch (part.kind) {
        case 'tree':
          output.push(this.marked(part.tree));
          break;
        case 'group': {
          const { delimiter, parts: inner, span } = part;
          output.push({ kind: 'group', delimiter, trees: this.transcribe(inner), span: this.mark(span) });
          break;
        }
        case 'crate':
          output.push({ kind: 'ident', text: '$crate', span: this.mark(part.span) });
          break;
        case 'variable':
          this.substitute(part, output, parts.length === 1 && this.rounds.length > 0);
          break;
        case 'repetition':
          this.repeat(part, output);
          break;
        case 'function':
          if (part.name !== 'ignore') output.push(this.evaluate(part));
          break;
      }
    }
    return output;
  }

  /** Where one macro wrote another, the body's tokens differ in their marks already, and must go on differing. */
  private mark({ file, lo, hi, expansion: definedIn }: Span): Span {
    let expansion = definedIn === this.expansion.definedIn ? this.expansion : this.marks.get(definedIn);
    if (!expansion) this.marks.set(definedIn, (expansion = { ...this.expansion, definedIn }));
    return { file, lo, hi, expansion };
  }

  private marked(tree: TokenTree): TokenTree {
    if (tree.kind === 'group' || tree.kind === 'fragment') {
      this.budget.spend(tree.trees.length);
      return { ...tree, trees: tree.trees.map((inner) => this.marked(inner)), span: this.mark(tree.span) };
    }
    // An outer macro's `$crate` still names that macro's crate.
    return tree.text === '$crate' ? tree : { kind: tree.kind, text: tree.text, span: this.mark(tree.span) };
  }

  /** The variable's binding in the current round of each repetition. */
  private lookUp(name: string): Binding | undefined {
    let binding = this.bindings.get(name);
    for (const { index } of this.rounds) if (Array.isArray(binding)) binding = binding[index];
    return binding;
  }

  private substitute({ dollar, name, span }: TemplateOf<'variable'>, output: TokenTree[], repeatsAlone: boolean): void {
    const binding = this.lookUp(name.text);
    if (Array.isArray(binding)) throw new MalformedMacro(`variable \`${name.text}\` is still repeating at this depth`);
    // A variable that is not this macro's belongs to one that it defines.
    if (!binding) output.push(this.marked(dollar), this.marked(name));
    else {
      this.budget.spendOn(binding.tree);
      output.push(repeatsAlone && binding.as === 'tree' ? binding.tree : pasted(binding, this.mark(span)));
    }
  }

  private repeat({ parts, separator }: TemplateOf<'repetition'>, output: TokenTree[]): void {
    let length: number | undefined;
    for (const name of variablesIn(parts)) {
      const binding = this.lookUp(name);
      if (!Array.isArray(binding)) continue;
      if (length !== undefined && length !== binding.length) {
        throw new MalformedMacro(`meta-variable \`${name}\` repeats ${binding.length} times, but another ${length}`);
      }
      length = binding.length;
    }
    if (length === undefined) throw new MalformedMacro('a repetition holds no variable that repeats at this depth');
    const round = { index: 0, length };
    this.rounds.push(round);
    for (; round.index < length; round.index++) {
      if (separator && round.index > 0) output.push(this.marked(separator));
      this.transcribe(parts, output);
    }
    this.rounds.pop();
  }

  private evaluate({ name, parts, span }: TemplateOf<'function'>): Token {
    const marked = this.mark(span);
    if (name === 'concat') {
      const pieces = this.transcribe(parts).filter((tree) => !isToken(tree, ','));
      return { kind: 'ident', text: pieces.map(spelling).join(''), span: marked };
    }
    const last = parts.at(-1);
    const depth = last?.kind === 'tree' && last.tree.kind === 'literal' ? Number(last.tree.text) : 0;
    const round = this.rounds.at(-1 - depth);
    let value: number | undefined;
    if (name === 'index') value = round?.index;
    else if (name === 'len') value = round?.length;
    else if (name === 'count') value = count(this.lookUp(variablesIn(parts)[0] ?? ''), depth);
    if (value === undefined) throw new MalformedMacro(`\`\${${name}(…)}\` has no value here`);
    return { kind: 'literal', text: String(value), span: marked };
  }
}

/** A capture as it stands in the output, where its variable has the span `variable`. */
function pasted({ tree, as }: Capture, variable: Span): TokenTree {
  if (as === 'tree') return { ...tree, span: { ...tree.span, pastedAt: variable } };
  if (tree.kind === 'fragment' || tree.kind === 'group') return { ...tree, span: variable };
  return { kind: tree.kind, text: tree.text, span: tree.span, metavariable: variable };
}

function spelling(tree: TokenTree): string {
  return stringOf(tree) ?? ('trees' in tree ? tree.trees.map(spelling).join('') : tree.text);
}

/** How many things a variable holds, `depth` repetitions out from the innermost. */
function count(binding: Binding | undefined, depth: number): number | undefined {
  if (!Array.isArray(binding)) return undefined;
  const levels = [binding];
  for (let level = binding; level.some((inner) => Array.isArray(inner));) levels.push((level = level.flat()));
  return levels.at(-1 - depth)?.length;
}
