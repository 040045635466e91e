/** Finds the macro that a call names, and turns the call into syntax. */
import { LIMITS, LimitPassed } from '../../base/limits';
import type { RunBudget } from '../../base/run-budget';
import { contains, outermostCall, type Expansion, type Span } from '../../base/span';
import { hasAttribute } from '../expand/attributes';
import { ExpansionBudget } from '../expand/budget';
import type * as ast from '../syntax/ast';
import type { NodeKind, Nodes } from '../syntax/fragments';
import { isToken, type TokenTree } from '../syntax/tokens';
import { selectedArm } from './cfg-select';
import type { Crate, MacroDef } from './definitions';
import { mismatchFinding, syntaxFinding } from './findings';
import { outputOf, parseOutput, type MacroOutput, type NoOutput } from './macro-outputs';
import { printPath, resolvePath } from './paths';
import type { Expanded } from './program';
import { isUnbuiltTest } from './supplementary';
import type { LexicalScope } from './tables';

/** An `unresolved` call may yet be expanded, once more imports and macros have been worked out. */
export type Attempt<Node> = Expanded<Node> | { readonly kind: 'unresolved'; readonly reason: string };

/** What one call in the source has cost, with all the calls that it led to. */
interface Account {
  tokens: number;
  passedLimit: boolean;
}

export class MacroExpander {
  /** By call site, which all the hygiene marks of one call share. */
  private readonly expansions = new Map<Span, { macro: MacroDef; trees: readonly TokenTree[] }>();
  private readonly selections = new Map<ast.MacroCall, MacroOutput>();
  private readonly accounts = new Map<string, Account>();
  private readonly unresolved = new Set<ast.MacroCall>();

  constructor(private readonly budget: RunBudget<object>) {}

  expansionOf(expansion: Expansion): { macro: MacroDef; trees: readonly TokenTree[] } | undefined {
    return this.expansions.get(expansion.callSite);
  }

  /** The crate whose macro wrote the text at `span`. */
  crateOf({ expansion }: Span): Crate | undefined {
    return expansion && this.expansionOf(expansion)?.macro.crate;
  }

  expand<Kind extends NodeKind>(scope: LexicalScope, call: ast.MacroCall, kind: Kind): Attempt<Nodes[Kind]> {
    const origin = outermostCall(call.span);
    const account = this.accountOf(origin);
    const attempt = account.passedLimit
      ? undefined
      : scope.crate.withinLimits(origin, () => this.attempt(scope, call, kind, account));
    account.passedLimit ||= !attempt;
    return attempt ?? { kind: 'unknown', reason: `the macro \`${printPath(call.path)}!\` passed a limit` };
  }

  private accountOf({ file, lo }: Span): Account {
    const key = `${lo} ${file}`;
    let account = this.accounts.get(key);
    if (!account) this.accounts.set(key, (account = { tokens: 0, passedLimit: false }));
    return account;
  }

  private attempt<Kind extends NodeKind>(
    scope: LexicalScope,
    call: ast.MacroCall,
    kind: Kind,
    account: Account,
  ): Attempt<Nodes[Kind]> {
    if (scope.macroDepth >= LIMITS['macro recursion'].most) throw new LimitPassed('macro recursion');
    const resolution = resolvePath(scope, call.path, 'macro');
    if (resolution.kind !== 'found' || resolution.def.kind !== 'macro') {
      this.unresolved.add(call);
      return { kind: 'unresolved', reason: `the macro \`${printPath(call.path)}!\` is not known` };
    }
    this.unresolved.delete(call);
    const macro = resolution.def;
    const isBuiltIn = hasAttribute(macro.attributes, 'rustc_builtin_macro');
    if (isBuiltIn && macro.name !== 'cfg_select') return { kind: 'builtin', name: macro.name };

    const output = isBuiltIn ? this.select(scope, call) : this.outputWithin(account, macro, call);
    if (!output || 'problem' in output) {
      if (output?.problem && this.isSurelyMeant(macro, call) && !isUnbuiltTest({ ...scope, attributes: [] }))
        scope.crate.report(mismatchFinding(macro, output.problem));
      return this.notExpanded(macro, call);
    }
    if (output.expansion && this.expansionOf(output.expansion)?.trees !== output.trees) {
      this.expansions.set(output.expansion.callSite, { macro, trees: output.trees });
      this.charge(account, output.cost);
    }
    const node = parseOutput(output, kind, call.span, [scope.crate.edition, macro.crate.edition], (problems) => {
      if (this.isSurelyMeant(macro, call)) for (const problem of problems) scope.crate.report(syntaxFinding(problem));
    });
    return node ? { kind: 'expanded', node } : this.notExpanded(macro, call);
  }

  private outputWithin(account: Account, macro: MacroDef, call: ast.MacroCall): MacroOutput | NoOutput {
    const expansion = new ExpansionBudget(this.budget.mostFor(account) - account.tokens);
    try {
      return outputOf(macro, call, expansion);
    } catch (thrown) {
      // An expansion that is abandoned has taken its time too.
      this.charge(account, expansion.spent);
      throw thrown;
    }
  }

  private charge(account: Account, tokens: number): void {
    account.tokens += tokens;
    this.budget.charge(account, account.tokens);
    if (account.tokens > this.budget.mostFor(account)) throw this.budget.passedBy(account);
  }

  private notExpanded(macro: MacroDef, call: ast.MacroCall): Expanded<never> {
    const reason = `this call of \`${macro.name}!\` could not be expanded`;
    return { kind: 'unknown', reason, malformed: this.isSurelyMeant(macro, call) };
  }

  /** Our macros of std are stand-ins, `...` leaves arguments out, and an unknown macro may never expand its own. */
  private isSurelyMeant(macro: MacroDef, call: ast.MacroCall): boolean {
    if (macro.crate.isStd || call.body.trees.some((tree) => isToken(tree, '...'))) return false;
    const origin = outermostCall(call.span);
    return ![...this.unresolved].some(({ span }) => contains(outermostCall(span), origin));
  }

  private select(scope: LexicalScope, call: ast.MacroCall): MacroOutput | undefined {
    if (!this.selections.has(call)) {
      const trees = selectedArm(call.body.trees, scope.crate.cfg);
      if (trees) this.selections.set(call, { trees, cost: 0, parsed: {} });
    }
    return this.selections.get(call);
  }
}
