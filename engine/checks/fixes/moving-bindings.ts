/** Variables that would move a value out from behind a reference, because of a `mut` or an `&` in their pattern. */
import { fix, indentationAt, insertAfter, startsItsLine } from '../../base/edits';
import type { Edit, Finding, Fix } from '../../base/finding';
import { mentionsOf } from '../../rust/patterns/mentions';
import { needlessMoves, type Moving } from '../../rust/patterns/needless-moves';
import type { Site } from '../../rust/patterns/site';
import { printName } from '../../rust/syntax/keywords';

/** Lets the variables borrow, and then clones them wherever the code needs a value. The caller keeps the first that works. */
export function borrowingFixes(site: Site, finding: Finding, text: string): Fix[] {
  const moves = needlessMoves(site, finding);
  if (moves.length === 0) return [];
  const removals = moves.map(({ binding, reference }) => ({
    span: { ...(reference ?? binding).span, hi: binding.name.span.lo },
    text: '',
  }));
  const title = moves.some(({ reference }) => reference) ? 'Remove the `&`' : 'Remove `mut`';
  const clones = moves.flatMap((move) => cloning(site, move, text));
  const canClone = moves.every(({ binding }) => site.environment.implementsStd(binding.ty, 'clone::Clone') === true);
  return [
    ...fix(title, ...removals),
    ...(canClone && clones.length > 0 ? fix(`${title}, and clone`, ...removals, ...clones) : []),
  ];
}

function cloning(site: Site, { arm, binding }: Moving, text: string): Edit[] {
  const name = printName(binding.name.name);
  if (!binding.mutable) {
    const taken = mentionsOf(site, arm, binding.name.name).filter(({ use }) => use === 'takes');
    return taken.map(({ span }) => insertAfter(span, '.clone()'));
  }
  const copy = `let mut ${name} = ${name}.clone();`;
  const { syntax, span } = site;
  const body = arm.syntax?.body ?? ('body' in syntax ? syntax.body : undefined);
  const block = body && ('statements' in body ? body : body.kind === 'block' ? body.block : undefined);
  const isStatement = site.kind === 'let' || site.kind === 'let-else';
  const next = isStatement ? span : block?.statements[0]?.span;
  if (!next) return [];
  const gap = startsItsLine(text, next.lo) ? `\n${indentationAt(text, next.lo)}` : ' ';
  return [isStatement ? insertAfter(span, gap + copy) : { span: { ...next, hi: next.lo }, text: copy + gap }];
}
