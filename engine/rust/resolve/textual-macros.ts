import { outermostCall, type Span } from '../../base/span';
import { hasAttribute } from '../expand/attributes';
import type { MacroDef } from './definitions';
import { expandInvocations } from './invocations';
import type { Loader } from './loader';
import { asLexical, type LexicalScope, type MacroChain } from './tables';

/** The nearest `macro_rules!` of this name in the text before `use`. */
export function findTextualMacro(scope: LexicalScope, name: string, use: Span): MacroDef | undefined {
  const { loader } = scope.crate;
  let macro = nearestMacro(scope.macros, name, loader);
  while (macro && isLaterInBlock(macro, use)) macro = nearestMacro(asLexical(macro.scope).macros, name, loader);
  return macro;
}

function nearestMacro(start: MacroChain | undefined, name: string, loader: Loader): MacroDef | undefined {
  let macro: MacroDef | undefined;
  for (let chain = start; chain; chain = stepBack(chain)) {
    const answer = chain.answers?.get(name);
    const isAnswered = answer?.macrosDeclared === loader.macrosDeclared;
    if (isAnswered) macro = answer.macro;
    else if (chain.link.kind === 'macro' && chain.link.name === name) macro = chain.link;
    if (isAnswered || macro) break;
  }
  if (start) (start.answers ??= new Map()).set(name, { macro, macrosDeclared: loader.macrosDeclared });
  return macro;
}

/** The chain at the end of a module, or of a call's output, leads back to `previous` in its turn. */
function stepBack({ link, previous }: MacroChain): MacroChain | undefined {
  switch (link.kind) {
    case 'macro':
      return previous;
    case 'module':
      return hasAttribute(link.attributes, 'macro_use') ? link.table.cursor.scope.macros : previous;
    case 'invocation':
      if (!link.settled) expandInvocations(link.scope.table);
      return link.output ? link.output.scope.macros : previous;
  }
}

/** All the statements of a block share the scope at its end, so their order is told by position. */
function isLaterInBlock(macro: MacroDef, use: Span): boolean {
  if (!macro.scope.parent) return false;
  const defined = outermostCall(macro.item.span);
  const used = outermostCall(use);
  return used.file === defined.file && used.hi <= defined.lo;
}
