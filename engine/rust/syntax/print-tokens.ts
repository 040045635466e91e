/** Token trees as readable Rust. The layout is guessed from the tokens alone, so it serves any fragment of code. */
import { isKeyword, isPathKeyword } from './keywords';
import { CLOSERS, isToken, type Fragment, type Group, type Token, type TokenTree } from './tokens';

const INDENT = '    ';
const TIGHT_BEFORE = new Set(', ; : . ? .. ..='.split(' '));
const TIGHT_AFTER = new Set('. :: # $ .. ..='.split(' '));
const PREFIXES = new Set('& && * - ! ?'.split(' '));
const CONTINUES_BLOCK = new Set('else , ; . ? => = | as if'.split(' '));
const TAKES_GENERICS = new Set('fn struct enum type trait union'.split(' '));

type Printed = Token | Group;

export function printTrees(trees: readonly TokenTree[]): string {
  return printSequence(trees, '', 'top');
}

/** A captured expression is one operand wherever it lands, which takes parentheses to show. */
function needsParentheses({ fragment, trees }: Fragment, before?: TokenTree, after?: TokenTree): boolean {
  const isOperator = (tree?: TokenTree): boolean =>
    isToken(tree, 'as') || (tree?.kind === 'punct' && !/^(?:[,;:=!]|::|=>)$/.test(tree.text));
  const isCompound = trees.some((tree) => isOperator(tree) && !isToken(tree, '.') && !isToken(tree, '?'));
  return fragment === 'expr' && isCompound && (isOperator(before) || isToken(before, '!') || isOperator(after));
}

function flatten(trees: readonly TokenTree[]): Printed[] {
  return trees.flatMap((tree, at): Printed[] => {
    if (tree.kind !== 'fragment') return [tree];
    if (!needsParentheses(tree, trees[at - 1], trees[at + 1])) return flatten(tree.trees);
    return [{ kind: 'group', delimiter: '(', trees: tree.trees, span: tree.span }];
  });
}

function textOf(tree: Printed | undefined): string {
  if (!tree) return '';
  return tree.kind === 'group' ? tree.delimiter : tree.kind === 'raw-ident' ? `r#${tree.text}` : tree.text;
}

function isName(tree: Printed | undefined): boolean {
  if (tree?.kind !== 'ident') return tree?.kind === 'raw-ident';
  return !isKeyword(tree.text, 2021) || isPathKeyword(tree.text);
}

function endsOperand(tree: Printed | undefined): boolean {
  if (tree?.kind === 'group' || tree?.kind === 'literal') return true;
  return isName(tree) || ['?', '_', 'true', 'false', 'await'].includes(textOf(tree));
}

function printSequence(source: readonly TokenTree[], indent: string, place: 'top' | 'block' | 'inline'): string {
  const trees = flatten(source);
  let output = '';
  let openAngles = 0;
  let inClosureHead = false;
  let gap = '';
  let lastClosedAngle = false;
  trees.forEach((tree, at) => {
    const [text, before, after] = [textOf(tree), trees[at - 1], trees[at + 1]];
    const followsOperand = lastClosedAngle || endsOperand(before);
    const opensAngle = text === '<' && (!followsOperand || opensGenerics(before, trees[at - 2]));
    const closesAngle = openAngles > 0 && (text === '>' || text === '>>');
    const opensClosure = text === '|' && !followsOperand && !inClosureHead;
    const closesClosure = text === '|' && inClosureHead;
    const isMacroMark = text === '!' && (isName(before) || isToken(before, '#'));
    const attaches = text === '(' || text === '[' || text === '::';
    const isTight =
      (TIGHT_BEFORE.has(text) && (followsOperand || !text.startsWith('..'))) ||
      (attaches && (followsOperand || isToken(before, 'pub') || isToken(before, 'fn'))) ||
      (opensAngle && (followsOperand || isToken(before, 'impl'))) ||
      closesAngle ||
      closesClosure ||
      isMacroMark;
    if (!(isTight && gap === ' ')) output += gap;
    output += tree.kind === 'group' ? printGroup(tree, indent) : text;

    openAngles = text === ';' ? 0 : Math.max(0, openAngles + (opensAngle ? 1 : closesAngle ? -text.length : 0));
    inClosureHead = opensClosure || (inClosureHead && !closesClosure && text !== '=>');
    lastClosedAngle = closesAngle;
    const endsLine =
      text === ';' ||
      (text === ',' && place === 'block' && openAngles === 0 && !inClosureHead) ||
      (text === '{' && !CONTINUES_BLOCK.has(textOf(after)) && !isToken(after, 'in')) ||
      (text === '[' && (isToken(before, '#') || (isToken(before, '!') && isToken(trees[at - 2], '#'))));
    const holdsNext = isMacroMark ? textOf(after) !== '{' && !isName(after) : PREFIXES.has(text) && !followsOperand;
    if (endsLine && place !== 'inline') gap = `\n${indent}`;
    else gap = TIGHT_AFTER.has(text) || holdsNext || opensAngle || opensClosure ? '' : ' ';
  });
  return output;
}

/** Whether a `<` after the name `before` is a bracket. Types are capitalised, and values that are compared seldom are. */
function opensGenerics(before: Printed | undefined, beforeThat: Printed | undefined): boolean {
  return /^[A-Z](?:$|.*[a-z])/.test(textOf(before)) || TAKES_GENERICS.has(textOf(beforeThat));
}

function printGroup({ delimiter, trees }: Group, indent: string): string {
  if (delimiter !== '{' || trees.length === 0)
    return delimiter + printSequence(trees, indent, 'inline') + CLOSERS[delimiter];
  const isSimple = flatten(trees).every((tree) => !['{', ';', '=>', '#'].includes(textOf(tree)));
  const line = isSimple ? printSequence(trees, indent, 'inline') : '\n';
  if (line.length <= 40 && !line.includes('\n')) return `{ ${line} }`;
  return `{\n${indent}${INDENT}${printSequence(trees, indent + INDENT, 'block')}\n${indent}}`;
}
