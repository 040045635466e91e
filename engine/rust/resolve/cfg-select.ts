import type { Cfg } from '../expand/cfg';
import { isToken, type TokenTree } from '../syntax/tokens';

/** The code of the first arm of `cfg_select! { unix => { ... } _ => ..., }` whose condition holds. */
export function selectedArm(trees: readonly TokenTree[], cfg: Cfg): readonly TokenTree[] | undefined {
  const indexOf = (text: string, from: number): number => {
    const index = trees.findIndex((tree, at) => at >= from && isToken(tree, text));
    return index < 0 ? trees.length : index;
  };
  for (let start = 0; start < trees.length;) {
    const arrow = indexOf('=>', start);
    const first = trees[arrow + 1];
    if (!first) return undefined;
    const isBraced = first.kind === 'group' && first.delimiter === '{';
    // Commas between generic arguments stand in no group, so an arm ends at the last comma before the next `=>`.
    const nextArrow = indexOf('=>', arrow + 1);
    const isLast = nextArrow === trees.length && !isToken(trees.at(-1), ',');
    const comma = trees.findLastIndex((tree, at) => at < nextArrow && isToken(tree, ','));
    const end = isBraced ? arrow + 2 : isLast || comma < arrow ? nextArrow : comma;

    const condition = trees.slice(start, arrow);
    if (isToken(condition[0], '_') || cfg.holds(condition)) return isBraced ? first.trees : trees.slice(arrow + 1, end);
    start = isToken(trees[end], ',') ? end + 1 : end;
  }
  return undefined;
}
