/** After an edit within one item, parses that item alone, and after one between items, nothing. */
import type { Edition } from '../../base/edition';
import { firstDifference, keepsEnd } from '../../base/compare-texts';
import { contains, type Span } from '../../base/span';
import type { Item, ParsedFile, SyntaxProblem } from './ast';
import { editedGap, gapsAmong, startOf } from './gaps';
import { parseItem, type Container } from './grammar/items';
import { movedSyntax } from './moved-syntax';
import { Parser } from './parser';
import { PASTE_MARK } from './paste';
import { lexIfSound } from './token-trees';

export interface ParsedText {
  readonly text: string;
  readonly edition: Edition;
  readonly parsed: ParsedFile;
}

interface Reparsed {
  readonly items: readonly Item[];
  readonly problems: readonly SyntaxProblem[];
}

/** Whether each item of a text was read as it would be by itself. */
export function canReparse({ text, parsed }: ParsedText): boolean {
  return parsed.problems.length + parsed.looseStatements.length === 0 && !PASTE_MARK.test(text);
}

/** What `parseFile` gives for `text`, from a text that `canReparse`. Undefined where the whole file must be read. */
export function reparse({ text: before, edition, parsed }: ParsedText, text: string): ParsedFile | undefined {
  if (text === before) return parsed;
  const growth = text.length - before.length;
  const first = firstDifference(before, text);

  function among(items: readonly Item[], container: Container): Reparsed | undefined {
    const index = items.findIndex(({ span }) => span.lo < first && first < span.hi);
    const old = items[index];
    if (!old) return between(items);
    if (old.span.hi + growth <= first || !keepsEnd(before, text, old.span.hi - 1)) return undefined;
    const found = within(old) ?? anew(old, container);
    const later = found && movedSyntax(items.slice(index + 1), old.span.hi, growth);
    return found && later && { ...found, items: [...items.slice(0, index), ...found.items, ...later] };
  }

  function between(items: readonly Item[]): Reparsed | undefined {
    const file = items[0]?.span.file;
    const gaps = file === undefined ? [] : gapsAmong(parsed.items, { file, lo: 0, hi: before.length });
    const gap = editedGap({ text: before, edition, gaps }, text, first);
    if (!gap) return undefined;
    const earlier = items.filter(({ span }) => span.hi <= gap.lo);
    return { items: [...earlier, ...movedSyntax(items.slice(earlier.length), gap.hi, growth)], problems: [] };
  }

  function within(old: Item): Reparsed | undefined {
    if (old.kind !== 'impl' && old.kind !== 'trait' && old.kind !== 'mod') return undefined;
    const found = among(old.items ?? [], old.kind === 'mod' ? 'module' : old.kind);
    return found && { ...found, items: [{ ...old, items: found.items, span: grown(old.span) }] };
  }

  function anew(old: Item, container: Container): Reparsed | undefined {
    const span = grown({ ...old.span, lo: startOf(old) });
    const trees =
      old.kind === 'macro' || PASTE_MARK.test(text.slice(span.lo, span.hi))
        ? undefined
        : lexIfSound(span, text, edition);
    if (!trees) return undefined;
    const p = new Parser(trees, span, edition);
    const item = parseItem(p, container);
    // The parser gets over a slip within a function's braces without looking beyond them.
    const braces = item.kind === 'fn' ? item.body?.span : undefined;
    const isConfined = p.problems.every((problem) => !problem.limit && braces && contains(braces, problem.span));
    const isWhole = p.atEnd() && item.kind === old.kind && item.span.hi === span.hi;
    return isConfined && isWhole ? { items: [item], problems: p.problems } : undefined;
  }

  function grown(span: Span): Span {
    return { ...span, hi: span.hi + growth };
  }

  const found = among(parsed.items, 'module');
  return found && { ...parsed, ...found };
}
