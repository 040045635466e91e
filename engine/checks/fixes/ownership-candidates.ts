/** What might mend an error that a pattern causes in the code around it, best first. Each must still be tried. */
import { fix, indentationAt, insertAfter, insertBefore } from '../../base/edits';
import type { Span } from '../../base/span';
import { code } from '../../base/wording';
import { tailOfBlock } from '../../rust/infer/misfits';
import { movesOut } from '../../rust/patterns/findings/bindings';
import { excerpt } from '../../rust/patterns/findings/wording';
import type { PatternOf } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import { textOf } from '../../rust/patterns/source';
import type { Consequence, Ownership } from '../ownership/check-ownership';
import type { Fault } from '../ownership/faults';
import { bindingsOf, matchedExpr, ScrutineeEdits, withModifier, type Attempts } from './scrutinee-edits';

interface Mending {
  readonly site: Site;
  readonly scrutinee: ScrutineeEdits | undefined;
  /** The variable at fault, once for each alternative of its pattern. */
  readonly own: readonly PatternOf<'binding'>[];
}

export function ownershipCandidates(site: Site, consequence: Consequence, ownership: Ownership): Attempts[] {
  const expr = matchedExpr(site);
  const { binding, use } = consequence;
  const arms = site.arms.filter((arm) =>
    bindingsOf({ ...site, arms: [arm] }).some(({ nameSpan }) => nameSpan === binding),
  );
  const own = bindingsOf({ ...site, arms }).filter(
    ({ name }) => binding && name === textOf(site, binding).replace(/^r#/, ''),
  );
  const mending = { site, own, scrutinee: expr && new ScrutineeEdits(site, expr, ownership) };
  const attempts = (): (Attempts | undefined)[] => {
    switch (consequence.kind) {
      case 'fault':
        return forFault(mending, consequence.fault);
      case 'wrong-depth':
        return use ? forDepth(mending, use) : [];
      case 'annotation':
        return [withoutAnnotation(site), mending.scrutinee?.call('as_deref'), mending.scrutinee?.call('as_ref')];
      case 'else-goes-on':
        return [leaveElse(site)];
      case 'out-of-scope':
        return [asLetElse(site, ownership)];
      case 'arms-differ':
        return [withoutSemicolon(site, consequence.finding.span)];
    }
  };
  return attempts().filter((each) => each !== undefined);
}

function rebound({ own }: Mending, modifier: string, title: (written: string) => string): Attempts {
  const [first] = own;
  return first ? fix(title(code(modifier + first.name)), ...own.map((each) => withModifier(each, modifier))) : [];
}

function forFault(mending: Mending, fault: Fault): (Attempts | undefined)[] {
  const { site, scrutinee, own } = mending;
  const write = (written: string): string => `Write ${written}`;
  switch (fault.kind) {
    case 'moved': {
      // Anything but `take` would leave such a loop to run for ever.
      if (site.kind === 'while-let' && fault.looped) return [scrutinee?.take()];
      const moving = bindingsOf(site).filter(({ mode, ty }) => mode === 'move' && movesOut(site, ty));
      const changes = moving.some(({ mutable }) => mutable);
      const refs = moving.map((each) => withModifier(each, each.mutable ? 'ref mut ' : 'ref '));
      return [
        changes ? scrutinee?.borrowMutably() : scrutinee?.borrow(),
        scrutinee?.orDeclaredMut(`Borrow with \`${changes ? 'ref mut' : 'ref'}\``, refs),
        changes ? undefined : scrutinee?.view(),
        scrutinee?.take(),
        scrutinee?.call('clone'),
      ];
    }
    case 'borrowed': {
      // A change made through the variable would be lost on a copy.
      if (fault.loan.mutable) return [];
      const isLent = own[0]?.mode === 'move';
      const copies = isLent
        ? rebound(mending, '&', (each) => `Copy it with ${each}`)
        : rebound(mending, '', () => 'Remove `ref`');
      const clone = scrutinee?.call(isLent ? 'cloned' : 'clone');
      return [[...copies, ...(scrutinee?.unborrow() ?? [])], clone];
    }
    case 'not-mut':
      return [own[0]?.mode === 'move' ? rebound(mending, 'mut ', write) : undefined];
    case 'behind-shared': {
      const explicit = own
        .filter(({ span, nameSpan }) => span.lo < nameSpan.lo)
        .map((each) => withModifier(each, 'ref mut '));
      if (explicit.length > 0) return [scrutinee?.orDeclaredMut('Borrow with `ref mut`', explicit)];
      return [[...(scrutinee?.mutableTwin() ?? []), ...(scrutinee?.borrowMutably() ?? [])]];
    }
    case 'moved-through':
      return insteadOfMoving(site, fault.access.span, !fault.access.guard);
    case 'moved-in-guard':
      return insteadOfMoving(site, fault.access.span, false);
    case 'changed-in-guard':
      return [];
  }
}

function replaced(site: Site, span: Span, text: string, remark = ''): Attempts {
  const isShorthand = /[{,]\s*$/.test(textOf(site, { ...span, lo: Math.max(0, span.lo - 40), hi: span.lo }));
  const title = `Write ${code(text)}${remark}`;
  // In `Point { x }`, the name is the field's too.
  const named = isShorthand ? fix(title, { span, text: `${textOf(site, span)}: ${text}` }) : [];
  return [...fix(title, { span, text }), ...named];
}

function insteadOfMoving(site: Site, span: Span, mayChange: boolean): Attempts[] {
  const written = textOf(site, span);
  const place = written.replace(/^\*+/, '');
  const take = (borrow: string): Attempts =>
    replaced(site, span, `std::mem::take(${borrow})`, ', which leaves an empty value');
  return [
    replaced(site, span, `${place}.as_ref()`),
    !mayChange
      ? []
      : [
          ...replaced(site, span, `${place}.take()`, ', which leaves `None`'),
          ...take(place),
          ...take(`&mut ${written}`),
        ],
    replaced(site, span, `${place}.clone()`),
  ];
}

function forDepth(mending: Mending, use: Span): Attempts[] {
  const { site, own } = mending;
  const [binding] = own;
  if (!binding) return [];
  const written = excerpt(site, use);
  const at = (text: string): Attempts => replaced(site, use, text);
  if (binding.bindingTy.kind === 'ref')
    return [[...at(`*${written}`), ...at(`${written}.clone()`), ...at(`${written}.to_owned()`)]];
  const unmut = binding.mutable ? rebound(mending, '', () => 'Remove `mut`, which resets the binding mode') : [];
  return [unmut, written.startsWith('*') ? at(written.slice(1)) : [...at(`&${written}`), ...at(`&mut ${written}`)]];
}

function withoutAnnotation({ syntax }: Site): Attempts {
  if (!('init' in syntax) || !syntax.type) return [];
  return fix('Remove the type', { span: { ...syntax.type.span, lo: syntax.pattern.span.hi }, text: '' });
}

function withoutSemicolon(site: Site, span: Span): Attempts {
  const found = /;(?=\s*\}?$)/.exec(textOf(site, span));
  if (!found) return [];
  return fix('Remove the semicolon', {
    span: { file: span.file, lo: span.lo + found.index, hi: span.lo + found.index + 1 },
    text: '',
  });
}

function leaveElse(site: Site): Attempts {
  const block = 'init' in site.syntax ? site.syntax.otherwise : undefined;
  if (!block) return [];
  const tail = tailOfBlock(block);
  const last = block.statements.at(-1)?.span ?? { ...block.span, hi: block.span.lo + 1 };
  const separator = /[;{]$/.test(textOf(site, last)) ? ' ' : '; ';
  const ending = (text: string): Attempts => fix(`End it with ${code(text)}`, insertAfter(last, separator + text));
  return [
    ...(tail ? fix('Return this value', insertBefore(tail.span, 'return ')) : []),
    ...ending('return'),
    ...ending('todo!()'),
  ];
}

function asLetElse(site: Site, ownership: Ownership): Attempts {
  const statement = ownership.statementOf(site);
  if (statement?.kind !== 'if' || statement.otherwise) return [];
  const { span, condition, then } = statement;
  const indentation = indentationAt(site.environment.program.text(span.file) ?? '', span.lo);
  const lines = then.statements.map((each) => {
    const text = textOf(site, each.span).replaceAll(`\n${indentation}    `, `\n${indentation}`);
    return `\n${indentation}${text}${/[;}]$/.test(text) ? '' : ';'}`;
  });
  // Comments between the statements would be lost.
  const comments = (text: string): number => text.split(/\/[/*]/).length;
  if (comments(lines.join('')) !== comments(textOf(site, then.span))) return [];
  const keyword = { span: { ...span, hi: condition.span.lo }, text: '' };
  return fix('Use `let … else`', keyword, {
    span: { ...span, lo: condition.span.hi },
    text: ` else { todo!() };${lines.join('')}`,
  });
}
