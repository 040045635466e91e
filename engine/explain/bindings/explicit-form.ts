import { contains } from '../../base/span';
import { shortened } from '../../base/wording';
import { explicitEdits } from '../../rust/patterns/reserved-modes';
import type { Site, SiteArm } from '../../rust/patterns/site';
import { textOf } from '../../rust/patterns/source';
import type { TypedPattern } from '../../rust/patterns/typed-pattern';
import type { ExplicitForm } from './data';

const MOST_PIECES = 200;
const LONGEST_PIECE = 400;

/** Undefined where something implicit stands in a macro's body, and so has no place in this pattern's text. */
export function explicitForm(
  site: Site,
  { written: { span } }: SiteArm,
  typed: TypedPattern,
): ExplicitForm | undefined {
  const edits = explicitEdits(typed);
  if (edits.some((edit) => !contains(span, edit.span) || edit.span.expansion !== span.expansion)) return undefined;
  const pieces: { text: string; added: boolean }[] = [];
  let copied = span.lo;
  const copyUpTo = (hi: number): void => {
    const text = textOf(site, { ...span, lo: copied, hi }).replace(/\s+/g, ' ');
    if (text) pieces.push({ text: shortened(text, LONGEST_PIECE), added: false });
    copied = hi;
  };
  for (const edit of edits.slice(0, MOST_PIECES)) {
    copyUpTo(edit.span.lo);
    pieces.push({ text: edit.text, added: true });
  }
  if (edits.length > MOST_PIECES) pieces.push({ text: '…', added: false });
  else copyUpTo(span.hi);
  return { pieces, edits: span.expansion || site.assumed !== undefined ? [] : edits };
}
