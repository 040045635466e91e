/** A pattern runs no code. What it cannot test, a guard can, and what is known when compiling can be a `const`. */
import { fix, indentationAt, insertBefore, startsItsLine } from '../../base/edits';
import type { Finding, Fix } from '../../base/finding';
import { contains, type Span } from '../../base/span';
import { code } from '../../base/wording';
import { addGuard, behindReferences } from '../../rust/patterns/guard-edits';
import { unusedName } from '../../rust/patterns/mentions';
import type { Site, SiteArm } from '../../rust/patterns/site';
import { walkTyped, type TypedPattern } from '../../rust/patterns/typed-pattern';
import { pathOf } from '../../rust/syntax/lone-path';
import { lexStretch } from '../../rust/syntax/token-trees';
import { printType } from '../../rust/types/print-type';
import { isStdType, type Ty } from '../../rust/types/ty';
import type { CheckedSite } from '../matching/checked-site';
import { isPointer } from './through-pointers';

/** The part of an arm's pattern that a finding is about. */
export interface Fault {
  readonly arm: SiteArm;
  readonly part: TypedPattern;
}

function placeOf({ peeled, ty }: TypedPattern): Ty {
  return peeled[0] ?? ty;
}

function isScalar({ kind }: Ty): boolean {
  return kind === 'int' || kind === 'char' || kind === 'float' || kind === 'bool';
}

/** Puts a variable in the part's place. `test` is given its name, and how many references lead from it to the value. */
function inGuard({ site }: CheckedSite, { arm, part }: Fault, test: (name: string, depth: number) => string): Fix[] {
  if (!arm.syntax) return [];
  const place = placeOf(part);
  const name = unusedName(site, 'value', 'found');
  const wouldMove = part.inherited === 'move' && site.environment.implementsStd(place, 'marker::Copy') !== true;
  const depth = behindReferences(place).depth + Number(wouldMove || part.inherited !== 'move');
  const binding = { span: part.span, text: wouldMove ? `ref ${name}` : name };
  return fix('Compare in a guard', binding, ...addGuard(arm, test(name, depth)));
}

/** Whether the part reads as an expression, and stands for a value that no pattern may hold. */
function isComputed({ site: { environment, scope } }: CheckedSite, part: TypedPattern, { topic }: Finding): boolean {
  const { written } = part;
  if (written.kind === 'error') return written.expression !== undefined;
  if (part.kind === 'value' || part.kind === 'range') return topic === 'constants';
  const path = written.kind === 'ident' ? pathOf(written.ident) : 'path' in written ? written.path : undefined;
  const named = path && environment.resolveValue(scope, path);
  if (written.kind !== 'tuple-struct') return named?.kind === 'const' && named.def.kind === 'static';
  let hasBlanks = false;
  walkTyped(part, (each) => (hasBlanks ||= each.kind === 'wild' || (each.kind === 'binding' && !each.shadowed)));
  return named?.kind === 'fn' && !hasBlanks;
}

export function computedValueFixes(checked: CheckedSite, fault: Fault, finding: Finding, text: string): Fix[] {
  const { site, textOf } = checked;
  const { part } = fault;
  const { core } = behindReferences(placeOf(part));
  if (!isComputed(checked, part, finding) || site.environment.implementsStd(core, 'cmp::PartialEq') !== true) return [];
  const expression = part.written.kind === 'error' ? part.written.expression : undefined;
  const isRange = part.kind === 'range' || (expression && textOf(expression) !== textOf(part.span));
  const written = textOf(part.span);
  const guard = inGuard(checked, fault, (name, depth) =>
    isRange
      ? `(${written}).contains(${depth === 0 ? '&' : '*'.repeat(depth - 1)}${name})`
      : `${'*'.repeat(depth - Number(core.kind === 'str'))}${name} == ${written}`,
  );
  const computed = expression ?? (part.written.kind === 'tuple-struct' ? part.span : undefined);
  return [...guard, ...(computed && isScalar(core) ? asConstant(site, computed, core, text) : [])];
}

function asConstant(site: Site, expression: Span, ty: Ty, text: string): Fix[] {
  const { owner } = site.environment;
  const statements = owner.kind === 'fn' ? owner.item.body?.statements : undefined;
  const statement = statements?.find(({ span }) => contains(span, expression));
  if (!statement) return [];
  const { span } = statement.attributes[0] ?? statement;
  const last = lexStretch(expression, text, site.scope.crate.edition).findLast(
    (tree) => tree.kind === 'ident' && /^\p{Lu}\p{Ll}/u.test(tree.text),
  );
  const word = last?.kind === 'ident' ? last.text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_').toUpperCase() : 'VALUE';
  const name = unusedName(site, word);
  const gap = startsItsLine(text, span.lo) ? `\n${indentationAt(text, span.lo)}` : ' ';
  const declaration = `const ${name}: ${printType(ty)} = ${text.slice(expression.lo, expression.hi)};${gap}`;
  return fix(`Make it a constant, ${code(name)}`, insertBefore(span, declaration), { span: expression, text: name });
}

/** For a pointer within the matched value, which no change to the matched expression reaches. */
export function pointerGuardFixes(checked: CheckedSite, fault: Fault): Fix[] {
  const { part } = fault;
  const { core } = behindReferences(placeOf(part));
  let binds = false;
  walkTyped(part, ({ kind }) => (binds ||= kind === 'binding'));
  if (binds || !isPointer(checked.site, core)) return [];
  const written = checked.textOf(part.span);
  return inGuard(checked, fault, (name, depth) => {
    if (!isStdType(core, 'String')) return `matches!(${'*'.repeat(depth + 1)}${name}, ${written})`;
    const { written: pattern } = part;
    const isText = pattern.kind === 'expr' && pattern.expr.kind === 'literal' && pattern.expr.literal.kind === 'str';
    return isText && depth === 1 ? `${name} == ${written}` : `matches!(${name}.as_str(), ${written})`;
  });
}
