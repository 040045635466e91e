import type { Finding } from '../../base/finding';
import { code } from '../../base/wording';
import type { Pattern } from '../../rust/patterns/pattern';
import { printType } from '../../rust/types/print-type';
import { somePattern, type Deconstructed } from '../../usefulness/constructors';
import type { RustMatch } from '../matching/rust-match';

type Cell = Deconstructed<Pattern>;

/** The algorithm cannot compare a pattern on a smart pointer with a pattern on what it points to. */
export function mixedDerefPatterns(match: RustMatch): Finding | undefined {
  const patterns = match.arms.map((arm) => arm.pattern);
  if (!patterns.some((pattern) => somePattern(pattern, ({ ctor }) => ctor.kind === 'deref'))) return undefined;
  const [through, direct] = firstMix(patterns) ?? [];
  if (!through || !direct) return undefined;
  const pointer = printType(through.ty);
  return {
    level: 'error',
    headline: 'mix of deref patterns and normal constructors',
    span: through.span,
    label: `matches on the result of dereferencing \`${pointer}\``,
    related: [{ span: direct.span, label: `matches directly on \`${pointer}\`` }],
    topic: 'deref-patterns',
    title: 'One pattern looks through the pointer, another at it',
    explanation: `rustc cannot tell how patterns on the target of ${code(pointer)} overlap with patterns on the pointer itself. Use one kind throughout.`,
  };
}

/** `column` holds all the patterns that are written for one place. */
function firstMix(column: readonly Cell[]): [Pattern, Pattern] | undefined {
  const cells = column.flatMap(alternatives).filter(({ ctor }) => ctor.kind !== 'wildcard' && ctor.kind !== 'opaque');
  const through = cells.findLast(({ ctor }) => ctor.kind === 'deref')?.source;
  const direct = cells.findLast(({ ctor }) => ctor.kind !== 'deref')?.source;
  if (through && direct) return [through, direct];
  const places = new Map<string, Cell[]>();
  for (const { ctor, fields } of cells) {
    for (const { index, pattern } of fields) {
      const place = ctor.kind === 'variant' ? `${ctor.index}.${index}` : String(index);
      places.set(place, [...(places.get(place) ?? []), pattern]);
    }
  }
  for (const place of places.values()) {
    const mix = firstMix(place);
    if (mix) return mix;
  }
  return undefined;
}

function alternatives(cell: Cell): Cell[] {
  return cell.ctor.kind === 'or' ? cell.fields.flatMap((field) => alternatives(field.pattern)) : [cell];
}
