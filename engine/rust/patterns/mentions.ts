/** Where a site's variables are named after their pattern. It goes by tokens, so a namesake counts too. */
import { contains, outermostCall, type Span } from '../../base/span';
import { lexStretch } from '../syntax/token-trees';
import { isToken, type TokenTree } from '../syntax/tokens';
import type { Site, SiteArm } from './site';

export interface Mention {
  readonly span: Span;
  /** `looks` reads the same whether the variable is a value or a reference to one, as `name.len()` does. */
  readonly use: 'looks' | 'dereferences' | 'takes';
}

const FORMATTING = /^(e?print(ln)?|write(ln)?|format|panic|todo|unreachable|unimplemented)$/;

function treesOfBody({ environment: { program, owner }, scope }: Site): readonly TokenTree[] {
  const span = outermostCall(owner.item.span);
  return lexStretch(span, program.text(span.file) ?? '', scope.crate.edition);
}

/** The trees of the innermost group around a span. */
function levelOf(trees: readonly TokenTree[], span: Span): readonly TokenTree[] {
  const around = trees.find((tree) => tree.span.lo < span.lo && span.hi < tree.span.hi);
  return around?.kind === 'group' ? levelOf(around.trees, span) : trees;
}

/** A stretch of text that holds all the code that can see an arm's variables. */
function reachOf(site: Site, { written, syntax }: SiteArm, body: readonly TokenTree[]): Span {
  const { file, hi } = outermostCall(written.span);
  const whole = outermostCall(site.span);
  if (syntax && !syntax.span.expansion) return { file, lo: hi, hi: syntax.span.hi };
  if (syntax || site.kind === 'for') return { file, lo: hi, hi: whole.hi };
  const level = site.kind.endsWith('parameter') ? body : levelOf(body, whole);
  const isCondition = site.kind === 'if-let' || site.kind === 'while-let';
  const block = level.find((tree) => tree.kind === 'group' && tree.delimiter === '{' && tree.span.lo >= whole.hi);
  return { file, lo: whole.hi, hi: (isCondition && block ? block : level.at(-1))?.span.hi ?? whole.hi };
}

export function mentionsOf(site: Site, arm: SiteArm, name: string): Mention[] {
  const body = treesOfBody(site);
  const reach = reachOf(site, arm, body);
  return mentionsAmong(body, name, false).filter(({ span }) => contains(reach, span));
}

function mentionsAmong(trees: readonly TokenTree[], name: string, isFormatted: boolean): Mention[] {
  return trees.flatMap((tree, index): Mention[] => {
    const [before, after] = [trees[index - 1], trees[index + 1]];
    if ('trees' in tree) {
      const macro = isToken(before, '!') ? trees[index - 2] : undefined;
      return mentionsAmong(tree.trees, name, macro?.kind === 'ident' && FORMATTING.test(macro.text));
    }
    const { span, text, kind } = tree;
    if (kind === 'literal') {
      return text.includes(`{${name}}`) || text.includes(`{${name}:`) ? [{ span, use: 'looks' }] : [];
    }
    if (text !== name || isToken(before, '.') || isToken(before, '::') || isToken(after, '::')) return [];
    const isWholeArgument = isToken(before, ',') && (!after || isToken(after, ','));
    const isReceiver = isToken(after, '.') || (after?.kind === 'group' && after.delimiter === '[');
    if (isReceiver || isToken(before, '&') || (isFormatted && isWholeArgument)) return [{ span, use: 'looks' }];
    const operand = trees[index - 2];
    const isProduct = operand && operand.kind !== 'punct' && !isToken(operand, 'return') && !isToken(operand, 'if');
    return [{ span, use: isToken(before, '*') && !isProduct ? 'dereferences' : 'takes' }];
  });
}

/** The first of `wanted`, or else a numbered one, that the function does not have. */
export function unusedName(site: Site, ...wanted: readonly [string, ...string[]]): string {
  const body = treesOfBody(site);
  const items = site.environment.program.namesInScope(site.scope, 'value');
  for (let count = 0; ; count++) {
    const name = wanted[count] ?? `${wanted[0]}_${count - wanted.length + 2}`;
    if (!items.has(name) && mentionsAmong(body, name, false).length === 0) return name;
  }
}
