import type { Edition } from '../../engine/base/edition';
import { compileMacro, expandMacro, ExpansionBudget, type MacroResult } from '../../engine/rust/expand/macro-rules';
import { parseFile } from '../../engine/rust/syntax/parse';

/** Expands the first macro call among a text's items with the first macro that it defines. */
export function expandSnippet(
  text: string,
  edition: Edition = 2021,
  budget = new ExpansionBudget(),
): MacroResult | undefined {
  const { items } = parseFile('a.rs', text, edition);
  const definition = items.find((item) => item.kind === 'macro-rules');
  const call = items.find((item) => item.kind === 'macro')?.call;
  return definition && call && expandMacro(compileMacro(definition, { crate: 'a', edition }), call, budget);
}
