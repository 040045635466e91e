/** Remembers what each call turned into, for as long as the syntax of both the call and the macro is in use. */
import { attributeWords } from '../expand/attributes';
import { compileMacro, expandMacro, ExpansionBudget } from '../expand/macro-rules';
import type * as ast from '../syntax/ast';
import { parseTrees } from '../syntax/fragments';
import type { Expansion, Span } from '../syntax/span';
import type { Edition, TokenTree } from '../syntax/tokens';
import type { MacroDef } from './definitions';
import type { MacroOutputs } from './program';

export interface OutputKinds extends MacroOutputs {
  statements: readonly ast.Statement[];
  items: readonly ast.Item[];
  'associated-items': readonly ast.Item[];
}

export interface MacroOutput {
  readonly expansion?: Expansion | undefined;
  readonly trees: readonly TokenTree[];
  /** In tokens. */
  readonly cost: number;
  readonly parsed: Partial<OutputKinds>;
}

interface KnownMacro {
  readonly crate: string;
  readonly compiled: ReturnType<typeof compileMacro>;
  readonly outputs: WeakMap<ast.MacroCall, MacroOutput | undefined>;
}

const knownMacros = new WeakMap<ast.Item, KnownMacro>();

/** Undefined where no rule fits. */
export function outputOf(macro: MacroDef, call: ast.MacroCall): MacroOutput | undefined {
  const { compiled, outputs } = compile(macro);
  if (!outputs.has(call)) {
    const budget = new ExpansionBudget();
    const result = expandMacro(compiled, call, budget);
    outputs.set(call, 'trees' in result ? { ...result, cost: budget.spent, parsed: {} } : undefined);
  }
  return outputs.get(call);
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
export function parseOutput<Kind extends keyof OutputKinds>(
  { trees, parsed }: MacroOutput,
  kind: Kind,
  span: Span,
  editions: readonly Edition[],
): OutputKinds[Kind] | undefined {
  for (const edition of editions) {
    if (parsed[kind]) break;
    const { node, problems } = parseTrees(kind, trees, span, edition);
    if (problems.length === 0) parsed[kind] = node as OutputKinds[Kind];
  }
  return parsed[kind];
}
