/** Declarative macros: a call is matched against each rule in turn, and the first that fits is transcribed. */
import type { Edition } from '../../base/edition';
import { LIMITS, LimitPassed, type LimitName } from '../../base/limits';
import type { Expansion } from '../../base/span';
import type { ItemOf, MacroCall, SyntaxProblem } from '../syntax/ast';
import { isToken, type TokenTree } from '../syntax/tokens';
import type { ExpansionBudget } from './budget';
import { matchRule } from './match-rule';
import { compileMatcher, type Matcher } from './matcher';
import { findMismatch } from './mismatch';
import { MalformedMacro, parseTemplate, type Template } from './template';
import { Transcriber } from './transcribe';

export { ExpansionBudget } from './budget';

export interface MacroOptions {
  readonly crate: string;
  readonly edition: Edition;
  /** `#[macro_export(local_inner_macros)]`: the macros that the body calls are those of its own crate. */
  readonly localInnerMacros?: boolean | undefined;
}

interface Rule {
  readonly matcher: Matcher;
  readonly body: readonly Template[];
}

export interface Macro extends MacroOptions {
  readonly name: string;
  readonly definedIn: Expansion | undefined;
  /** Compiled on the first call, since most macros in scope are never called. */
  readonly rules: () => readonly Rule[];
}

export type MacroResult = Readonly<
  | { kind: 'expanded'; trees: readonly TokenTree[]; expansion: Expansion }
  | { kind: 'no-match'; problem: SyntaxProblem | undefined }
  | { kind: 'malformed'; message: string }
  | { kind: 'limit'; limit: LimitName; message: string }
>;

export function compileMacro({ name, rules }: ItemOf<'macro-rules'>, options: MacroOptions): Macro {
  let compiled: readonly Rule[] | undefined;
  return {
    ...options,
    name: name.name,
    definedIn: rules.span.expansion,
    rules: () => (compiled ??= compileRules(rules.trees, options)),
  };
}

function compileRules(trees: readonly TokenTree[], { edition, localInnerMacros = false }: MacroOptions): Rule[] {
  const rules: Rule[] = [];
  for (let at = 0; at < trees.length; at += 4) {
    // Rules that start with `attr(…)` or `derive()` serve as attributes, never as calls.
    const first = at;
    while (trees[at]?.kind === 'ident') at += isToken(trees[at], 'unsafe') ? 1 : 2;
    const [matcher, arrow, body, end] = trees.slice(at, at + 4).map(openBlock);
    if (matcher?.kind !== 'group' || !isToken(arrow, '=>') || body?.kind !== 'group' || (end && !isToken(end, ';'))) {
      throw new MalformedMacro('each rule of a macro must have the form `(…) => { … };`');
    }
    if (at > first) continue;
    rules.push({
      matcher: compileMatcher(parseTemplate(matcher.trees, { isMatcher: true, localInnerMacros: false }), edition),
      body: parseTemplate(body.trees, { isMatcher: false, localInnerMacros }),
    });
  }
  return rules;
}

function openBlock(tree: TokenTree): TokenTree {
  return tree.kind === 'fragment' && tree.trees[0] ? openBlock(tree.trees[0]) : tree;
}

export function expandMacro(macro: Macro, call: MacroCall, budget: ExpansionBudget): MacroResult {
  const { name, crate, definedIn, edition } = macro;
  const enclosing = call.span.expansion ?? call.body.span.expansion;
  const depth = enclosing ? enclosing.depth + 1 : 0;
  try {
    if (depth >= LIMITS['macro recursion'].most) throw new LimitPassed('macro recursion');
    for (const [rule, { matcher, body }] of macro.rules().entries()) {
      const bindings = matchRule(matcher, call.body, edition, budget);
      if (!bindings) continue;
      const expansion: Expansion = { macroName: name, rule, callSite: call.span, crate, definedIn, depth, edition };
      return { kind: 'expanded', trees: new Transcriber(bindings, expansion, budget).transcribe(body), expansion };
    }
    const matchers = macro.rules().map(({ matcher }) => matcher);
    return { kind: 'no-match', problem: findMismatch(matchers, call, edition, budget) };
  } catch (thrown) {
    if (thrown instanceof MalformedMacro) return { kind: 'malformed', message: thrown.message };
    if (!(thrown instanceof LimitPassed)) throw thrown;
    return { kind: 'limit', limit: thrown.limit, message: `expanding \`${name}!\` ${thrown.message}` };
  }
}
