/** Why no rule of a macro fits a call, as rustc words it: the furthest token that any rule reached is to blame. */
import type { Edition } from '../../base/edition';
import { narrowSpan } from '../../base/span';
import type { MacroCall, SyntaxProblem } from '../syntax/ast';
import { Parser } from '../syntax/parser';
import { CLOSERS, type Group } from '../syntax/tokens';
import type { ExpansionBudget } from './budget';
import { matchRule, type Stop } from './match-rule';
import type { Matcher } from './matcher';

/** Undefined where an argument is itself malformed: no rule is then at fault. */
export function findMismatch(
  matchers: readonly Matcher[],
  call: MacroCall,
  edition: Edition,
  budget: ExpansionBudget,
): SyntaxProblem | undefined {
  const stops: Stop[] = [];
  for (const matcher of matchers) matchRule(matcher, call.body, edition, budget, stops);
  const stop = stops.some(({ inFragment }) => inFragment) ? undefined : furthest(call.body, stops);
  if (!stop) return undefined;

  const { group, index } = stop;
  const tree = group.trees[index];
  const { hi } = group.span;
  if (tree) {
    const span = tree.kind === 'group' ? narrowSpan(tree.span, tree.span.lo, tree.span.lo + 1) : tree.span;
    return { message: `no rules expected ${new Parser([tree], span, edition).found}`, span };
  }
  if (group !== call.body) {
    return { message: `no rules expected \`${CLOSERS[group.delimiter]}\``, span: narrowSpan(group.span, hi - 1, hi) };
  }
  const last = group.trees.at(-1)?.span;
  const span = last ? narrowSpan(last, last.hi, last.hi) : call.span;
  return { message: 'unexpected end of macro invocation', span };
}

function furthest(group: Group, stops: readonly Stop[]): Stop | undefined {
  let last: Stop | undefined;
  for (const stop of stops) if (stop.group === group && stop.index >= (last?.index ?? 0)) last = stop;
  const tree = last && group.trees[last.index];
  return (tree?.kind === 'group' && furthest(tree, stops)) || last;
}
