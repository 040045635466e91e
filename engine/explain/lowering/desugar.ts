/** The loops that HIR rewrites into plainer forms, around the site's own pattern. */
import type { Prose } from '../../base/finding';
import { excerpt, quote } from '../../rust/patterns/findings/wording';
import type { Site, SiteArm } from '../../rust/patterns/site';
import type { Desugaring, Listing } from './data';

const LONGEST_PIECE = 36;
const PATTERN = '\0';

export interface Desugared extends Desugaring {
  readonly title: Prose;
  readonly text: Prose;
}

export function desugar(site: Site, { written }: SiteArm): Desugared | undefined {
  const { syntax, scrutinee } = site;
  const pattern = excerpt(site, written.span, LONGEST_PIECE);
  const listing = (...lines: string[]): Listing =>
    lines.map((line) =>
      line
        .split(PATTERN)
        .flatMap((text, index) => [
          ...(index > 0 ? [{ text: pattern, isPattern: true }] : []),
          { text, isPattern: false },
        ]),
    );
  if (site.kind === 'for' && 'iterable' in syntax) {
    const iterable = excerpt(site, syntax.iterable.span, LONGEST_PIECE);
    return {
      title: '`for` is a `loop` around a `match`',
      text: `HIR has no \`for\`. It calls \`next\` in a loop, and puts ${quote(site, written.span)} inside \`Some\`. The only other arm is \`None\`, which is why the pattern must match every item.`,
      written: listing(`for ${PATTERN} in ${iterable} {`, '    …', '}'),
      lowered: listing(
        `match IntoIterator::into_iter(${iterable}) {`,
        '    mut iter => loop {',
        '        match Iterator::next(&mut iter) {',
        '            None => break,',
        `            Some(${PATTERN}) => { … }`,
        '        }',
        '    },',
        '}',
      ),
    };
  }
  if (site.kind !== 'while-let' || !scrutinee) return undefined;
  const value = excerpt(site, scrutinee.span, LONGEST_PIECE);
  return {
    title: '`while let` is a `loop` around an `if let`',
    text: `HIR has no \`while\`. Each time round, it evaluates ${quote(site, scrutinee.span)} afresh and tests it against ${quote(site, written.span)}. The first value that does not match ends the loop.`,
    written: listing(`while let ${PATTERN} = ${value} {`, '    …', '}'),
    lowered: listing(
      'loop {',
      `    if let ${PATTERN} = ${value} {`,
      '        …',
      '    } else {',
      '        break',
      '    }',
      '}',
    ),
  };
}
