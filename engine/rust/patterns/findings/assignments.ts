/** Slips in an assignment that takes a value apart. */
import { fix, insertBefore } from '../../../base/edits';
import type { Finding } from '../../../base/finding';
import { code } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import { pathOf } from '../../syntax/lone-path';
import type { Site } from '../site';
import { textOf } from '../source';
import { walkTyped, type TypedPattern } from '../typed-pattern';

/** `if Some(value) = slot`. It is a type error, and so are the variables that it fails to declare. */
export function assignmentAsCondition(site: Site<TypedPattern>): Finding[] {
  const { syntax, span, arms, environment, scope } = site;
  if (!('left' in syntax) || syntax.kind !== 'assign' || !syntax.after || !arms[0]) return [];
  const fixes = fix('Add `let`', insertBefore(span, 'let '));
  const findings: Finding[] = [
    {
      level: 'error',
      code: 'E0308',
      headline: 'mismatched types',
      span,
      label: 'expected `bool`, found `()`',
      topic: 'refutable',
      title: 'This test lacks its `let`',
      explanation:
        'Without `let`, `=` is an assignment, which tests nothing and gives no `bool`. With it, the left side is a pattern that the value may or may not match.',
      fixes,
    },
  ];
  walkTyped(arms[0].pattern, (part) => {
    if (part.kind !== 'binding' || part.shadowed || textOf(site, part.span) !== part.name.name) return;
    if (environment.resolveValue(scope, pathOf(part.name)).kind !== 'missing') return;
    const name = code(part.name.name);
    findings.push({
      level: 'error',
      code: 'E0425',
      headline: `cannot find value ${name} in this scope`,
      span: part.span,
      label: 'not found in this scope',
      topic: 'refutable',
      title: `Nothing declares ${name}`,
      explanation: `An assignment declares no variable. With \`let\` before the pattern, ${name} would be a new one.`,
    });
  });
  // After `while`, rustc lets the undeclared variables speak for the mismatch.
  if (syntax.after === 'if' || findings.length === 1) return findings;
  return findings.slice(1).map((finding) => ({ ...finding, fixes }));
}

/** `Rgb { r, ..base } = colour`. */
export function updatesIn(target: ast.Expr): Finding[] {
  if (target.kind === 'paren') return updatesIn(target.operand);
  if (target.kind === 'call') return target.args.flatMap(updatesIn);
  if (target.kind === 'tuple' || target.kind === 'array') return target.elements.flatMap(updatesIn);
  if (target.kind !== 'struct') return [];
  const within = target.fields.flatMap(({ value }) => updatesIn(value));
  if (!target.base) return within;
  const { span } = target.base;
  const finding: Finding = {
    level: 'error',
    headline: 'functional record updates are not allowed in destructuring assignments',
    span,
    topic: 'shape',
    title: 'Nothing may follow `..` here',
    explanation:
      'Where a struct is built, `..base` supplies the other fields. Left of `=` it is taken apart, and `..` alone skips them.',
    fixes: fix('Leave `..` alone', { span, text: '' }),
  };
  return [...within, finding];
}
