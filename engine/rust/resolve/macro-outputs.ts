/** Remembers what each call turned into, for as long as the syntax of both the call and the macro is in use. */
import type { Edition } from '../../base/edition';
import { LimitPassed } from '../../base/limits';
import type { Expansion, Span } from '../../base/span';
import { attributeWords } from '../expand/attributes';
import { compileMacro, expandMacro, type ExpansionBudget, type Macro } from '../expand/macro-rules';
import type * as ast from '../syntax/ast';

import { parseTrees, type NodeKind, type Nodes } from '../syntax/fragments';
import type { TokenTree } from '../syntax/tokens';
import type { MacroDef } from './definitions';

export interface MacroOutput {
  readonly expansion?: Expansion | undefined;
  readonly trees: readonly TokenTree[];
  /** In tokens. It is charged again in each analysis, so that a limit falls in the same place every time. */
  readonly cost: number;
  readonly parsed: Partial<Nodes>;
}

/** No rule fits the call. */
export interface NoOutput {
  readonly problem: ast.SyntaxProblem | undefined;
}

interface KnownMacro {
  readonly crate: string;
  readonly compiled: Macro;
  readonly outputs: WeakMap<ast.MacroCall, MacroOutput | NoOutput>;
}

/** Even a call with no output takes about as much work as this many tokens. */
const COST_OF_A_CALL = 32;

const knownMacros = new WeakMap<ast.Item, KnownMacro>();

export function outputOf(macro: MacroDef, call: ast.MacroCall, budget: ExpansionBudget): MacroOutput | NoOutput {
  const { compiled, outputs } = compile(macro);
  let output = outputs.get(call);
  if (!output) {
    const result = expandMacro(compiled, call, budget);
    if (result.kind === 'limit') throw new LimitPassed(result.limit);
    if (result.kind === 'expanded') output = { ...result, cost: budget.spent + COST_OF_A_CALL, parsed: {} };
    else output = { problem: result.kind === 'no-match' ? result.problem : undefined };
    outputs.set(call, output);
  }
  return output;
}

function compile({ item, crate, attributes }: MacroDef): KnownMacro {
  let known = knownMacros.get(item);
  if (known?.crate !== crate.name) {
    const localInnerMacros = attributeWords(attributes, 'macro_export').includes('local_inner_macros');
    const compiled = compileMacro(item, { crate: crate.name, edition: crate.edition, localInnerMacros });
    knownMacros.set(item, (known = { crate: crate.name, compiled, outputs: new WeakMap() }));
  }
  return known;
}

/** The output mixes the caller's tokens with the macro's, so it is read by whichever of their editions fits. */
export function parseOutput<Kind extends NodeKind>(
  { trees, parsed }: MacroOutput,
  kind: Kind,
  span: Span,
  editions: readonly Edition[],
  onSlips: (problems: readonly ast.SyntaxProblem[]) => void,
): Nodes[Kind] | undefined {
  for (const edition of editions) {
    if (parsed[kind]) break;
    const { node, problems } = parseTrees(kind, trees, span, edition);
    const limit = problems.find((problem) => problem.limit)?.limit;
    if (limit) throw new LimitPassed(limit);
    if (problems.length === 0) parsed[kind] = node;
    else if (edition === editions.at(-1) && problems.every(({ code }) => code === 'E0586')) onSlips(problems);
  }
  return parsed[kind];
}
